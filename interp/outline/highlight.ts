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

function* marksOf({ source, calls, bodies, variables, expressions, comments }: ScriptOutline): Generator<Mark> {
  for (const call of calls) {
    for (const word of call.words) {
      const { start, end } = word;
      yield { start, end, kind: kindOf(word, call) };
      const text = word.quoting === 'braces' ? '' : source.slice(start, end);
      for (const { index, 0: escaped } of text.includes('\\') ? text.matchAll(ESCAPE) : []) {
        yield { start: start + index, end: start + index + escaped.length, kind: 'escape' };
      }
    }
  }
  for (const { start, end, role } of bodies) {
    if (role !== 'substitution') continue;
    yield { start: start - 1, end: end + 1, kind: 'bracket' };
    yield { start, end, kind: undefined };
  }
  for (const { start, end, role } of variables) if (role === 'substitution') yield { start, end, kind: 'variable' };
  for (const { operands } of expressions) yield* operands;
  for (const comment of comments) yield { ...comment, kind: 'comment' };
}

function paint(kinds: (TokenKind | undefined)[], code: string, { start: offset, end }: Span, restarts: number): void {
  const outline = outlineScript(code.slice(offset, end));
  const outerFirst = (a: Mark, b: Mark): number => b.end - b.start - (a.end - a.start) || +!!a.kind - +!!b.kind;
  for (const mark of [...marksOf(outline)].sort(outerFirst))
    kinds.fill(mark.kind, offset + mark.start, offset + mark.end);
  for (const { at, body } of restarts < MOST_RESTARTS ? outline.problems : []) {
    const start = code.indexOf('\n', offset + at);
    if (start >= 0 && start < offset + body.end) paint(kinds, code, { start, end: offset + body.end }, restarts + 1);
  }
}

/** The tokens of Tcl code that deserve a colour, in order and without overlap. Accepts any text. */
export function highlight(code: string): Token[] {
  const kinds = new Array<TokenKind | undefined>(code.length).fill(undefined);
  paint(kinds, code, { start: 0, end: code.length }, 0);
  const tokens: Token[] = [];
  kinds.forEach((kind, at) => {
    if (kind === undefined) return;
    if (kinds[at - 1] === kind) tokens[tokens.length - 1].end++;
    else tokens.push({ start: at, end: at + 1, kind });
  });
  return tokens;
}
