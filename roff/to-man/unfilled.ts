// Examples, other code and displays, which keep their lines and spaces.
import type { Code } from 'mdast';
import { tabColumn } from '../tabs.js';
import type { Directive, Display, FontRun } from '../tree.js';
import { comment, escapeText, textLine } from './escape.js';
import { setPieces, splitAtBreaks, toPieces } from './pieces.js';
import { add, type State, setVersion, startBlock } from './state.js';

export function addDirectives(state: State, directives: Directive[] = []): void {
  for (const directive of directives.filter((each) => !state.written.has(each))) {
    const { text, body, line } = directive;
    if (body.some((each) => /^\s*doctest:/.test(each))) {
      throw new Error(
        `the directive on line ${line} holds a line that starts with "doctest:", which would begin another`,
      );
    }
    state.written.add(directive);
    for (const each of [`doctest: ${text}`, ...body]) add(state, comment(each));
  }
}

function exampleFont({ bold, italic }: Partial<FontRun>): string {
  return bold && italic ? '\\f(BI' : bold ? '\\fB' : italic ? '\\fI' : '\\fR';
}

function monospacedFont({ bold, italic }: Partial<FontRun>): string {
  return italic ? '\\f(CI' : bold ? '\\f(CB' : '\\f(CR';
}

/** A font goes on across lines, as its run does. */
function addCodeLines(state: State, { value, data }: Code, fontOf: typeof exampleFont): void {
  let roff = '';
  let from = 0;
  const runs = data?.fonts ?? [];
  runs.forEach((run, index) => {
    roff +=
      escapeText(value.slice(from, run.start), 'code') +
      fontOf(run) +
      escapeText(value.slice(run.start, run.end), 'code');
    if (runs[index + 1]?.start !== run.end) roff += fontOf({});
    from = run.end;
  });
  roff += escapeText(value.slice(from), 'code');
  for (const line of roff.split('\n')) add(state, textLine(line));
}

function withTabStops(state: State, stops: number[] | undefined, addLines: () => void): void {
  if (stops) add(state, `.ta ${stops.map((stop) => `${stop}n`).join(' ')}`);
  addLines();
  if (stops) add(state, '.DT');
}

export function addCode(node: Code, state: State, version: string | undefined): void {
  if (!node.data?.example && !node.value.trim()) return;
  startBlock(state);
  setVersion(state, version);
  if (node.data?.example) {
    addDirectives(state, node.data.directives);
    add(state, '.CS');
    withTabStops(state, node.data.tabStops, () => addCodeLines(state, node, exampleFont));
    add(state, '.CE');
    return;
  }
  // In Tcl's sections `.EX` would make it an example.
  add(state, '.DS', '.ft CR');
  addCodeLines(state, withoutTabs(node), monospacedFont);
  add(state, '.ft R', '.DE');
}

/** Unfilled lines with tabs would be read back as a table. */
function withoutTabs(node: Code): Code {
  if (!node.value.includes('\t')) return node;
  const offsets: number[] = [];
  let [value, column, textEnd] = ['', 0, 0];
  for (const character of node.value.split('')) {
    offsets.push(value.length);
    const next = character === '\t' ? tabColumn(column, textEnd, node.data?.tabStops ?? []) : column + 1;
    value += character === '\t' ? ' '.repeat(next - column) : character;
    column = character === '\n' ? 0 : next;
    if (character !== ' ' && character !== '\t') textEnd = column;
  }
  const fonts = node.data?.fonts?.map((run) => ({
    ...run,
    start: offsets[run.start],
    end: offsets[run.end] ?? value.length,
  }));
  return { ...node, value, data: { fonts } };
}

export function addDisplay({ children, data }: Display, state: State, version: string | undefined): void {
  startBlock(state);
  add(state, data?.indented ? '.DS' : '.nf');
  withTabStops(state, data?.tabStops, () => {
    for (const line of splitAtBreaks(toPieces(children, version))) {
      if (line.length > 0) setVersion(state, line.find((piece) => piece.version !== undefined)?.version);
      add(state, textLine(setPieces(line)));
    }
  });
  add(state, data?.indented ? '.DE' : '.fi');
}
