// The search for the earlier examples of a page that supply what one misses.
import { hasWord, tailOf } from '../../interp/internal.js';
import { assumedVariables, definedNames, importsCommands, readCode } from '../example/code.js';
import { wordsOf } from '../example/text.js';
import { mentions } from '../verdict/runner.js';
import { type Missing, unknownTo } from '../verdict/symptoms.js';
import type { AttemptInPage } from './attempt.js';
import type { Example } from './examples.js';
import { falseClaims, type Rereading } from './rereading.js';

/** What the search needs of a page's run. */
export interface ExamplesOfPage {
  readonly examples: readonly Example[];
  attempt(index: number): Promise<AttemptInPage>;
  runAfter(index: number, after: number[], borrowed: string[], rereading?: Rereading): Promise<AttemptInPage>;
}

/** Earlier examples are found by their words and then tried, so this bounds the work for one name. */
const TRIES_PER_NAME = 4;
/** Stands for the commands that an example brings in without naming them. */
const IMPORTS = '*';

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

export function union(...lists: number[][]): number[] {
  return [...new Set(lists.flat())].sort((a, b) => a - b);
}

export class EarlierExamples {
  /** The examples that have each word other than after `$`. */
  private naming: Map<string, number[]> | undefined;

  constructor(private readonly page: ExamplesOfPage) {}

  /** The nearest first. */
  private *candidates(index: number, word: string): Generator<number> {
    this.naming ??= this.indexWords();
    const indexes = this.naming.get(word) ?? [];
    for (let at = indexes.findLastIndex((other) => other < index); at >= 0; at--) yield indexes[at];
  }

  private indexWords(): Map<string, number[]> {
    const naming = new Map<string, number[]>();
    for (const [index, { steps, context }] of this.page.examples.entries()) {
      const words = new Set([...context.directives.setup, ...steps.map(({ code }) => code)].flatMap(namedBy));
      for (const word of words) naming.get(word)?.push(index) ?? naming.set(word, [index]);
    }
    return naming;
  }

  private async *definers(index: number, { kind, name }: Missing): AsyncGenerator<[number, AttemptInPage]> {
    const words = [wordsOf(tailOf(name)).at(kind === 'file' ? -1 : 0), kind === 'command' ? IMPORTS : undefined];
    for (const word of words) {
      for (const other of word === undefined ? [] : this.candidates(index, word)) {
        const attempt = await this.page.attempt(other);
        const code = [...this.page.examples[other].context.directives.setup, ...attempt.done, ...attempt.undone].join(
          '\n',
        );
        if (word === IMPORTS || (!attempt.borrowed.includes(name) && mentions(code, name))) yield [other, attempt];
      }
    }
  }

  async supplyAll(index: number, first: AttemptInPage): Promise<AttemptInPage> {
    let current = first;
    for (let next = await this.supply(index, current); next; next = await this.supply(index, current)) current = next;
    return current;
  }

  /**
   * A library says in its own words that it lacks a name, and a lookup gives nothing for one. Both may be waiting for
   * an earlier example that has the name.
   */
  async supplyNamed(index: number, current: AttemptInPage): Promise<AttemptInPage> {
    const { status, trace, message, unread = [] } = current.verdict;
    const isError = status === 'failed' && trace !== undefined && !current.missing;
    const isEmpty = ({ actual }: { actual?: string }): boolean => actual === '';
    if (!isError && !unread.some(isEmpty)) return current;
    const { steps } = this.page.examples[index];
    const plain = new Set(
      steps.flatMap(({ code }) => readCode(code).calls.flatMap(({ args }) => args.flatMap(({ text }) => text ?? []))),
    );
    // An error may also be about one word of a list.
    const words = isError ? new Set([...plain, ...[...plain].flatMap(wordsOf)]) : plain;
    const names = [...words].filter((name) => /^[\w:]+$/.test(name) && (!isError || hasWord(message ?? '', name)));
    for (const name of names.slice(-TRIES_PER_NAME).reverse()) {
      const next = await this.supply(index, { ...current, missing: { kind: 'command', name } });
      const isWhole = await Promise.all(
        (next?.after ?? []).map(async (other) => (await this.page.attempt(other)).undone.length === 0),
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
      const attempt = await this.page.attempt(other);
      if (attempt.verdict.reason !== 'needs' || !attempt.undone.some((code) => mentions(code, name ?? ''))) continue;
      const verdict = { ...current.verdict, status: 'skipped', reason: 'fragment' } as const;
      return this.blocked({ ...current, verdict, missing: { kind: 'command', name: name ?? '' } }, other, attempt);
    }
    return undefined;
  }

  /** `incr` or `array get` misses its variable without an error. A false claim is then the only sign. */
  async supplyUnset(index: number, first: AttemptInPage): Promise<AttemptInPage> {
    let current = first;
    for (const name of assumedVariables(this.page.examples[index].steps.map(({ code }) => code).join('\n'))) {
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
      const next = await this.page.runAfter(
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
    const message = `needs "${current.missing.name}" from the example on line ${this.page.examples[other].line}, which does not run to its end`;
    return { ...current, missing: undefined, verdict: { ...current.verdict, reason, message } };
  }

  /** A page may also mean each example to go on from the last that used the same names. */
  async inSequence(index: number, failed: AttemptInPage, names: string[]): Promise<AttemptInPage | undefined> {
    const users = this.page.examples.slice(0, index).flatMap(({ node }, other) => {
      return names.some((name) => mentions(node.value, name)) ? [other] : [];
    });
    const theirs = await Promise.all(users.map(async (other) => (await this.page.attempt(other)).after));
    const after = union(failed.after, users, ...theirs);
    if (after.length === failed.after.length) return undefined;
    const again = await this.page.runAfter(index, after, failed.borrowed, failed.rereading);
    return again.verdict.status === 'passed' || again.verdict.status === 'ran' ? again : undefined;
  }
}
