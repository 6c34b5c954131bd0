// Version marks, in the right margin: a bar beside the marked lines, as in `man`, and the version where there is room.
import { printable } from './characters.js';
import { beside, styledLine } from './lines.js';
import { type Line, type State, styles } from './state.js';

/** The columns right of the text that the bar takes. */
export const marginWidth = 2;
const labelGap = 4;

export function drawVersionMarks(lines: Line[], textWidth: number, state: State): void {
  for (let start = 0; start < lines.length; start++) {
    const { since } = lines[start];
    if (since === undefined) continue;
    const end = endOfMark(lines, start);
    const label = styledLine(labelOf(since), styles.mark, state);
    const place = label.text ? placeOfLabel(lines, start, end, textWidth - label.width - labelGap) : undefined;
    if (place !== undefined) lines[place] = beside(lines[place], label, textWidth - label.width);
    const last = Math.max(end - 1, place ?? 0);
    for (let index = Math.min(start, place ?? start); index <= last; index++) {
      if (lines[index].width > textWidth) continue;
      lines[index] = beside(lines[index], styledLine('│', styles.mark, state), textWidth + 1);
    }
    start = last;
  }
}

/** The first line that is at most `room` wide: a blank line or a tag above the mark, a marked line, or a blank below. */
function placeOfLabel(lines: Line[], start: number, end: number, room: number): number | undefined {
  const above = lines[start - 1];
  const first = above?.text === '' || above?.opens ? start - 1 : start;
  const last = lines[end]?.text === '' ? end : end - 1;
  for (let index = first; index <= last; index++) if (lines[index].width <= room) return index;
  return undefined;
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
