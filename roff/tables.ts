// What the readers and writers of tables share.
import type { Table } from 'mdast';

export function headerRowsOf({ data, children }: Table): number {
  return Math.min(data?.header === false ? 0 : (data?.headerRows ?? 1), children.length);
}

/** Which neighbour a cell is joined to. */
export type Join = 'left' | 'above' | undefined;

/** Gives each cell the room of the empty cells that are joined to it. A span is a rectangle, in the header or the body. */
export function joinCells(table: Table, joinOf: (row: number, column: number) => Join): void {
  const rows = table.children;
  const firstOfBody = headerRowsOf(table);
  const isFree = (row: number, column: number): boolean => {
    const cell = rows[row]?.children[column];
    return cell?.children.length === 0 && !cell.data?.covered && joinOf(row, column) !== undefined;
  };
  rows.forEach(({ children }, row) => {
    children.forEach((cell, column) => {
      if (cell.data?.covered) return;
      const columns = [column];
      for (let next = column + 1; isFree(row, next) && joinOf(row, next) === 'left'; next++) columns.push(next);
      let end = row + 1;
      while (end !== firstOfBody && columns.every((each) => isFree(end, each)) && joinOf(end, column) === 'above')
        end++;
      for (const spanned of rows.slice(row, end)) {
        for (const each of columns)
          if (spanned.children[each] !== cell) spanned.children[each].data = { covered: true };
      }
      if (columns.length > 1) cell.data = { ...cell.data, colSpan: columns.length };
      if (end - row > 1) cell.data = { ...cell.data, rowSpan: end - row };
    });
  });
}
