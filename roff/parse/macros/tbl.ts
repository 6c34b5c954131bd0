// The tbl preprocessor: options, then the format of the rows, then their data.
import type { AlignType, Table } from 'mdast';
import { type Join, joinCells } from '../../tables.js';
import { append, closePair, endBlock, openPair, resetFont } from '../build/blocks.js';
import { checkColumns, isBlank, looksLikeHeader, tableNode } from '../build/tables.js';
import { findUnescaped } from '../language/lex.js';
import { setFont, write } from '../language/text.js';
import { type Line, type Macro, type Run, type State, slice, spend } from '../state.js';

interface Column {
  /** `l`, `r`, `c`, `n`, `a`; `s`, which continues the cell to its left and takes no data; `^`, the cell above. */
  key: string;
  font: string;
}

interface Row {
  cells: Run[][];
  format: Column[];
  /** The columns whose data is `\^`, which continues the cell above. */
  continued: number[];
  hasRuleBelow: boolean;
}

export interface OpenTable {
  start: number;
  /** `block` is between `T{` and `T}`. */
  stage: 'options' | 'format' | 'data' | 'block';
  separator: string;
  /** One for each coming row; the last serves all that follow. */
  formats: Column[][];
  nextFormat: number;
  rows: Row[];
  /** Whether the lines of the open cell are filled. */
  fill: boolean;
  takeLine: typeof tableLine;
  end: typeof endTable;
}

const mostHeaderRows = 3;
const alignments: Record<string, AlignType> = { r: 'right', n: 'right', c: 'center' };

