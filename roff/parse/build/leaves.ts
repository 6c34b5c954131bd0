// What a finished stretch of text is: a paragraph, a display, code or a table.
import type { AlignType, BlockContent, Code, CodeData, Node, Table, TableCell, TableRow } from 'mdast';
import { limits } from '../../limits.js';
import type { Range } from '../../positions.js';
import type { FontRun, SourceSpan } from '../../tree.js';
import { BOLD, ITALIC, MONO, type Run, refuse, type State, spend, withText } from '../state.js';
import { phrasingBlock } from './phrasing.js';

function isBlank(runs: Run[]): boolean {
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

function withoutBlankEnds(runs: Run[]): Run[] {
  const first = runs.findIndex((run) => run.text.trim());
  const last = runs.findLastIndex((run) => run.text.trim());
  if (first < 0) return [];
  const from = runs.slice(0, first).findLastIndex((run) => run.text === '\n') + 1;
  const rest = runs.slice(last).findIndex((run) => run.text === '\n');
  return runs.slice(from, rest < 0 ? undefined : last + rest);
}

function addSpans(spans: SourceSpan[], run: Run, start: number, line: number): void {
  const end = start + run.text.length;
  const { start: sourceStart, end: sourceEnd } = run;
  // Equal lengths promise a match one to one, so a macro's text that is as long as its call comes in two parts.
  if (!run.exact && end - start === run.end - run.start && end - start > 1) {
    spans.push(
      { start, end: start + 1, sourceStart, sourceEnd, line },
      { start: start + 1, end, sourceStart, sourceEnd, line },
    );
  } else spans.push({ start, end, sourceStart, sourceEnd, line });
}

function addFont(fonts: FontRun[], run: Run, start: number): void {
  const bold = (run.font & BOLD) !== 0;
  const italic = (run.font & ITALIC) !== 0;
  const end = start + run.text.length;
  const last = fonts.at(-1);
  if (last?.end === start && last.bold === bold && last.italic === italic) last.end = end;
  else if (bold || italic) fonts.push({ start, end, bold, italic });
}

export function codeNode(state: State, raw: Run[], { start, end }: Range, example: boolean): Code {
  const runs = withoutBlankEnds(raw);
  const fonts: FontRun[] = [];
  const spans: SourceSpan[] = [];
  let value = '';
  for (const run of runs) {
    addSpans(spans, run, value.length, state.locator.line(run.start));
    addFont(fonts, run, value.length);
    value += run.text;
  }
  const directives = example ? state.directives.slice(state.directivesUsed) : [];
  state.directivesUsed += directives.length;
  const since = runs.every((run) => run.since === runs[0]?.since) ? runs[0]?.since : undefined;
  const data: CodeData = { example, fonts, spans, directives };
  if (since !== undefined) data.since = since;
  return { type: 'code', value, data, position: state.locator.position(start, end) };
}

export function withTabStops<Type extends Node>(node: Type, tabStops: number[] | undefined): Type {
  if (tabStops) node.data = { ...node.data, tabStops };
  return node;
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
      return (
        phrasingBlock(state, 'tableCell', row[column] ?? [], 'label') ?? { type: 'tableCell', children: [], position }
      );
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
function tabbedTable(state: State, runs: Run[], range: Range): Table | undefined {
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
  if (rows.length < 2 || tabbed * 2 < rows.length || !(state.tabStops || regular)) return undefined;
  if (rows.some((row) => row.length > limits.tableColumns)) return undefined;
  return tableNode(state, rows, [], looksLikeHeader(rows), range);
}

/** In a synopsis each stretch between blank lines is a paragraph, which keeps its lines and their indents. */
function synopsisParagraphs(state: State, runs: Run[]): BlockContent[] {
  const stretches: Run[][] = [[]];
  let lineStart = true;
  for (const run of runs) {
    if (run.text === '\n' && lineStart) stretches.push([]);
    const text = lineStart
      ? run.text.replace(/^[ \t]+/, (blanks) => blanks.replaceAll('\t', '    ').replaceAll(' ', '\u00a0'))
      : run.text;
    stretches.at(-1)?.push(text === run.text ? run : withText(run, text));
    lineStart = run.text === '\n';
  }
  return stretches.flatMap((stretch) => paragraph(state, stretch));
}

function paragraph(state: State, runs: Run[]): BlockContent[] {
  const content = phrasingBlock(state, 'paragraph', runs, 'filled');
  return content ? [content] : [];
}

function indentedByDisplay<Type extends Node>(state: State, node: Type): Type {
  if (state.open.has('DS')) node.data = { ...node.data, indented: true };
  return node;
}

export function textBlocks(state: State, runs: Run[], fill: boolean): BlockContent[] {
  const range = { start: runs[0]?.start ?? 0, end: runs.at(-1)?.end ?? 0 };
  const table = (state.tabStops || !fill) && tabbedTable(state, runs, range);
  if (table) return [indentedByDisplay(state, table)];
  if (fill) return paragraph(state, runs);
  if (isBlank(runs)) return [];
  if (runs.every((run) => run.font & MONO || !run.text.trim())) {
    const typed = runs.map((run) =>
      run.text.includes('\u00a0') ? withText(run, run.text.replaceAll('\u00a0', ' ')) : run,
    );
    return [withTabStops(codeNode(state, typed, range, false), state.tabStops)];
  }
  if (state.inSynopsis) return synopsisParagraphs(state, runs);
  const content = phrasingBlock(state, 'display', runs, 'verbatim');
  return content ? [indentedByDisplay(state, withTabStops(content, state.tabStops))] : [];
}
