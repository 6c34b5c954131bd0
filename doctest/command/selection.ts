// Which examples a run is about: `PAGE:LINE` and `--shard`.
import { existsSync, realpathSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Code } from 'mdast';
import { type Page, PageError, readPages } from '../../roff/index.js';
import { fileOf, findPageFiles, includedPaths, isPageFile } from '../../roff/internal.js';
import { exampleNodes } from '../run/blocks.js';
import { coversLine, isWithin, lineOf } from '../run/examples.js';

export interface Target {
  path: string;
  line?: number;
}

/** The `index`th of `count`, from 1. */
export interface Shard {
  index: number;
  count: number;
}

/** Takes a place as the reports print it, so a column may follow the line. */
export function parseTarget(argument: string): Target {
  const [, path, line] = /^(.+?):(\d+)(?::\d+)?$/.exec(argument) ?? [];
  return path === undefined || existsSync(argument) ? { path: argument } : { path, line: Number(line) };
}

function isSameFile(file: string, path: string): boolean {
  return file === path || (file !== '-' && existsSync(path) && realpathSync.native(file) === realpathSync.native(path));
}

function examplesAt(page: Page, file: string, line: number | undefined): Code[] {
  const nodes = exampleNodes(page);
  const found = nodes.filter((node) => coversLine(page, node, file, line));
  if (line === undefined) return found;
  // A file that is included twice has two examples on a line. In the page's own file, two may only meet on one.
  if (found.length > 0) return file === page.path ? found.slice(0, 1) : found;
  const lines = nodes.filter((node) => fileOf(page, node) === file).map(lineOf);
  const starts = lines.length > 0 ? `; examples start on lines ${lines.join(', ')}` : '';
  throw new PageError(file, `there is no example on this line${starts}`, line);
}

function chosenOf(page: Page, targets: Target[]): Code[] {
  const nodes = exampleNodes(page);
  if (targets.some(({ path, line }) => line === undefined && isWithin(page.path, path))) return nodes;
  const files = [page.path, ...includedPaths([page])];
  const places = targets.flatMap(({ path, line }) => {
    return files.filter((file) => isSameFile(file, path)).map((file) => ({ file, line }));
  });
  if (places.length === 0 || places.some(({ file, line }) => file === page.path && line === undefined)) return nodes;
  const wanted = places.flatMap(({ file, line }) => examplesAt(page, file, line));
  return nodes.filter((node) => wanted.includes(node));
}

/** The paths to read for these targets. A file that doctools pages include, of the `manual` or of the targets, stands for those pages. */
export async function pathsOf(targets: Target[], manual: string[]): Promise<string[]> {
  const paths = targets.map(({ path }) => path);
  const parts = paths.filter((path) => existsSync(path) && statSync(path).isFile() && !isPageFile(path));
  if (parts.length === 0) return paths;
  const sources = findPageFiles([...manual, ...paths]).files.flatMap(({ path }) => (/\.man$/i.test(path) ? path : []));
  const { pages } = await readPages(sources);
  return paths.flatMap((path) => {
    const includes = (page: Page): boolean => includedPaths([page]).some((file) => isSameFile(file, path));
    const owners = parts.includes(path) ? pages.filter(includes) : [];
    return owners.length > 0 ? owners.map((page) => page.path) : path;
  });
}

/** The other files of a manual that has all of these. A page gets the same verdict alone as with them. */
export function restOfManual(files: { path: string }[], manual: string[]): string[] {
  if (files.length === 0 || !files.every(({ path }) => manual.some((place) => isWithin(path, place)))) return [];
  const own = new Set(files.map(({ path }) => resolve(path)));
  return findPageFiles(manual).files.flatMap(({ path }) => (own.has(resolve(path)) ? [] : path));
}

/** To be given each page once, in order. Shards take the examples in turn, so one long page makes no long shard. */
export function selector(targets: Target[], { index, count }: Shard = { index: 1, count: 1 }): (page: Page) => Code[] {
  let seen = 0;
  return (page) => chosenOf(page, targets).filter(() => seen++ % count === index - 1);
}
