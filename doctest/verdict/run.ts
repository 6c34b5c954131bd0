// Goes through the outcomes of one run, step by step, up to the first that stops the example.
import { firstWord, hasWord, tailOf, topCalls } from '../../interp/internal.js';
import { emptyOutcome, type Outcome } from '../engine/engine.js';
import { changedVariable, readCode } from '../example/code.js';
import type { Shown } from '../example/shown/shown.js';
import type { Step } from '../example/steps.js';
import type { CheckedClaim, Unread } from '../result.js';
import { type Cause, needs } from './cause.js';
import { checkClaim, leniencyOf, type Observed } from './compare.js';
import { dependents, isSelfContained } from './dependents.js';
import { explainError, explainHalt } from './explain.js';
import { matches } from './match.js';
import { refusedNeed } from './needs.js';
import { isMeantError, wantsFiles } from './rules/meant.js';
import { caughtAbsence } from './rules/own-code.js';
import type { Runner, StepOutcome } from './runner.js';
import { type Compared, checkShown, weighShown } from './shown.js';
import { backgroundError, type Missing, type TclFailure } from './symptoms.js';

/** What came of running some of an example's steps once. */
export interface Run {
  claims: CheckedClaim[];
  unread: Unread[];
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

function isUnreadable({ doubt }: Shown): boolean {
  return doubt === 'in-body' || doubt === 'description';
}

/** An assignment or a request for a package has a result that nobody shows. */
function isStatement({ code }: Step): boolean {
  const { name, words = [] } = topCalls(readCode(code)).at(-1) ?? {};
  return name === 'package' || (name === 'set' && words.length > 2);
}

class RunReader {
  readonly run: Run = { claims: [], unread: [], outcomes: [] };
  readonly compared: Compared[] = [];
  /** All that was printed since the last claim. */
  private backlog = '';

  constructor(
    private readonly runner: Runner,
    private readonly steps: Step[],
  ) {}

  /** False if the run goes no further. */
  async read(step: Step, outcome: StepOutcome): Promise<boolean> {
    const { run, runner } = this;
    const { trouble } = outcome;
    run.outcomes.push(outcome);
    this.backlog += outcome.output;
    const seen = { ...outcome, backlog: this.backlog, changed: outcome.values.get(changedVariable(step.code) ?? '') };
    const isJudged = !trouble || trouble.kind === 'error';
    const claims = isJudged ? step.claims.map((one) => checkClaim(one, seen, leniencyOf(runner.context, step))) : [];
    if (trouble?.kind === 'error') claims.push(...this.directiveClaim(step, trouble));
    const compared = isJudged ? step.shown.flatMap((shown) => this.compare(step, shown, seen)) : [];
    let cause = await this.afterTrouble(step, outcome, claims);
    if (cause && trouble?.kind === 'error' && isMeantError({ runner, step, error: trouble, cause, compared }))
      cause = undefined;
    if (cause ? !cause.reason && !cause.isUnexpected : claims.some(({ ok }) => !ok)) {
      cause =
        this.refusalBehind(step) ??
        this.asTemplate(step, outcome) ??
        (cause || wantsFiles(runner, step) || caughtAbsence(outcome));
    }
    if (cause) {
      run.stop = { ...cause, step, trace: trouble?.kind === 'error' ? trouble.info : undefined };
      return false;
    }
    run.claims.push(...claims);
    const isExcused = (): boolean => !!(this.refusalBehind(step) ?? wantsFiles(runner, step) ?? caughtAbsence(outcome));
    this.compared.push(...compared.filter(({ checked }) => checked.ok || (!trouble && !isExcused())));
    for (const { doubt, expected, whole } of step.shown.filter(isUnreadable)) {
      run.unread.push({ reason: doubt ?? 'unclear', expected, ...whole });
    }
    const isShown = compared.some(({ checked, shown }) => checked.ok && !shown.variable);
    if ((claims.length > 0 && !step.claims[0]?.variable) || isShown) this.backlog = '';
    return firstWord(step.code) !== 'return' || claims.length > 0 || runner.hasClaims;
  }

  /** What the whole block gave: all that it printed, and all that tclsh would have shown of commands that ask. */
  private totals(): string[] {
    const { outcomes } = this.run;
    const asked = outcomes.map(({ output, result }, index) => {
      const isQuiet = isStatement(this.steps[index]) || result === '';
      return isQuiet ? output : `${output}${result}\n`;
    });
    const texts = [outcomes.map(({ output }) => output), outcomes.map(({ stdout }) => stdout), asked];
    return [...new Set(texts.map((parts) => parts.join('').replace(/\n$/, '')))].filter(Boolean);
  }

  private compare(step: Step, shown: Shown, seen: Observed & StepOutcome): Compared[] {
    const { variable, source } = shown;
    const value = seen.values.get(variable ?? '');
    if (isUnreadable(shown) || (variable !== undefined && value === undefined)) return [];
    const subject = value === undefined ? seen : { ...emptyOutcome(), result: value, backlog: '' };
    const others = value === undefined && (source === 'block' || source === 'sentence') ? this.totals() : [];
    const checked = checkShown(shown, subject, leniencyOf(this.runner.context, step), others);
    return [{ shown, checked, step, isSelfContained: isSelfContained(step) }];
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

/** `isRetake` runs them with another seed and clock. */
export async function runSteps(runner: Runner, steps: Step[], isRetake = false): Promise<Run> {
  const reader = new RunReader(runner, steps);
  for (const [index, outcome] of (await runner.run(steps, isRetake)).entries()) {
    if (!(await reader.read(steps[index], outcome))) break;
  }
  const { run } = reader;
  const { claims, unread } = weighShown(reader.compared, runner.context.sequel?.hasPremise);
  return { ...run, claims: [...run.claims, ...claims], unread: [...run.unread, ...unread] };
}
