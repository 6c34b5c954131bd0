// Where a command ends in text that is Tcl only in part. The parser cannot say: it would read on into the rest.
import { BACKSLASH } from '../values/characters.js';
import { closingBrace } from '../values/list-parsing.js';
import { codeAt } from '../values/value.js';

export interface CommandEnd {
  /** The offset of the newline, the `#` or the word that ends the command, or the end of the text. */
  stop: number;
  by: 'line' | 'word' | 'comment';
}

const braceOrEscape = /\\.|[{}]/gs;
/** Inside a word, only these can end it or open anything. */
const notPlain = /[\\[\]"; \t\n]/g;

function afterBraces(text: string, open: number): number {
  return closingBrace(text, open) + 1 || text.length;
}

function afterPlain(text: string, from: number): number {
  notPlain.lastIndex = from;
  return notPlain.exec(text)?.index ?? text.length;
}

/** A backslash carries a comment on to the next line. */
export function commentEnd(text: string, start: number): number {
  for (let end = text.indexOf('\n', start); end >= 0; end = text.indexOf('\n', end + 1)) {
    let backslashes = 0;
    while (codeAt(text, end - 1 - backslashes) === BACKSLASH) backslashes++;
    if (backslashes % 2 === 0) return end;
  }
  return text.length;
}

/**
 * Reads one line of commands, with the lines that its braces, quotes, brackets and backslashes take in. `isStop` is
 * asked of each word that is outside all of those.
 */
export function commandEnd(text: string, start: number, isStop: (at: number) => boolean): CommandEnd {
  const closers: string[] = [];
  let place: 'command' | 'word' | 'inside' = 'command';
  for (let at = start; at < text.length; ) {
    const char = text[at];
    const closer = closers.at(-1);
    const isQuoted = closer === '"';
    let next = at + 1;
    let nextPlace: 'command' | 'word' | 'inside' = 'inside';
    if (char === '\\') {
      next++;
      if (text[at + 1] === '\n' && !isQuoted) nextPlace = place === 'command' ? place : 'word';
    } else if (char === closer) closers.pop();
    else if (char === '[') {
      closers.push(']');
      nextPlace = 'command';
    } else if (isQuoted) next = afterPlain(text, next);
    else if (char === '\n' && !closer) return { stop: at, by: 'line' };
    else if (char === '\n' || char === ';') nextPlace = 'command';
    else if (char === ' ' || char === '\t') nextPlace = place === 'command' ? place : 'word';
    else if (place === 'inside') next = afterPlain(text, next);
    else if (char === '#' && place === 'command') {
      if (!closer) return { stop: at, by: 'comment' };
      next = commentEnd(text, at);
    } else if (char === '"') closers.push('"');
    else if (char === '{') {
      next = afterBraces(text, at);
      if (text.startsWith('{*}', at)) nextPlace = 'word';
    } else if (!closer && isStop(at)) return { stop: at, by: 'word' };
    at = next;
    place = nextPlace;
  }
  return { stop: text.length, by: 'line' };
}

export function firstWord(text: string): string {
  return /^\s*([^\s;]*)/.exec(text)?.[1] ?? '';
}

/** Open braces less closed ones. */
export function braceBalance(text: string): number {
  let depth = 0;
  for (const [mark] of text.matchAll(braceOrEscape)) depth += Number(mark === '{') - Number(mark === '}');
  return depth;
}

/** Whether the brace that starts the text is closed by the one that ends it. */
export function isBraced(text: string): boolean {
  return text.startsWith('{') && closingBrace(text, 0) === text.length - 1;
}
