// Builds the executable, and some commands and the examples' worker each as one script with its bytecode.
import { execFile } from 'node:child_process';
import { chmodSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

const root = fileURLToPath(new URL('..', import.meta.url));

const WORKER = 'worker';

function entryOf(name) {
  if (name === WORKER) return `import '../doctest/engine/embedded.thread.js'; export * from './v8-flags.js';`;
  return `
    import { execute } from './execute.js';
    import { command } from './${name}.js';
    export const main = (argv) => execute([command], argv);`;
}

/** Functions of Node's modules that take milliseconds to load, and that most runs never call. */
const onDemand = { child_process: ['spawn', 'spawnSync'], module: ['createRequire'] };

const lazyNodeModules = {
  name: 'lazy-node-modules',
  setup(build) {
    const filter = new RegExp(`^node:(${Object.keys(onDemand).join('|')})$`);
    build.onResolve({ filter }, ({ path }) => ({ path: path.slice('node:'.length), namespace: 'lazy' }));
    build.onLoad({ filter: /./, namespace: 'lazy' }, ({ path }) => ({
      contents: onDemand[path]
        .map((name) => `export const ${name} = (...args) => require('${path}').${name}(...args);`)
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
  await build({ ...common, bundle: true, entryPoints: ['bin/index.cts'], outfile: 'dist/bin/index.js' });
  await build({
    ...common,
    bundle: true,
    stdin: { contents: `require('./bin/script.cts').loadScript(__dirname + '/../..', '${WORKER}');`, resolveDir: root },
    outfile: 'dist/doctest/engine/embedded.thread.cjs',
  });
  chmodSync(join(root, 'dist/bin/index.js'), 0o755);
  writeFileSync(join(root, 'dist/bin/package.json'), '{ "type": "commonjs" }\n');
  // First, since the warm-ups of commands use it.
  await buildScript(build, WORKER);
  await Promise.all(['view', 'run', 'test', 'build'].map((name) => buildScript(build, name)));
}

function fileOf(name, ending) {
  return join(root, 'dist/scripts', `${name}.${ending}`);
}

async function buildScript(build, name) {
  const { metafile, outputFiles } = await build({
    ...common,
    stdin: { contents: entryOf(name), resolveDir: join(root, 'bin') },
    write: false,
    bundle: true,
    minify: !process.env.TCLMAN_DEBUG,
    define: { 'import.meta.url': 'scriptPath' },
    banner: { js: '(function (require, importBuilt, scriptPath) { "use strict"; const module = {};' },
    footer: { js: 'return module.exports; })' },
    plugins: [lazyNodeModules, lazyFflate, markdownApart],
    external: ['chokidar'],
    metafile: true,
    // The package says that it has no side effects, and the worker has nothing else.
    ignoreAnnotations: name === WORKER,
  });
  // A script has no `import()` of its own.
  const script = outputFiles[0].text.replaceAll('import("', 'importBuilt("');
  // All ASCII, the script is read without decoding.
  const escaped = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  mkdirSync(join(root, 'dist/scripts'), { recursive: true });
  rmSync(fileOf(name, 'bytecode'), { force: true });
  writeFileSync(fileOf(name, 'cjs'), script.replace(/[\x80-\uffff]/g, escaped));
  writeFileSync(fileOf(name, 'licenses.txt'), licenses(Object.keys(Object.values(metafile.outputs)[0].inputs)));
  await promisify(execFile)(process.execPath, ['.ci/warm-up/bytecode.js', name], { cwd: root });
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
