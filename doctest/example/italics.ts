// What an author means by italics in an example: a placeholder, a result, or only emphasis.
import type { Code } from 'mdast';
import { type ScriptOutline, type Span, topCalls } from '../../interp/internal.js';
import { followsGap } from './arrows.js';
import { readCode } from './code.js';
import { leadingArrow } from './extent.js';
import type { Step } from './steps.js';
import { lineAt, lineStart } from './text.js';

export function italicsOf(node: Code): Span[] {
  return node.data?.fonts?.filter(({ italic }) => italic) ?? [];
}

/** Whether the code is one call of a built-in command that is whole, and could not take one more word. */
function takesNoMore(code: string): boolean {
  const [[call, other], [longer]] = [code, `${code} x`].map((text) => topCalls(readCode(text)));
  if (!call?.match || call.match.mismatch || other) return false;
  return longer?.match?.mismatch !== undefined || call.name === 'expr';
}

/** The texts in italics that stand in a column beside a command and can only be its result. */
export function italicResults(node: Code): string[] {
  const block = node.value;
  return italicsOf(node).flatMap((run) => {
    const { start, end, text } = lineAt(block, run.start);
    const isValue = /^([^a-z#;]+|\{.*\}|".*")$/i.test(text) && !leadingArrow.test(text) && !text.includes('...');
    const isBeside = isValue && end <= run.end && followsGap(block, start);
    return isBeside && takesNoMore(block.slice(lineStart(block, start), start).trim()) ? text : [];
  });
}

/** Authors also use italics for comments, variables, whole commands, and the names that an example defines. */
function isEmphasis({ start, end }: Span, { source, calls, variables }: ScriptOutline, defined: Set<string>): boolean {
  const text = source.slice(start, end);
  if (!/\w|\.\.\./.test(text) || defined.has(text) || leadingArrow.test(text)) return true;
  if (variables.some((use) => use.role === 'substitution' && use.end === end && start - use.start <= 1)) return true;
  return calls.some((call) => call.start === start && call.end <= end && call.signature !== undefined);
}

/** The parts of a step's code that the reader is to supply. `italics` are offsets in the block. */
export function placeholdersIn(step: Step, italics: Span[], defined: Set<string>): Span[] {
  return (step.claims[0]?.variable ? [] : italics).flatMap((run) => {
    let [start, end] = [Math.max(run.start, step.start) - step.start, Math.min(run.end, step.end) - step.start];
    if (start >= end) return [];
    const outline = readCode(step.code);
    for (const comment of outline.comments.toSorted((a, b) => a.start - b.start)) {
      const isOnlyLead = /^[\s;]*$/.test(step.code.slice(start, comment.start));
      if (comment.end > start && comment.start < end)
        [start, end] = isOnlyLead ? [comment.end, end] : [start, comment.start];
    }
    // A comment in a list, or in code that is not known to be any, is not in the outline.
    const isComment = lineAt(step.code, lineStart(step.code, start)).text.startsWith('#');
    const text = step.code.slice(start, end);
    const span = { start: end - text.trimStart().length, end: start + text.replace(/[\s;]+$/, '').length };
    const isRemark = isComment && !text.trim().includes('\n');
    return span.start >= span.end || isRemark || isEmphasis(span, outline, defined) ? [] : span;
  });
}
