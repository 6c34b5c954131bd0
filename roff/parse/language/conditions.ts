import { type Line, nested, type State, slice, spend, warnUnclosed } from '../state.js';
import { specialCharacter } from './characters.js';
import { definitionOf, hasRegister, interpolate } from './interpolate.js';
import { findUnescaped, readEscape, skipBlanks } from './lex.js';
import { evaluate } from './numbers.js';
import { type Request, readUntil, runInput, runLine } from './run.js';
import { renderPlain } from './text.js';

/** We are nroff, on an odd page. */
const modes: Record<string, boolean> = { n: true, o: true, t: false, e: false, v: false };

const tests: Record<string, (state: State, name: string) => boolean> = {
  d: (state, name) => definitionOf(state, name) !== undefined,
  r: hasRegister,
  c: (_state, name) => !/^\\[[(]/.test(name) || specialCharacter(name.slice(2).replace(/\]$/, '')) !== undefined,
  F: () => true,
  m: () => false,
  S: () => false,
};

/** A word ends at `\{`, or at a blank outside parentheses. */
function wordEnd(state: State, text: string, start: number): number {
  let depth = 0;
  let at = start;
  while (at < text.length && !text.startsWith('\\{', at) && (depth > 0 || !' \t'.includes(text.charAt(at)))) {
    if (text[at] === '(') depth++;
    else if (text[at] === ')') depth--;
    at = text[at] === '\\' ? readEscape(state, text, at).end : at + 1;
  }
  return at;
}

function readPositive(state: State, text: string, at: number): [holds: boolean, end: number] {
  const first = text.charAt(at);
  const mode = modes[first];
  if (mode !== undefined) return [mode, at + 1];
  const test = tests[first];
  if (test) {
    const start = skipBlanks(text, at + 1);
    const end = wordEnd(state, text, start);
    return [test(state, interpolate(state, text.slice(start, end))), end];
  }
  if (/[^-+(\\\d.|]/.test(first) || (first === '|' && !/\d/.test(text.charAt(at + 1)))) {
    const middle = findUnescaped(state, text, at + 1, first);
    const end = findUnescaped(state, text, middle + 1, first);
    const equal = renderPlain(state, text.slice(at + 1, middle)) === renderPlain(state, text.slice(middle + 1, end));
    return [equal, Math.min(end + 1, text.length)];
  }
  const end = wordEnd(state, text, at);
  return [evaluate(state, text.slice(at, end)) > 0, end];
}

function readCondition(state: State, line: Line): [holds: boolean, body: Line] {
  let at = 0;
  while (line.text[at] === '!') at++;
  const [holds, end] = readPositive(state, line.text, at);
  return [holds !== (at % 2 === 1), slice(line, Math.min(end, line.text.length))];
}

function openBraces(text: string): number {
  let count = 0;
  for (let at = text.indexOf('\\'); at >= 0; at = text.indexOf('\\', at + 2)) {
    if (text[at + 1] === '{') count++;
    else if (text[at + 1] === '}') count--;
  }
  return count;
}

/** Reads, without running them, the further lines of a body that opens with `\{`. With no end there are none. */
function readBlock(state: State, body: Line): string[] {
  let depth = openBraces(body.text);
  if (depth <= 0) return [];
  const lines = readUntil(state, (text) => {
    depth += openBraces(text);
    return depth <= 0;
  });
  if (!lines) warnUnclosed(state, '\\{', '\\}');
  return lines ?? [];
}

function withoutOpening(body: Line): Line {
  let at = skipBlanks(body.text, 0);
  while (body.text.startsWith('\\{', at)) at = skipBlanks(body.text, at + 2);
  return slice(body, at);
}

/** A true block needs no end: its lines run as they come, and `\}` means nothing. */
function branch(state: State, holds: boolean, body: Line): void {
  if (!holds) return void readBlock(state, body);
  const line = withoutOpening(body);
  if (line.text) nested(state, 'a condition', () => runLine(state, line));
}

function loop(state: State, line: Line): void {
  const { start, end } = state.line;
  let [holds, body] = readCondition(state, line);
  const text = [withoutOpening(body).text, ...readBlock(state, body)].join('\n').replace(/^\n/, '');
  for (; holds; [holds, body] = readCondition(state, line)) {
    spend(state, line.text.length, 1);
    nested(state, '.while', () => runInput(state, { ...state.input, text, index: 0, origin: { start, end } }));
    const { jump } = state;
    if (jump !== 'return') state.jump = undefined;
    if (jump === 'return' || jump === 'break') return;
  }
}

export const conditions: Record<string, Request> = {
  if: (state, line) => branch(state, ...readCondition(state, line)),
  ie(state, line) {
    const [holds, body] = readCondition(state, line);
    state.elses.push(!holds);
    branch(state, holds, body);
  },
  el: (state, line) => branch(state, state.elses.pop() ?? false, line),
  while: loop,
  nop: (state, line) => branch(state, true, line),
};
