// A table for tbl. mandoc allows no request in a cell, so each line of a cell gets a row of its own.
import type { Table, TableRow } from 'mdast';
import { headerRowsOf } from '../tables.js';
import { type Piece, setOnOneLine, splitAtBreaks, textOf, toPieces } from './pieces.js';
import { add, type State, setVersion, startBlock } from './state.js';

/** What a page of 80 columns leaves beside its margins and one more indent. */
const room = 64;
const gutter = 3;

interface Cell {
  /** tbl's letter: `l`, `c` or `r`; `s` and `^` continue the cell to the left and the one above. */
  key: string;
  lines: Piece[][];
}

function cellsOf({ children }: TableRow, { align }: Table, above: Cell[]): Cell[] {
  let spanEnd = 0;
  return children.map(({ children: phrases, data }, column): Cell => {
    if (data?.covered) return { key: column < spanEnd || above[column]?.key === 's' ? 's' : '^', lines: [] };
    spanEnd = column + (data?.colSpan ?? 1);
    return { key: (data?.align ?? align?.[column] ?? 'left')[0], lines: splitAtBreaks(toPieces(phrases, undefined)) };
  });
}

function longest(texts: string[]): number {
  return texts.reduce((most, text) => Math.max(most, text.length), 0);
}

/** The width of each column that must wrap for the table to fit. */
function wrappedWidths(rows: Cell[][]): (number | undefined)[] {
  const texts = rows[0].map((_, column) =>
    rows.flatMap((row) => (row[column + 1]?.key === 's' ? [] : (row[column]?.lines.map(textOf) ?? []))),
  );
  const natural = texts.map(longest);
  const least = texts.map((column) => longest(column.flatMap((text) => text.split(' '))));
  const widthsAt = (cap: number): number[] =>
    natural.map((width, column) => Math.max(least[column], Math.min(width, cap)));
  let cap = room;
  while (cap > 10 && widthsAt(cap).reduce((sum, width) => sum + width + gutter, -gutter) > room) cap--;
  return widthsAt(cap).map((width, column) => (width < natural[column] ? width : undefined));
}

/** `\&` keeps a cell from being a request, a rule or the end of a block. */
function cellText(pieces: Piece[], wraps: boolean): string {
  const text = setOnOneLine(pieces)
    .replace(/^(?=[._=]|T[{}])/, '\\&')
    .replace(/ $/, ' \\&');
  return wraps ? `T{\n${text}\nT}` : text;
}

export function addTable(node: Table, state: State, version: string | undefined): void {
  const rows: Cell[][] = [];
  for (const row of node.children) rows.push(cellsOf(row, node, rows.at(-1) ?? []));
  const columns = rows.reduce((most, row) => Math.max(most, row.length), 0);
  if (columns === 0) return;
  for (const row of rows) while (row.length < columns) row.push({ key: 'l', lines: [] });
  const widths = wrappedWidths(rows);
  const formats: string[] = [];
  const data: string[] = [];
  rows.forEach((row, index) => {
    if (index > 0 && index === headerRowsOf(node)) data.push('_');
    const height = Math.max(1, ...row.map((cell) => cell.lines.length));
    for (let line = 0; line < height; line++) {
      // Such a row would hold only the place of a cell from above.
      if (row.every(({ lines }) => !textOf(lines[line] ?? []).trim()) && row.some(({ key }) => key === '^')) continue;
      formats.push(
        row.map(({ key }, column) => (widths[column] && key !== 's' ? `${key}w(${widths[column]}n)` : key)).join(' '),
      );
      const cells = row.flatMap(({ key, lines }, column) => {
        const pieces = lines[line] ?? [];
        return key === 's' ? [] : cellText(pieces, textOf(pieces).length > (widths[column] ?? room));
      });
      data.push(cells.join('\t').replace(/\t+$/, '') || '\\&');
    }
  });
  // The last format serves all the rows that follow.
  while (formats.length > 1 && formats.at(-1) === formats.at(-2)) formats.pop();

  startBlock(state);
  const versions = new Set(
    node.children.flatMap((row) => row.children.flatMap((cell) => (cell.children.length > 0 ? cell.data?.since : []))),
  );
  setVersion(state, version ?? (versions.size === 1 ? [...versions][0] : undefined));
  if (node.data?.indented) add(state, '.RS 4');
  // Without `nokeep`, groff warns of a wrapped cell at the foot of a sheet, although a terminal has no sheets.
  add(state, '.TS', 'nokeep;', `${formats.join('\n')}.`, data.join('\n'), '.TE');
  if (node.data?.indented) add(state, '.RE');
}
