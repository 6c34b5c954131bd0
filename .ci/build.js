// Bundles the package into dist/. Declarations come from `tsc`.
import { chmodSync, rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const root = fileURLToPath(new URL('..', import.meta.url));

// Package exports, the command line and worker threads. Source finds a built file as `#dist/<path>.js`.
const nodeEntries = ['bin/index.ts', 'doctest/index.ts', 'interp/index.ts', 'roff/index.ts', 'site/index.ts'];

rmSync(`${root}dist/chunks`, { recursive: true, force: true });
await build({
  absWorkingDir: root,
  entryPoints: nodeEntries,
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
chmodSync(`${root}dist/bin/index.js`, 0o755);
