// Reads a manual for the benchmark: which blocks are Tcl, and which names each page defines or documents.
import { relative } from 'node:path';
import { findPages, readPage } from 'tclman/roff';
import { visit } from 'unist-util-visit';
import { readCommand, requiredArguments } from './faults-script.js';

const PROMPT = /^[ \t]*(?:%|tclsh>|wish>) /gm;
const CLAIM = /(?<=^|\s)(?:[→⇒]|=+>(?=\s)).*|^[ \t]*(?:-+>|=)\s.*/gm;
const USAGE = /(?:^|\s)\?[-\w][^?\n]*\?(?:\s|$)/;
const C_OR_GRAMMAR = /^\s*(?:#include|#define|typedef |\/\*)|\w\(.*\);\s*$|\s(?:::=|:=|<-)\s/m;

export const tail = (name) => name.replace(/^.*::/, '');
export const unqualified = (name) => name.replace(/^::/, '');
export const isName = (text) => /^[\w:.][\w:.-]*$/.test(text) && /[a-z]/i.test(text);

export function isItalic(block, start, end) {
  return (block.data.fonts ?? []).some((run) => run.italic && run.start < end && start < run.end);
}

const textOf = (node) => node.value ?? (node.children ?? []).map(textOf).join('');
const blank = (text) => ' '.repeat(text.length);

/** The top-level commands of a block, without claims or what a transcript shows as output. Null for a bad one. */
function statementsOf(block) {
  const text = block.value.replace(CLAIM, blank);
  const prompts = [...text.matchAll(PROMPT)].map((match) => match.index + match[0].length);
  const statements = [];
  for (let at = prompts[0] ?? 0; at < text.length; ) {
    if (text[at] === '\n' && prompts.length > 0) at = prompts.find((start) => start > at) ?? text.length;
    else if (/[\s;]/.test(text[at])) at++;
    else {
      const statement = readCommand(text, at);
      if (!statement) return [...statements, null];
      if (statement.words) statements.push(statement);
      at = Math.max(statement.end, at + 1);
    }
  }
  return statements;
}

/** Notes the procedures, methods, objects and widgets that a command makes. */
function noteDefinitions(page, command) {
  const words = command.map((word) => word.text);
  const define = (table, name, required) => table.set(name, Math.min(required, table.get(name) ?? required));
  const method = words.findIndex((word) => word === 'method' || word === 'typemethod');
  if (words[0] === 'proc' && words.length === 4) define(page.procedures, tail(words[1]), requiredArguments(words[2]));
  else if (method >= 0 && words.length === method + 4) {
    define(page.methods, words[method + 1], requiredArguments(words[method + 2]));
  } else if (words[1] === 'create' && words[2] && !/^(dict|image|font)$/.test(words[0])) page.objects.add(words[2]);
  else if (words[0] === 'coroutine' && words[1]) define(page.procedures, tail(words[1]), 0);
  else if (words[0].includes('::') && isName(words[1] ?? '')) page.objects.add(words[1]);
  if (WIDGET.test(words[0]) && words[1]) page.widgets.set(words[1], words[0]);
  const made = words[0] === 'set' && /^\[(\S+) /.exec(words[2] ?? '')?.[1];
  if (made && WIDGET.test(made)) page.widgets.set(`$${words[1]}`, made);
}

export const WIDGET =
  /^(::)?(t?tk::|tk::)?((check|radio|menu)?button|canvas|entry|(label)?frame|label|(list|spin|combo)box|menu|message|panedwindow|scale|scrollbar|text|toplevel|notebook|progressbar|separator|sizegrip|treeview)$/;

function outline({ path, source, tree }) {
  const page = { path, source, blocks: [], documented: new Set(), prose: new Set(), packages: new Set() };
  Object.assign(page, { procedures: new Map(), methods: new Map(), objects: new Set(), widgets: new Map() });
  visit(tree, (node) => {
    if (node.type === 'code' && node.data?.example && node.data.spans) page.blocks.push(node);
    if (node.type === 'strong' || node.type === 'inlineCode') {
      page.documented.add(unqualified(textOf(node).trim().split(/\s/)[0]));
    }
    if (node.type === 'text' || node.type === 'inlineCode') {
      for (const word of node.value.match(/-?\w[\w-]*/g) ?? []) page.prose.add(word);
    }
  });
  for (const [, name] of textOf(tree).matchAll(/package require\s+([a-z][\w:]*?)(?=[^\w:]|package require|$)/gi)) {
    page.packages.add(name);
  }
  page.subcommands = new Set();
  visit(tree, 'definitionTerm', (term) => {
    const [name, second] = textOf(term).trim().split(/\s+/);
    const isLiteral = term.children.some(
      (child) => child.type === 'strong' && textOf(child).split(/\s+/).includes(second),
    );
    if (isLiteral) page.subcommands.add(`${tail(name)} ${second}`);
  });
  page.statements = page.blocks.map(statementsOf);
  for (const statement of page.statements.flat()) {
    for (const command of statement?.commands ?? []) noteDefinitions(page, command);
  }
  page.codeWords = page.blocks.flatMap((block) => block.value.match(/\w+/g) ?? []);
  return page;
}

/** Whether Tcl, Tk, the page's packages or its examples define the command, or the manual documents it. */
export function isKnown(page, name) {
  const { reference, names } = page.manual;
  return (
    reference.builtins.has(unqualified(name)) ||
    names.has(unqualified(name)) ||
    page.documented.has(unqualified(name)) ||
    page.procedures.has(tail(name)) ||
    page.objects.has(name) ||
    libraryMatches(page, name).length > 0
  );
}

/** The least number of arguments of each command of the page's packages that `name` can mean. */
export function libraryMatches(page, name) {
  const bare = unqualified(name);
  if (page.library.has(bare)) return [page.library.get(bare)];
  const imported = [...page.library].filter(([full]) => full.endsWith(`::${bare}`) && !/^(tcl|oo)::/.test(full));
  return imported.map(([, required]) => required);
}

/** The block as an example, if at least half of its top-level commands look like code. The rest is taken as output. */
function exampleOf(page, block, statements) {
  const uncommented = block.value.replace(/#\s.*/g, '');
  if (statements.includes(null) || USAGE.test(uncommented) || C_OR_GRAMMAR.test(uncommented)) return undefined;
  const isCall = ({ words: [head, second] }) =>
    !isItalic(block, head.start, head.end) &&
    second?.text !== '=' &&
    (/^(\$[\w:{]|\.[a-z])/.test(head.text) || (isName(head.text) && isKnown(page, head.text)));
  const substitutes = ({ words, variables, commands }) =>
    isName(words[0].text) && words[1]?.text !== '=' && (variables.length > 0 || commands.length > 1);
  const code = statements.filter((statement) => isCall(statement) || substitutes(statement));
  const lines = statements.filter(({ words }) => !/^(\.\.\.|…)/.test(words[0].text));
  if (!code.some(isCall) || code.length * 2 < lines.length) return undefined;
  return { page, block, code, firstLine: block.position.start.line, lastLine: block.position.end.line };
}

/** The manual's Tcl examples, and the number of all its blocks. */
export async function readManual(folder, reference) {
  const manual = { reference, names: new Set(), options: new Set() };
  const pages = [];
  for (const path of await findPages([folder])) {
    const read = await readPage(path);
    const page = { ...outline(read), name: relative(folder, path), manual };
    for (const name of read.info.names) manual.names.add(name);
    for (const name of page.documented) if (name.includes('::')) manual.names.add(name);
    for (const word of page.prose) if (word[0] === '-') manual.options.add(word);
    if (page.blocks.length > 0) pages.push(page);
  }
  for (const page of pages) page.library = await reference.commandsOf([...page.packages]);
  const blocks = pages.flatMap((page) => page.blocks.map((block, i) => exampleOf(page, block, page.statements[i])));
  return { examples: blocks.filter(Boolean), blockCount: blocks.length };
}
