import type { CodeTest } from '../../values/unicode.js';
import { alnum, codeOf, digit, space, word } from './charset.js';
import { RegexError } from './error.js';
import type { Note, Reader } from './reader.js';
import { type Constraint, constraints } from './tree.js';

export type Escape =
  | { kind: 'char'; code: number }
  | { kind: 'class'; members: CodeTest; negated: boolean }
  | { kind: 'constraint'; test: Constraint }
  | { kind: 'backReference'; group: number };

const characters: Record<string, number> = { a: 7, b: 8, B: 92, e: 27, f: 12, n: 10, r: 13, t: 9, v: 11 };
const hexLengths: Record<string, number> = { x: 2, u: 4, U: 8 };
const classes: Record<string, CodeTest> = { d: digit, s: space, w: word };
const tests: Record<string, Constraint> = {
  A: constraints.searchStart,
  Z: constraints.textEnd,
  m: constraints.wordStart,
  M: constraints.wordEnd,
  y: constraints.boundary,
  Y: constraints.notBoundary,
};
const notedLetters: [Note, string][] = [
  ['LOCALE', 'aedDsSwWmMyY'],
  ['UNPORT', 'cex'],
];

/** Reads what follows a backslash in an advanced expression, in which `groups` groups have been opened so far. */
export function readEscape(reader: Reader, groups: number): Escape {
  if (reader.done) throw new RegexError('EESCAPE');
  if (!reader.seesOneOf(alnum)) return { kind: 'char', code: codeOf(reader.next()) };
  reader.note('NONPOSIX');
  if (/[0-9]/.test(reader.peek())) return readNumbered(reader, groups);

  const letter = reader.next();
  for (const [note, letters] of notedLetters) if (letters.includes(letter)) reader.note(note);
  if (letter in characters) return { kind: 'char', code: characters[letter] };
  if (letter in hexLengths) return { kind: 'char', code: readCode(reader, 16, hexLengths[letter], 0x10ffff) };
  if (letter in tests) return { kind: 'constraint', test: tests[letter] };
  if (letter === 'c' && !reader.done) return { kind: 'char', code: reader.next().charCodeAt(0) & 31 };
  const lower = letter.toLowerCase();
  if (lower in classes) return { kind: 'class', members: classes[lower], negated: lower !== letter };
  throw new RegexError('EESCAPE');
}

/** One digit is a back reference, and so are several that name a group; otherwise they are octal. */
function readNumbered(reader: Reader, groups: number): Escape {
  const digits = /^[1-9][0-9]*/.exec(reader.source.slice(reader.at, reader.at + 10))?.[0];
  if (digits && (digits.length === 1 || Number(digits) <= groups)) {
    reader.at += digits.length;
    return { kind: 'backReference', group: Number(digits) };
  }
  reader.note('UNPORT');
  return { kind: 'char', code: readCode(reader, 8, 3, 0xff) };
}

/** Reads up to `length` digits, stopping before one that would pass `limit`. */
function readCode(reader: Reader, radix: number, length: number, limit: number): number {
  let code = reader.takeDigit(radix);
  if (code === undefined) throw new RegexError('EESCAPE');
  for (let count = 1; count < length && code * radix <= limit; count++) {
    const next = reader.takeDigit(radix);
    if (next === undefined) break;
    code = code * radix + next;
  }
  return code > 0xffff && !reader.has('wide') ? 0xfffd : code;
}
