import { readBackslash } from './backslash.js';
import { BACKSLASH, CLOSE_BRACE, OPEN_BRACE, QUOTE } from './characters.js';
import { type Completion, tclError } from './completion.js';
import { codeAt, isSpace } from './value.js';

type Kind = 'list' | 'dict';

/** `starts` collects where each element begins, the malformed one included. */
export function splitList(text: string, kind: Kind = 'list', starts?: number[]): string[] {
  const items: string[] = [];
  const { length } = text;
  let at = 0;
  for (;;) {
    while (at < length && isSpace(codeAt(text, at))) at++;
    if (at >= length) return items;
    starts?.push(at);
    const first = codeAt(text, at);
    if (first === OPEN_BRACE) {
      const close = closingBrace(text, at);
      if (close < 0) throw malformed(`unmatched open brace in ${kind}`, kind, 'BRACE');
      items.push(text.slice(at + 1, close));
      at = expectSpace(text, close + 1, kind, 'braces');
    } else if (first === QUOTE) {
      const close = readElement(text, at + 1, true, items);
      if (close >= text.length) throw malformed(`unmatched open quote in ${kind}`, kind, 'QUOTE');
      at = expectSpace(text, close + 1, kind, 'quotes');
    } else at = readElement(text, at, false, items);
  }
}

/** The index of the brace that closes the one at `open`, or -1. */
export function closingBrace(text: string, open: number): number {
  let depth = 0;
  for (let at = open, { length } = text; at < length; at++) {
    const code = codeAt(text, at);
    if (code === BACKSLASH) at++;
    else if (code === OPEN_BRACE) depth++;
    else if (code === CLOSE_BRACE && --depth === 0) return at;
  }
  return -1;
}

function readElement(text: string, start: number, quoted: boolean, items: string[]): number {
  let element = '';
  let from = start;
  let at = start;
  const { length } = text;
  while (at < length) {
    const code = codeAt(text, at);
    if (quoted ? code === QUOTE : isSpace(code)) break;
    if (code === BACKSLASH) {
      const sequence = readBackslash(text, at);
      element += text.slice(from, at) + sequence.text;
      at = from = sequence.end;
    } else at++;
  }
  items.push(element + text.slice(from, at));
  return at;
}

function expectSpace(text: string, at: number, kind: Kind, quoting: string): number {
  let end = at;
  while (end < text.length && end < at + 20 && !isSpace(codeAt(text, end))) end++;
  if (end === at) return at;
  throw malformed(`${kind} element in ${quoting} followed by "${text.slice(at, end)}" instead of space`, kind, 'JUNK');
}

function malformed(message: string, kind: Kind, code: string): Completion {
  return tclError(message, 'TCL', 'VALUE', kind === 'list' ? 'LIST' : 'DICTIONARY', code);
}
