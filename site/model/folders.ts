// Which manual each source file belongs to, and its path in the site, which mirrors its path below PATH.
import { statSync } from 'node:fs';
import { basename, dirname, resolve, sep } from 'node:path';
import type { Page } from '../../roff/index.js';
import { UniqueNames } from '../urls.js';
import { groupBy } from './text.js';

/** A folder of sources. */
export interface Root {
  /** Absolute. */
  source: string;
  /** In the site: empty, or ending in `/`. */
  folder: string;
}

export function isInside(folder: string, path: string): boolean {
  return path.startsWith(folder.endsWith(sep) ? folder : folder + sep);
}

/** One for each folder among `paths` and for each folder that named files lie in, but none inside another. */
export function findRoots(paths: readonly string[]): Root[] {
  const folderOf = (path: string): string =>
    statSync(path, { throwIfNoEntry: false })?.isDirectory() ? resolve(path) : dirname(resolve(path));
  const all = [...new Set(paths.map(folderOf))];
  const sources = all.filter((source) => !all.some((other) => other !== source && isInside(other, source)));
  if (sources.length === 1) return [{ source: sources[0], folder: '' }];

  const names = new UniqueNames(true);
  const namesakes = groupBy(sources, (source) => basename(source));
  return sources.map((source) => {
    // `tcl/doc` and `tk/doc`.
    const name = basename(namesakes.get(basename(source))?.length === 1 ? source : dirname(source));
    return { source, folder: `${names.claim(name.replace(/^\.+/, '') || 'manual')}/` };
  });
}

export function rootOf(roots: readonly Root[], file: string): Root | undefined {
  const absolute = resolve(file);
  return roots.find((root) => isInside(root.source, absolute));
}

export function mirrorPath(root: Root, file: string): string {
  const below = resolve(file).slice(root.source.length).split(sep);
  return root.folder + below.filter(Boolean).join('/');
}

/** A doctools page gives only its own name as the source, but describes the module that it is of. */
function productIn({ format, info }: Page): string {
  return format === 'doctools' ? info.manual : info.source;
}

/** The `.TH` source that most of these pages give, if any does. */
export function productOf(pages: readonly Page[]): string {
  const groups = [...groupBy(pages.filter(productIn), productIn)];
  return groups.sort((a, b) => b[1].length - a[1].length)[0]?.[0] ?? '';
}

/** A root is one manual, unless its subfolders hold different products: then each of them is one. */
export function manualFolders(root: Root, pages: Page[]): Map<string, Page[]> {
  const bySubfolder = groupBy(pages, (page) => {
    const path = mirrorPath(root, page.path);
    const subfolder = path.slice(root.folder.length, path.indexOf('/', root.folder.length) + 1 || 0);
    return root.folder + (/^man\w{0,5}\/$/.test(subfolder) ? '' : subfolder);
  });
  const products = [...bySubfolder.values()].map(productOf).filter(Boolean);
  const distinct = new Set(products).size;
  return distinct > 1 && distinct * 4 >= products.length ? bySubfolder : new Map([[root.folder, pages]]);
}
