// Which file `convert --out` writes for each page. All are known before the first is written.
import { statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative } from 'node:path';
import { foldedName } from '../doctest/internal.js';
import { PageError } from '../roff/index.js';
import { fileStem, includedPaths, manSection, type PageFile, readLeanPage, withSlashes } from '../roff/internal.js';

export interface Conversion {
  source: string;
  target: string;
}

export const extensions = { html: 'html', man: undefined, markdown: 'md', json: 'json', text: 'txt' };

/** The page's folder below the one that the user named. */
function subfolderOf(source: string, paths: string[]): string {
  const routes = paths.map((path) => relative(path, dirname(source)));
  return routes.find((route) => !/^\.\.([\\/]|$)/.test(route) && !isAbsolute(route)) ?? '';
}

/** A roff page keeps its name, so that `.so` still finds it. Any other ends in its section. */
async function manName(source: string): Promise<string> {
  const name = basename(source).replace(/\.gz$/i, '');
  if (/\.(n|[1-9][a-z\d]*)$/i.test(name)) return name;
  const section = manSection((await readLeanPage(source)).info, source);
  const ending = `.${/^\w+$/.test(section) ? section : 'n'}`;
  return fileStem(source).endsWith(ending) ? fileStem(source) : fileStem(source) + ending;
}

/** The same for all the names and links of one file. */
function identityOf(path: string): string | undefined {
  try {
    const { dev, ino } = statSync(path, { bigint: true });
    return `${dev}:${ino}`;
  } catch {
    return undefined;
  }
}

/** The pages and the files that they include. A page that cannot be read is reported when its turn comes. */
async function inputPaths(files: PageFile[]): Promise<string[]> {
  const paths = files.map(({ path }) => path);
  for (const { path } of files) {
    try {
      paths.push(...includedPaths([await readLeanPage(path)]));
    } catch (error) {
      if (!(error instanceof PageError)) throw error;
    }
  }
  return paths;
}

async function refuseOverwrites(conversions: Conversion[], files: PageFile[]): Promise<void> {
  if (!conversions.some(({ target }) => identityOf(target))) return;
  const inputs = new Set((await inputPaths(files)).flatMap((path) => identityOf(path) ?? []));
  const clash = conversions.find(({ target }) => inputs.has(identityOf(target) ?? ''));
  if (!clash) return;
  throw new PageError(
    clash.target,
    'nothing was written, since this input would be overwritten; give --out a folder apart from the pages',
  );
}

function countBy<Item>(items: Item[], keyOf: (item: Item) => string): (item: Item) => number {
  const counts = new Map<string, number>();
  for (const item of items) counts.set(keyOf(item), (counts.get(keyOf(item)) ?? 0) + 1);
  return (item) => counts.get(keyOf(item)) ?? 0;
}

/** Fails with a `PageError` if a file to write is one of `files`, or is included by one. */
export async function planConversions(
  files: PageFile[],
  paths: string[],
  out: string,
  format: keyof typeof extensions,
): Promise<{ conversions: Conversion[]; failures: PageError[] }> {
  const extension = extensions[format];
  const namesakes = countBy(files, ({ path }) => foldedName(join(subfolderOf(path, paths), fileStem(path))));
  // `open.n` and `Open.3` keep their sections, as in `open.n.md`.
  const stemOf = (file: PageFile): string =>
    namesakes(file) > 1 ? basename(file.path).replace(/\.gz$/i, '') : fileStem(file.path);
  const byTarget = new Map<string, Conversion>();
  const failures: PageError[] = [];
  for (const file of files) {
    const source = file.path;
    try {
      const name = extension ? `${stemOf(file)}.${extension}` : await manName(source);
      const target = withSlashes(join(out, subfolderOf(source, paths), name));
      const rival = byTarget.get(foldedName(target));
      if (rival) throw new PageError(source, `not converted: ${rival.target} is written from ${rival.source}`);
      byTarget.set(foldedName(target), { source, target });
    } catch (error) {
      if (!(error instanceof PageError)) throw error;
      failures.push(error);
    }
  }
  const conversions = [...byTarget.values()];
  await refuseOverwrites(conversions, files);
  return { conversions, failures };
}
