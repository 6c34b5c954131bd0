// The calls that a page shows: the lines of SYNOPSIS, the tags of entries, and what a guide has in their place.
import type { Nodes, Parent } from 'mdast';
import { plainText } from '../info.js';
import type { Page } from '../page.js';
import type { DefinitionTerm } from '../tree.js';
import { unqualified } from './names.js';
import { linesOf, textOf, type Word } from './words.js';

export interface Form {
  words: Word[];
  /** A `mention` starts a paragraph or a cell. It documents a command, but is not held to be a call of one. */
  kind: 'synopsis' | 'entry' | 'heading' | 'mention';
  /** It is a heading, even if it is not set as code. */
  isHeading?: boolean;
  /** Forms with the same list stand side by side, and so tend to be the same kind of thing. */
  list: unknown;
  /** The entry that this one is part of. */
  parent?: Form;
  /** The heading above it, and the paragraph that leads to its list. */
  heading: string;
  lead: string;
  /** Of an entry: its tag. */
  term?: DefinitionTerm;
  /** Of an entry, a heading or a list item: the blocks that describe it. */
  description: Nodes[];
}

interface Reader extends Pick<Form, 'heading' | 'lead'> {
  page: Page;
  forms: Form[];
  /** Collects the blocks below the last heading. */
  section: Nodes[];
}

const notCall = /^(package|namespace import|#|\/[*/])/;
const sentence = /^[A-Z][a-z]*,? [a-z]+ .*[^.][.:]$|:$/;
const asides = /^(NAME|SEE ALSO|KEYWORDS|EXAMPLES?)$/i;

function add(reader: Reader, words: Word[], kind: Form['kind'], list: unknown, parent?: Form): Form {
  // Generated pages say what kind of thing each is.
  const call = words[0].text === 'proc' && words[0].font === 'plain' && words.length > 1 ? words.slice(1) : words;
  const form = { words: call, kind, list, parent, heading: reader.heading, lead: reader.lead, description: [] };
  reader.forms.push(form);
  return form;
}

/** A long call may go on over several lines, and filled text may hold several calls. */
function callsIn(lines: Word[][]): Word[][] {
  const calls: Word[][] = [];
  for (const line of lines) {
    for (const [index, word] of line.entries()) {
      const last = calls.at(-1) ?? [];
      const isCarried = last.at(-1)?.text === '\\';
      if (isCarried) last.pop();
      const isName = word.font === 'bold' && (word.text.includes('::') || word.text === last[0]?.text);
      const isNew =
        index === 0
          ? !isCarried && !/^[?[-]/.test(word.text)
          : isName && word.line > line[index - 1].line && !notCall.test(textOf(last));
      if (isNew || last.length === 0) calls.push([word]);
      else last.push(word);
    }
  }
  return calls;
}

function readSynopsis(reader: Reader, node: Nodes): void {
  for (const words of callsIn(linesOf(reader.page, node))) {
    const text = textOf(words);
    const isTclsOwn = words[0].font === 'bold' && reader.page.info.names.includes(words[0].text);
    const isProse = words[0].font === 'plain' && sentence.test(text);
    if (!isProse && (isTclsOwn || !notCall.test(text))) add(reader, words, 'synopsis', 'synopsis');
  }
}

function readEntry(reader: Reader, item: Parent, list: Nodes, parent: Form | undefined): void {
  let last: Form | undefined;
  const { lead } = reader;
  const description = item.children.filter(({ type }) => type !== 'definitionTerm');
  for (const child of item.children) {
    if (child.type !== 'definitionTerm') read(reader, child, last ?? parent);
    else {
      for (const words of callsIn(linesOf(reader.page, child))) {
        last = Object.assign(add(reader, words, 'entry', list, parent), { term: child, description });
      }
    }
  }
  reader.lead = lead;
}

/** Most paragraphs are one line that starts with a plain word, and there is no need to cut those into words. */
function isPlainProse(node: Nodes, text: string): boolean {
  const first = node.type === 'paragraph' ? node.children[0] : undefined;
  return first?.type === 'text' && /^\w+,? /.test(first.value) && text.indexOf('\n') === text.length - 1;
}

function readText(reader: Reader, node: Nodes): void {
  reader.lead = plainText(node);
  if (isPlainProse(node, reader.lead)) return;
  for (const words of linesOf(reader.page, node)) {
    if (words[0].font !== 'plain' || words[0].text.includes('::') || node.type === 'tableCell') {
      add(reader, words, 'mention', node);
    }
  }
}

function readHeading(reader: Reader, node: Extract<Nodes, { type: 'heading' }>): void {
  const [words] = linesOf(reader.page, node);
  // A heading that is set as code is a guide's entry. Its fellows are those of its depth below the same title.
  const isCall = node.children[0]?.type === 'inlineCode' || node.children[0]?.type === 'strong';
  if (!isCall) Object.assign(reader, { heading: plainText(node).trim(), lead: '' });
  const form = words && add(reader, words, isCall ? 'heading' : 'mention', `${node.depth} ${reader.heading}`);
  if (form) form.isHeading = true;
  reader.section = isCall && form ? form.description : [];
}

/** Markdown has no tagged list, so an item's first paragraph may be the tag of the rest. */
function readListItem(reader: Reader, { children: [first, ...description] }: Parent, parent: Form | undefined): void {
  const count = reader.forms.length;
  if (first) read(reader, first, parent);
  if (first?.type === 'paragraph') for (const form of reader.forms.slice(count)) form.description = description;
  for (const child of description) read(reader, child, parent);
}

function read(reader: Reader, node: Nodes, parent?: Form, inSynopsis = false): void {
  if (node.type === 'heading') readHeading(reader, node);
  else if (asides.test(reader.heading)) return;
  else if (node.type === 'definitionList') for (const item of node.children) readEntry(reader, item, node, parent);
  else if (inSynopsis && ['paragraph', 'display', 'code'].includes(node.type)) readSynopsis(reader, node);
  else if (['paragraph', 'display', 'tableCell'].includes(node.type)) readText(reader, node);
  else if (node.type === 'listItem' && !inSynopsis) readListItem(reader, node, parent);
  else if ('children' in node) {
    for (const child of node.children) read(reader, child, parent, inSynopsis || node.type === 'synopsis');
  }
}

export function headOf({ words }: Form): string {
  return unqualified(words[0].text);
}

export function synopsisNames(forms: Form[]): string[] {
  return forms.filter(({ kind }) => kind === 'synopsis').map(headOf);
}

/** Entries that are set like commands, but are not for the package to define. */
export function isAboutOtherThings({ kind, heading }: Form): boolean {
  return kind !== 'synopsis' && /variable|callback|hook/i.test(heading);
}

/** The pages of programs and of C functions show no calls of Tcl commands. */
export function formsOf(page: Page): Form[] {
  const { tree, info } = page;
  const isC = tree.children.some((node) => node.type === 'synopsis' && /#\s*include\b/.test(plainText(node)));
  // Some packages file their commands under section 1, but no program has a namespace.
  const isOfProgram = /^[124-8]/.test(info.section) && !info.names.some((name) => name.includes('::'));
  if (isC || isOfProgram) return [];
  const reader: Reader = { page, forms: [], section: [], heading: '', lead: '' };
  for (const node of tree.children) {
    if (node.type !== 'heading') reader.section.push(node);
    read(reader, node);
  }
  return reader.forms.filter(({ kind, heading }) => kind !== 'mention' || !asides.test(heading));
}
