import picocolors from 'picocolors';
import type { Colors } from 'picocolors/types.js';
import { furtherFaults } from '../verdict/conclude.js';
import { difference } from './difference.js';
import { clip, sourceFrame } from './frame.js';
import { type Assessed, counted, nameOf, type Problem, problemsOf, type ReportOptions } from './report.js';
import { errorCount, summaryLines } from './summary.js';
import { passReasons, stepsFor, uncheckedLines } from './unchecked.js';
import { differs, unreadNote } from './unread.js';

const MOST_PROBLEMS = 5;
const MOST_TRACE_LINES = 8;
const MOST_STEPS = 5;

function indented(lines: string[]): string[] {
  return lines.map((line) => line && `  ${line}`);
}

function hintOf({ hint, claims, change, status }: Assessed): string | undefined {
  if (hint) return hint;
  if (claims.some(({ ok, from, expectsError }) => !ok && from !== 'error' && !expectsError)) {
    return 'if the code is right, --update rewrites the page';
  }
  return change && status !== 'failed' ? 'if this is as it should be, --record accepts it' : undefined;
}

function hintLines(hint: string | undefined, colors: Colors): string[] {
  return hint ? [`${colors.cyan('hint:')} ${clip(hint)}`] : [];
}

function problemLines(result: Assessed, problem: Problem, colors: Colors): string[] {
  const [first, ...more] = problem.message.split('\n', MOST_TRACE_LINES).map(clip);
  return [
    `${colors.bold(clip(`${problem.file}:${problem.line}:${problem.column}`))}: ${colors.red(first)}`,
    ...indented(more),
    ...indented(sourceFrame(result, problem.at, colors)),
    ...indented(problem.comparison ? difference(problem.comparison, colors) : []),
    ...indented(hintLines(problem.hint, colors)),
  ];
}

/** Only an error from inside a procedure has a trace that says more than the frame does. */
function traceLines({ trace = '', status }: Assessed): string[] {
  const lines = status === 'failed' && /\n {4}\(/.test(trace) ? trace.split('\n').slice(1) : [];
  return [...lines.slice(0, MOST_TRACE_LINES), ...(lines.length > MOST_TRACE_LINES ? ['…'] : [])].map(clip);
}

function afterNote({ after }: Assessed): string[] {
  return after.length === 0
    ? []
    : [`ran after the example${after.length > 1 ? 's on lines' : ' on line'} ${after.join(', ')}`];
}

function failure(result: Assessed, { verbose }: ReportOptions, colors: Colors): string[] {
  const problems = problemsOf(result);
  const shown = verbose ? problems : problems.slice(0, MOST_PROBLEMS);
  const hidden = problems.length - shown.length;
  // The trace and the hint are about the failure of the run, and go before any further faults.
  const further = new Set(furtherFaults(result).map(({ start }) => start));
  const linesOf = (isFurther: boolean): string[] =>
    shown.flatMap((one) => (further.has(one.at?.start ?? -1) === isFurther ? problemLines(result, one, colors) : []));
  return [
    ...linesOf(false),
    ...indented([
      ...[...traceLines(result), ...afterNote(result)].map(colors.dim),
      ...hintLines(hintOf(result), colors),
    ]),
    ...linesOf(true),
    ...indented(hidden > 0 ? [`… and ${hidden} more in this example`] : []),
    '',
  ];
}

function listing(result: Assessed, colors: Colors): string[] {
  const { status, reason, message, claims, stdout, stderr, analysed } = result;
  const why = reason && status === 'skipped' && analysed ? `${reason}, analysed` : reason;
  const paint = { passed: colors.green, ran: colors.green, failed: colors.red, skipped: colors.yellow }[status];
  const detail = status === 'passed' ? counted(claims.length, 'claim') : [why, message].filter(Boolean).join(': ');
  const output = `${stdout}${stderr}`.replace(/\n$/, '');
  const printed = output === '' ? [] : output.split('\n').map((line) => `| ${clip(line)}`);
  return [
    `${paint(status.padEnd(7))} ${clip(`${nameOf(result)}  ${detail.split('\n')[0]}`.trimEnd())}`,
    ...[...afterNote(result), ...printed].map((line) => `        ${colors.dim(line)}`),
  ];
}

function notesOf(
  { ok, file, line, claims, unread = [], disagreement }: Assessed,
  verbose = false,
): [place: string, note: string][] {
  const notes = claims.flatMap((claim): [string, string][] =>
    claim.ok && claim.note ? [[`${claim.file ?? file}:${claim.line}`, claim.note]] : [],
  );
  for (const one of unread)
    if (verbose || differs(one)) notes.push([`${one.file ?? file}:${one.line}`, unreadNote(one)]);
  if (ok && disagreement) notes.push([`${file}:${line}`, `the engines disagree; embedded: ${disagreement.embedded}`]);
  return notes;
}

function notes(results: Assessed[], { verbose }: ReportOptions, colors: Colors): string[] {
  return results.flatMap((result) =>
    notesOf(result, verbose).map(([place, note]) => colors.dim(clip(`${place}: note: ${note}`))),
  );
}

/** The summary gives only the first of these. */
function stepLines(results: Assessed[], options: ReportOptions, colors: Colors): string[] {
  const steps = options.verbose ? stepsFor(results, options).slice(1, MOST_STEPS) : [];
  return steps.map(({ step, count }) => colors.dim(clip(`for ${count} more: ${step}`)));
}

function passedOverLines({ passedOver = [] }: ReportOptions, colors: Colors): string[] {
  return passedOver.map(({ file, line, reason }) =>
    colors.dim(clip(`ignored ${file}:${line}  ${passReasons[reason]}`)),
  );
}

function failures(results: Assessed[], options: ReportOptions, colors: Colors): string[] {
  const { mostFailures = Infinity } = options;
  const all = results.filter(({ ok }) => !ok);
  const isFalse = ({ claims }: Assessed): number => Number(claims.some(({ ok }) => !ok));
  const shown =
    all.length > mostFailures ? all.toSorted((a, b) => isFalse(b) - isFalse(a)).slice(0, mostFailures) : all;
  const hidden = all.length - shown.length;
  return [
    ...shown.flatMap((result) => failure(result, options, colors)),
    ...paragraph(hidden > 0 ? [`… and ${counted(hidden, 'more failure')}`] : []),
  ];
}

function paragraph(lines: string[]): string[] {
  return lines.length > 0 ? [...lines, ''] : [];
}

export function prettyReport(results: Assessed[], options: ReportOptions): string {
  const colors = picocolors.createColors(options.color ?? false);
  return [
    ...paragraph(options.verbose ? results.flatMap((result) => listing(result, colors)) : []),
    ...paragraph(options.verbose ? passedOverLines(options, colors) : []),
    ...paragraph([...notes(results, options, colors), ...stepLines(results, options, colors)]),
    ...failures(results, options, colors),
    ...summaryLines(results, colors),
    ...errorCount(options.errors ?? []).map(colors.red),
    ...uncheckedLines(results, options),
    '',
  ].join('\n');
}
