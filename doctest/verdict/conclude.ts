// The last word on an example: what its runs showed, what analysis found, and `strict`.
import type { Fault, Verdict } from '../result.js';
import type { ExampleContext } from './context.js';

/** A fault fails an example that ran or was skipped. One that failed already keeps Tcl's own message. */
export function withFaults(verdict: Verdict, faults: Fault[]): Verdict {
  if (faults.length === 0) return verdict;
  const { status, at } = verdict;
  if (status !== 'failed') {
    const [{ message, hint, start, end }] = faults;
    return { ...verdict, status: 'failed', reason: null, message, hint, at: { start, end }, trace: undefined, faults };
  }
  // The analysis knows the very word, and what was probably meant.
  const same = at && faults.find(({ start }) => at.start <= start && start < at.end);
  if (!same) return { ...verdict, faults };
  return { ...verdict, at: { start: same.start, end: same.end }, hint: verdict.hint ?? same.hint, faults };
}

/** Under `strict`, only a directive may skip an example that the page marks as one. */
export function applyStrict(verdict: Verdict, { strict, isImplied }: ExampleContext): Verdict {
  if (!strict || isImplied || verdict.status !== 'skipped' || verdict.reason === 'directive') return verdict;
  const hint = verdict.hint ?? 'complete the example, or add the directive "doctest: skip"';
  return { ...verdict, status: 'failed', message: `--strict allows no skip: it ${verdict.message}`, hint };
}

/** The faults that the verdict's `message` is not about. */
export function furtherFaults({ faults = [], at }: Verdict): Fault[] {
  return faults.filter(({ start, end }) => start !== at?.start || end !== at.end);
}
