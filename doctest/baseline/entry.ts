// What a baseline keeps of one example, and how two such entries compare.
import { createHash } from 'node:crypto';
import { readBlock } from '../example/steps.js';
import type { Change } from '../report/report.js';
import type { ExampleResult, SkipReason, Status } from '../result.js';
import { exampleNodes, isImplied } from '../run/blocks.js';
import { lineOf } from '../run/examples.js';
import { furtherFaults } from '../verdict/conclude.js';

export interface Entry {
  /** A digest of its commands: neither its place nor its claims and layout count. */
  id: string;
  /** Its first line, for whoever reviews the file. */
  code: string;
  status: Status;
  reason?: SkipReason;
  /** By lines, so that a change to the file reads well. */
  stdout?: string[];
  stderr?: string[];
  /** That of the last command of an example with no claims. */
  result?: string;
  /** How many of the results that its page only implies, or makes conditional, are the real ones. */
  shown?: number;
  /** How many of those that are not read differ. */
  differing?: number;
  /** Why it fails. */
  faults?: string[];
}

const CODE_COLUMNS = 72;
const ID_DIGITS = 12;

function linesOf(text: string): string[] | undefined {
  return text === '' ? undefined : text.split('\n');
}

/** tclsh names channels after their addresses. */
function isHandle(text: string): boolean {
  return /^(file|sock)[\da-f]+$/.test(text);
}

function commandsOf(block: string): string {
  const steps = readBlock(block).steps.filter(({ claims }) => !claims[0]?.variable);
  return steps.map(({ code }) => code).join('\n') || block.trim();
}

export function idOf(block: string): string {
  return createHash('sha256').update(commandsOf(block).replace(/\s+/g, ' ')).digest('hex').slice(0, ID_DIGITS);
}

export function entryOf(example: ExampleResult): Entry {
  const { node, status, reason, message, at, claims, unread = [], stdout, stderr, result } = example;
  const entry = { id: idOf(node.value), code: commandsOf(node.value).split('\n')[0].slice(0, CODE_COLUMNS), status };
  if (status === 'skipped') return { ...entry, reason: reason ?? undefined, stdout: linesOf(stdout) };
  const faults = claims.filter(({ ok }) => !ok).map(({ expected, actual }) => `${expected} is really ${actual}`);
  // The message of a skip that `strict` fails may hold a line number.
  if (status === 'failed' && (at || faults.length === 0)) faults.push(reason ?? message ?? '');
  faults.push(...furtherFaults(example).map((fault) => fault.message));
  return {
    ...entry,
    stdout: linesOf(stdout),
    stderr: linesOf(stderr),
    shown:
      claims.filter(({ ok, isImplied }) => ok && isImplied).length + unread.filter(({ agrees }) => agrees).length ||
      undefined,
    differing: unread.filter(({ agrees, actual }) => !agrees && actual !== undefined).length || undefined,
    result: status === 'ran' && result !== '' && !isHandle(result) ? result : undefined,
    faults: faults.length > 0 ? faults : undefined,
  };
}

function textChange(what: string, recorded = '', actual = ''): Change | undefined {
  if (recorded === actual) return undefined;
  const [before, now] = [recorded, actual].every((text) => text.endsWith('\n'))
    ? [recorded.slice(0, -1), actual.slice(0, -1)]
    : [recorded, actual];
  return { message: `its ${what} differs from the baseline`, recorded: before, actual: now };
}

function outputChange(recorded: Entry, now: Entry): Change | undefined {
  const isComparable = recorded.status === 'ran' && now.status === 'ran';
  return (
    textChange('output', recorded.stdout?.join('\n'), now.stdout?.join('\n')) ??
    textChange('error output', recorded.stderr?.join('\n'), now.stderr?.join('\n')) ??
    (isComparable ? textChange('result', recorded.result, now.result) : undefined)
  );
}

function isSound({ status }: Entry): boolean {
  return status === 'passed' || status === 'ran';
}

/** What makes the run red, given what was recorded. True for a new failure, which speaks for itself. */
function regression(recorded: Entry | undefined, now: Entry, why: string | null): Change | true | undefined {
  if (now.status === 'skipped' && recorded?.status !== 'skipped') {
    return { message: `a new skip (${now.reason}): ${now.reason === 'directive' ? '' : 'it '}${why}` };
  }
  if (now.status === 'failed' && !now.faults?.every((fault) => recorded?.faults?.includes(fault))) return true;
  if (!recorded || (isSound(now) && recorded.status === 'skipped')) return undefined;
  if (now.reason !== recorded.reason && now.status === 'skipped') {
    return { message: `a new skip (${now.reason}, where the baseline has ${recorded.reason})` };
  }
  if (isSound(now) && (now.shown ?? 0) < (recorded.shown ?? 0) && (now.differing ?? 0) > (recorded.differing ?? 0)) {
    return { message: 'a result that it shows is no longer the real one' };
  }
  // Mending a failure may well change what is printed.
  const isMended = (now.faults?.length ?? 0) < (recorded.faults?.length ?? 0);
  return isMended ? undefined : outputChange(recorded, now);
}

/** A block that is not marked as an example may be added, or skipped for another reason, without anyone's leave. */
export function regressionOf(recorded: Entry | undefined, result: ExampleResult): Change | true | undefined {
  const isFree = result.context.isImplied && result.status === 'skipped' && !(recorded && isSound(recorded));
  return isFree ? undefined : regression(recorded, entryOf(result), result.message);
}

/** The faults of a failure that may be those which an earlier revision knew, in other words. */
function restated(result: ExampleResult): string[] {
  const { at, trace, message, context } = result;
  // A block that is read in another way has other false claims.
  if (context.layout || context.directives.isolate) return entryOf(result).faults ?? [];
  // Only an error that Tcl itself raised is sure to be in the same words. Analysis may find its cause once more.
  return [...(at && !trace ? [message ?? ''] : []), ...furtherFaults(result).map((fault) => fault.message)];
}

/**
 * The same, against an entry of an earlier revision. That saw fewer blocks, and had other reasons and other words for
 * its skips and failures, so none of these differences is the project's doing.
 */
export function regressionSinceEarlierRevision(
  recorded: Entry | undefined,
  result: ExampleResult,
): Change | true | undefined {
  const now = entryOf(result);
  const isSkip = now.status === 'skipped' || result.reason !== null;
  if (isSkip && result.claims.every(({ ok }) => ok) && !(recorded && isSound(recorded))) return undefined;
  // It may now run after a block that was not seen then, and so print something else.
  const implied = exampleNodes(result.page).filter(isImplied).map(lineOf);
  if (isSound(now) && result.after.some((line) => implied.includes(line))) return undefined;
  const known =
    recorded?.status === 'failed'
      ? { ...recorded, faults: [...(recorded.faults ?? []), ...restated(result)] }
      : recorded;
  return regression(known, now, result.message);
}
