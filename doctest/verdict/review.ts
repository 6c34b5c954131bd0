// Goes through what a run did, command by command, up to the first that stops the block.
import type { Outcome } from '../engine/engine.js';
import type { Step } from '../example/steps.js';
import { firstWord } from '../example/text.js';
import type { CheckedClaim } from '../result.js';
import { checkClaim } from './compare.js';
import { explainError, explainHalt } from './explain.js';
import { type Explanation, needs } from './explanation.js';
import { matches } from './match.js';
import { dependents, mentions } from './names.js';
import { backgroundError, describeRefusal, type Missing, type TclFailure } from './symptoms.js';
import type { Trial } from './trial.js';

export interface Stop extends Explanation {
  step: Step;
  trace?: string;
}

export interface Review {
  claims: CheckedClaim[];
  /** Those of the steps that ran, the one that stopped it included. */
  outcomes: Outcome[];
  stop?: Stop;
  /** A name that an expected error was about: perhaps not the error that the page means. */
  missing?: Missing;
}

interface Turn {
  trial: Trial;
  step: Step;
  outcome: Outcome;
  review: Review;
}

/** Whether the page expects the very error that a missing name causes. */
function isAbout(expected: string, { kind, name }: Missing): boolean {
  const isLookup = /unknown|invalid|no such|exist|undefined|not found|can't read/i.test(expected);
  return expected.includes(`"${name}"`) || (isLookup && (expected.includes(kind) || mentions(expected, name)));
}

/** What a step was denied excuses it, and the steps that build on it, even if it caught the error. */
function refusalBehind({ trial, step, review }: Turn, steps: Step[]): Explanation | undefined {
  const cause = review.outcomes.find(({ refused }, index) => {
    return refused && !/^package\s/.test(steps[index].code) && dependents(trial.steps, [steps[index]]).has(step);
  });
  return cause?.refused ? needs(describeRefusal(cause.refused)) : undefined;
}

/** The claim of an `error` directive, if this error is the one that settles it. */
function directiveClaim({ trial, step, review }: Turn, { message }: TclFailure): CheckedClaim[] {
  const expected = trial.context.directives.error;
  if (expected === undefined || step.claims.length > 0 || review.claims.some(({ end }) => end === 0)) return [];
  const ok = matches(`...${expected}...`, message);
  return [{ expected, actual: message, ok, from: 'error', expectsError: true, start: 0, end: 0 }];
}

async function afterError(turn: Turn, error: TclFailure, claims: CheckedClaim[]): Promise<Explanation | undefined> {
  const explanation = await explainError(turn.trial, turn.step, error);
  const { reason, missing, isDrift } = explanation;
  const isQuoted = claims.some(({ expected, ok, note }) => ok && !note && expected !== '');
  const isExpected = isQuoted || claims.some(({ expected }) => missing && isAbout(expected, missing));
  if (claims.length === 0 || (isDrift && !isQuoted)) return explanation;
  // A bare `error` directive takes any error that is not the sandbox's doing.
  const isExcused = claims[0].end === 0 ? reason === 'needs' : reason !== undefined;
  if (isExcused && !isExpected) return explanation;
  if (!isExpected || claims.some(({ ok }) => !ok)) turn.review.missing ??= missing;
  return undefined;
}

/** An error in an event handler, unless the example prints traces itself. It is often why an event never comes. */
function failedHandler({ trial, outcome }: Turn): TclFailure | undefined {
  const error = backgroundError(outcome.stderr);
  return error && !/errorinfo|bgerror/i.test(trial.code) ? error : undefined;
}

async function afterTrouble(turn: Turn, claims: CheckedClaim[]): Promise<Explanation | undefined> {
  const { trial, step, outcome } = turn;
  const { trouble } = outcome;
  if (trouble?.kind === 'error') return afterError(turn, trouble, claims);
  const cause = trouble?.kind === 'waits' || (!trouble && claims.length === 0) ? failedHandler(turn) : undefined;
  return cause ? explainError(trial, step, cause) : trouble && explainHalt(trial, step, trouble);
}

function asTemplate({ trial, step, outcome }: Turn): Explanation | undefined {
  const placeholder = trial.context.placeholders.find(({ code }) => code === step.code);
  if (!placeholder || (!outcome.trouble && !placeholder.isVague)) return undefined;
  return { reason: 'template', message: `has the placeholder "${placeholder.word}"` };
}

export async function reviewRun(trial: Trial, steps: Step[], outcomes: Outcome[]): Promise<Review> {
  const review: Review = { claims: [], outcomes: [] };
  let backlog = '';
  for (const [index, outcome] of outcomes.entries()) {
    const step = steps[index];
    const turn = { trial, step, outcome, review };
    const { trouble } = outcome;
    review.outcomes.push(outcome);
    backlog += outcome.output;
    const isJudged = !trouble || trouble.kind === 'error';
    const claims = isJudged
      ? step.claims.map((one) => checkClaim(one, { ...outcome, backlog }, trial.context.strict))
      : [];
    if (trouble?.kind === 'error') claims.push(...directiveClaim(turn, trouble));
    let explanation = await afterTrouble(turn, claims);
    if (explanation ? !explanation.reason && !explanation.isDrift : claims.some(({ ok }) => !ok)) {
      explanation = refusalBehind(turn, steps) ?? asTemplate(turn) ?? explanation;
    }
    if (explanation) {
      return { ...review, stop: { ...explanation, step, trace: trouble?.kind === 'error' ? trouble.info : undefined } };
    }
    review.claims.push(...claims);
    if (claims.length > 0 && !step.claims[0]?.variable) backlog = '';
    if (claims.length === 0 && firstWord(step.code) === 'return' && !trial.hasClaims) break;
  }
  return review;
}
