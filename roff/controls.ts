import type { Warning } from './diagnostic.js';
import { Locator } from './positions.js';

// All but tabs and the line ends LF and CRLF.
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what is replaced
const controls = /[\0-\x08\x0b-\x1f\x7f-\x9f](?<!\r(?=\n))/g;

/** A lone carriage return ends a line; form feeds and DOS's end-of-file mark are only layout. */
const harmless: Record<string, string> = { '\r': '\n', '\f': ' ', '\v': ' ', '\x1a': ' ' };

/** The text with each control character replaced by one other, so that offsets hold. Warns of the first. */
export function withoutControls(source: string, warnings: Warning[]): string {
  let first = -1;
  const text = source.replace(controls, (character, offset: number) => {
    if (first < 0 && !harmless[character]) first = offset;
    return harmless[character] ?? '\ufffd';
  });
  if (first >= 0) {
    const { line, column } = new Locator(text).point(first);
    const code = source.charCodeAt(first).toString(16).toUpperCase().padStart(4, '0');
    warnings.push({ ruleId: 'control-character', reason: `control character U+${code}`, line, column });
  }
  return text;
}

/** The character with this code, unless it is a control character or none at all. */
export function printable(code: number): string {
  const valid = code >= 0x20 && code <= 0x10ffff && !(code >= 0x7f && code < 0xa0) && code >> 11 !== 0x1b;
  return valid ? String.fromCodePoint(code) : '\ufffd';
}
