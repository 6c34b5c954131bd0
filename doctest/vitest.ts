// A vitest plugin that makes each page a test file, and each of its examples a test.
import { statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { relative, resolve, sep } from 'node:path';
import { type Config, loadConfig } from './config/config.js';

/** The part of a Vite plugin that this one has. */
export interface TclmanPlugin {
  name: string;
  enforce: 'pre';
  config(config: { root?: string; test?: { include?: string[] } }): object;
  load(id: string): string | undefined;
}

const PAGE_GLOB = '**/*.{n,N,[1-9],[1-9n]tcl,[1-9n]tk,md,markdown}{,.gz}';
const pageName = /\.(n|[1-9]|[1-9n](tcl|tk)|md|markdown)(\.gz)?$/i;
/** Vitest drops its own pattern as soon as a plugin adds one. */
const DEFAULT_TESTS = '**/*.{test,spec}.?(c|m)[jt]s?(x)';

function isFolder(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;
}

function globFor(root: string, path: string): string {
  const literal = relative(root, path)
    .split(sep)
    .join('/')
    .replace(/[()[\]{}*?!+@|]/g, '\\$&');
  return isFolder(path) ? [literal, PAGE_GLOB].filter(Boolean).join('/') : literal;
}

/** `options` go over those of tclman.config.json. */
export function tclman(options: Config = {}): TclmanPlugin {
  const config = { ...loadConfig(), ...options };
  const paths = (config.paths ?? ['doc', 'man'].filter(isFolder).slice(0, 1)).map((path) => resolve(path));
  const isPage = (id: string): boolean =>
    paths.some((path) => resolve(id) === path || (resolve(id).startsWith(path + sep) && pageName.test(id)));
  return {
    name: 'tclman',
    enforce: 'pre',
    config({ root = '.', test }) {
      const include = [...(test?.include ? [] : [DEFAULT_TESTS]), ...paths.map((path) => globFor(root, path))];
      return { test: { include, server: { deps: { external: [/\/dist\/doctest\/index\.js$/] } } } };
    },
    load(id) {
      if (!isPage(id)) return undefined;
      const library = createRequire(import.meta.url).resolve('#dist/doctest/index.js');
      return [
        `import { afterAll, test } from 'vitest';`,
        `import { defineTests } from ${JSON.stringify(library)};`,
        `await defineTests({ afterAll, test }, ${JSON.stringify(id)}, ${JSON.stringify({ ...config, paths })});`,
      ].join('\n');
    },
  };
}

export default tclman;
