import type { Element } from 'hast';
import type { RootContent, Table, TableCell, TableRow } from 'mdast';
import { limits } from '../../limits.js';
import { type Join, joinCells } from '../../tables.js';
import { alignmentOf, asBlocks, asPhrases, eachPart, trimmed } from './content.js';
import { attribute, type State } from './state.js';

interface WrittenCell {
  element: Element;
  content: RootContent[];
}

interface Slot {
  cell?: TableCell;
  join?: Join;
}

/** A cell holds only phrases, and an example must stay a block to be tested. */
function holdsCode(node: RootContent): boolean {
  return node.type === 'code' || ('children' in node && node.children.some(holdsCode));
}

function spanOf(element: Element, name: string, most: number): number {
  return Math.max(1, Math.min(Math.floor(Number(attribute(element, name))) || 1, most));
}

/** Puts each cell in the first column that no cell from above has taken. Undefined if the table is too wide for its cells. */
function layOut(rows: WrittenCell[][], { position }: State): Slot[][] | undefined {
  const grid: Slot[][] = rows.map(() => []);
  // Short rows are filled up, so a little HTML could otherwise make millions of cells.
  const mostColumns = Math.min(limits.tableColumns, (8 * rows.flat().length + 64) / rows.length);
  for (const [row, cells] of rows.entries()) {
    let column = 0;
    for (const { element, content } of cells) {
      while (grid[row][column]) column++;
      const end = column + spanOf(element, 'colSpan', limits.tableColumns);
      if (end > mostColumns) return undefined;
      const below = row + spanOf(element, 'rowSpan', rows.length - row);
      for (const slots of grid.slice(row, below)) {
        for (let at = column; at < end; at++) slots[at] ??= { join: slots === grid[row] ? 'left' : 'above' };
      }
      const align = alignmentOf(element);
      const children = trimmed(asPhrases(content));
      grid[row][column] = { cell: { type: 'tableCell', children, position, ...(align && { data: { align } }) } };
      column = end;
    }
  }
  return grid;
}

/** A table that only arranges blocks gives those blocks, one below the other. */
export function table(element: Element, state: State): RootContent[] {
  const { position } = state;
  const stray: RootContent[] = [];
  const written: WrittenCell[][] = [];
  const addRow = (row: Element): void => {
    const cells: WrittenCell[] = [];
    eachPart(
      row,
      ['td', 'th'],
      state,
      (cell) => cells.push({ element: cell, content: state.read(cell.children, state) }),
      stray,
    );
    if (cells.length > 0) written.push(cells);
  };
  eachPart(element, ['tr'], state, addRow, stray);
  const cells = written.flat();
  const grid = cells.length > 0 && !cells.some(({ content }) => content.some(holdsCode)) && layOut(written, state);
  if (!grid) return [stray, ...cells.map(({ content }) => content)].flatMap((nodes) => asBlocks(nodes, state));

  const width = grid.reduce((most, slots) => Math.max(most, slots.length), 0);
  const children = grid.map((slots): TableRow => {
    const cellAt = (_: unknown, column: number): TableCell =>
      slots[column]?.cell ?? { type: 'tableCell', children: [], position };
    return { type: 'tableRow', children: Array.from({ length: width }, cellAt), position };
  });
  const headerRows = Math.max(
    0,
    written.findIndex((row) => row.some((cell) => cell.element.tagName === 'td' && cell.content.length > 0)),
  );
  const data = { header: headerRows > 0, ...(headerRows > 1 && { headerRows }) };
  const node: Table = { type: 'table', align: new Array(width).fill(null), children, data, position };
  joinCells(node, (row, column) => grid[row][column]?.join);
  return [...asBlocks(stray, state), node];
}
