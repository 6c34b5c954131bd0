// Whether a text is the expected one, but for indentation, line wrapping and `...`.
import { escapeRegExp } from '../example/text.js';

/** A line this long may have been cut in the middle of a word. */
const FULL_LINE = 40;
const ellipsis = /\.{3,}|…/;

export function withoutIndents(text: string): string {
  const lines = text.split('\n').map((line) => line.trim());
  return lines.filter(Boolean).join('\n');
}

/** A stretch of expected text between ellipses. A blank next to an ellipsis stands for any blank. */
function piecePattern(piece: string): string {
  const lines = piece.trim().split('\n');
  const body = lines.map((line, index) => {
    const wrap = index === 0 ? '' : lines[index - 1].length < FULL_LINE ? '\\s+' : '\\s*';
    return wrap + escapeRegExp(line);
  });
  return `${/^\s/.test(piece) ? '(?<!\\S)' : ''}${body.join('')}${/\s$/.test(piece) ? '(?!\\S)' : ''}`;
}

export function matches(expected: string, actual: string): boolean {
  const [wanted, text] = [withoutIndents(expected), withoutIndents(actual)];
  if (wanted === text) return true;
  const pieces = wanted.split(ellipsis);
  let at = 0;
  // Taking the first place for each piece loses no match, and needs no backtracking.
  return pieces.every((piece, index) => {
    if (pieces.length > 1 && piece.trim() === '') return true;
    const pattern = new RegExp(piecePattern(piece) + (index === pieces.length - 1 ? '$' : ''), index === 0 ? 'y' : 'g');
    pattern.lastIndex = at;
    const found = pattern.test(text);
    at = pattern.lastIndex;
    return found;
  });
}

/** Between quotes or braces, the blanks at either end are meant. */
export function matchesDelimited(expected: string, actual: string): boolean {
  const margins = (text: string): string => {
    const [before, after] = [text.length - text.trimStart().length, text.length - text.trimEnd().length];
    return `${text.slice(0, before)}|${text.slice(text.length - after)}`;
  };
  const isExact = !expected.includes('\n') && !ellipsis.test(expected);
  return matches(expected, actual) && (!isExact || margins(expected) === margins(actual));
}
