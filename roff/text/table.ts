// Tables and other text in columns.
import type { AlignType, Table, TableCell } from 'mdast';
import { headerRowsOf } from '../tables.js';
import { printable } from './characters.js';
import { fill } from './fill.js';
import { beside, blank, markVersion, stack, styledLine, widest } from './lines.js';
import { type Line, type State, styles } from './state.js';

const gutter = 3;

interface Cell {
  lines: Line[];
  /** The width of the columns that it takes. */
  room: number;
  align?: AlignType | undefined;
}

export function table(node: Table, width: number, state: State): Line[] {
  const natural = columnWidths(node, Number.POSITIVE_INFINITY, state);
  const widths = narrowToFit(natural, columnWidths(node, 1, state), width - gutter * (natural.length - 1));
  const rows = node.children.map((row) => {
    const cells = row.children.map((cell, column): Cell => {
      const room = spanWidth(widths, column, cell);
      return { lines: fill(cell.children, room, state), room, align: cell.data?.align ?? node.align?.[column] };
    });
    return markVersion(sideBySide(cells, widths), row.data?.since);
  });
  const headerRows = headerRowsOf(node);
  if (headerRows > 0) {
    const rules = widths.map((room) => ({ lines: [styledLine('─'.repeat(room), styles.faint, state)], room }));
    rows.splice(headerRows, 0, sideBySide(rules, widths));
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
  return sideBySide(
    columns.map((column) => ({ lines: column, room: columnWidth })),
    new Array(columns.length).fill(columnWidth),
  );
}

function spanWidth(widths: number[], column: number, cell: TableCell): number {
  return widths.slice(column, column + (cell.data?.colSpan ?? 1)).reduce((sum, width) => sum + gutter + width, -gutter);
}

/** A cell across several columns widens them evenly, and only if their own cells leave it too little room. */
function columnWidths(node: Table, limit: number, state: State): number[] {
  const widths: number[] = [];
  const cells = node.children.flatMap((row) => row.children.map((cell, column) => ({ cell, column })));
  for (const { column } of cells) widths[column] = 0;
  for (const { cell, column } of cells.sort((a, b) => (a.cell.data?.colSpan ?? 1) - (b.cell.data?.colSpan ?? 1))) {
    const span = cell.data?.colSpan ?? 1;
    const lack = widest(fill(cell.children, limit, state)) - spanWidth(widths, column, cell);
    for (let index = 0; lack > 0 && index < span; index++) widths[column + index] += Math.floor((lack + index) / span);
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

function sideBySide(cells: Cell[], widths: number[]): Line[] {
  const lines: Line[] = [];
  let left = 0;
  cells.forEach(({ lines: own, room, align }, column) => {
    const share = align === 'right' ? 1 : align === 'center' ? 0.5 : 0;
    own.forEach((line, index) => {
      lines[index] = beside(lines[index] ?? blank(), line, left + Math.floor((room - line.width) * share));
    });
    left += widths[column] + gutter;
  });
  return lines;
}
