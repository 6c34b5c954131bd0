// Bundles the package into dist/. Declarations come from `tsc`.
import { rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { buildScripts } from './build-scripts.js';
import { buildSiteAssets } from './build-site.js';

const root = fileURLToPath(new URL('..', import.meta.url));

const common = {
  absWorkingDir: root,
  outbase: '.',
  outdir: 'dist',
  bundle: true,
  packages: 'external',
  platform: 'node',
  format: 'esm',
  target: 'node20',
  logLevel: 'warning',
};

const packageExports = [
  'doctest/index.ts',
  'doctest/vitest.ts',
  'interp/index.ts',
  'interp/node/index.ts',
  'roff/index.ts',
  'site/index.ts',
];

for (const stale of ['chunks', 'scripts']) rmSync(`${root}dist/${stale}`, { recursive: true, force: true });
await build({
  ...common,
  // Not under bin/: dist/bin is CommonJS.
  entryPoints: [...packageExports, { in: 'bin/program.ts', out: 'cli/program' }, 'roff/markdown/parse.ts'],
  splitting: true,
  chunkNames: 'chunks/[name]-[hash]',
});
// Source finds a worker thread's file as `#dist/<path>`.
await build({
  ...common,
  entryPoints: ['interp/node/system.thread.ts'],
  minify: !process.env.TCLMAN_DEBUG,
});
await buildSiteAssets(root);
await buildScripts();
