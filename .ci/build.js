// Bundles the package into dist/. Declarations come from `tsc`.
import { rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { globSync } from 'tinyglobby';
import { buildScripts } from './build-scripts.js';
import { buildSiteAssets } from './build-site.js';

const root = fileURLToPath(new URL('..', import.meta.url));

// Package exports and worker threads (not under bin/: dist/bin is CommonJS). Source finds a built file as `#dist/<path>.js`.
const nodeEntries = [
  'doctest/index.ts',
  'doctest/vitest.ts',
  'interp/index.ts',
  'interp/node/index.ts',
  'roff/index.ts',
  'site/index.ts',
  ...globSync('{doctest,interp,site}/**/*.thread.ts', { cwd: root }),
];

for (const stale of ['chunks', 'scripts']) rmSync(`${root}dist/${stale}`, { recursive: true, force: true });
await build({
  absWorkingDir: root,
  entryPoints: [...nodeEntries, { in: 'bin/program.ts', out: 'cli/program' }, 'roff/markdown/parse.ts'],
  outbase: '.',
  outdir: 'dist',
  chunkNames: 'chunks/[name]-[hash]',
  bundle: true,
  splitting: true,
  packages: 'external',
  platform: 'node',
  format: 'esm',
  target: 'node20',
  logLevel: 'warning',
});
await buildSiteAssets(root);
await buildScripts();
