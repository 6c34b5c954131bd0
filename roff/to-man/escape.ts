// Text as roff that shows exactly that text. The result is ASCII, so it needs no guess about its encoding.
import { printable } from '../text/characters.js';

/** Roff sets the ASCII ones as typographic marks, which cannot be pasted into a shell. */
const names: Record<string, string> = {
  '\\': '\\e',
  '-': '\\-',
  "'": '\\(aq',
  '`': '\\(ga',
  '^': '\\(ha',
  '~': '\\(ti',
  '→': '\\(->',
  '•': '\\(bu',
  '—': '\\(em',
  '–': '\\(en',
};

/** In an example these would be read back as what a keyboard has. */
const proseNames: Record<string, string> = {
  ...names,
  '\xa0': '\\ ',
  '“': '\\(lq',
  '”': '\\(rq',
  '‘': '\\(oq',
  '’': '\\(cq',
};

const special = /[-\\'`^~]|[^\t\n -~]/gu;
const specialInProse = /(?<![a-z])[-']|[-'](?![a-z])|[\\`^~]|[^\t\n -~]/giu;

function byCode(character: string): string {
  return `\\[u${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}]`;
}

/** In `prose`, a hyphen or an apostrophe inside a word is one; a `literal` is a name or something to type. */
export function escapeText(text: string, kind: 'prose' | 'literal' | 'code'): string {
  const known = kind === 'code' ? names : proseNames;
  return printable(text).replace(kind === 'prose' ? specialInProse : special, (each) => known[each] ?? byCode(each));
}

/** Escaped text as a line that is no request, and that keeps a space at its end. */
export function textLine(escaped: string): string {
  const line = /^[.']/.test(escaped) ? `\\&${escaped}` : escaped;
  return /[ \t]$|^(\\f(\(..|.))+$/.test(line) ? `${line}\\&` : line;
}

/** Escaped text as one argument of a macro. */
export function quoted(escaped: string): string {
  const safe = escaped.replaceAll('"', '\\(dq').replace(/[\t\n]/g, ' ');
  return safe === '' || safe.includes(' ') ? `"${safe}"` : safe;
}

export function argument(text: string): string {
  return quoted(escapeText(text, 'literal'));
}

export function comment(text: string): string {
  return text ? `.\\" ${printable(text)}` : '.\\"';
}
