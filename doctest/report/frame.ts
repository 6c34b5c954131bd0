// The lines of an example around a problem, as a reader sees them, under the line numbers of the page.
import type { Colors } from 'picocolors/types.js';
import { codePlace, fileOf, printable } from '../../roff/internal.js';
import { blockAt } from '../example/shown/sequel.js';
import { type BlockHints, readBlock } from '../example/steps.js';
import { columnOf, lineAt, lineStart, linesFrom, type Range } from '../example/text.js';
import type { ExampleResult } from '../result.js';

const MOST_LINES = 10;
const MOST_COLUMNS = 160;

function withoutTabs(line: string): string {
  const cells = line.split('\t');
  return cells.reduce((text, cell) => text + ' '.repeat(8 - (text.length % 8)) + cell);
}

export function clip(line: string): string {
  return printable(line.length > MOST_COLUMNS ? `${line.slice(0, MOST_COLUMNS)}…` : line);
}

/** `at`, with the command that it is a claim of. */
function extentOf(block: string, at: Range | undefined, hints: BlockHints): Range {
  if (!at) return { start: 0, end: block.length };
  const steps = readBlock(block, hints).steps.filter(({ claims }) => !claims[0]?.variable);
  const step =
    steps.findLast(({ start, claims }) => Math.min(start, claims[0]?.whole.start ?? start) <= at.start) ?? at;
  // A fault deep inside a long command is shown on its own line.
  if (step.start < at.start && at.end <= step.end) return { start: lineStart(block, at.start), end: at.end };
  return { start: lineStart(block, Math.min(step.start, at.start)), end: Math.max(step.end, at.end) };
}

export function sourceFrame(result: ExampleResult, at: Range | undefined, colors: Colors): string[] {
  const { page, context } = result;
  const node = blockAt(page, result.node, at?.start ?? 0);
  const block = node.value;
  const { start, end } = extentOf(result.node.value, at, context);
  const file = at ? codePlace(page, node, at.start).file : fileOf(page, node);
  const width = String(codePlace(page, node, end).line).length;
  const gutter = (label: number | string): string => colors.dim(`${String(label).padStart(width)} |`);
  const rows: string[] = [];
  for (const line of linesFrom(block.slice(0, lineAt(block, end).next), start)) {
    const from = lineStart(block, line.start);
    if (from > result.node.value.length && line.text === '') continue;
    const text = clip(withoutTabs(block.slice(from, line.end)));
    const place = codePlace(page, node, from);
    // A line from another file has no number in the one that the report names.
    let row = `${gutter(place.file === file ? place.line : '')} ${text}`.trimEnd();
    if (at && from <= at.start && at.end < line.next) {
      const [left, right] = [at.start, at.end].map((offset) => Math.min(columnOf(block, offset), MOST_COLUMNS));
      row += `\n${gutter('')} ${' '.repeat(left)}${colors.red('^'.repeat(Math.max(1, right - left)))}`;
    }
    rows.push(row);
  }
  const kept = rows.length > MOST_LINES ? [...rows.slice(0, 4), gutter('…'), ...rows.slice(5 - MOST_LINES)] : rows;
  return kept.flatMap((row) => row.split('\n'));
}
