// The state rule: an example runs alone, and only if it then misses a name does it run after those that define it.
import { firstWord, hasWord, tailOf } from '../../interp/internal.js';
import type { Engine } from '../engine/engine.js';
import { assumedVariables, definedNames, importsCommands, readCode } from '../example/code.js';
import { surroundingsOf } from '../example/shown/surroundings.js';
import { wordsOf } from '../example/text.js';
import { type Attempt, judge } from '../verdict/judge.js';
import { withoutIndents } from '../verdict/match.js';
import { lacksSubcommand, type Missing, unknownTo } from '../verdict/symptoms.js';
import type { Example } from './examples.js';
import type { OwnCode } from './own-code.js';
import { alternatives, falseClaims, type Rereading, withIsolationNote } from './rereading.js';

export interface AttemptInPage extends Attempt {
  /** The earlier examples that it ran after, by index, in order. */
  after: number[];
  /** What it missed without them. */
  borrowed: string[];
  /** Its setup scripts, if it needed some that load or import the project's own code. */
  ownSetup?: string[];
  rereading: Rereading;
  /** The block is no code, but what the example before it gives. */
  isOutput?: boolean;
}

/** Earlier examples are found by their words and then tried, so this bounds the work for one name. */
const TRIES_PER_NAME = 4;
/** Stands for the commands that an example brings in without naming them. */
const IMPORTS = '*';

function mentions(code: string, name: string): boolean {
  return hasWord(code, tailOf(name) || name);
}

/** The words of a script, but for those that it only reads as variables. */
function namedBy(code: string): string[] {
  const { variables, calls } = readCode(code);
  const reads = variables.filter(({ role }) => role === 'substitution').sort((a, b) => a.start - b.start);
  const between = [0, ...reads.map(({ start, name = '' }) => start + 1 + name.length)].map((from, index) =>
    code.slice(from, reads[index]?.start),
  );
  return [...between.flatMap(wordsOf), ...(calls.some(importsCommands) ? [IMPORTS] : [])];
}

function isSame(a: Missing | undefined, b: Missing): boolean {
  return a?.kind === b.kind && a.name === b.name;
}

function asOutput(attempt: AttemptInPage): AttemptInPage {
  const skip = { status: 'skipped', reason: 'not-tcl', message: 'is what the example before it gives' } as const;
  const verdict = { ...attempt.verdict, ...skip, hint: undefined, claims: [], unread: undefined };
  return { ...attempt, missing: undefined, isOutput: true, verdict };
}

function union(...lists: number[][]): number[] {
  return [...new Set(lists.flat())].sort((a, b) => a - b);
}

export class PageRun {
  private readonly attempts = new Map<number, Promise<AttemptInPage>>();
  /** The rereadings that have been run. */
  private readonly tried = new Set<string>();
  /** The examples that have each word other than after `$`. */
  private naming: Map<string, number[]> | undefined;

