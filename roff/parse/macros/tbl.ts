// The tbl preprocessor: options, then the format of the rows, then their data.
import type { AlignType } from 'mdast';
import { append, closePair, endBlock, openPair, resetFont } from '../build/blocks.js';
import { checkColumns, looksLikeHeader, tableNode } from '../build/tables.js';
import { findUnescaped } from '../language/lex.js';
import { setFont, write } from '../language/text.js';
import { type Line, type Macro, type Run, type State, slice, spend } from '../state.js';

interface Column {
  /** `l`, `r`, `c`, `n`, `a`; or `s`, which continues the cell to its left and takes no data. */
  key: string;
  font: string;
}

export interface OpenTable {
  start: number;
  /** `block` is between `T{` and `T}`. */
  stage: 'options' | 'format' | 'data' | 'block';
  separator: string;
  /** One for each coming row; the last serves all that follow. */
  formats: Column[][];
  nextFormat: number;
  columns: Column[];
  rows: Run[][][];
  /** The numbers of the rows that have a rule below them. */
  rules: Set<number>;
  takeLine: typeof tableLine;
  end: typeof endTable;
}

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

function startCell(state: State, table: OpenTable): void {
  const row = table.rows.at(-1) ?? [];
  while (table.columns[row.length]?.key === 's') row.push([]);
  resetFont(state);
  setFont(state, table.columns[row.length]?.font ?? 'R');
  state.leaf = { kind: 'paragraph', runs: [], finish: () => {} };
  row.push(state.leaf.runs);
  checkColumns(state, row.length);
}

function readCells(state: State, table: OpenTable, line: Line, start: number): void {
  const { text } = line;
  table.stage = 'data';
  for (let at = start; at <= text.length; ) {
    const end = findUnescaped(state, text, at, table.separator);
    const cell = text.slice(at, end).trim();
    startCell(state, table);
    if (cell === 'T{' && end === text.length) table.stage = 'block';
    else if (!/^(\\?[_=]|\\R.)$/.test(cell)) write(state, slice(line, at, end));
    at = end + 1;
  }
  state.joined = false;
}

function readRow(state: State, table: OpenTable, line: Line): void {
  if (/^[_=]\s*$/.test(line.text)) return void table.rules.add(table.rows.length);
  do {
    table.columns = table.formats[table.nextFormat++] ?? table.formats.at(-1) ?? [];
    // A format that is only rules takes no data.
  } while (
    table.nextFormat < table.formats.length &&
    table.columns.every(({ key }) => '_-='.includes(key)) &&
    table.rules.add(table.rows.length)
  );
  spend(state, table.columns.length * 8);
  table.rows.push([]);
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

function endTable(state: State): void {
  const { table } = state;
  if (!table) return;
  state.table = undefined;
  state.leaf = undefined;
  resetFont(state);
  const rows = table.rows.filter((row) => row.some((cell) => cell.some((run) => run.text.trim())));
  if (rows.length === 0) return;
  const align = (table.formats.at(-1) ?? []).map(({ key }) => alignments[key] ?? null);
  const header = looksLikeHeader(rows) || (rows.length > 1 && table.rules.has(1) && !table.rules.has(2));
  append(state, tableNode(state, rows, align, header, { start: table.start, end: state.line.end }));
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
      columns: [],
      rows: [],
      rules: new Set(),
      takeLine: tableLine,
      end: endTable,
    };
  },
  'T&'({ table }) {
    if (table) Object.assign(table, { stage: 'format', formats: [], nextFormat: 0 });
  },
  TE: (state) => void (closePair(state, 'TS') && endTable(state)),
};
