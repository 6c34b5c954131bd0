// The state rule: an example runs alone, and only if it then misses a name does it run after those that define it.
import { firstWord } from '../../interp/internal.js';
import type { Engine } from '../engine/engine.js';
import { definedNames } from '../example/code.js';
import { surroundingsOf } from '../example/shown/surroundings.js';
import { judge } from '../verdict/judge.js';
import { withoutIndents } from '../verdict/match.js';
import { lacksSubcommand } from '../verdict/symptoms.js';
import type { AttemptInPage } from './attempt.js';
import { EarlierExamples, type ExamplesOfPage, union } from './earlier.js';
import type { Example } from './examples.js';
import type { OwnCode } from './own-code.js';
import { alternatives, falseClaims, type Rereading, withIsolationNote } from './rereading.js';

function asOutput(attempt: AttemptInPage): AttemptInPage {
  const skip = { status: 'skipped', reason: 'not-tcl', message: 'is what the example before it gives' } as const;
  const verdict = { ...attempt.verdict, ...skip, hint: undefined, claims: [], unread: undefined };
  return { ...attempt, missing: undefined, isOutput: true, verdict };
}

export class PageRun implements ExamplesOfPage {
  private readonly attempts = new Map<number, Promise<AttemptInPage>>();
  /** The rereadings that have been run. */
  private readonly tried = new Set<string>();
  private readonly earlier = new EarlierExamples(this);

  constructor(
    readonly examples: Example[],
    private readonly engine: Engine,
    private readonly ownCode?: OwnCode,
  ) {}

  /** Runs earlier examples too, if it has to. */
  attempt(index: number): Promise<AttemptInPage> {
    const attempt = this.attempts.get(index) ?? this.decideWithOwnCode(index);
    this.attempts.set(index, attempt);
    return attempt;
  }

  /** Only an example that cannot run as the page has it gets the code that the reader would take for granted. */
  private async decideWithOwnCode(index: number): Promise<AttemptInPage> {
    const attempt = await this.decide(index);
    const { status, reason, message, claims } = attempt.verdict;
    const errors = [message ?? '', ...claims.flatMap(({ ok, actual }) => (ok ? [] : actual))];
    const isStuck =
      attempt.missing !== undefined || errors.some(lacksSubcommand) || (status === 'skipped' && reason !== 'directive');
    const supplied = isStuck ? await this.ownCode?.supply(this.examples[index], attempt.missing) : undefined;
    if (!supplied) return attempt;
    this.examples[index] = supplied;
    this.tried.clear();
    return { ...(await this.decide(index)), ownSetup: supplied.context.directives.setup };
  }

  async runAfter(
    index: number,
    after: number[],
    borrowed: string[],
    rereading: Rereading = {},
  ): Promise<AttemptInPage> {
    const example = this.examples[index];
    const before = await Promise.all(after.map((other) => this.attempt(other)));
    // A setup that the examples share must not run twice, nor undo what the earlier ones did.
    const seen = new Set<string>();
    const newSetup = ({ context }: Example): string[] =>
      context.directives.setup.filter((code) => !seen.has(code) && seen.add(code));
    const earlier = before.flatMap(({ done }, at) => [...newSetup(this.examples[after[at]]), ...done]);
    const setup = newSetup(example);
    const { layout, isolate = example.context.directives.isolate } = rereading;
    const context = {
      ...example.context,
      layout,
      earlier,
      directives: { ...example.context.directives, setup, isolate },
    };
    const steps = layout === undefined ? example.steps : undefined;
    return { ...(await judge(example.node.value, context, this.engine, steps)), after, borrowed, rereading };
  }

  private async decide(index: number): Promise<AttemptInPage> {
    const { state } = this.examples[index].context.directives;
    const previous = state === 'continue' && index > 0 ? union((await this.attempt(index - 1)).after, [index - 1]) : [];
    let current = await this.runAfter(index, previous, []);
    if (state === 'fresh') return this.reread(index, current);
    if (await this.isOutputOfPrevious(index, current)) return asOutput(current);
    current = await this.earlier.supplyAll(
      index,
      await this.reread(index, await this.earlier.supplyAll(index, current)),
    );
    current = await this.reread(
      index,
      await this.earlier.supplyUnset(index, await this.earlier.supplyNamed(index, current)),
    );
    const { status, trace } = current.verdict;
    const mayBeState = status === 'failed' && (trace !== undefined || falseClaims(current.verdict) > 0);
    if (!mayBeState || current.borrowed.length === 0) return current;
    // An object changes with its class, and a procedure with the variables that it reads.
    const related = [...current.borrowed, ...current.context.earlier.flatMap(definedNames)];
    return (
      (await this.earlier.inSequence(index, current, current.borrowed)) ??
      (await this.earlier.inSequence(index, current, related)) ??
      current
    );
  }

  private async reread(index: number, first: AttemptInPage): Promise<AttemptInPage> {
    const { steps, context } = this.examples[index];
    for (const { rereading, mayApply, isBetter } of alternatives) {
      const key = JSON.stringify([index, first.after, rereading]);
      if (this.tried.has(key) || !mayApply(first, steps) || (rereading.isolate && context.strict)) continue;
      this.tried.add(key);
      const again = await this.runAfter(index, first.after, first.borrowed, { ...first.rereading, ...rereading });
      if (!isBetter(again.verdict, first.verdict)) continue;
      return rereading.isolate ? { ...again, verdict: withIsolationNote(again.verdict, first.verdict) } : again;
    }
    return first;
  }

  /** A block that does not run as code may be the output that the page gives for the one before it. */
  private async isOutputOfPrevious(index: number, { verdict }: AttemptInPage): Promise<boolean> {
    const { node, page } = this.examples[index];
    const previous = this.examples[index - 1];
    // A line of output may start with "error", and then runs as a call that raises one on purpose.
    const isSound = verdict.status === 'passed' || (verdict.status === 'ran' && firstWord(node.value) !== 'error');
    if (!previous || isSound || verdict.reason === 'directive') return false;
    const shown = previous.context.sequel?.shown.find(({ source }) => source === 'block');
    const isNext = surroundingsOf(page.tree, previous.node).next === node;
    if (shown && isNext && shown.isAnnounced && verdict.claims.length === 0) return true;
    if ((!verdict.trace && verdict.status !== 'ran') || verdict.claims.length > 0 || !/\w/.test(node.value))
      return false;
    const { stdout, result, claims, unread = [] } = (await this.attempt(index - 1)).verdict;
    const isCompared = [...claims, ...unread].some(
      ({ start }) => start === previous.node.value.length + 1 + (shown?.whole.start ?? NaN),
    );
    return (
      (isNext && isCompared) || [stdout, result].some((text) => withoutIndents(text) === withoutIndents(node.value))
    );
  }
}