function readFormatRow(text: string): Column[] {
  const columns: Column[] = [];
  for (const [token] of text.matchAll(/w\([^()]*\)|f(?:\(..|\[\w*\]|[A-Z]{1,2}|.)|w[\d.]+[icnmpP]?|./gi)) {
    const column = columns.at(-1);
    if (/^[lrcnas^_=-]$/i.test(token)) columns.push({ key: token.toLowerCase(), font: 'R' });
    else if (column && /^[bi]$/i.test(token)) column.font = token.toUpperCase();
    else if (column && /^f./i.test(token)) column.font = token.slice(1).replace(/[([\]]/g, '');
  }
  return columns;
}

function readFormat(state: State, table: OpenTable, text: string): void {
  for (const row of text.split(',').map(readFormatRow)) {
    checkColumns(state, row.length);
    if (row.length > 0) table.formats.push(row);
  }
  table.stage = text.trimEnd().endsWith('.') ? 'data' : 'format';
}

function startCell(state: State, table: OpenTable, { cells, format }: Row): void {
  resetFont(state);
  setFont(state, format[cells.length]?.font ?? 'R');
  state.leaf = { kind: 'paragraph', runs: [], finish: () => {} };
  table.fill = state.fill;
  cells.push(state.leaf.runs);
  while (format[cells.length]?.key === 's') cells.push([]);
  checkColumns(state, cells.length);
}

function readCells(state: State, table: OpenTable, line: Line, start: number): void {
  const { text } = line;
  const row = table.rows[table.rows.length - 1];
  table.stage = 'data';
  for (let at = start; at <= text.length; ) {
    const end = findUnescaped(state, text, at, table.separator);
    const cell = text.slice(at, end).trim();
    if (cell === '\\^') row.continued.push(row.cells.length);
    startCell(state, table, row);
    if (cell === 'T{' && end === text.length) table.stage = 'block';
    else if (!/^(\\?[_=]|\\R.)$/.test(cell)) write(state, slice(line, at, end));
    at = end + 1;
  }
  state.joined = false;
}

function isBlankRow({ cells }: Row): boolean {
  return cells.every(isBlank);
}

/** A rule, or the `.TH` that ends the rows to repeat on each sheet. */
export function addRule(table: OpenTable): void {
  const above = table.rows.at(-1);
  if (above) above.hasRuleBelow = true;
}

function readRow(state: State, table: OpenTable, line: Line): void {
  if (/^[_=]\s*$/.test(line.text)) return void addRule(table);
  const { formats } = table;
  // A format that is only rules takes no data.
  while (table.nextFormat < formats.length - 1 && formats[table.nextFormat].every(({ key }) => '_-='.includes(key))) {
    addRule(table);
    table.nextFormat++;
  }
  const format = formats[table.nextFormat++] ?? formats.at(-1) ?? [];
  spend(state, format.length * 8);
  table.rows.push({ cells: [], format, continued: [], hasRuleBelow: false });
  readCells(state, table, line, 0);
}

/** Takes a line of text in a table. False for one inside `T{`, which is ordinary text. */
function tableLine(state: State, line: Line): boolean {
  const { table } = state;
  const { text } = line;
  if (!table || (table.stage === 'block' && !text.startsWith('T}'))) return false;
  if (table.stage === 'block') readCells(state, table, line, findUnescaped(state, text, 2, table.separator) + 1);
  else if (table.stage === 'data') readRow(state, table, line);
  else if (table.stage === 'options' && text.trimEnd().endsWith(';')) {
    table.separator = /tab ?\((.)\)/i.exec(text)?.[1] ?? '\t';
    table.stage = 'format';
  } else if (/[^\s\w.,|^=()+*/'\\[\]-]|[a-z]{2}[ghjkoqy]/i.test(text) && !text.includes('(')) {
    // No format looks like this, so the one before it lacked its full stop.
    readRow(state, table, line);
  } else readFormat(state, table, text);
  return true;
}

/** Blank rows only make room, so a rule below one belongs to the row above. */
function withoutBlankRows(rows: Row[]): Row[] {
  const kept: Row[] = [];
  for (const row of rows) {
    if (!isBlankRow(row)) kept.push(row);
    else if (row.hasRuleBelow && kept.length > 0) kept[kept.length - 1].hasRuleBelow = true;
  }
  return kept;
}

/** The rows above the first rule are the header, unless that rule only parts groups of data. */
function countHeaderRows(rows: Row[]): number {
  const ruled = rows.slice(0, -1).flatMap((row, index) => (row.hasRuleBelow ? index + 1 : []));
  const [count = 0, next] = ruled;
  if (count > 1 && count <= mostHeaderRows) {
    const above = rows.slice(0, count);
    const body = rows.slice(count).map((row) => row.cells);
    const hasOwnFormat = above.every((row) => row.format !== rows[count].format);
    if ((hasOwnFormat && next === undefined) || above.every((row) => looksLikeHeader([row.cells, ...body])))
      return count;
  }
  return Number((count === 1 && next !== 2) || looksLikeHeader(rows.map((row) => row.cells)));
}

function joinOf({ format, continued }: Row, column: number): Join {
  const key = format[column]?.key;
  if (key === '^' || continued.includes(column)) return 'above';
  return key === 's' ? 'left' : undefined;
}

function alignCells({ children, align }: Table, rows: Row[]): void {
  children.forEach((row, index) => {
    row.children.forEach((cell, column) => {
      const own = alignments[rows[index].format[column]?.key] ?? 'left';
      if (cell.children.length > 0 && own !== (align?.[column] ?? 'left')) cell.data = { ...cell.data, align: own };
    });
  });
}

function endTable(state: State): void {
  const { table } = state;
  if (!table) return;
  state.table = undefined;
  state.leaf = undefined;
  resetFont(state);
  const rows = withoutBlankRows(table.rows);
  if (rows.length === 0) return;
  const align = (table.formats.at(-1) ?? []).map(({ key }) => alignments[key] ?? null);
  const headerRows = countHeaderRows(rows);
  const cells = rows.map((row) => row.cells);
  const node = tableNode(state, cells, align, headerRows > 0, { start: table.start, end: state.line.end });
  if (headerRows > 1) node.data = { ...node.data, headerRows };
  alignCells(node, rows);
  joinCells(node, (row, column) => joinOf(rows[row], column));
  append(state, node);
}

export const tableMacros: Record<string, Macro> = {
  TS(state) {
    endBlock(state);
    openPair(state, 'TS');
    const { start } = state.line;
    state.table = {
      start,
      stage: 'options',
      separator: '\t',
      formats: [],
      nextFormat: 0,
      rows: [],
      fill: state.fill,
      takeLine: tableLine,
      end: endTable,
    };
  },
  'T&'({ table }) {
    if (table) Object.assign(table, { stage: 'format', formats: [], nextFormat: 0 });
  },
  TE: (state) => void (closePair(state, 'TS') && endTable(state)),
};
