import { execFileSync } from 'node:child_process';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { cli } from '../scripts/needs.js';

// In a process of its own, since V8 refuses bytecode that was made under other flags.
const isAccepted = `
  const [source, cachedData] = ['cjs', 'bytecode'].map((ending) => fs.readFileSync(process.argv[1] + '.' + ending));
  !new vm.Script(source.toString('latin1'), { cachedData }).cachedDataRejected`;

function accepts(name, before = '') {
  const script = join(dirname(cli), '../scripts', name);
  return execFileSync(process.execPath, ['-p', before + isAccepted, script], { encoding: 'utf8' }) === 'true\n';
}

test.each(['view', 'run', 'test', 'build'])('V8 accepts the bytecode of %s', (name) => {
  expect(accepts(name)).toBe(true);
});

test("V8 accepts the worker's bytecode under the flags of the commands that start it", () => {
  const load = `vm.runInThisContext(fs.readFileSync(process.argv[1] + '.cjs', 'latin1'))`;
  const threads = `(id) => (id === 'node:worker_threads' ? { workerData: { folders: {} } } : require(id))`;
  expect(accepts('worker', `${load}(${threads}).tuneForExamples();`)).toBe(true);
});
