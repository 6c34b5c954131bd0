// A page as roff that needs no other file.
import type { Heading, Root, RootContent } from 'mdast';
import { fileStem, isHeadingOf, oneLine, plainText } from '../info.js';
import type { Page } from '../page.js';
import { printable } from '../text/characters.js';
import type { PageInfo } from '../tree.js';
import { addBlocks } from './blocks.js';
import { argument, comment, escapeText, quoted, textLine } from './escape.js';
import { definitionsFor } from './macros.js';
import { noticeOf } from './notice.js';
import { add, type State, setVersion } from './state.js';
import { addDirectives } from './unfilled.js';

/** A page that names no section, such as a guide, goes with Tcl's commands and topics. */
export function manSection({ section }: PageInfo, path: string): string {
  return section || (/\.([1-9]\w*)(?:\.gz)?$/.exec(path)?.[1] ?? 'n');
}

/** `man -k` needs a name of one word. A guide goes by that of its file, and `git log` by its title as well. */
function namesOf({ names, title, section }: PageInfo, path: string): string[] {
  if (names.some((name) => !name.includes(' '))) return names;
  return [(section || path === '-' ? title : fileStem(path)).replace(/[\s,]+/g, '-'), ...names];
}

/** A guide's only heading of depth 1 is its title, which the NAME section says. */
function withoutTitle(blocks: RootContent[], { title }: PageInfo): RootContent[] {
  const [first, second] = blocks.filter((node) => node.type === 'heading' && node.depth === 1);
  return first && !second && oneLine(plainText(first)) === title ? blocks.filter((node) => node !== first) : blocks;
}

/** `man -k` wants `names \- summary`, with no fonts and on one line. */
function addNameLine(state: State, names: string[], summary: string): void {
  add(state, '.SH NAME', textLine(`${escapeText(names.join(', '), 'literal')} \\- ${escapeText(summary, 'prose')}`));
}

/** Adds the NAME section, or the start of one that says more than that line, and gives the blocks that are left. */
function addName(state: State, blocks: RootContent[], info: PageInfo, path: string): RootContent[] {
  const start = blocks.findIndex((node) => isHeadingOf(node, 'NAME'));
  const length = blocks.slice(start + 1).findIndex((node) => node.type === 'heading');
  const end = length < 0 ? blocks.length : start + 1 + length;
  const names = namesOf(info, path);
  const own = start < 0 ? [] : blocks.slice(start + 1, end);
  const letters = (text: string): string => text.replace(/[^\p{L}\p{N}]/gu, '');
  const saysMore =
    own.length > 0 && letters(own.map(plainText).join('')) !== letters(info.names.join('') + info.summary);
  if (saysMore) {
    add(state, '.SH NAME');
    addBlocks(own, state, undefined);
  } else addNameLine(state, names, info.summary || info.title);
  return start < 0 ? blocks : [...blocks.slice(0, start), ...blocks.slice(end)];
}

function isShown(node: RootContent): boolean {
  return (
    node.type !== 'yaml' &&
    (node.type !== 'html' || !node.value.trimStart().startsWith('<!--') || !node.value.trimEnd().endsWith('-->'))
  );
}

function bodyOf(tree: Root, info: PageInfo, path: string): string[] {
  const shown = withoutTitle(tree.children.filter(isShown), info);
  const headings = shown.filter((node): node is Heading => node.type === 'heading');
  const sectionDepth = headings.reduce((least, { depth }) => Math.min(least, depth), 6);
  const state: State = { lines: [], version: undefined, isAtStart: true, written: new Set(), sectionDepth };
  const blocks = addName(state, shown, info, path);
  const [first] = blocks;
  // Anything else would become part of NAME.
  if (first && !(first.type === 'heading' && first.depth === sectionDepth)) add(state, '.SH DESCRIPTION');
  state.isAtStart = true;
  addBlocks(blocks, state, undefined);
  setVersion(state, undefined);
  addDirectives(state, tree.data?.directives);
  return state.lines;
}

/** Reading the result gives the same examples, fonts in examples and directives. */
export function toMan(page: Page): string {
  const { tree, info, path } = page;
  if (info.aliasOf) return `.so ${printable(info.aliasOf)}\n`;
  const body = bodyOf(tree, info, path);
  const header = [
    info.section ? info.title : namesOf(info, path)[0],
    manSection(info, path),
    info.version,
    info.source,
    info.manual,
  ];
  const lines = [
    // This asks `man` to run tbl.
    ...(body.includes('.TS') ? [`'\\" t`] : []),
    ...noticeOf(page).map(comment),
    `.TH ${header.map((field, index) => (index === 0 ? argument(field) : quoted(escapeText(field, 'prose')))).join(' ')}`,
    // A hyphen or a wide space in a name would mislead. groff takes its defaults from HY and AD.
    ...['.nr HY 0', '.ds AD l', '.nh', '.ad l'],
    ...definitionsFor(body),
  ];
  return `${lines.concat(body).join('\n')}\n`;
}
