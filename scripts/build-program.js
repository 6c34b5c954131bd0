// Bundles the command line, and the worker that runs examples. Most of a short run of Node is loading code, so there
// are few files, a command loads only those that it needs, and all are CommonJS, which Node loads sooner.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { build } from 'esbuild';
import { buildSplit } from './build-split.js';
import { precomputedDeclarations } from './precomputed.js';

/** The modules of bin/ that are each a file of dist/cli/, with a copy of all the code that they need. */
const wholeParts = ['program', 'run', 'other-commands'];
/** What these import on demand is in further files. */
const splitParts = ['view', 'test', 'check', 'build'];
const parts = [...wholeParts, ...splitParts];

const partsApart = {
  name: 'parts-apart',
  setup(bundler) {
    const bin = join(bundler.initialOptions.absWorkingDir, 'bin');
    bundler.onResolve({ filter: new RegExp(`^\\./(${parts.join('|')})\\.js$`) }, ({ path, kind, resolveDir }) =>
      kind === 'dynamic-import' && resolveDir === bin
        ? { path: `../cli/${basename(path, '.js')}.cjs`, external: true }
        : undefined,
    );
  },
};

/** Every page needs these, and they are too small to be worth a file. */
const inlined = ['get-east-asian-width'];

function packageFile(name) {
  return `packages/${name.replace(/\W/g, '_')}`;
}

/** Makes a separate file of each imported package, and adds its name to `found`. */
function packagesApart(found) {
  return {
    name: 'packages-apart',
    setup(bundler) {
      bundler.onResolve({ filter: /^[@a-z][^:]*$/, namespace: 'file' }, ({ path, kind }) => {
        if (kind === 'entry-point' || inlined.includes(path)) return undefined;
        found.add(path);
        const isDirect = bundler.initialOptions.format === 'esm';
        const target = isDirect
          ? { path: `./${packageFile(path)}.cjs`, external: true }
          : { path, namespace: 'package' };
        return { ...target, sideEffects: false };
      });
      // Imported straight from our modules, a CommonJS file's `default` would be all its exports, as in Node.
      bundler.onLoad({ filter: /./, namespace: 'package' }, ({ path }) => {
        const file = JSON.stringify(`./${packageFile(path)}.cjs`);
        return { contents: `export * from ${file}; export { default } from ${file};` };
      });
      bundler.onResolve({ filter: /./, namespace: 'package' }, ({ path }) => ({ path, external: true }));
    },
  };
}

/** fflate builds its tables when it is loaded, and only Tcl's `zlib` needs them. */
const lazyFflate = {
  name: 'lazy-fflate',
  setup(bundler) {
    bundler.onResolve({ filter: /^fflate$/ }, ({ path }) => ({ path, namespace: 'fflate' }));
    bundler.onLoad({ filter: /./, namespace: 'fflate' }, () => ({
      resolveDir: bundler.initialOptions.absWorkingDir,
      contents: ['Deflate', 'Inflate']
        .map((name) => `export function ${name}(...args) { return new (require('fflate/browser').${name})(...args); }`)
        .join(''),
    }));
  },
};

/** Commander loads `child_process`, and so all of Node's networking, for a feature that tclman does not use. */
const lazySpawn = {
  name: 'lazy-spawn',
  setup(bundler) {
    bundler.onResolve({ filter: /^node:child_process$/, namespace: 'file' }, ({ path, importer }) =>
      importer.includes('commander') ? { path, namespace: 'spawn' } : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: 'spawn' }, () => ({
      contents: `exports.spawn = (...args) => require('node:child_process').spawn(...args);`,
    }));
  },
};

/** roff/markdown/micromark.ts changes this package's class, so micromark must use the same copy of it. */
const sharedEditMap = {
  name: 'shared-edit-map',
  setup(bundler) {
    bundler.onResolve({ filter: /^micromark-util-edit-map$/ }, ({ path, kind }) =>
      kind === 'entry-point' ? undefined : { path: `../${packageFile(path)}.cjs`, external: true },
    );
  },
};

/** The licences of the packages that these builds hold copies of. */
function licenses(root, results) {
  const inputs = results.flatMap(({ metafile }) => Object.keys(metafile.inputs));
  const folders = new Set(inputs.flatMap((input) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0] ?? []));
  const texts = [...folders].sort().flatMap((folder) => {
    const files = readdirSync(join(root, folder)).filter((name) => /^licen[cs]e/i.test(name));
    return files.map((name) => `${folder.split('node_modules/').at(-1)}\n\n${readFileSync(join(root, folder, name))}`);
  });
  return texts.join('\n\n');
}

export async function buildProgram(forNode) {
  const root = forNode.absWorkingDir;
  const common = {
    ...forNode,
    format: 'cjs',
    outExtension: { '.js': '.cjs' },
    minify: !process.env.TCLMAN_DEBUG,
    metafile: true,
    supported: { 'dynamic-import': false },
    // Source gives it only to `createRequire`, which takes a path too.
    define: { 'import.meta.url': '__filename' },
    banner: { js: `'use strict';` },
  };
  const packages = new Set();
  const plugins = (versions) => [partsApart, lazyFflate, precomputedDeclarations(versions), packagesApart(packages)];
  const entries = (names) => names.map((name) => ({ in: `bin/${name}.ts`, out: `cli/${name}` }));
  const results = await Promise.all([
    build({ ...common, entryPoints: ['bin/index.ts'], outExtension: {}, plugins: plugins() }),
    build({ ...common, entryPoints: entries(wholeParts), plugins: plugins() }),
    ...entries(splitParts).map((entry) =>
      buildSplit(entry, { ...common, plugins: plugins(entry.in === 'bin/view.ts' ? ['8.6'] : undefined) }),
    ),
    build({ ...common, entryPoints: ['doctest/engine/embedded.thread.ts'], plugins: [lazyFflate] }),
  ]);
  const entryPoints = [...packages].map((name) => ({ in: name, out: `cli/${packageFile(name)}` }));
  results.push(await build({ ...common, entryPoints, plugins: [lazySpawn, sharedEditMap] }));

  writeFileSync(join(root, 'dist/bin/package.json'), '{ "type": "commonjs" }\n');
  writeFileSync(join(root, 'dist/licenses.txt'), licenses(root, results));
}
