// From a block and its context to its status.
import type { Engine } from '../engine/engine.js';
import { isC } from '../example/shape.js';
import type { CheckedClaim, Verdict } from '../result.js';
import type { ExampleContext } from './context.js';
import { type Explanation, needs } from './explanation.js';
import { latentDrift } from './latent.js';
import { latentSubcommand } from './latent-subcommands.js';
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

/** The commands with a placeholder that need not be run, since they claim nothing. */
function templates({ steps, block, context }: Trial): Stop[] {
  const words = new Map(context.placeholders.map(({ code, word }) => [code, word]));
  const isForeign = words.size > 0 && isC(block);
  return steps
    .filter(({ code, claims }) => words.has(code) && claims.length === 0)
    .map((step): Stop => {
      if (isForeign) return { step, reason: 'not-tcl', message: 'is C' };
      return { step, reason: 'template', message: `has the placeholder "${words.get(step.code)}"` };
    });
}

/** The earlier of two stops, unless the later one shows drift. */
function weightier(known: Stop | undefined, found: Stop | undefined): Stop | undefined {
  return found && (!known || found.isDrift || found.step.start < known.step.start) ? found : known;
}

/** Runs the block; then, while a claim is left that does not rest on what had to be skipped, runs it without that. */
async function runAll(trial: Trial): Promise<{ first: Review; claims: CheckedClaim[]; stop?: Stop }> {
  const skipped = templates(trial);
  let stop: Stop | undefined = skipped[0];
  let first: Review | undefined;
  let claims: CheckedClaim[] = [];
  for (let reached = -1; ; ) {
    const omitted = dependents(
      trial.steps,
      skipped.map(({ step }) => step),
    );
    const steps = trial.steps.filter((step) => !omitted.has(step));
    if (stop && !steps.some((step) => step.start > reached && step.claims.length > 0)) break;
    const review = await reviewRun(trial, steps, await trial.run(steps));
    first ??= review;
    // Once a part is left out, an error after it may be for want of that part.
    const gap = stop?.step.start ?? Infinity;
    claims = review.claims.filter(({ ok, from, start }) => ok || from !== 'error' || start < gap);
    stop = weightier(stop, review.stop);
    if (!review.stop || !stop?.reason || stop.reason === 'not-tcl') break;
    skipped.push(review.stop);
    reached = review.stop.step.start;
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

/** The claim of an `error` directive, when there was no error. */
function missingError(expected: string, { outcomes }: Review): CheckedClaim {
  const actual = outcomes.at(-1)?.result ?? '';
  return { expected, actual, ok: false, from: 'result', expectsError: true, start: 0, end: 0 };
}

/** How many of the block's first commands another example can run after. None of a template, which ran only in part. */
function completed({ outcomes, stop: own }: Review, stop: Stop | undefined): number {
  if (stop !== own) return 0;
  return own || outcomes.at(-1)?.trouble?.kind === 'exit' ? outcomes.length - 1 : outcomes.length;
}

/** What is wrong with the calls that no run made. */
async function hiddenDrift(trial: Trial, done: number, stop: Stop | undefined): Promise<Stop | undefined> {
  if (stop && (stop.reason === undefined || stop.reason === 'not-tcl')) return undefined;
  // What a block needs may be the very package that adds a subcommand.
  const isLeftToReader = stop?.reason === 'fragment' || stop?.reason === 'template';
  return (await latentDrift(trial, done)) ?? (isLeftToReader ? latentSubcommand(trial, done) : undefined);
}

export async function judge(block: string, context: ExampleContext, engine: Engine): Promise<Judgement> {
  const trial = new Trial(block, context, engine);
  const codes = trial.steps.map(({ code }) => code);
  const { skip, error } = context.directives;
  const unrun = (ending: Ending): Judgement => ({ verdict: verdictOf(notRun, [], ending), done: [], undone: codes });
  if (skip !== undefined) return unrun({ reason: 'directive', message: skip || 'a directive skips it' });

  const { first, claims, stop } = await runAll(trial);
  if (trial.broken) return unrun(explainSetup(trial.broken));
  const count = completed(first, stop);
  const ending = (await hiddenDrift(trial, count, stop)) ?? stop ?? unreached(trial, first);
  if (!ending && error !== undefined && !claims.some(({ from }) => from === 'error'))
    claims.push(missingError(error, first));
  const missing = first.missing ?? first.stop?.missing;
  return {
    verdict: verdictOf(first, claims, ending),
    missing,
    done: codes.slice(0, count),
    undone: codes.slice(count),
  };
}

/** Under `strict`, only a directive may skip an example. */
export function applyStrict(verdict: Verdict, { strict }: ExampleContext): Verdict {
  if (!strict || verdict.status !== 'skipped' || verdict.reason === 'directive') return verdict;
  const hint = verdict.hint ?? 'complete the example, or add the directive "doctest: skip"';
  return { ...verdict, status: 'failed', message: `--strict allows no skip: it ${verdict.message}`, hint };
}
