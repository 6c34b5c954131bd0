// From a block and its context to its status.
import type { Engine } from '../engine/engine.js';
import { isC } from '../example/shape.js';
import type { Step } from '../example/steps.js';
import type { CheckedClaim, Verdict } from '../result.js';
import type { ExampleContext } from './context.js';
import { type Explanation, needs } from './explanation.js';
import { dependents } from './names.js';
import { type Review, reviewRun, type Stop } from './review.js';
import { type Missing, needIn } from './symptoms.js';
import { type BrokenSetup, Trial } from './trial.js';

/** A verdict before `strict`, with what the page's other examples may want to know. */
export interface Judgement {
  verdict: Verdict;
  /** What an earlier example might supply. */
  missing?: Missing;
  /** The commands that ran, and those that did not. */
  done: string[];
  undone: string[];
}

type Ending = Explanation & Partial<Stop>;

const notRun: Review = { claims: [], outcomes: [] };

function explainSetup({ what, trouble }: BrokenSetup): Ending {
  if (trouble.kind !== 'error') {
    return { message: `${what} does not finish: ${'message' in trouble ? trouble.message : `it ${trouble.kind}`}` };
  }
  const need = what === 'the setup directive' ? needIn(trouble) : undefined;
  return need ? needs(need) : { message: `${what} fails: ${trouble.message}`, trace: trouble.info };
}

/** The first command with a placeholder that need not be run, since it claims nothing. */
function templateStop({ steps, block, context }: Trial, omitted: Set<Step>): Stop | undefined {
  for (const step of context.placeholders.length > 0 ? steps : []) {
    const word = context.placeholders.find(({ code }) => code === step.code)?.word;
    if (word === undefined || step.claims.length > 0 || omitted.has(step)) continue;
    if (isC(block)) return { step, reason: 'not-tcl', message: 'is C' };
    return { step, reason: 'template', message: `has the placeholder "${word}"` };
  }
  return undefined;
}

/** Runs the block; then, while a claim is left that does not rest on what had to be skipped, runs it without that. */
async function runAll(trial: Trial): Promise<{ first: Review; claims: CheckedClaim[]; stop?: Stop }> {
  const omitted = new Set<Step>();
  const omit = ({ step }: Stop): void => {
    for (const other of dependents(trial.steps, step)) omitted.add(other);
  };
  let stop = templateStop(trial, omitted);
  for (let next = stop; next; next = templateStop(trial, omitted)) omit(next);
  let first: Review | undefined;
  let claims: CheckedClaim[] = [];
  for (let from = -1; ; ) {
    const steps = trial.steps.filter((step) => !omitted.has(step));
    if (stop && !steps.some((step) => step.start > from && step.claims.length > 0)) break;
    const review = await reviewRun(trial, steps, await trial.run(steps));
    first ??= review;
    // Once a part is left out, an error may be for want of that part.
    claims = review.claims.filter(
      (claim) => !stop || claim.ok || claim.from !== 'error' || claim.start < stop.step.start,
    );
    if (review.stop && (!stop || review.stop.isDrift || review.stop.step.start < stop.step.start)) stop = review.stop;
    if (!review.stop || !stop?.reason || stop.reason === 'not-tcl') break;
    omit(review.stop);
    from = review.stop.step.start;
  }
  return { first: first ?? notRun, claims, stop };
}

/** A claim that the block never gets to, since it exits first, is not one that holds. */
function unreached({ steps }: Trial, { outcomes }: Review): Stop | undefined {
  const isCut = outcomes.at(-1)?.trouble?.kind === 'exit';
  const step = steps.slice(outcomes.length - Number(isCut)).find(({ claims }) => claims.length > 0);
  return step && { step, message: 'it ends before this claim can be checked' };
}

function verdictOf({ outcomes }: Review, claims: CheckedClaim[], ending?: Ending): Verdict {
  const falseCount = claims.filter(({ ok }) => !ok).length;
  const isFault = ending !== undefined && !ending.reason;
  const base = {
    stdout: outcomes.map(({ stdout }) => stdout).join(''),
    stderr: outcomes.map(({ stderr }) => stderr).join(''),
    result: ending ? '' : (outcomes.at(-1)?.result ?? ''),
    claims,
  };
  if (falseCount > 0 && !isFault) {
    const message = falseCount === 1 ? 'a claim is false' : `${falseCount} claims are false`;
    return { status: 'failed', reason: null, message, ...base };
  }
  if (!ending) return { status: claims.length > 0 ? 'passed' : 'ran', reason: null, message: null, ...base };
  const { reason = null, message, hint, step, trace } = ending;
  const at = step && { start: step.start, end: step.end };
  return { status: isFault ? 'failed' : 'skipped', reason, message, hint, at, trace, ...base };
}

export async function judge(block: string, context: ExampleContext, engine: Engine): Promise<Judgement> {
  const trial = new Trial(block, context, engine);
  const codes = trial.steps.map(({ code }) => code);
  const { skip, error } = context.directives;
  const unrun = (ending: Ending): Judgement => ({ verdict: verdictOf(notRun, [], ending), done: [], undone: codes });
  if (skip !== undefined) return unrun({ reason: 'directive', message: skip || 'a directive skips it' });

  const { first, claims, stop } = await runAll(trial);
  if (trial.broken) return unrun(explainSetup(trial.broken));
  const ending = stop ?? unreached(trial, first);
  if (!ending && error !== undefined && !claims.some(({ from }) => from === 'error')) {
    claims.push({
      expected: error,
      actual: first.outcomes.at(-1)?.result ?? '',
      ok: false,
      from: 'result',
      expectsError: true,
      start: 0,
      end: 0,
    });
  }
  // After a placeholder, what ran is only a part of what the page shows.
  const isWhole = stop === first.stop;
  const count = isWhole ? first.outcomes.length - Number(first.outcomes.at(-1)?.trouble !== undefined && !!stop) : 0;
  const verdict = verdictOf(first, claims, ending);
  const missing = first.missing ?? first.stop?.missing;
  return { verdict, missing, done: codes.slice(0, count), undone: codes.slice(count) };
}

/** Under `strict`, only a directive may skip an example. */
export function applyStrict(verdict: Verdict, { strict }: ExampleContext): Verdict {
  if (!strict || verdict.status !== 'skipped' || verdict.reason === 'directive') return verdict;
  const hint = verdict.hint ?? 'complete the example, or add the directive "doctest: skip"';
  return { ...verdict, status: 'failed', message: `--strict allows no skip: it ${verdict.message}`, hint };
}
