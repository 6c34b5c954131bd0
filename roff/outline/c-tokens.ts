// The C that a page shows, as tokens that know their place in the file.
import type { Place, Word } from './words.js';

export interface Token extends Place {
  text: string;
}

const closers: Record<string, string> = { '(': ')', '[': ']', '{': '}' };

export function isIdentifier(token: Token | undefined): token is Token {
  return token !== undefined && /^[A-Za-z_]\w*$/.test(token.text);
}

/** The tokens of each line, without comments, preprocessor lines and the backslashes that continue a line. */
export function tokenLines(lines: Word[][]): Token[][] {
  let inComment = false;
  const tokensOf = (words: Word[]): Token[] => {
    const tokens: Token[] = [];
    for (const { text: word, file, line, column } of words) {
      for (const { 0: text, index } of word.matchAll(/\w+|\.\.\.|\/[*/]|\*\/|[^\\]/gu)) {
        if (inComment || text === '/*') inComment = text !== '*/';
        else if (text === '//' || (text === '#' && tokens.length === 0)) return tokens;
        else tokens.push({ text: text === '…' ? '...' : text, file, line, column: column + index });
      }
    }
    return tokens;
  };
  return lines.map(tokensOf).filter((tokens) => tokens.length > 0);
}

/** How many more brackets `tokens` open than they close. */
export function depthOf(tokens: Token[]): number {
  return tokens.reduce((depth, { text }) => depth + Number(/^[([{]$/.test(text)) - Number(/^[)\]}]$/.test(text)), 0);
}

/** The index of the partner of the bracket at `start`, or -1. */
export function closingIndex(tokens: Token[], start: number): number {
  const open = tokens[start].text;
  let depth = 0;
  for (let index = start; index < tokens.length; index++) {
    depth += Number(tokens[index].text === open) - Number(tokens[index].text === closers[open]);
    if (depth === 0) return index;
  }
  return -1;
}

/** Splits at each separator that stands outside brackets. No part is empty. */
export function splitAt(tokens: Token[], separator: RegExp): Token[][] {
  const parts: Token[][] = [[]];
  let depth = 0;
  for (const token of tokens) {
    depth += depthOf([token]);
    if (depth <= 0 && separator.test(token.text)) parts.push([]);
    else parts[parts.length - 1].push(token);
  }
  return parts.filter((part) => part.length > 0);
}

/** As C is usually spaced: `Tcl_Obj *const objv[]`. */
export function spell(tokens: Pick<Token, 'text'>[]): string {
  return tokens
    .map(({ text }) => text)
    .join(' ')
    .replace(/(?<=[*([]) | (?=[)[\],])|(?<=\)) (?=\()/g, '');
}
