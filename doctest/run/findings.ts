// Joins what the runs of an example showed with what its analysis found.
import type { Call } from '../../interp/internal.js';
import type { Analysis, Suspect } from '../analysis/analyse.js';
import { readCode } from '../example/code.js';
import type { Fault, Verdict } from '../result.js';
import { withFaults } from '../verdict/conclude.js';
import type { ExampleContext } from '../verdict/context.js';
import type { Attempt } from '../verdict/judge.js';
import type { AttemptInPage } from './attempt.js';

/** A run outweighs the analysis: code that ran without an error has no fault, whatever a signature says. */
function isRefuted({ step, body, kind }: Suspect, { verdict, done }: Attempt): boolean {
  const claims = verdict.claims.filter(({ start }) =>
    [...step.claims, ...step.shown].some(({ lines }) => lines[0].start === start),
  );
  const hasRun =
    body.isImmediate && (done.includes(step.code) || claims.length > 0) && claims.every(({ from }) => from !== 'error');
  // The example may be there to show the error, and the claim that shows it need not be on this step.
  const isShown = verdict.claims.some(
    ({ ok, from, note }) => ok && from === 'error' && (kind !== 'name' || (!note && claims.length > 0)),
  );
  return (
    (hasRun && !verdict.claims.some(({ isDirective }) => isDirective)) ||
    (isShown && (!body.isImmediate || claims.length > 0))
  );
}

function faultOf({ message, hint, start, end }: Suspect, offset: number): Fault {
  return { message, hint, start: offset + start, end: offset + end };
}

function withImportHint({ verdict, missing }: Attempt, analysis: Analysis): Verdict {
  const home = verdict.status === 'skipped' && missing?.kind === 'command' ? analysis.homeOf(missing.name) : undefined;
  if (!home) return verdict;
  const hint = `add the directive "doctest: page setup namespace import ${home}::*"`;
  return { ...verdict, reason: 'fragment', message: `uses "${missing?.name}" without importing it from ${home}`, hint };
}

/** Analysis reads the block as it is marked. A run may show that some of its lines are results. */
function isInResult({ step }: Suspect, { verdict: { claims, unread = [] }, context }: Attempt): boolean {
  return !!context.layout && [...claims, ...unread].some(({ start, end }) => start <= step.start && step.start < end);
}

/** In a block that starts as text, such as a usage message, a line of plain words is more of that text. A line for a
 * shell is no call either. */
function isInText({ step, kind }: Suspect, { verdict: { reason, at }, done, missing }: Attempt): boolean {
  const isPlain = (call: Call): boolean =>
    call.words.every(({ text, quoting }) => text !== undefined && quoting === 'none');
  const isText = reason === 'not-tcl' || (reason === 'template' && missing?.kind === 'command');
  const followsText = isText && done.length === 0 && at !== undefined && at.start < step.start;
  const isCommandLine = reason === 'not-tcl' && !missing && kind !== 'syntax' && at?.start === step.start;
  return (followsText || isCommandLine) && step.claims.length === 0 && readCode(step.code).calls.every(isPlain);
}

export function joinFindings(
  attempt: AttemptInPage,
  analysis: Analysis,
): { verdict: Verdict; context: ExampleContext } {
  if (attempt.isOutput) return { verdict: { ...attempt.verdict, analysed: false }, context: attempt.context };
  const certain = analysis.suspects.filter(
    (one) => one.isCertain && !isRefuted(one, attempt) && !isInResult(one, attempt) && !isInText(one, attempt),
  );
  const faults = certain.map((suspect) => faultOf(suspect, suspect.step.start));
  const verdict = { ...withFaults(withImportHint(attempt, analysis), faults), analysed: analysis.isAnalysed };
  if (faults.length === 0) return { verdict, context: attempt.context };
  const kept = certain.map((suspect) => ({ ...faultOf(suspect, 0), code: suspect.step.code }));
  return { verdict, context: { ...attempt.context, faults: kept } };
}
