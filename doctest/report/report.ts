// What every reporter is given.
import type { Code } from 'mdast';
import type { PageError } from '../../roff/index.js';
import { codePlace } from '../../roff/internal.js';
import { blockAt } from '../example/shown/sequel.js';
import type { ClaimResult, ExampleResult, SkipReason, Status } from '../result.js';
import type { PassReason } from '../run/blocks.js';
import { furtherFaults } from '../verdict/conclude.js';
import { cut, cutPair } from './cut.js';

/** How an example differs from the baseline. */
export interface Change {
  message: string;
  /** Set when a text changed. */
  recorded?: string;
  actual?: string;
}

export interface Assessed extends ExampleResult {
  /** False makes the run red. Under a baseline a known failure is ok, and a new skip is not. */
  ok: boolean;
  baseline?: 'same' | 'new' | 'better' | 'changed';
  change?: Change;
}

/** A block that is not taken for an example. */
export interface PassedOver {
  file: string;
  line: number;
  reason: PassReason;
}

export interface ReportOptions {
  passedOver?: PassedOver[];
  /** There is no config, and no flag names the project's code. */
  isUnconfigured?: boolean;
  /** Show no more failures than this, the false claims first. */
  mostFailures?: number;
  /** The pages that could not be read, or under `--update` written. Each makes the run red. */
  errors?: PageError[];
  /** How long each example took. */
  seconds?: Map<Code, number>;
  color?: boolean;
  /** List every example, with its output. */
  verbose?: boolean;
  /** The top folder of the repository, for GitHub. */
  workspace?: string;
}

export interface Summary extends Record<Status, number> {
  examples: number;
  claims: number;
  falseClaims: number;
  /** Results that pages show and that were not read as claims. */
  unread: number;
  /** How many of the skipped examples were analysed. */
  analysed: number;
  reasons: Partial<Record<SkipReason, number>>;
}

/** One thing that is wrong with an example, at its place in the page. */
export interface Problem {
  file: string;
  line: number;
  column: number;
  message: string;
  /** Of this problem alone. The example's `hint` is about its `message`. */
  hint?: string;
  /** The offsets in the block that it is about. */
  at?: { start: number; end: number };
  comparison?: { labels: [string, string]; wanted: string; found: string };
}

export function assess(result: ExampleResult): Assessed {
  return { ...result, ok: result.status !== 'failed' };
}

export function summarize(results: ExampleResult[]): Summary {
  const counts = { passed: 0, ran: 0, failed: 0, skipped: 0, claims: 0, falseClaims: 0, unread: 0, analysed: 0 };
  const reasons: Summary['reasons'] = {};
  for (const { status, reason, claims, unread = [], analysed } of results) {
    counts.unread += unread.length;
    if (status === 'skipped' && analysed) counts.analysed++;
    counts[status]++;
    counts.claims += claims.length;
    counts.falseClaims += claims.filter(({ ok }) => !ok).length;
    if (status === 'skipped' && reason) reasons[reason] = (reasons[reason] ?? 0) + 1;
  }
  return { examples: results.length, ...counts, reasons };
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

export function nameOf({ file, line }: ExampleResult): string {
  return `${file}:${line}`;
}

function place(
  { node, page, file, line }: ExampleResult,
  at: Problem['at'],
): Pick<Problem, 'file' | 'line' | 'column' | 'at'> {
  if (!at) return { file, line, column: 1 };
  const point = codePlace(page, blockAt(page, node, at.start), at.start);
  return { file: point.file, line: point.line, column: point.column, at: { start: at.start, end: at.end } };
}

function claimProblem(result: ExampleResult, claim: ClaimResult): Problem {
  const { expected, actual, note, from, expectsError } = claim;
  let message = from === 'error' ? 'the command raises an error instead' : 'the claim is false';
  if (expectsError) message = from === 'error' ? 'the error is another' : 'an error is expected, and none is raised';
  if (note) message = `the claim is not exact: ${note}`;
  const comparison: Problem['comparison'] = { labels: ['expected', 'actual'], wanted: expected, found: actual };
  const { file = result.file, line } = claim;
  return { ...place(result, claim.isDirective ? undefined : claim), file, line, message, comparison };
}

export function problemsOf(result: Assessed): Problem[] {
  const { claims, status, message, at, disagreement, change } = result;
  const problems = claims.filter(({ ok }) => !ok).map((claim) => claimProblem(result, claim));
  if (disagreement?.isFault) {
    const { embedded: wanted, tclsh: found } = disagreement;
    const comparison: Problem['comparison'] = { labels: ['embedded', 'tclsh'], wanted, found };
    problems.push({ ...place(result, undefined), message: message ?? '', comparison });
  } else if (status === 'failed' && (at || problems.length === 0)) {
    problems.push({ ...place(result, at), message: message ?? '' });
  }
  for (const fault of furtherFaults(result))
    problems.push({ ...place(result, fault), message: fault.message, hint: fault.hint });
  if (change) {
    const { recorded: wanted, actual: found = '' } = change;
    const comparison: Problem['comparison'] =
      wanted === undefined ? undefined : { labels: ['recorded', 'actual'], wanted, found };
    problems.push({ ...place(result, status === 'skipped' ? at : undefined), message: change.message, comparison });
  }
  return problems;
}

/** The problems, with their long texts cut. */
export function briefProblemsOf(result: Assessed): Problem[] {
  return problemsOf(result).map(({ message, comparison, ...where }) => {
    if (!comparison) return { ...where, message: cut(message) };
    const [wanted, found] = cutPair(comparison.wanted, comparison.found);
    return { ...where, message: cut(message), comparison: { ...comparison, wanted, found } };
  });
}

/** A problem as plain text, for the reporters that machines read. */
export function describe({ message, hint, comparison }: Problem): string {
  if (!comparison) return hint ? `${message} (${hint})` : message;
  const { labels, wanted, found } = comparison;
  return `${message}\n${labels[0]}: ${wanted}\n${labels[1]}: ${found}`;
}

/** All that is wrong with an example, as plain text. */
export function describeAll(result: Assessed): string {
  const problems = briefProblemsOf(result).map((problem) => `${problem.file}:${problem.line}: ${describe(problem)}`);
  return [...problems, ...(result.hint ? [`hint: ${cut(result.hint)}`] : [])].join('\n');
}

/** Why an example that is ok counts as skipped in another tool's terms, if it does. */
export function skipNote({ ok, status, reason, message }: Assessed): string | undefined {
  if (ok && status === 'failed') return cut(`known failure: ${message}`);
  return ok && status === 'skipped' ? cut(`${reason}: ${message}`) : undefined;
}
