// From a block and its context to what running it shows.
import type { Engine } from '../engine/engine.js';
import type { Step } from '../example/steps.js';
import type { CheckedClaim, Unread, Verdict } from '../result.js';
import { type Cause, needs } from './cause.js';
import type { ExampleContext } from './context.js';
import { dependents } from './dependents.js';
import { withExcuses } from './excuses.js';
import { type Run, runSteps } from './run.js';
import { type BrokenSetup, Runner } from './runner.js';
import { type Missing, needIn } from './symptoms.js';

/** The verdict of the runs alone, before analysis and `strict`, with what the page's other examples need to know. */
export interface Attempt {
  verdict: Verdict;
  context: ExampleContext;
  /** What an earlier example might supply. */
  missing?: Missing;
  /** The commands that ran, and those that did not. */
  done: string[];
  undone: string[];
}

type Stop = NonNullable<Run['stop']>;

const notRun: Run = { claims: [], unread: [], outcomes: [] };

function explainSetup({ what, isDirective, trouble }: BrokenSetup): Cause {
  if (trouble.kind !== 'error') {
    return { message: `${what} does not finish: ${'message' in trouble ? trouble.message : `it ${trouble.kind}`}` };
  }
  const need = isDirective ? needIn(trouble) : undefined;
  return need ? needs(need) : { message: `${what} fails: ${trouble.message}`, trace: trouble.info };
}

/** The commands with a placeholder that need not be run, since they claim nothing. */
function templates(runner: Runner): Stop[] {
  const words = new Map(runner.context.placeholders.map(({ code, word }) => [code, word]));
  return runner.steps
    .filter(({ code, claims }) => words.has(code) && claims.length === 0)
    .map((step): Stop => {
      if (runner.kind === 'c') return { step, reason: 'not-tcl', message: 'is C' };
      return { step, reason: 'template', message: `has the placeholder "${words.get(step.code)}"` };
    });
}

/** The earlier of two stops, unless the later one cannot be excused. */
function weightier(known: Stop | undefined, found: Stop | undefined): Stop | undefined {
  return found && (!known || found.isUnexpected || found.step.start < known.step.start) ? found : known;
}

/** Runs the block; then, while a claim is left that does not rest on what had to be skipped, runs it without that. */
async function runAll(runner: Runner): Promise<{ first: Run; claims: CheckedClaim[]; unread: Unread[]; stop?: Stop }> {
  const skipped = templates(runner);
  let stop: Stop | undefined = skipped[0];
  let first: Run | undefined;
  let claims: CheckedClaim[] = [];
  let unread: Unread[] = [];
  for (let reached = -1; ; ) {
    if (stop && !runner.steps.some((step) => step.start > reached && step.claims.length > 0)) break;
    const omitted = dependents(
      runner.steps,
      skipped.map(({ step }) => step),
    );
    const steps = runner.steps.filter((step) => !omitted.has(step));
    if (stop && !steps.some((step) => step.start > reached && step.claims.length > 0)) break;
    const run = await withExcuses(runner, steps, await runSteps(runner, steps));
    first ??= run;
    // Once a part is left out, an error after it may be for want of that part.
    const gap = stop?.step.start ?? Infinity;
    claims = run.claims.filter(
      ({ ok, from, start, isImplied }) => ok || (from !== 'error' && !isImplied) || start < gap,
    );
    unread = run.unread;
    stop = weightier(stop, run.stop);
    if (!run.stop || !stop?.reason || stop.reason === 'not-tcl') break;
    skipped.push(run.stop);
    reached = run.stop.step.start;
  }
  const inOrder = <Item extends { start: number }>(items: Item[]): Item[] =>
    items.toSorted((a, b) => a.start - b.start);
  const isImplied = claims.some((claim) => claim.isImplied);
  return { first: first ?? notRun, claims: isImplied ? inOrder(claims) : claims, unread: inOrder(unread), stop };
}

/** A claim that the block never gets to, since it exits first, is not one that holds. */
function unreached({ steps }: Runner, { outcomes }: Run): Stop | undefined {
  const isCut = outcomes.at(-1)?.trouble?.kind === 'exit';
  const step = steps.slice(outcomes.length - Number(isCut)).find(({ claims }) => claims.length > 0);
  return step && { step, message: 'it ends before this claim can be checked' };
}

function verdictOf({ outcomes }: Run, claims: CheckedClaim[], cause?: Cause): Verdict {
  const falseCount = claims.filter(({ ok }) => !ok).length;
  const isFailure = cause !== undefined && !cause.reason;
  const base = {
    stdout: outcomes.map(({ stdout }) => stdout).join(''),
    stderr: outcomes.map(({ stderr }) => stderr).join(''),
    result: cause ? '' : (outcomes.at(-1)?.result ?? ''),
    claims,
  };
  if (falseCount > 0 && !isFailure) {
    const message = falseCount === 1 ? 'a claim is false' : `${falseCount} claims are false`;
    return { status: 'failed', reason: null, message, ...base };
  }
  if (!cause) return { status: claims.length > 0 ? 'passed' : 'ran', reason: null, message: null, ...base };
  const { reason = null, message, hint, need, step, trace } = cause;
  const at = step && { start: step.start, end: step.end };
  return { status: isFailure ? 'failed' : 'skipped', reason, message, hint, need, at, trace, ...base };
}

/** The claim of an `error` directive, when there was no error. */
function missingError(expected: string, { outcomes }: Run): CheckedClaim {
  const actual = outcomes.at(-1)?.result ?? '';
  return { expected, actual, ok: false, from: 'result', expectsError: true, isDirective: true, start: 0, end: 0 };
}

/** How many of the block's first commands another example can run after. None of a template, which ran only in part. */
function completed({ outcomes, stop: own }: Run, stop: Stop | undefined): number {
  if (stop !== own) return 0;
  return own || outcomes.at(-1)?.trouble?.kind === 'exit' ? outcomes.length - 1 : outcomes.length;
}

/** `steps` are those of the block in this context, if they have been read. */
export async function judge(block: string, context: ExampleContext, engine: Engine, steps?: Step[]): Promise<Attempt> {
  const runner = new Runner(block, context, engine, steps);
  const codes = runner.steps.map(({ code }) => code);
  const { skip, error } = context.directives;
  const unrun = (cause: Cause): Attempt => ({
    verdict: verdictOf(notRun, [], cause),
    context,
    done: [],
    undone: codes,
  });
  if (skip !== undefined) return unrun({ reason: 'directive', message: skip || 'a directive skips it' });

  const { first, claims, unread, stop } = await runAll(runner);
  if (runner.broken) return unrun(explainSetup(runner.broken));
  const count = completed(first, stop);
  const cause = stop ?? unreached(runner, first);
  if (!cause && error !== undefined && !claims.some(({ from }) => from === 'error')) {
    claims.push(missingError(error, first));
  }
  const missing = first.missing ?? first.stop?.missing;
  const verdict = { ...verdictOf(first, claims, cause), ...(unread.length > 0 && { unread }) };
  return { verdict, context, missing, done: codes.slice(0, count), undone: codes.slice(count) };
}
