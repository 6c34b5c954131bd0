// Where a project keeps its pages.
import { basename, dirname } from 'node:path';
import { type Page, type PageError, readPages } from '../../roff/index.js';
import { isForeign } from '../files/project.js';
import { exampleNodes } from '../run/blocks.js';
import { isWithin } from '../run/examples.js';

export interface Manual {
  /** The fewest files and folders that hold the pages and nothing else. */
  paths: string[];
  pages: Page[];
  /** Files that are named like pages and cannot be read as such. */
  failures: PageError[];
}

const manualFolder = /^(docs?|man|manual|documentation)$/i;
/** These tell of other versions, of plans, or of how to work on the project. */
const notes = /^(change|news|history|release|upgrad|migrat|todo|roadmap|contribut|hacking|agents|claude|licen[sc]e)/i;

function foldersOf(path: string): string[] {
  return dirname(path).split('/');
}

/** Markdown counts in a manual's folder or as a command's page, and with examples also as a README or in the top folder. */
function isOfManual(page: Page): boolean {
  const { path, format, info } = page;
  if (isForeign(path)) return false;
  if (format !== 'markdown' || info.names.length > 0 || foldersOf(path).some((name) => manualFolder.test(name)))
    return true;
  const isGuide = /^readme/i.test(basename(path)) || (dirname(path) === '.' && !notes.test(path));
  return isGuide && exampleNodes(page).length > 0;
}

/** Each of these may be generated from one before it. */
const formats: Page['format'][] = ['doctools', 'roff', 'markdown'];

/** A page that is there in several formats is taken once, in the one that its author edits. */
function withoutCopies(pages: Page[]): Page[] {
  const keys = new Set(pages.map(({ format, info }) => `${format} ${info.names}`));
  const isCopy = ({ format, info: { names } }: Page): boolean =>
    names.length > 0 && formats.slice(0, formats.indexOf(format)).some((source) => keys.has(`${source} ${names}`));
  const hasSources = pages.some(({ format }) => format === 'doctools');
  // Its index and its table of contents have no page for a source.
  const isGenerated = ({ format, source }: Page): boolean =>
    hasSources && format !== 'doctools' && /by tcllib\/doctools\/(idx|toc)/.test(source.slice(0, 500));
  return pages.filter((page) => !isCopy(page) && !isGenerated(page));
}

/** The widest folder around `path` that holds none of `unwanted`: new pages there need no change to the config. */
function widest(path: string, unwanted: string[]): string {
  const folder = dirname(path);
  const isFree = folder !== '.' && !unwanted.some((other) => isWithin(other, folder));
  return isFree ? widest(folder, unwanted) : path;
}

export async function findManual(): Promise<Manual> {
  const { pages: all, failures } = await readPages(['.']);
  const pages = withoutCopies(all.filter(isOfManual));
  const unwanted = [
    ...all.filter((page) => !pages.includes(page)).map(({ path }) => path),
    ...failures.map(({ file }) => file),
  ];
  return { paths: [...new Set(pages.map(({ path }) => widest(path, unwanted)))], pages, failures };
}
