import { createRequire } from 'node:module';
import type { Colors } from 'picocolors/types.js';
import { commonPrefixLength } from './cut.js';
import { clip } from './frame.js';
import type { Problem } from './report.js';

type Comparison = NonNullable<Problem['comparison']>;

const CONTEXT_LINES = 2;
const MOST_LINES = 40;
const MOST_EDITS = 500;
const LEAD_IN = 40;

/** Blanks at the ends, and nothing at all, are hard to see. */
function visible(text: string): string {
  return text === '' ? '(empty)' : text === text.trim() ? text : `"${text}"`;
}

function sideBySide({ labels, wanted, found }: Comparison, colors: Colors): string[] {
  const same = commonPrefixLength(wanted, found);
  // Two long lines are shown from just before they part.
  const from = same > 3 * LEAD_IN ? same - LEAD_IN : 0;
  const width = Math.max(...labels.map((label) => label.length)) + 1;
  return [colors.green, colors.red].map((paint, side) => {
    const text = [wanted, found][side].slice(from);
    return `${`${labels[side]}:`.padEnd(width)} ${paint(clip(from > 0 ? `…${text}` : visible(text)))}`;
  });
}

function changedLines({ wanted, found }: Comparison): string[] {
  // Loaded on demand: a green run has no use for it.
  const { structuredPatch } = createRequire(import.meta.url)('diff') as typeof import('diff');
  const options = { context: CONTEXT_LINES, maxEditLength: MOST_EDITS };
  const compare = (ignoreWhitespace: boolean) =>
    structuredPatch('', '', `${wanted}\n`, `${found}\n`, '', '', { ...options, ignoreWhitespace })?.hunks ?? [];
  const hunks = [true, false].map(compare).find((found) => found.length > 0);
  if (hunks) return hunks.flatMap(({ lines }, index) => (index > 0 ? [' …', ...lines] : lines));
  const head = (text: string, sign: string): string[] => text.split('\n', MOST_LINES / 2).map((line) => sign + line);
  return [...head(wanted, '-'), ...head(found, '+')];
}

export function difference(comparison: Comparison, colors: Colors): string[] {
  const { labels, wanted, found } = comparison;
  if (!`${wanted}${found}`.includes('\n')) return sideBySide(comparison, colors);
  const paints: Record<string, (text: string) => string> = { '-': colors.green, '+': colors.red, ' ': colors.dim };
  const lines = changedLines(comparison);
  return [
    `${colors.green(`- ${labels[0]}`)}  ${colors.red(`+ ${labels[1]}`)}`,
    ...lines.slice(0, MOST_LINES).map((line) => paints[line[0]](clip(`${line[0]} ${line.slice(1)}`))),
    ...(lines.length > MOST_LINES ? [colors.dim(`… and ${lines.length - MOST_LINES} more lines`)] : []),
  ];
}
