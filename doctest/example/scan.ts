// Where a command ends. Tcl's parser cannot say: what follows an arrow need not be Tcl.
import { firstWord } from './text.js';
import { pureCommands } from './vocabulary.js';

export interface CommandEnd {
  /** The offset of the newline, arrow or `#` that ends the command, or the end of the block. */
  stop: number;
  by: 'line' | 'arrow' | 'comment';
}

const inlineArrow = /[→⇒⟶]|(?:==?>|--?>)(?=\s|$)|=>(?=[\d"{])/y;
const takesNoArrow = /^(expr|llength|lindex|lrange|lreverse|lsort|string (length|index|range|to\w+|reverse))\s+\S/;
const bindsVariables = /^(regexp|regsub|scan|binary|lassign|foreach|lmap|set|unset)$/;

const braceOrEscape = /\\.|[{}]/gs;
/** Inside a word, only these can end it or open anything. */
const notPlain = /[\\[\]"; \t\n]/g;

function afterBraces(block: string, open: number): number {
  let depth = 0;
  braceOrEscape.lastIndex = open;
  for (let mark = braceOrEscape.exec(block); mark; mark = braceOrEscape.exec(block)) {
    if (mark[0] === '{') depth++;
    else if (mark[0] === '}' && --depth === 0) return mark.index + 1;
  }
  return block.length;
}

function afterPlain(block: string, from: number): number {
  notPlain.lastIndex = from;
  return notPlain.exec(block)?.index ?? block.length;
}

/** A backslash carries a comment on to the next line. */
export function commentEnd(block: string, start: number): number {
  let at = start;
  while (at < block.length && block[at] !== '\n') at += block[at] === '\\' ? 2 : 1;
  return Math.min(at, block.length);
}

/** Whether the word at `at`, outside all quoting, is an arrow and not an argument of the command at `start`. */
function isArrow(block: string, start: number, at: number): boolean {
  inlineArrow.lastIndex = at;
  const arrow = inlineArrow.exec(block)?.[0];
  if (arrow === undefined || at === start) return false;
  if (arrow.length === 1) return true;
  const before = block.slice(start, at);
  const isSetOff = /(\s\s|\t)$/.test(block.slice(at - 2, at));
  if (arrow.startsWith('-')) {
    // `->` is a popular name for a variable, and for an edge in a graph.
    const name = firstWord(before);
    return isSetOff
      ? pureCommands.has(name) && !bindsVariables.test(name)
      : takesNoArrow.test(before) && !before.includes(';');
  }
  // In `pairs a => 1 b => 2` they are data.
  const after = /.*/.exec(block.slice(at + arrow.length))?.[0] ?? '';
  return isSetOff || !(/\s=>\s/.test(before) || /^[^{"]*\s=>\s/.test(after) || after.endsWith('\\'));
}

/** Reads one line of commands, with the lines that its braces, quotes, brackets and backslashes take in. */
export function scanCommand(block: string, start: number): CommandEnd {
  const closers: string[] = [];
  let place: 'command' | 'word' | 'inside' = 'command';
  for (let at = start; at < block.length; ) {
    const char = block[at];
    const closer = closers.at(-1);
    const isQuoted = closer === '"';
    let next = at + 1;
    let nextPlace: 'command' | 'word' | 'inside' = 'inside';
    if (char === '\\') {
      next++;
      if (block[at + 1] === '\n' && !isQuoted) nextPlace = place === 'command' ? place : 'word';
    } else if (char === closer) closers.pop();
    else if (char === '[') {
      closers.push(']');
      nextPlace = 'command';
    } else if (isQuoted) next = afterPlain(block, next);
    else if (char === '\n' && !closer) return { stop: at, by: 'line' };
    else if (char === '\n' || char === ';') nextPlace = 'command';
    else if (char === ' ' || char === '\t') nextPlace = place === 'command' ? place : 'word';
    else if (place === 'inside') next = afterPlain(block, next);
    else if (char === '#' && place === 'command') {
      if (!closer) return { stop: at, by: 'comment' };
      next = commentEnd(block, at);
    } else if (char === '"') closers.push('"');
    else if (char === '{') {
      next = afterBraces(block, at);
      if (block.startsWith('{*}', at)) nextPlace = 'word';
    } else if (!closer && isArrow(block, start, at)) return { stop: at, by: 'arrow' };
    at = next;
    place = nextPlace;
  }
  return { stop: block.length, by: 'line' };
}
