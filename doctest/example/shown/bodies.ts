// Claims inside a body. They cannot be checked, since a body may run many times or never, but they are no code either.
import type { Call, Span } from '../../../interp/internal.js';
import { readCode } from '../code.js';
import { leadingArrow } from '../extent.js';
import type { Step } from '../steps.js';
import { afterMark, type Line, lineAt } from '../text.js';
import { commentWording, isPlainValue } from '../wording.js';
import { type Shown, shownIn } from './shown.js';

/** `=>` is an argument like any other, unless the command could not take it. */
function arrowIn({ words, match, body }: Call): Span | undefined {
  if (body.role === 'top' || body.role === 'substitution' || body.isPresumed) return undefined;
  return words.find(({ text = '', quoting }) => {
    return quoting === 'none' && (/^[→⇒⟶]$/.test(text) || (/^==?>$/.test(text) && match?.mismatch !== undefined));
  });
}

function isClaim(comment: Line): boolean {
  const wording = commentWording([comment]);
  return /^(?:→|==?>)/.test(comment.text) || (wording !== undefined && isPlainValue(wording));
}

/** The step's code with blanks in place of such arrows, and what they and the comments in its bodies show. */
export function readBodies(block: string, step: Step): { code: string; shown: Shown[] } {
  if (!/[→⇒⟶#]|=>/.test(step.code) || !block.startsWith(step.code, step.start)) return { code: step.code, shown: [] };
  const { calls, comments } = readCode(step.code);
  const lines = comments.map(({ start }) => lineAt(block, step.start + start + 1)).filter(isClaim);
  let { code } = step;
  for (const call of calls) {
    const arrow = arrowIn(call);
    if (!arrow) continue;
    code = code.slice(0, arrow.start) + ' '.repeat(call.end - arrow.start) + code.slice(call.end);
    lines.push(lineAt(block, step.start + arrow.start));
  }
  const shown = lines.map(
    (line): Shown => ({ ...shownIn('comment', [afterMark(block, line, leadingArrow)]), doubt: 'in-body' }),
  );
  return { code, shown };
}
