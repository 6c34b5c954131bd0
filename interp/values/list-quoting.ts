import { ambient } from './ambient.js';
import { isSpace, str, type Value } from './value.js';

const SPECIAL = /[\s"$;[\\\]{}]/;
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
  const hash = isFirst && text[0] === '#';
  if (!SPECIAL.test(text)) return hash ? `{${text}}` : text;

  let wantsBraces = hash || text[0] === '{' || text[0] === '"';
  let wantsEscapes = false;
  let depth = 0;
  for (let i = 0; i < text.length && depth >= 0; i++) {
    const char = text[i];
    if (char === '{') depth++;
    else if (char === '}') depth--;
    else if (char === ']' || char === '"') wantsEscapes = true;
    else if (char === '\\') {
      // Braces cannot protect a final backslash, nor one before a newline.
      if (i + 1 === text.length || text[i + 1] === '\n') return escapeAll(text, hash);
      wantsBraces = true;
      i++;
    } else if (char === '[' || char === '$' || char === ';' || isSpace(text.charCodeAt(i))) wantsBraces = true;
  }
  if (depth !== 0) return escapeAll(text, hash);
  if (wantsBraces) return `{${text}}`;
  return wantsEscapes ? text.replace(/["\]]/g, '\\$&') : text;
}

function escapeAll(text: string, hash: boolean): string {
  const escaped = text.replace(/[ \t-\r"$;[\\\]{}]/g, (char) => ESCAPES[char] ?? `\\${char}`);
  return hash ? `\\${escaped}` : escaped;
}
