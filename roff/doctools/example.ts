// An example: its text, its fonts, and the map from each character to its file.
import type { Code } from 'mdast';
import type { Directive, FontRun, SourceSpan } from '../tree.js';
import { hasText } from './phrasing.js';
import { placed } from './source-file.js';
import { type Extent, type Run, sliceRun, textOf } from './tokens.js';

interface Line {
  runs: Run[];
  newline?: Run;
}

function linesOf(runs: Run[]): Line[] {
  const lines: Line[] = [{ runs: [] }];
  for (const run of runs) {
    for (const { 0: text, index } of run.text.matchAll(/[^\n]+|\n/g)) {
      const [line, piece] = [lines[lines.length - 1], sliceRun(run, index, index + text.length)];
      if (text !== '\n') line.runs.push(piece);
      else {
        line.newline = piece;
        lines.push({ runs: [] });
      }
    }
  }
  return lines;
}

/** Two backslashes at the end of a line show one: between braces, a single one would join the lines. */
function withLineEnd({ runs, newline }: Line): Run[] {
  const index = runs.findLastIndex(hasText);
  if (index < 0) return [];
  const last = runs[index];
  const { length } = last.text;
  if (!newline || index < runs.length - 1 || !last.text.endsWith('\\\\')) {
    return [...runs.slice(0, index), sliceRun(last, 0, last.text.trimEnd().length)];
  }
  const backslash = { ...sliceRun(last, length - 2), text: '\\', exact: false };
  return [...runs.slice(0, index), sliceRun(last, 0, length - 2), backslash];
}

/** Without blanks at the ends of lines, or blank lines at either end. */
function trimmed(runs: Run[]): Run[] {
  const lines = linesOf(runs);
  const isFull = (line: Line): boolean => line.runs.some(hasText);
  const kept = lines.slice(Math.max(0, lines.findIndex(isFull)), lines.findLastIndex(isFull) + 1);
  return kept
    .flatMap((line, index) => [
      ...withLineEnd(line),
      ...(line.newline && index < kept.length - 1 ? [line.newline] : []),
    ])
    .filter(({ text }) => text !== '');
}

function spansOf(run: Run, start: number): SourceSpan[] {
  const { offset: sourceStart, line } = run.file.point(run.start);
  const sourceEnd = run.file.point(run.end).offset;
  const end = start + run.text.length;
  const span: SourceSpan = { start, end, sourceStart, sourceEnd, line, quoting: run.quoting };
  if (run.file.included !== undefined) span.file = run.file.included;
  // Equal lengths promise a match one to one, so a value that is as long as its command comes in two parts.
  if (run.exact || end - start !== sourceEnd - sourceStart || end - start === 1) return [span];
  return [
    { ...span, end: start + 1 },
    { ...span, start: start + 1 },
  ];
}

function addFont(fonts: FontRun[], { font, text }: Run, start: number): void {
  if (font === 'roman') return;
  const [bold, end, last] = [font === 'bold', start + text.length, fonts.at(-1)];
  if (last?.end === start && last.bold === bold) last.end = end;
  else fonts.push({ start, end, bold, italic: !bold });
}

export function exampleNode(runs: Run[], begin: Extent, end: Extent, directives: Directive[]): Code {
  const fonts: FontRun[] = [];
  const spans: SourceSpan[] = [];
  let value = '';
  for (const run of trimmed(runs)) {
    spans.push(...spansOf(run, value.length));
    addFont(fonts, run, value.length);
    value += run.text;
  }
  return placed<Code>({ type: 'code', value, data: { example: true, fonts, spans, directives } }, begin, end);
}

/** Text in fixed columns that is no example. */
export function drawingNode(runs: Run[], at: Extent): Code {
  return placed<Code>({ type: 'code', value: textOf(trimmed(runs)), data: { example: false } }, at);
}
