// Whether a text is the expected one, but for indentation, line wrapping and `...`.

/** A line this long may have been cut in the middle of a word. */
const FULL_LINE = 40;
export const ellipsis = /\.{3,}|…/;

export function withoutIndents(text: string): string {
  const lines = text.split('\n').map((line) => line.trim());
  return lines.filter(Boolean).join('\n');
}

function isBlankOrEnd(char: string | undefined): boolean {
  return char === undefined || char.trim() === '';
}

/** Where `lines` end if they are in `text` at `start`, else -1. */
function endOfLines(lines: string[], text: string, start: number): number {
  let at = start;
  for (const [index, line] of lines.entries()) {
    const wrap = at;
    while (index > 0 && at < text.length && isBlankOrEnd(text[at])) at++;
    const isJoined = index > 0 && at === wrap && lines[index - 1].length < FULL_LINE;
    if (isJoined || !text.startsWith(line, at)) return -1;
    at += line.length;
  }
  return at;
}

/** Where a stretch between ellipses first ends, else -1. A blank next to an ellipsis stands for any blank. */
function endOfPiece(piece: string, text: string, from: number, isFirst: boolean, isLast: boolean): number {
  const lines = piece.trim().split('\n');
  for (let start = text.indexOf(lines[0], from); start >= 0; start = text.indexOf(lines[0], start + 1)) {
    if (isFirst && start > 0) break;
    const end = isBlankOrEnd(piece[0]) && !isBlankOrEnd(text[start - 1]) ? -1 : endOfLines(lines, text, start);
    const endsWell = isLast ? end === text.length : !isBlankOrEnd(piece.at(-1)) || isBlankOrEnd(text[end]);
    if (end >= 0 && endsWell) return end;
  }
  return -1;
}

export function matches(expected: string, actual: string): boolean {
  const [wanted, text] = [withoutIndents(expected), withoutIndents(actual)];
  if (wanted === text || wanted === '') return wanted === text;
  const pieces = wanted.split(ellipsis);
  let at = 0;
  // Taking the first place for each piece loses no match, and needs no backtracking.
  return pieces.every((piece, index) => {
    if (piece.trim() !== '') at = endOfPiece(piece, text, at, index === 0, index === pieces.length - 1);
    return at >= 0;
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
