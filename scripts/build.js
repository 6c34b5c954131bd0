// Bundles the package into dist/. Declarations come from `tsc`.
import { existsSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { buildProgram } from './build-program.js';
import { buildSiteAssets } from './build-site.js';

const root = fileURLToPath(new URL('..', import.meta.url));
const dist = join(root, 'dist');

const forNode = {
  absWorkingDir: root,
  outbase: '.',
  outdir: 'dist',
  bundle: true,
  platform: 'node',
  target: 'node20.9',
  loader: { '.tcl': 'text' },
  logLevel: 'warning',
};

const packageExports = [
  'doctest/index.ts',
  // The test files that the vitest plugin makes import this.
  'doctest/define-tests.ts',
  'doctest/vitest.ts',
  'interp/index.ts',
  'interp/node/index.ts',
  'roff/index.ts',
  'site/index.ts',
];

// Whatever an earlier build left would be packed.
for (const name of existsSync(dist) ? readdirSync(dist) : []) {
  if (name !== 'types') rmSync(join(dist, name), { recursive: true });
}

const modules = { ...forNode, format: 'esm', packages: 'external' };
await Promise.all([
  build({ ...modules, entryPoints: packageExports, splitting: true, chunkNames: 'chunks/[name]-[hash]' }),
  // Source finds the file of a thread or a process as `#dist/<path>`.
  build({
    ...modules,
    entryPoints: ['interp/node/system.thread.ts', 'doctest/engine/tclsh/janitor.process.ts'],
    minify: !process.env.TCLMAN_DEBUG,
  }),
  buildProgram(forNode),
  buildSiteAssets(root),
]);
