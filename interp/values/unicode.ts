import { ambient } from './ambient.js';
import { codeAt, hasSurrogates, widthOf } from './wide-text.js';

// Tcl changes case one character at a time, so a string keeps its length: no ß to SS, no final sigma.
/** The characters for which JavaScript differs from that, besides those whose upper case is longer. */
const LOWERS_OTHERWISE = /[\u0130\u023a\u023e\u03a3\ud800-\udbff]/;
const RAISES_OTHERWISE = /[\u023f-\u029e\ud800-\udbff]/;
/** Ǆ, Ǉ, Ǌ and Ǳ have a title case of their own, between their upper and lower cases. */
const TITLE_DIGRAPHS = new Map(Array.from('\u01c5\u01c8\u01cb\u01f2', (title) => [title.toLowerCase(), title]));
/** Georgian has capitals, but starts no word with one. */
const GEORGIAN = /[\u10d0-\u10ff]/;

/** Tests one character: a UTF-16 unit in Tcl 8.6, any code point in Tcl 9. */
export type CodeTest = (code: number) => boolean;

/** `members` is the inside of a bracket expression. Unicode's categories are slow to load, so they wait for a use. */
function memberOf(members: string): CodeTest {
  let pattern: RegExp | undefined;
  const latin1: (boolean | undefined)[] = new Array(256);
  const test: CodeTest = (code) => {
    pattern ??= new RegExp(`[${members}]`, 'u');
    return pattern.test(String.fromCodePoint(code));
  };
  return (code) => {
    if (code > 255) return test(code);
    latin1[code] ??= test(code);
    return latin1[code];
  };
}

/** Tcl's classes in terms of Unicode's categories. They differ from POSIX's: `$` is not `punct`, a tab not `print`. */
export const characterClasses = {
  alnum: memberOf('\\p{L}\\p{Nd}'),
  alpha: memberOf('\\p{L}'),
  ascii: memberOf('\\p{ASCII}'),
  control: memberOf('\\p{Cc}\\p{Cf}\\p{Co}'),
  digit: memberOf('\\p{Nd}'),
  graph: memberOf('\\p{L}\\p{M}\\p{N}\\p{P}\\p{S}'),
  lower: memberOf('\\p{Ll}'),
  print: memberOf('\\p{L}\\p{M}\\p{N}\\p{P}\\p{S}\\p{Z}'),
  punct: memberOf('\\p{P}'),
  space: memberOf('\\p{Z}\t-\r\x85\u180e\u200b\u2060\ufeff'),
  upper: memberOf('\\p{Lu}'),
  wordchar: memberOf('\\p{L}\\p{Nd}\\p{Pc}'),
  xdigit: memberOf('0-9A-Fa-f'),
};

export const isUnicodeSpace: CodeTest = characterClasses.space;

export function utf8Length(code: number): number {
  return code < 0x80 ? 1 : code < 0x800 ? 2 : 3;
}

/** Tcl converts UTF-8 in place, and so leaves alone a character whose other case takes more bytes. */
function mapEach(text: string, convert: (char: string) => string): string {
  let result = '';
  for (const char of ambient.settings.dialect.hasWideCharacters ? text : text.split('')) {
    const converted = convert(char);
    const fits =
      converted.length === char.length && utf8Length(converted.charCodeAt(0)) <= utf8Length(char.charCodeAt(0));
    result += fits ? converted : char;
  }
  return result;
}

export function lowerCase(text: string): string {
  return LOWERS_OTHERWISE.test(text)
    ? mapEach(text, (char) => char.toLowerCase().slice(0, char.length))
    : text.toLowerCase();
}

function upperCaseOf(char: string): string {
  const upper = char.toUpperCase();
  if (upper.length === char.length) return upper;
  // JavaScript spells a Greek iota subscript out. The single capital lies 8 or 9 codes further on.
  const capitals = [8, 9].map((distance) => String.fromCharCode(char.charCodeAt(0) + distance));
  return capitals.find((capital) => capital.toLowerCase() === char) ?? char;
}

export function upperCase(text: string): string {
  const upper = text.toUpperCase();
  return upper.length === text.length && !RAISES_OTHERWISE.test(text) ? upper : mapEach(text, upperCaseOf);
}

export function titleCase(text: string): string {
  const first = text.slice(0, widthOf(codeAt(text, 0)));
  const digraph = TITLE_DIGRAPHS.get(first.toLowerCase());
  return (digraph ?? (GEORGIAN.test(first) ? first : upperCase(first))) + lowerCase(text.slice(first.length));
}

export function compareStrings(left: string, right: string): number {
  if (left === right) return 0;
  // In UTF-16 the characters beyond U+FFFF come before those from U+E000 on.
  if (!ambient.settings.dialect.hasWideCharacters || !hasSurrogates(left < right ? left : right))
    return left < right ? -1 : 1;
  let at = 0;
  while (left[at] === right[at]) at++;
  return (left.codePointAt(at) ?? -1) < (right.codePointAt(at) ?? -1) ? -1 : 1;
}
