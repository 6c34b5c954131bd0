// Colours for Tcl code, from its outline.
import { parseNumber } from '../values/numbers.js';
import type { Call, OutlineWord, ScriptOutline, Span } from './outline.js';
import { outlineScript } from './read.js';

export type TokenKind = 'command' | 'variable' | 'string' | 'comment' | 'number' | 'option' | 'escape' | 'bracket';

export interface Token extends Span {
  kind: TokenKind;
}

/** Marks lie inside each other, and the inner one wins. One without a kind takes the colour away. */
interface Mark extends Span {
  kind: TokenKind | undefined;
}

/** Examples hold prose and templates too, so colouring starts again below a line that Tcl cannot parse. */
const MOST_RESTARTS = 40;
const ESCAPE = /\\(?:x[\da-f]{1,2}|u[\da-f]{1,4}|[0-7]{1,3}|.)/gi;

function kindOf(word: OutlineWord, { name, words }: Call): TokenKind | undefined {
  const { text, quoting, role } = word;
  if (quoting === 'quotes') return 'string';
  if (quoting === 'braces' || text === undefined) return undefined;
  if (/\d/.test(text) && parseNumber(text) !== undefined) return 'number';
  if (word === words[0] ? /^[\w:.]/.test(text) : name === 'if' && !role) return 'command';
  return /^-[a-z-]/i.test(text) ? 'option' : undefined;
}

function addEscapes(marks: Mark[], source: string, { start, end }: Span): void {
  const text = source.slice(start, end);
  if (!text.includes('\\')) return;
  for (const { index, 0: escaped } of text.matchAll(ESCAPE)) {
    marks.push({ start: start + index, end: start + index + escaped.length, kind: 'escape' });
  }
}

function marksOf({ source, calls, bodies, variables, expressions, comments }: ScriptOutline): Mark[] {
  const marks: Mark[] = [];
  for (const call of calls) {
    for (const word of call.words) {
      marks.push({ start: word.start, end: word.end, kind: kindOf(word, call) });
      if (word.quoting !== 'braces') addEscapes(marks, source, word);
    }
  }
  for (const { start, end, role } of bodies) {
    if (role === 'substitution')
      marks.push({ start: start - 1, end: end + 1, kind: 'bracket' }, { start, end, kind: undefined });
  }
  for (const { start, end, role } of variables)
    if (role === 'substitution') marks.push({ start, end, kind: 'variable' });
  for (const { operands } of expressions) for (const operand of operands) marks.push(operand);
  for (const { start, end } of comments) marks.push({ start, end, kind: 'comment' });
  return marks;
}

/** `outline` is of the part of `code` from `offset` on. */
function paint(
  kinds: (TokenKind | undefined)[],
  code: string,
  outline: ScriptOutline,
  offset: number,
  restarts: number,
): void {
  const outerFirst = (a: Mark, b: Mark): number => b.end - b.start - (a.end - a.start) || +!!a.kind - +!!b.kind;
  for (const mark of marksOf(outline).sort(outerFirst)) kinds.fill(mark.kind, offset + mark.start, offset + mark.end);
  for (const { at, body } of restarts < MOST_RESTARTS ? outline.problems : []) {
    const start = code.indexOf('\n', offset + at);
    const end = offset + body.end;
    if (start >= 0 && start < end) paint(kinds, code, outlineScript(code.slice(start, end)), start, restarts + 1);
  }
}

/** The tokens of Tcl code that deserve a colour, in order and without overlap. Accepts any text. */
export function highlight(code: string, outline: ScriptOutline = outlineScript(code)): Token[] {
  const kinds = new Array<TokenKind | undefined>(code.length).fill(undefined);
  paint(kinds, code, outline, 0, 0);
  const tokens: Token[] = [];
  kinds.forEach((kind, at) => {
    if (kind === undefined) return;
    if (kinds[at - 1] === kind) tokens[tokens.length - 1].end++;
    else tokens.push({ start: at, end: at + 1, kind });
  });
  return tokens;
}
