// Tables: those of tbl, and lines that tabs cut into columns.
import type { AlignType, Table, TableCell, TableRow } from 'mdast';
import { limits } from '../../limits.js';
import type { Range } from '../../positions.js';
import { BOLD, ITALIC, type Run, refuse, type State, spend, withText } from '../state.js';
import { phrasingBlock } from './phrasing.js';

export function isBlank(runs: Run[]): boolean {
  return runs.every((run) => !run.text.trim());
}

function splitLines(runs: Run[]): Run[][] {
  const lines: Run[][] = [[]];
  for (const run of runs) {
    if (run.text === '\n') lines.push([]);
    else lines.at(-1)?.push(run);
  }
  return lines;
}

export function checkColumns(state: State, count: number): void {
  if (count > limits.tableColumns) refuse(state, `a table has more than the limit of ${limits.tableColumns} columns`);
}

/** Short rows are filled up, so that each has a cell in every column. */
export function tableNode(state: State, rows: Run[][][], align: AlignType[], header: boolean, range: Range): Table {
  const width = rows.reduce((most, row) => Math.max(most, row.length), 0);
  spend(state, rows.length * width * 8);
  const children = rows.map((row): TableRow => {
    const runs = row.flat();
    const position = state.locator.position(runs[0]?.start ?? range.start, runs.at(-1)?.end ?? range.start);
    const cells = Array.from({ length: width }, (_, column): TableCell => {
      const cell = row[column] ?? [];
      // The lines of a cell keep their indents.
      const spacing = cell.some((run) => run.text === '\n') ? 'filled' : 'label';
      return phrasingBlock(state, 'tableCell', cell, spacing) ?? { type: 'tableCell', children: [], position };
    });
    return { type: 'tableRow', children: cells, position };
  });
  return {
    type: 'table',
    align: Array.from({ length: width }, (_, column) => align[column] ?? null),
    children,
    data: { header },
    position: state.locator.position(range.start, range.end),
  };
}

function splitCells(line: Run[]): Run[][] {
  const cells: Run[][] = [[]];
  for (const run of line) {
    for (const [index, text] of run.text.split('\t').entries()) {
      if (index > 0) cells.push([]);
      if (text) cells.at(-1)?.push(withText(run, text));
    }
  }
  return cells.slice(0, cells.findLastIndex((cell) => !isBlank(cell)) + 1);
}

function isAllIn(row: Run[][], font: number): boolean {
  return row.flat().every((run) => run.font & font || !run.text.trim());
}

/** A first row is a header if it is bold or italic throughout, and no other row is. */
export function looksLikeHeader([first = [], ...rest]: Run[][][]): boolean {
  return (
    rest.length > 0 && [BOLD, ITALIC].some((font) => isAllIn(first, font) && !rest.some((row) => isAllIn(row, font)))
  );
}

/** Lines that tabs cut into columns: on the page's own tab stops, or the same number in each line. */
export function tabbedTable(state: State, runs: Run[], range: Range, hasStops: boolean): Table | undefined {
  if (state.inSynopsis || !runs.some((run) => run.text.includes('\t'))) return undefined;
  let rows = splitLines(runs)
    .map(splitCells)
    .filter((row) => row.length > 0);
  const indent = rows.reduce(
    (least, row) =>
      Math.min(
        least,
        row.findIndex((cell) => !isBlank(cell)),
      ),
    Infinity,
  );
  rows = rows.map((row) => row.slice(indent));
  const tabbed = rows.filter((row) => row.filter((cell) => !isBlank(cell)).length > 1).length;
  const regular = rows.every((row) => row.length === rows[0]?.length && !row.some(isBlank));
  if (rows.length < 2 || tabbed * 2 < rows.length || !(hasStops || regular)) return undefined;
  if (rows.some((row) => row.length > limits.tableColumns)) return undefined;
  return tableNode(state, rows, [], looksLikeHeader(rows), range);
}
