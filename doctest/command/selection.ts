// Which examples a run is about: `PAGE:LINE` and `--shard`.
import { existsSync, realpathSync } from 'node:fs';
import type { Code } from 'mdast';
import { type Page, PageError } from '../../roff/index.js';
import { coversLine, exampleNodes, isWithin, lineOf } from '../run/examples.js';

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

function isPage(page: Page, path: string): boolean {
  return (
    page.path === path ||
    (page.path !== '-' && existsSync(path) && realpathSync.native(page.path) === realpathSync.native(path))
  );
}

function exampleAt(page: Page, line: number): Code {
  const nodes = exampleNodes(page.tree);
  const node = nodes.find((one) => coversLine(one, line));
  if (node) return node;
  const starts = nodes.length > 0 ? `; examples start on lines ${nodes.map(lineOf).join(', ')}` : '';
  throw new PageError(page.path, `there is no example on this line${starts}`, line);
}

function chosenOf(page: Page, targets: Target[]): Code[] {
  const nodes = exampleNodes(page.tree);
  const lines = targets.flatMap(({ path, line }) => (line !== undefined && isPage(page, path) ? [line] : []));
  if (lines.length === 0 || targets.some(({ path, line }) => line === undefined && isWithin(page.path, path)))
    return nodes;
  const wanted = lines.map((line) => exampleAt(page, line));
  return nodes.filter((node) => wanted.includes(node));
}

/** To be given each page once, in order. Shards take the examples in turn, so one long page makes no long shard. */
export function selector(targets: Target[], { index, count }: Shard = { index: 1, count: 1 }): (page: Page) => Code[] {
  let seen = 0;
  return (page) => chosenOf(page, targets).filter(() => seen++ % count === index - 1);
}