  constructor(
    private readonly examples: Example[],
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

  private async runAfter(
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
    current = await this.supplyAll(index, await this.reread(index, await this.supplyAll(index, current)));
    current = await this.reread(index, await this.supplyUnset(index, await this.supplyNamed(index, current)));
    const { status, trace } = current.verdict;
    const mayBeState = status === 'failed' && (trace !== undefined || falseClaims(current.verdict) > 0);
    if (!mayBeState || current.borrowed.length === 0) return current;
    // An object changes with its class, and a procedure with the variables that it reads.
    const related = [...current.borrowed, ...current.context.earlier.flatMap(definedNames)];
    return (
      (await this.inSequence(index, current, current.borrowed)) ??
      (await this.inSequence(index, current, related)) ??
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

  /** The nearest first. */
  private *candidates(index: number, word: string): Generator<number> {
    this.naming ??= this.indexWords();
    const indexes = this.naming.get(word) ?? [];
    for (let at = indexes.findLastIndex((other) => other < index); at >= 0; at--) yield indexes[at];
  }

  private indexWords(): Map<string, number[]> {
    const naming = new Map<string, number[]>();
    for (const [index, { steps, context }] of this.examples.entries()) {
      const words = new Set([...context.directives.setup, ...steps.map(({ code }) => code)].flatMap(namedBy));
      for (const word of words) naming.get(word)?.push(index) ?? naming.set(word, [index]);
    }
    return naming;
  }

  private async *definers(index: number, { kind, name }: Missing): AsyncGenerator<[number, AttemptInPage]> {
    const words = [wordsOf(tailOf(name)).at(kind === 'file' ? -1 : 0), kind === 'command' ? IMPORTS : undefined];
    for (const word of words) {
      for (const other of word === undefined ? [] : this.candidates(index, word)) {
        const attempt = await this.attempt(other);
        const code = [...this.examples[other].context.directives.setup, ...attempt.done, ...attempt.undone].join('\n');
        if (word === IMPORTS || (!attempt.borrowed.includes(name) && mentions(code, name))) yield [other, attempt];
      }
    }
  }

  private async supplyAll(index: number, first: AttemptInPage): Promise<AttemptInPage> {
    let current = first;
    for (let next = await this.supply(index, current); next; next = await this.supply(index, current)) current = next;
    return current;
  }

  /**
   * A library says in its own words that it lacks a name, and a lookup gives nothing for one. Both may be waiting for
   * an earlier example that has the name.
   */
  private async supplyNamed(index: number, current: AttemptInPage): Promise<AttemptInPage> {
    const { status, trace, message, unread = [] } = current.verdict;
    const isError = status === 'failed' && trace !== undefined && !current.missing;
    const isEmpty = ({ actual }: { actual?: string }): boolean => actual === '';
    if (!isError && !unread.some(isEmpty)) return current;
    const { steps } = this.examples[index];
    const plain = new Set(
      steps.flatMap(({ code }) => readCode(code).calls.flatMap(({ args }) => args.flatMap(({ text }) => text ?? []))),
    );
    // An error may also be about one word of a list.
    const words = isError ? new Set([...plain, ...[...plain].flatMap(wordsOf)]) : plain;
    const names = [...words].filter((name) => /^[\w:]+$/.test(name) && (!isError || hasWord(message ?? '', name)));
    for (const name of names.slice(-TRIES_PER_NAME).reverse()) {
      const next = await this.supply(index, { ...current, missing: { kind: 'command', name } });
      const isWhole = await Promise.all(
        (next?.after ?? []).map(async (other) => (await this.attempt(other)).undone.length === 0),
      );
      const isSound = next && !next.verdict.at && (isError || !next.verdict.unread?.some(isEmpty));
      if (isSound && isWhole.every(Boolean)) return next;
    }
    return (isError && (await this.awaitingUnrun(index, current, names))) || current;
  }

  /** The name that a library does not know may be in the part of an earlier example that could not run. */
  private async awaitingUnrun(
    index: number,
    current: AttemptInPage,
    names: string[],
  ): Promise<AttemptInPage | undefined> {
    const name = names.find((one) => one === unknownTo(current.verdict.message ?? ''));
    for (const other of name === undefined ? [] : [...this.candidates(index, name)].slice(0, TRIES_PER_NAME)) {
      const attempt = await this.attempt(other);
      if (attempt.verdict.reason !== 'needs' || !attempt.undone.some((code) => mentions(code, name ?? ''))) continue;
      const verdict = { ...current.verdict, status: 'skipped', reason: 'fragment' } as const;
      return this.blocked({ ...current, verdict, missing: { kind: 'command', name: name ?? '' } }, other, attempt);
    }
    return undefined;
  }

  /** `incr` or `array get` misses its variable without an error. A false claim is then the only sign. */
  private async supplyUnset(index: number, first: AttemptInPage): Promise<AttemptInPage> {
    let current = first;
    for (const name of assumedVariables(this.examples[index].steps.map(({ code }) => code).join('\n'))) {
      if (falseClaims(current.verdict) === 0) break;
      const next = await this.supply(index, { ...current, missing: { kind: 'variable', name } });
      const isDefined = next?.context.earlier.some(
        (code) => definedNames(code).includes(name) || assumedVariables(code).includes(name),
      );
      const isAsFar = next && next.verdict.claims.length >= current.verdict.claims.length;
      if (isDefined && isAsFar && falseClaims(next.verdict) <= falseClaims(current.verdict)) current = next;
    }
    return current;
  }

  /** The run after an earlier example that supplies what `current` misses, if there is one. */
  private async supply(index: number, current: AttemptInPage): Promise<AttemptInPage | undefined> {
    const { missing, after, borrowed } = current;
    if (!missing || borrowed.includes(missing.name)) return undefined;
    let tries = 0;
    for await (const [other, attempt] of this.definers(index, missing)) {
      if (++tries > TRIES_PER_NAME) break;
      // An example that stopped before it gave the name its last value cannot stand in for it.
      if (attempt.undone.flatMap(definedNames).includes(missing.name) && !isSame(attempt.missing, missing)) {
        return this.blocked(current, other, attempt);
      }
      if (after.includes(other) || attempt.done.length === 0) continue;
      const next = await this.runAfter(
        index,
        union(after, attempt.after, [other]),
        [...borrowed, missing.name],
        current.rereading,
      );
      // One that collides with this example stops it even sooner.
      if ((next.verdict.at?.start ?? Infinity) < (current.verdict.at?.start ?? 0)) continue;
      // With its package loaded, a name that is still missing may turn out to be a fault.
      if (!isSame(next.missing, missing) || (next.verdict.status === 'failed' && current.verdict.status === 'skipped'))
        return next;
    }
    return undefined;
  }

  private blocked(current: AttemptInPage, other: number, { verdict }: AttemptInPage): AttemptInPage | undefined {
    if (!['fragment', 'not-tcl'].includes(current.verdict.reason ?? '') || !current.missing) return undefined;
    const reason = verdict.reason === 'needs' ? 'needs' : 'fragment';
    const message = `needs "${current.missing.name}" from the example on line ${this.examples[other].line}, which does not run to its end`;
    return { ...current, missing: undefined, verdict: { ...current.verdict, reason, message } };
  }

  /** A page may also mean each example to go on from the last that used the same names. */
  private async inSequence(index: number, failed: AttemptInPage, names: string[]): Promise<AttemptInPage | undefined> {
    const users = this.examples.slice(0, index).flatMap(({ node }, other) => {
      return names.some((name) => mentions(node.value, name)) ? [other] : [];
    });
    const theirs = await Promise.all(users.map(async (other) => (await this.attempt(other)).after));
    const after = union(failed.after, users, ...theirs);
    if (after.length === failed.after.length) return undefined;
    const again = await this.runAfter(index, after, failed.borrowed, failed.rereading);
    return again.verdict.status === 'passed' || again.verdict.status === 'ran' ? again : undefined;
  }
}
