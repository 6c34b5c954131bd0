// A vitest plugin that makes each page a test file, and each of its examples a test.
import { statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { relative, resolve } from 'node:path';
import { readPages } from '../roff/index.js';
import { findPageFiles, includedPaths, withSlashes } from '../roff/internal.js';
import { codeEndings } from './command/inputs.js';
import { type Config, configFileName, loadConfig } from './config/config.js';

/** The part of a Vite plugin that this one has. */
export interface TclmanPlugin {
  name: string;
  enforce: 'pre';
  config(config: { root?: string; test?: { include?: string[]; forceRerunTriggers?: string[] } }): object;
  load(id: string): string | undefined;
}

/** The part of what vitest hands to `configureVitest` that this plugin uses. */
interface VitestContext {
  project: { config: { include: string[] } };
  vitest: {
    config: { watch: boolean; forceRerunTriggers: string[] };
    vite: { watcher: { add(paths: string[]): void; prependListener(event: 'add', listener: () => void): void } };
  };
}

/** Vitest drops its own patterns as soon as a plugin adds one. */
const DEFAULT_TESTS = ['**/*.{test,spec}.?(c|m)[jt]s?(x)'];
const DEFAULT_TRIGGERS = ['**/package.json/**', '**/{vitest,vite}.config.*/**'];

function isFolder(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;
}

function literalGlob(path: string): string {
  return withSlashes(path).replace(/[()[\]{}*?!+@|]/g, '\\$&');
}

async function includesOf(paths: string[]): Promise<string[]> {
  return includedPaths((await readPages(paths.filter((path) => /\.man$/i.test(path)))).pages);
}

/** `options` go over those of tclman.config.json. */
export function tclman(options: Config = {}): TclmanPlugin {
  const config = { ...loadConfig(), ...options };
  const paths = (config.paths ?? ['doc', 'man'].filter(isFolder).slice(0, 1)).map((path) => resolve(path));
  const libraries = (config.lib ?? []).map((path) => resolve(path));
  const inputs = [configFileName, config.setup, config.baseline].flatMap((path) => (path ? resolve(path) : []));
  const { files, failures } = findPageFiles(paths);
  const pages = new Set(files.map(({ path }) => resolve(path)));
  if (pages.size === 0 && failures[0]) throw failures[0];
  let top = '.';
  const pageGlob = (page: string): string => literalGlob(relative(top, page));

  const plugin: TclmanPlugin = {
    name: 'tclman',
    enforce: 'pre',
    config({ root = '.', test }) {
      top = root;
      // Whether a file is a page can depend on what it holds, which no pattern can say. So each page is listed.
      const include = [...(test?.include ? [] : DEFAULT_TESTS), ...[...pages].map(pageGlob)];
      const forceRerunTriggers = [
        ...(test?.forceRerunTriggers ? [] : DEFAULT_TRIGGERS),
        ...libraries.map((folder) => `${literalGlob(folder)}/**/*{${codeEndings.join(',')}}`),
        ...inputs.map(literalGlob),
      ];
      return { test: { include, forceRerunTriggers, server: { deps: { external: [/\/dist\/doctest\/index\.js$/] } } } };
    },
    load(id) {
      if (!pages.has(resolve(id))) return undefined;
      const library = createRequire(import.meta.url).resolve('#dist/doctest/define-tests.js');
      // A path that cannot be searched has no test file of its own, so it fails in the first page's.
      const errors = pages.values().next().value === resolve(id) ? failures.map(({ message }) => message) : [];
      const given = [id, { ...options, paths }, errors].map((value) => JSON.stringify(value));
      return [
        `import { afterAll, test } from 'vitest';`,
        `import { defineTests } from ${JSON.stringify(library)};`,
        `await defineTests({ afterAll, test }, ${given.join(', ')});`,
      ].join('\n');
    },
  };

  /** In watch mode: follows what lies outside vitest's root, and lists a new page before vitest asks about it. */
  function configureVitest({ project, vitest: { vite, config: shared } }: VitestContext): void {
    if (shared.watch) {
      void includesOf([...pages]).then((included) => {
        vite.watcher.add(included);
        shared.forceRerunTriggers.push(...included.map(literalGlob));
      });
    }
    vite.watcher.add([...paths, ...libraries, ...inputs]);
    vite.watcher.prependListener('add', () => {
      for (const page of findPageFiles(paths).files.map(({ path }) => resolve(path))) {
        if (!pages.has(page)) project.config.include.push(pageGlob(page));
        pages.add(page);
      }
    });
  }
  return Object.assign(plugin, { configureVitest });
}

export default tclman;
