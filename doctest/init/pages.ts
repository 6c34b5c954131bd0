// Where a project keeps its pages.
import { dirname } from 'node:path';
import { type Page, type PageError, readPages } from '../../roff/index.js';
import { exampleNodes, isWithin } from '../run/examples.js';

export interface Manual {
  /** The fewest files and folders that hold the pages and nothing else. */
  paths: string[];
  pages: Page[];
  /** Files that are named like pages and cannot be read as such. */
  failures: PageError[];
}

const manualFolder = /^(docs?|man|manual|documentation)$/i;
/** What these hold is not the project's own, or is a copy of it. */
export const foreignFolder = /^(tests?|examples|demos|compat|vendor|third[-_]?party|tclconfig|dist|pkgs)$/i;

function foldersOf(path: string): string[] {
  return dirname(path).split('/');
}

/** Markdown is also for change logs and licences, so it counts only in a manual's folder or as a command's page. */
function isOfManual({ path, format, info }: Page): boolean {
  if (foldersOf(path).some((name) => foreignFolder.test(name))) return false;
  return format !== 'markdown' || info.names.length > 0 || foldersOf(path).some((name) => manualFolder.test(name));
}

/** Each of these may be generated from one before it. */
const formats: Page['format'][] = ['doctools', 'roff', 'markdown'];

/** A page that is there in several formats is taken once, in the one that its author edits. */
function withoutCopies(pages: Page[]): Page[] {
  const keys = new Set(pages.map(({ format, info }) => `${format} ${info.names}`));
  const isCopy = ({ format, info: { names } }: Page): boolean =>
    names.length > 0 && formats.slice(0, formats.indexOf(format)).some((source) => keys.has(`${source} ${names}`));
  return pages.filter((page) => !isCopy(page));
}

/** The widest folder around `path` that holds none of `unwanted`: new pages there need no change to the config. */
function widest(path: string, unwanted: string[]): string {
  const folder = dirname(path);
  const isFree = folder !== '.' && !unwanted.some((other) => isWithin(other, folder));
  return isFree ? widest(folder, unwanted) : path;
}

export async function findManual(): Promise<Manual> {
  const { pages: all, failures } = await readPages(['.']);
  let pages = withoutCopies(all.filter(isOfManual));
  if (pages.length === 0)
    pages = all.filter(({ path, tree }) => dirname(path) === '.' && exampleNodes(tree).length > 0);
  const unwanted = [
    ...all.filter((page) => !pages.includes(page)).map(({ path }) => path),
    ...failures.map(({ file }) => file),
  ];
  return { paths: [...new Set(pages.map(({ path }) => widest(path, unwanted)))], pages, failures };
}
