// Builds the executable, and some commands each as one script with the bytecode of what it runs. See bin/index.cts.
import { execFile } from 'node:child_process';
import { chmodSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { Script } from 'node:vm';

const thisFile = fileURLToPath(import.meta.url);
const root = join(thisFile, '../..');

/** For each command, the arguments of a typical run. */
const warmUps = {
  view: ['--color=always', '.ci/warm-up/sample.n'],
  run: ['.ci/warm-up/sample.tcl'],
  test: ['man', '.ci/warm-up/sample.n'],
  build: ['man', '.ci/warm-up/sample.n', '--out', 'dist/warm-up'],
};

/** commander loads `child_process`, and with it all of Node's networking, at its start. Only a pager needs it. */
const lazyChildProcess = {
  name: 'lazy-child-process',
  setup(build) {
    build.onResolve({ filter: /^node:child_process$/ }, ({ path }) => ({ path, namespace: 'lazy' }));
    build.onLoad({ filter: /./, namespace: 'lazy' }, () => ({
      contents: ['spawn', 'spawnSync']
        .map((name) => `export const ${name} = (...args) => require('child_process').${name}(...args);`)
        .join(''),
    }));
  },
};

/** fflate builds its tables at its start. Only `zlib` needs them. */
const lazyFflate = {
  name: 'lazy-fflate',
  setup(build) {
    build.onResolve({ filter: /^fflate\/browser$/, namespace: 'file' }, ({ path }) => ({ path, namespace: 'fflate' }));
    build.onLoad({ filter: /./, namespace: 'fflate' }, () => ({
      resolveDir: root,
      contents: ['Deflate', 'Inflate']
        .map((name) => `export function ${name}(...args) { return new (require('fflate/browser').${name})(...args); }`)
        .join(''),
    }));
  },
};

/** The Markdown parser is three times the size of all the rest, so it stays a module, loaded for a Markdown page. */
const markdownApart = {
  name: 'markdown-apart',
  setup(build) {
    build.onResolve({ filter: /\/markdown\/parse\.js$/ }, () => ({ path: 'roff/markdown/parse.js', external: true }));
  },
};

const common = { absWorkingDir: root, platform: 'node', format: 'cjs', target: 'node20', logLevel: 'warning' };

export async function buildScripts() {
  const { build } = await import('esbuild');
  await build({ ...common, entryPoints: ['bin/index.cts'], outfile: 'dist/bin/index.js' });
  chmodSync(join(root, 'dist/bin/index.js'), 0o755);
  writeFileSync(join(root, 'dist/bin/package.json'), '{ "type": "commonjs" }\n');
  await Promise.all(Object.keys(warmUps).map((name) => buildScript(build, name)));
  rmSync(join(root, 'dist/warm-up'), { recursive: true, force: true });
}

function fileOf(name, ending) {
  return join(root, 'dist/scripts', `${name}.${ending}`);
}

async function buildScript(build, name) {
  const contents = `
    import { execute } from './execute.js';
    import { command } from './${name}.js';
    export const main = (argv) => execute([command], argv);`;
  const { metafile, outputFiles } = await build({
    ...common,
    stdin: { contents, resolveDir: join(root, 'bin') },
    write: false,
    bundle: true,
    minify: !process.env.TCLMAN_DEBUG,
    define: { 'import.meta.url': 'scriptPath' },
    banner: { js: '(function (require, importBuilt, scriptPath) { "use strict"; const module = {};' },
    footer: { js: 'return module.exports; })' },
    plugins: [lazyChildProcess, lazyFflate, markdownApart],
    external: ['chokidar'],
    metafile: true,
  });
  // A script has no `import()` of its own.
  const script = outputFiles[0].text.replaceAll('import("', 'importBuilt("');
  // All ASCII, the script is read without decoding.
  const escaped = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  mkdirSync(join(root, 'dist/scripts'), { recursive: true });
  rmSync(fileOf(name, 'bytecode'), { force: true });
  writeFileSync(fileOf(name, 'cjs'), script.replace(/[\x80-\uffff]/g, escaped));
  writeFileSync(fileOf(name, 'licenses.txt'), licenses(Object.keys(Object.values(metafile.outputs)[0].inputs)));
  await promisify(execFile)(process.execPath, [thisFile, name], { cwd: root });
}

/** Of the packages that the script holds copies of. */
function licenses(inputs) {
  const folders = new Set(inputs.flatMap((input) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0] ?? []));
  const texts = [...folders].sort().flatMap((folder) => {
    const files = readdirSync(join(root, folder)).filter((name) => /^licen[cs]e/i.test(name));
    return files.map((name) => `${folder.split('node_modules/').at(-1)}\n\n${readFileSync(join(root, folder, name))}`);
  });
  return texts.join('\n\n');
}

// V8 compiles a function when it is first called, so the bytecode is taken after a run.
if (process.argv[1] === thisFile) {
  // The bytecode records V8's flags, and is loaded before a command changes any.
  createRequire(thisFile)('node:v8').setFlagsFromString = () => {};
  const name = process.argv[2];
  const file = fileOf(name, 'cjs');
  const script = new Script(readFileSync(file, 'latin1'));
  const { main } = script.runInThisContext()(createRequire(file), undefined, file);
  await main(['node', 'tclman', name, ...warmUps[name]]);
  writeFileSync(fileOf(name, 'bytecode'), script.createCachedData());
  // A failing example is for the tests to report.
  if (process.exitCode === 1) process.exitCode = 0;
}
