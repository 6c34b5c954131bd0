// Pages for the tests of the renderers.
import { readFileSync } from 'node:fs';
import { corpus, tclDocList, tkDocList } from '../../scripts/needs.js';
import { type Page, parsePage, readPages } from '../page.js';

let corpusRead: Promise<Page[]> | undefined;

async function readAll(paths: string[]): Promise<Page[]> {
  const { pages, failures } = await readPages(paths);
  if (failures[0]) throw failures[0];
  return pages;
}

export function corpusPages(): Promise<Page[]> {
  const folders = ['tcl-history', 'tcl8.6', 'tk8.6', 'tcllib'];
  corpusRead ??= readAll(folders.map((folder) => `${corpus}/${folder}`));
  return corpusRead;
}

export function debianPages(): Promise<Page[]> {
  const files = [tclDocList, tkDocList].flatMap((list) => readFileSync(list, 'utf8').split('\n'));
  return readAll(files.filter((file) => /\/man\d\/./.test(file)));
}

export function roff(source: string): Promise<Page> {
  return parsePage(source, 'page.n');
}

/** The items of `wanted` that `found` lacks, counting repeats. */
export function missingFrom(found: string[], wanted: string[]): string[] {
  const counts = new Map<string, number>();
  for (const word of found) counts.set(word, (counts.get(word) ?? 0) + 1);
  return wanted.filter((word) => {
    const count = counts.get(word) ?? 0;
    counts.set(word, count - 1);
    return count <= 0;
  });
}
