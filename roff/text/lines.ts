// Putting finished lines below and beside each other.
import { displayWidth } from './characters.js';
import { type Line, paint, type State } from './state.js';

const narrowestColumn = 24;

export function blank(): Line {
  return { text: '', width: 0, since: undefined, opens: undefined };
}

export function styledLine(text: string, style: string, state: State): Line {
  return { text: paint(text, style, state), width: displayWidth(text) };
}

/** As much of `wanted` as leaves room to read in `width`. */
export function affordableIndent(wanted: number, width: number): number {
  return Math.max(0, Math.min(wanted, width - narrowestColumn));
}

export function indent(lines: Line[], columns: number): Line[] {
  if (columns === 0) return lines;
  const margin = ' '.repeat(columns);
  for (const line of lines) {
    if (!line.text) continue;
    line.text = margin + line.text;
    line.width += columns;
  }
  return lines;
}

/** `right` placed at `column` of `left`. */
export function beside(left: Line, right: Line, column: number): Line {
  if (!right.text) return left;
  const gap = Math.max(0, column - left.width);
  return {
    text: left.text + ' '.repeat(gap) + right.text,
    width: left.width + gap + right.width,
    since: left.since ?? right.since,
    opens: left.opens ?? right.opens,
  };
}

/** `body` indented by `column`, starting on the last line of `tag` if that leaves a gap. */
export function hang(tag: Line[], body: Line[], column: number): Line[] {
  const last = tag.at(-1);
  if (!last || body.length === 0 || last.width >= column) return tag.concat(indent(body, column));
  return tag.slice(0, -1).concat(beside(last, body[0], column), indent(body.slice(1), column));
}

/** The groups one below the other, with a blank line between them if `spread`. */
export function stack(groups: Line[][], spread = true): Line[] {
  const lines: Line[] = [];
  for (const group of groups) {
    if (spread && group.length > 0 && lines.length > 0) lines.push(blank());
    for (const line of group) lines.push(line);
  }
  return lines;
}

export function widest(lines: { width: number }[]): number {
  return lines.reduce((most, line) => Math.max(most, line.width), 0);
}

export function markVersion(lines: Line[], since: string | undefined): Line[] {
  if (since !== undefined) for (const line of lines) line.since ??= since;
  return lines;
}
