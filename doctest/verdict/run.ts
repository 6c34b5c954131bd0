// Goes through the outcomes of one run, step by step, up to the first that stops the example.
import { firstWord, hasWord, tailOf } from '../../interp/internal.js';
import type { Outcome } from '../engine/engine.js';
import type { Step } from '../example/steps.js';
import type { CheckedClaim } from '../result.js';
import { type Cause, needs } from './cause.js';
import { checkClaim } from './compare.js';
import { dependents } from './dependents.js';
import { explainError, explainHalt } from './explain.js';
import { matches } from './match.js';
import { refusedNeed } from './needs.js';
import type { Runner } from './runner.js';
import { backgroundError, type Missing, type TclFailure } from './symptoms.js';

/** What came of running some of an example's steps once. */
export interface Run {
  claims: CheckedClaim[];
  /** Those of the steps that ran, the one that stopped it included. */
  outcomes: Outcome[];
  stop?: Cause & { step: Step };
  /** A name that an expected error was about: perhaps not the error that the page means. */
  missing?: Missing;
}

/** Whether the page expects the very error that a missing name causes. */
function isAbout(expected: string, { kind, name }: Missing): boolean {
  const isLookup = /unknown|invalid|no such|exist|undefined|not found|can't read/i.test(expected);
  return expected.includes(`"${name}"`) || (isLookup && (expected.includes(kind) || hasWord(expected, tailOf(name))));
}

class RunReader {
  readonly run: Run = { claims: [], outcomes: [] };
  /** All that was printed since the last claim. */
  private backlog = '';

  constructor(
    private readonly runner: Runner,
    private readonly steps: Step[],
  ) {}

  /** False if the run goes no further. */
  async read(step: Step, outcome: Outcome): Promise<boolean> {
    const { run, runner } = this;
    const { trouble } = outcome;
    run.outcomes.push(outcome);
    this.backlog += outcome.output;
    const seen = { ...outcome, backlog: this.backlog };
    const isJudged = !trouble || trouble.kind === 'error';
    const claims = isJudged ? step.claims.map((one) => checkClaim(one, seen, runner.context.strict)) : [];
    if (trouble?.kind === 'error') claims.push(...this.directiveClaim(step, trouble));
    let cause = await this.afterTrouble(step, outcome, claims);
    if (cause ? !cause.reason && !cause.isUnexpected : claims.some(({ ok }) => !ok)) {
      cause = this.refusalBehind(step) ?? this.asTemplate(step, outcome) ?? cause;
    }
    if (cause) {
      run.stop = { ...cause, step, trace: trouble?.kind === 'error' ? trouble.info : undefined };
      return false;
    }
    run.claims.push(...claims);
    if (claims.length > 0 && !step.claims[0]?.variable) this.backlog = '';
    return firstWord(step.code) !== 'return' || claims.length > 0 || runner.hasClaims;
  }

  /** What a step was denied excuses it, and the steps that build on it, even if it caught the error. */
  private refusalBehind(step: Step): Cause | undefined {
    const denied = this.run.outcomes.find(({ refused }, index) => {
      const cause = this.steps[index];
      return refused && firstWord(cause.code) !== 'package' && dependents(this.runner.steps, [cause]).has(step);
    });
    return denied?.refused ? needs(refusedNeed(denied.refused)) : undefined;
  }

  /** The claim of an `error` directive, if this error is the one that settles it. */
  private directiveClaim(step: Step, { message }: TclFailure): CheckedClaim[] {
    const expected = this.runner.context.directives.error;
    if (expected === undefined || step.claims.length > 0 || this.run.claims.some((one) => one.isDirective)) return [];
    const ok = matches(`...${expected}...`, message);
    return [{ expected, actual: message, ok, from: 'error', expectsError: true, isDirective: true, start: 0, end: 0 }];
  }

  private async afterError(step: Step, error: TclFailure, claims: CheckedClaim[]): Promise<Cause | undefined> {
    const cause = await explainError(this.runner, step, error);
    const { reason, missing, isUnexpected } = cause;
    const isQuoted = claims.some(({ expected, ok, note }) => ok && !note && expected !== '');
    const isExpected = isQuoted || claims.some(({ expected }) => missing && isAbout(expected, missing));
    if (claims.length === 0 || (isUnexpected && !isQuoted)) return cause;
    // A bare `error` directive takes any error that is not the sandbox's doing.
    const isExcused = claims[0].isDirective ? reason === 'needs' : reason !== undefined;
    if (isExcused && !isExpected) return cause;
    if (!isExpected || claims.some(({ ok }) => !ok)) this.run.missing ??= missing;
    return undefined;
  }

  /** An error in an event handler, unless the example prints traces itself. It is often why an event never comes. */
  private failedHandler({ stderr }: Outcome): TclFailure | undefined {
    const error = backgroundError(stderr);
    const printsTraces = (): boolean =>
      ['errorInfo', 'errorinfo', 'bgerror'].some((name) => this.runner.mentions(name));
    return error && !printsTraces() ? error : undefined;
  }

  private async afterTrouble(step: Step, outcome: Outcome, claims: CheckedClaim[]): Promise<Cause | undefined> {
    const { trouble } = outcome;
    if (trouble?.kind === 'error') return this.afterError(step, trouble, claims);
    const error =
      trouble?.kind === 'waits' || (!trouble && claims.length === 0) ? this.failedHandler(outcome) : undefined;
    return error ? explainError(this.runner, step, error) : trouble && explainHalt(this.runner, step, trouble);
  }

  private asTemplate(step: Step, { trouble }: Outcome): Cause | undefined {
    const placeholder = this.runner.context.placeholders.find(({ code }) => code === step.code);
    if (!placeholder || (!trouble && !placeholder.isVague)) return undefined;
    return { reason: 'template', message: `has the placeholder "${placeholder.word}"` };
  }
}

export async function runSteps(runner: Runner, steps: Step[]): Promise<Run> {
  const reader = new RunReader(runner, steps);
  for (const [index, outcome] of (await runner.run(steps)).entries()) {
    if (!(await reader.read(steps[index], outcome))) break;
  }
  return reader.run;
}
