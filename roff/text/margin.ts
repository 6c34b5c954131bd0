// Version marks, in the right margin: a bar beside the marked lines, as in `man`, and the version where there is room.
import { printable } from './characters.js';
import { beside, styledLine } from './lines.js';
import { type Line, type State, styles } from './state.js';

/** The columns right of the text that the bar takes. */
export const marginWidth = 2;

export function drawVersionMarks(lines: Line[], textWidth: number, state: State): void {
  for (let start = 0; start < lines.length; start++) {
    const { since } = lines[start];
    if (since === undefined) continue;
    const end = endOfMark(lines, start);
    // The label goes on a blank line at either end if it can, where it does not look like part of a sentence.
    const label = styledLine(labelOf(since), styles.mark, state);
    const place = [start - 1, end].find((index) => lines[index]?.text === '') ?? end - 1;
    if (label.text && lines[place].width + label.width + 4 <= textWidth) {
      lines[place] = beside(lines[place], label, textWidth - label.width);
      start = Math.min(start, place);
    }
    const last = lines[place].text ? Math.max(end - 1, place) : end - 1;
    for (let index = start; index <= last; index++) {
      if (lines[index].width > textWidth) continue;
      lines[index] = beside(lines[index], styledLine('│', styles.mark, state), textWidth + 1);
    }
    start = last;
  }
}

/** Blank lines do not end a mark that goes on after them. */
function endOfMark(lines: Line[], start: number): number {
  let end = start + 1;
  for (let index = end; index < lines.length; index++) {
    if (lines[index].since === lines[start].since) end = index + 1;
    else if (lines[index].text) break;
  }
  return end;
}

function labelOf(since: string): string {
  const version = printable(since).replace(/\s+/g, ' ');
  return /^\d/.test(version) ? `new in ${version}` : version;
}
