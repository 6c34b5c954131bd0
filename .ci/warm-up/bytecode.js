// Runs one of dist/scripts/, and then saves its bytecode: V8 compiles a function only when it is first called.
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { Script } from 'node:vm';

/** For each command, the arguments of a typical run. */
const warmUps = {
  view: ['--color=always', '.ci/warm-up/sample.n'],
  run: ['.ci/warm-up/sample.tcl'],
  test: ['man', '.ci/warm-up/sample.n'],
  build: ['man', '.ci/warm-up/sample.n', '--out', 'dist/warm-up'],
};

const name = process.argv[2];
const file = resolve(`dist/scripts/${name}.cjs`);
const require = createRequire(file);
const script = new Script(readFileSync(file, 'latin1'));

// Bytecode holds only under the flags of V8 that it was saved with. A command loads before it sets any.
async function runCommand() {
  require('node:v8').setFlagsFromString = () => {};
  await script
    .runInThisContext()(require, undefined, file)
    .main(['node', 'tclman', name, ...warmUps[name]]);
  if (name === 'build') rmSync('dist/warm-up', { recursive: true, force: true });
  // A failing example is for the tests to report.
  if (process.exitCode === 1) process.exitCode = 0;
}

// The worker loads after its command has set them.
function runWorker() {
  const job = { setup: [], scripts: [{ code: readFileSync('.ci/warm-up/sample.tcl', 'utf8') }], seconds: 10 };
  const parentPort = { on: (_, run) => run(job), postMessage() {} };
  const threads = { parentPort, workerData: { folders: {}, libraries: [] } };
  const requireInWorker = (id) => (id === 'node:worker_threads' ? threads : require(id));
  script.runInThisContext()(requireInWorker, undefined, file).tuneForExamples();
}

await (name in warmUps ? runCommand() : runWorker());
writeFileSync(`dist/scripts/${name}.bytecode`, script.createCachedData());
