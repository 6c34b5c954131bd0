// The state rule: an example runs alone, and only if it then misses a name does it run after those that define it.
import { hasWord, tailOf } from '../../interp/internal.js';
import type { Engine } from '../engine/engine.js';
import { assumedVariables, definedNames, importsCommands, readCode } from '../example/code.js';
import { wordsOf } from '../example/text.js';
import { type Attempt, judge } from '../verdict/judge.js';
import { withoutIndents } from '../verdict/match.js';
import type { Missing } from '../verdict/symptoms.js';
import type { Example } from './examples.js';
import type { OwnCode } from './own-code.js';

export interface AttemptInPage extends Attempt {
  /** The earlier examples that it ran after, by index, in order. */
  after: number[];
  /** What it missed without them. */
  borrowed: string[];
  /** Its setup scripts, if it needed some that load or import the project's own code. */
  ownSetup?: string[];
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

function falseClaims({ verdict }: AttemptInPage): number {
  return verdict.claims.filter(({ ok }) => !ok).length;
}

function asOutput(attempt: AttemptInPage): AttemptInPage {
  const skip = { status: 'skipped', reason: 'not-tcl', message: 'is what the example before it gives' } as const;
  return { ...attempt, missing: undefined, verdict: { ...attempt.verdict, ...skip, hint: undefined } };
}

function union(...lists: number[][]): number[] {
  return [...new Set(lists.flat())].sort((a, b) => a - b);
}

export class PageRun {
  private readonly attempts = new Map<number, Promise<AttemptInPage>>();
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
    const { status, reason } = attempt.verdict;
    const isStuck = attempt.missing !== undefined || (status === 'skipped' && reason !== 'directive');
    const supplied = isStuck ? await this.ownCode?.supply(this.examples[index]) : undefined;
    if (!supplied) return attempt;
    this.examples[index] = supplied;
    return { ...(await this.decide(index)), ownSetup: supplied.context.directives.setup };
  }

  private async runAfter(index: number, after: number[], borrowed: string[]): Promise<AttemptInPage> {
    const example = this.examples[index];
    const before = await Promise.all(after.map((other) => this.attempt(other)));
    // A setup that the examples share must not run twice, nor undo what the earlier ones did.
    const seen = new Set<string>();
    const newSetup = ({ context }: Example): string[] =>
      context.directives.setup.filter((code) => !seen.has(code) && seen.add(code));
    const earlier = before.flatMap(({ done }, at) => [...newSetup(this.examples[after[at]]), ...done]);
    const setup = newSetup(example);
    const context = { ...example.context, earlier, directives: { ...example.context.directives, setup } };
    return { ...(await judge(example.node.value, context, this.engine)), after, borrowed };
  }

  private async decide(index: number): Promise<AttemptInPage> {
    const { state } = this.examples[index].context.directives;
    const previous = state === 'continue' && index > 0 ? union((await this.attempt(index - 1)).after, [index - 1]) : [];
    let current = await this.runAfter(index, previous, []);
    if (state === 'fresh') return current;
    if (await this.isOutputOfPrevious(index, current)) return asOutput(current);
    current = await this.supplyUnset(index, await this.supplyAll(index, current));
    const { status, trace } = current.verdict;
    const mayBeState = status === 'failed' && (trace !== undefined || falseClaims(current) > 0);
    if (!mayBeState || current.borrowed.length === 0) return current;
    // An object changes with its class, and a procedure with the variables that it reads.
    const related = [...current.borrowed, ...current.context.earlier.flatMap(definedNames)];
    return (
      (await this.inSequence(index, current, current.borrowed)) ??
      (await this.inSequence(index, current, related)) ??
      current
    );
  }

  private async isOutputOfPrevious(index: number, { verdict, done }: AttemptInPage): Promise<boolean> {
    const isStuck =
      (verdict.status === 'failed' || verdict.reason === 'fragment' || verdict.reason === 'not-tcl') &&
      verdict.trace &&
      done.length === 0;
    const text = this.examples[index].node.value;
    if (index === 0 || !isStuck || verdict.claims.length > 0 || !/\w/.test(text)) return false;
    const { stdout, result } = (await this.attempt(index - 1)).verdict;
    return [stdout, result].some((shown) => withoutIndents(shown) === withoutIndents(text));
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

  /** `incr` or `array get` misses its variable without an error. A false claim is then the only sign. */
  private async supplyUnset(index: number, first: AttemptInPage): Promise<AttemptInPage> {
    let current = first;
    for (const name of assumedVariables(this.examples[index].steps.map(({ code }) => code).join('\n'))) {
      if (falseClaims(current) === 0) break;
      const next = await this.supply(index, { ...current, missing: { kind: 'variable', name } });
      const isDefined = next?.context.earlier.some(
        (code) => definedNames(code).includes(name) || assumedVariables(code).includes(name),
      );
      const isAsFar = next && next.verdict.claims.length >= current.verdict.claims.length;
      if (isDefined && isAsFar && falseClaims(next) <= falseClaims(current)) current = next;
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
      const next = await this.runAfter(index, union(after, attempt.after, [other]), [...borrowed, missing.name]);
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
    const again = await this.runAfter(index, after, failed.borrowed);
    return again.verdict.status === 'passed' || again.verdict.status === 'ran' ? again : undefined;
  }
}
