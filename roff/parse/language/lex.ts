// Where lines, escapes and arguments end. Nothing here gives them a meaning.
import { type Line, nested, type State, spend, standIn } from '../state.js';

export interface Escape {
  /** The character after the backslash. */
  name: string;
  argument: string;
  end: number;
  /** The line ended before the argument did. */
  unclosed?: boolean;
}

const takesName = new Set('*$fFgkmMnOVY');
export const takesDelimited = new Set('AbBCDhHlLNoRSvwxXZ');
const commentMark = /\\["#]/;
const size = /[-+]?(?:\([-+]?\d\d|\[[^\]\\]{0,40}\]|'[^']{0,40}'|(?<![-+])[1-3]\d|\d)/y;

/** `x`, `(xx` or `[name]`. */
function readName(state: State, text: string, at: number, name: string): Escape {
  const opener = text[at];
  if (opener === '[') return readUntil(state, text, at + 1, ']', name);
  const start = opener === '(' ? at + 1 : at;
  const end = opener === '(' ? at + 3 : at + 1;
  if (end > text.length) return { name, argument: '', end: text.length, unclosed: true };
  return { name, argument: text.slice(start, end), end };
}

function readUntil(state: State, text: string, start: number, closer: string, name: string): Escape {
  const at = nested(state, 'an escape', () => findUnescaped(state, text, start, closer));
  return { name, argument: text.slice(start, at), end: Math.min(at + 1, text.length), unclosed: at === text.length };
}

/** The index of the next of `characters` outside any escape, or the text's length. */
export function findUnescaped(state: State, text: string, start: number, characters: string): number {
  let at = start;
  while (at < text.length && !characters.includes(text.charAt(at))) {
    at = text[at] === '\\' ? readEscape(state, text, at).end : at + 1;
  }
  return at;
}

/** The escape whose backslash is at `at`. */
export function readEscape(state: State, text: string, at: number): Escape {
  let next = at + 1;
  // `\E` is a backslash that copy mode leaves alone.
  while (text[next] === 'E') next++;
  const name = text.charAt(next++);
  if (name === '(' || name === '[') return readName(state, text, next - 1, '[');
  if (name === 'n' && (text[next] === '+' || text[next] === '-')) {
    return readName(state, text, next + 1, `n${text[next]}`);
  }
  if (takesName.has(name)) return readName(state, text, next, name);
  if (takesDelimited.has(name)) return readUntil(state, text, next + 1, text.charAt(next), name);
  if (name === 's') {
    size.lastIndex = next;
    if (size.test(text)) return { name, argument: text.slice(next, size.lastIndex), end: size.lastIndex };
    return text[next] === '[' ? readName(state, text, next, name) : { name, argument: '', end: next };
  }
  if (name === '\r') return { name: '\n', argument: '', end: next + 1 };
  return { name, argument: '', end: Math.min(next, text.length) };
}

/** Where a `\"` or `\#` comment starts, or -1. */
export function commentStart(text: string): number {
  if (!commentMark.test(text)) return -1;
  for (let at = text.indexOf('\\'); at >= 0; at = text.indexOf('\\', at + 2)) {
    if (text[at + 1] === '"' || text[at + 1] === '#') return at;
  }
  return -1;
}

function isContinued(text: string, start: number, end: number): boolean {
  let at = end;
  while (at > start && text[at - 1] === '\\') at--;
  return (end - at) % 2 === 1 && commentStart(text.slice(start, end)) < 0;
}

/** The next line of the current input. An escaped newline stays in it, so that offsets hold. */
export function readLine(state: State): Line | undefined {
  const { input } = state;
  const { text, index: start } = input;
  if (start >= text.length) return undefined;
  let end: number;
  let from: number;
  do {
    from = input.index;
    const newline = text.indexOf('\n', from);
    input.index = newline < 0 ? text.length : newline + 1;
    end = newline < 0 ? text.length : newline;
    if (end > from && text[end - 1] === '\r') end--;
  } while (state.escapes && input.index < text.length && isContinued(text, from, end));
  if (!input.origin) return { text: text.slice(start, end), start, end, exact: true };
  spend(state, end - start, 1);
  return standIn(text.slice(start, end), input.origin);
}

/** The index of the first character from `at` on that is no blank or escaped newline. */
export function skipBlanks(text: string, start: number): number {
  for (let at = start; ; at++) {
    if (text[at] === '\\' && (text[at + 1] === '\n' || text[at + 1] === '\r')) at += text[at + 1] === '\r' ? 2 : 1;
    else if (text[at] !== ' ' && text[at] !== '\t') return at;
  }
}

/** A macro's arguments: blanks part them, quotes hold blanks, and in quotes `""` is a quote. */
export function splitArguments(text: string): string[] {
  const args: string[] = [];
  for (let at = skipBlanks(text, 0); at < text.length; at = skipBlanks(text, at + 1)) {
    const quoted = text[at] === '"';
    let argument = '';
    let start = quoted ? ++at : at;
    for (; at < text.length; at++) {
      if (text[at] === '\\') at++;
      else if (quoted && text[at] === '"' && text[at + 1] === '"') {
        argument += text.slice(start, ++at);
        start = at + 1;
      } else if (text[at] === (quoted ? '"' : ' ')) break;
    }
    args.push(argument + text.slice(start, at));
  }
  return args;
}
