import { ambient } from './ambient.js';
import {
  BACKSLASH,
  CLOSE_BRACE,
  CLOSE_BRACKET,
  DOLLAR,
  HASH,
  NEWLINE,
  OPEN_BRACE,
  OPEN_BRACKET,
  QUOTE,
  SEMICOLON,
} from './characters.js';
import { codeAt, isSpace, str, type Value } from './value.js';

const ESCAPES: Record<string, string> = { '\n': '\\n', '\t': '\\t', '\r': '\\r', '\f': '\\f', '\v': '\\v' };

/** The canonical string of a list, which is also a command that has these words. */
export function joinList(items: readonly Value[]): string {
  const { budget } = ambient.settings;
  const quoted: string[] = [];
  let size = 0;
  for (const item of items) {
    const text = typeof item === 'number' ? `${item}` : quoteElement(str(item), quoted.length === 0);
    size += text.length + 1;
    if (size > budget.limits.memory) break;
    quoted.push(text);
  }
  budget.allocate(size);
  return quoted.join(' ');
}

/** A first element must not start a comment. */
export function quoteElement(text: string, isFirst: boolean): string {
  if (text === '') return '{}';
  const first = codeAt(text, 0);
  const hash = isFirst && first === HASH;
  let wantsBraces = hash || first === OPEN_BRACE || first === QUOTE;
  let wantsEscapes = false;
  let depth = 0;
  for (let i = 0, { length } = text; i < length && depth >= 0; i++) {
    const code = codeAt(text, i);
    if (code > CLOSE_BRACKET) depth += code === OPEN_BRACE ? 1 : code === CLOSE_BRACE ? -1 : 0;
    else if (code === CLOSE_BRACKET || code === QUOTE) wantsEscapes = true;
    else if (code === BACKSLASH) {
      // Braces cannot protect a final backslash, nor one before a newline.
      if (i + 1 === length || codeAt(text, i + 1) === NEWLINE) return escapeAll(text, hash);
      wantsBraces = true;
      i++;
    } else if (code === OPEN_BRACKET || code === DOLLAR || code === SEMICOLON || isSpace(code)) wantsBraces = true;
  }
  if (depth !== 0) return escapeAll(text, hash);
  if (wantsBraces) return `{${text}}`;
  return wantsEscapes ? text.replace(/["\]]/g, '\\$&') : text;
}

function escapeAll(text: string, hash: boolean): string {
  const escaped = text.replace(/[ \t-\r"$;[\\\]{}]/g, (char) => ESCAPES[char] ?? `\\${char}`);
  return hash ? `\\${escaped}` : escaped;
}
