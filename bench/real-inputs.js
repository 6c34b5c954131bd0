// What the real programs read, made from the corpus.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readPage, toMarkdown } from '../dist/roff/index.js';
import { corpus, tclsh } from '../scripts/needs.js';

const textOf = (node) => node.value ?? node.children?.map(textOf).join('') ?? ' ';
const quoted = (node) => `"${textOf(node).replace(/[\\"$[\]{}]/g, '\\$&')}"`;
const inside = (node, between = '') => node.children?.map(toDoctools).join(between) ?? '';

const DOCTOOLS = {
  text: ({ value }) => value.replace(/[[\]]/g, (bracket) => (bracket === '[' ? '[lb]' : '[rb]')),
  break: () => '\n',
  strong: (node) => `[cmd ${quoted(node)}]`,
  emphasis: (node) => `[arg ${quoted(node)}]`,
  code: (node) => `[example ${quoted(node)}]\n`,
  heading: (node) => `[${node.depth === 2 ? 'section' : 'subsection'} ${quoted(node)}]\n`,
  paragraph: (node) => `${inside(node)}\n[para]\n`,
  list: (node) => `[list_begin itemized]\n${inside(node)}[list_end]\n`,
  listItem: (node) => `[item]\n${inside(node)}`,
  definitionList: (node) => `[list_begin definitions]\n${inside(node)}[list_end]\n`,
  definitionTerm: (node) => `[def ${quoted(node)}]\n`,
};

function toDoctools(node) {
  return (DOCTOOLS[node.type] ?? inside)(node);
}

/** Every `step`th page of Tcl's commands. */
function pages(step) {
  const folder = join(corpus, 'tcl8.6');
  const names = readdirSync(folder).filter((name) => name.endsWith('.n'));
  return Promise.all(names.sort().flatMap((name, index) => (index % step === 0 ? readPage(join(folder, name)) : [])));
}

/** Gives the number of pages. */
export async function writeDoctools(folder) {
  mkdirSync(folder);
  const chosen = await pages(2);
  for (const [index, { tree, info }] of chosen.entries()) {
    const head = `[manpage_begin {${info.title.replaceAll(' ', '_')}} n 8.6]\n[titledesc ${quoted({ value: info.summary })}]`;
    const keywords = `[keywords ${info.keywords.map((value) => quoted({ value })).join(' ')}]`;
    const body = tree.children.slice(tree.children.findIndex((node) => textOf(node) === 'DESCRIPTION') + 1);
    const page = `${head}\n${keywords}\n[description]\n${inside({ children: body })}[manpage_end]\n`;
    writeFileSync(join(folder, `page${index}.man`), page);
  }
  return chosen.length;
}

export async function writeMarkdown(file) {
  const texts = await Promise.all((await pages(10)).map(({ tree }) => toMarkdown(tree)));
  writeFileSync(file, texts.map((text) => text.replace(/^---\n.*?\n---\n/s, '')).join('\n'));
}

export async function writeJson(file) {
  const { tree } = await readPage(join(corpus, 'tcl8.6', 'switch.n'));
  writeFileSync(file, JSON.stringify(tree));
}

export function writeParser(file, grammar) {
  execFileSync(tclsh, [
    '/usr/bin/pt',
    'generate',
    'oo',
    '-class',
    'Json',
    '-package',
    'jsonparser',
    file,
    'peg',
    grammar,
  ]);
}
