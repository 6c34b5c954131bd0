// Tables and other text in columns.
import type { AlignType, Table } from 'mdast';
import { printable } from './characters.js';
import { fill } from './fill.js';
import { beside, blank, markVersion, stack, styledLine, widest } from './lines.js';
import { type Line, type State, styles } from './state.js';

const gutter = 3;

export function table(node: Table, width: number, state: State): Line[] {
  const natural = columnWidths(node, Number.POSITIVE_INFINITY, state);
  const widths = narrowToFit(natural, columnWidths(node, 1, state), width - gutter * (natural.length - 1));
  const rows = node.children.map((row) => {
    const cells = row.children.map((cell, column) => fill(cell.children, widths[column], state));
    return markVersion(sideBySide(cells, widths, node.align ?? []), row.data?.since);
  });
  if (node.data?.header !== false) {
    const rules = widths.map((columns) => [styledLine('─'.repeat(columns), styles.faint, state)]);
    rows.splice(1, 0, sideBySide(rules, widths, []));
  }
  return stack(rows, false);
}

/** Bold names in as many columns as fit, read downwards. */
export function nameColumns(names: string[], width: number, state: State): Line[] {
  const lines = names.map((name) => styledLine(printable(name), styles.bold, state));
  const columnWidth = widest(lines);
  const height = Math.ceil(lines.length / Math.max(1, Math.floor((width + gutter) / (columnWidth + gutter))));
  const columns: Line[][] = [];
  for (let start = 0; start < lines.length; start += height) columns.push(lines.slice(start, start + height));
  return sideBySide(columns, new Array(columns.length).fill(columnWidth), []);
}

function columnWidths(node: Table, limit: number, state: State): number[] {
  const widths: number[] = [];
  for (const row of node.children) {
    row.children.forEach((cell, column) => {
      widths[column] = Math.max(widths[column] ?? 0, widest(fill(cell.children, limit, state)));
    });
  }
  return widths;
}

/** Caps the widest columns until all fit in `room`, but makes none narrower than its longest word. */
function narrowToFit(natural: number[], least: number[], room: number): number[] {
  for (let cap = Math.max(room, 0); ; cap--) {
    const widths = natural.map((width, column) => Math.max(least[column], Math.min(width, cap)));
    if (cap === 0 || widths.reduce((sum, width) => sum + width, 0) <= room) return widths;
  }
}

function sideBySide(cells: Line[][], widths: number[], align: readonly AlignType[]): Line[] {
  const lines: Line[] = [];
  let left = 0;
  cells.forEach((cell, column) => {
    const share = align[column] === 'right' ? 1 : align[column] === 'center' ? 0.5 : 0;
    cell.forEach((line, index) => {
      lines[index] = beside(lines[index] ?? blank(), line, left + Math.floor((widths[column] - line.width) * share));
    });
    left += widths[column] + gutter;
  });
  return lines;
}
