// A page as the site shows it.
import type { RootContent } from 'mdast';
import type { Page } from '../../roff/index.js';
import { outlineOf } from '../../roff/internal.js';
import { findPlaces, type Places } from './places.js';
import { lineOf, textOf } from './text.js';

/** What can be told from the page alone. */
interface Reading {
  page: Page;
  title: string;
  /** The title of its section of the manual. */
  section: string;
  places: Places;
  /** The blocks below the title. */
  body: RootContent[];
  /** The anchor of the heading that the title stands for. */
  titleId: string | undefined;
  /** What its SEE ALSO lists, without section numbers. */
  seeAlso: Set<string>;
}

export interface Article extends Reading {
  /** Of its file in the site. */
  path: string;
  manual: Manual;
  /** Its neighbours in its section. */
  previous?: Article | undefined;
  next?: Article | undefined;
}

export interface Manual {
  title: string;
  /** Of its files in the site: empty, or ending in `/`. */
  folder: string;
  /** Its `index.md` or `README.md`. */
  introduction: Article | undefined;
  sections: { title: string; articles: Article[] }[];
}

export const GUIDES = 'Guides';
const COMMANDS = 'Commands';
export const C_API = 'C API';

const sectionTitles = new Map([
  ['', GUIDES],
  ['1', 'Programs'],
  ['n', COMMANDS],
  ['3', C_API],
  ['2', 'System calls'],
  ['4', 'Devices'],
  ['5', 'File formats'],
  ['6', 'Games'],
  ['7', 'Topics'],
  ['8', 'Administration'],
  ['9', 'Kernel'],
]);

export const sectionOrder = [...sectionTitles.values()];

/** Installed manuals put commands in section 3 too, so there the page must look like C. */
function sectionOf({ info, path, tree }: Page): string {
  const number = /^(?:\d(?!\.)|n)/i.exec(info.section)?.[0] ?? /\.(\d|n)\w*(?:\.gz)?$/i.exec(path)?.[1];
  if (number !== '3' || info.section === '3') {
    return sectionTitles.get(number?.toLowerCase() ?? (info.names.length > 0 ? 'n' : '')) ?? COMMANDS;
  }
  const synopsis = tree.children.find((node) => node.type === 'synopsis');
  const isC = synopsis ? /#\s*include|\w\(.*\)/.test(textOf(synopsis)) : /library (?:proc|func)/i.test(info.manual);
  return isC ? C_API : COMMANDS;
}

/** `.TH class` documents `oo::class`. */
function titleOf({ info: { title, names } }: Page): string {
  if (names.length === 1 && !/\s/.test(names[0])) return names[0];
  const folded = title.toLowerCase();
  return names.find((name) => name.toLowerCase() === folded || name.endsWith(`::${title}`)) ?? title;
}

function sectionBlocks(blocks: RootContent[], name: string): RootContent[] {
  const start = blocks.findIndex((node) => node.type === 'heading' && lineOf(node).toUpperCase() === name);
  const end = blocks.findIndex((node, index) => index > start && node.type === 'heading');
  return start < 0 ? [] : blocks.slice(start, end < 0 ? undefined : end);
}

/** The title stands for a first heading, or for a NAME section that says no more than the names and the summary. */
function titleBlocks({ tree, info }: Page, title: string): RootContent[] {
  const first = tree.children.find((node) => node.type !== 'yaml' && node.type !== 'html');
  const heading = first?.type === 'heading' && first.depth === 1 && lineOf(first) === title ? [first] : [];
  const name = sectionBlocks(tree.children, 'NAME');
  const letters = (text: string): string => text.replace(/[^\p{L}\p{N}]/gu, '');
  const saysNoMore = letters(name.slice(1).map(textOf).join('')) === letters(info.names.join('') + info.summary);
  return saysNoMore ? [...heading, ...name] : heading;
}

function read(page: Page): Reading {
  const title = titleOf(page);
  const places = findPlaces(page);
  const replaced = titleBlocks(page, title);
  return {
    page,
    title,
    section: sectionOf(page),
    places,
    body: page.tree.children.filter((node) => !replaced.includes(node)),
    titleId: places.byNode.get(replaced[0])?.id,
    seeAlso: new Set(outlineOf(page).references.map(({ name }) => name)),
  };
}

/** `serve` plans the site anew after each change, with all but one page as they were. */
const readings = new WeakMap<Page, Reading>();

export function toArticle(page: Page, path: string, manual: Manual): Article {
  const reading = readings.get(page) ?? read(page);
  readings.set(page, reading);
  return { ...reading, path, manual };
}

export function articlesOf(manual: Manual): Article[] {
  return manual.sections.flatMap((section) => section.articles);
}

export function contentsPath(manual: Manual): string {
  return `${manual.folder}index.html`;
}
