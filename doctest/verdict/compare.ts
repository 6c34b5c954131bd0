// One claim against what its command did.

import { isBraced, topCalls } from '../../interp/internal.js';
import type { Outcome } from '../engine/engine.js';
import { commandPath, readCode } from '../example/code.js';
import type { Step } from '../example/steps.js';
import type { Claim, ClaimKind } from '../example/wording.js';
import type { CheckedClaim } from '../result.js';
import type { ExampleContext } from './context.js';
import { isSameError } from './errors.js';
import { isPermutation, roundedLike } from './likeness.js';
import { matches, matchesDelimited, withoutIndents } from './match.js';

type Actual = Pick<CheckedClaim, 'actual' | 'from'>;

/** One way to hold the actual text to the expected one. One with a note is not accepted under `strict`. */
interface Comparison {
  holds(actual: string): boolean;
  note?: string;
}

export interface Observed extends Outcome {
  /** All that was printed since the last claim, this command's output included. */
  backlog: string;
  /** The value of the variable that the command changed, where that is not its result. */
  changed?: string;
}

/** What a comparison forgives. */
export interface Leniency {
  strict?: boolean;
  digits?: boolean;
  unordered?: boolean;
  /** The command gives its elements, or its pairs of them, in no defined order. */
  order?: 'elements' | 'pairs';
}

const remark = /(?<=\S)\s+(\([^()]*[a-z]{2}[^()]*\)|;\s*#.*)$/i;
const escapes: Record<string, string> = { n: '\n', t: '\t', r: '\r' };

const unorderedCalls =
  /^(array names|info (commands|procs|vars|globals|locals|functions)|namespace children|package names|interp (children|slaves|aliases|hidden)|(chan|encoding) names|file channels|glob)$/;

export function leniencyOf({ strict, directives: { digits, unordered } }: ExampleContext, { code }: Step): Leniency {
  const last = topCalls(readCode(code)).at(-1);
  const call = last?.name === 'puts' || last?.name === 'set' ? last.words.at(-1)?.call : last;
  const name = call ? commandPath(call) : '';
  return {
    strict,
    digits,
    unordered,
    order: name === 'array get' ? 'pairs' : unorderedCalls.test(name) ? 'elements' : undefined,
  };
}

function printed(text: string): Actual {
  return { actual: text.replace(/\n$/, ''), from: 'output' };
}

/** What tclsh shows: the output, then the result or the error. */
function shown({ output, result, trouble }: Observed): Actual {
  if (trouble?.kind === 'error') return { actual: output + trouble.message, from: 'error' };
  return result === '' && output !== '' ? printed(output) : { actual: output + result, from: 'result' };
}

export function lineCount(text: string): number {
  return withoutIndents(text).split('\n').length;
}

/** What was printed. A claim may speak for the commands before its own. */
function outputs({ expected }: Claim, seen: Observed): Actual[] {
  const texts = [seen.output, seen.stdout || seen.output, seen.backlog];
  const spansCommands = expected !== '' && (seen.output === '' || lineCount(expected) > lineCount(seen.output));
  return (spansCommands ? [seen.backlog, ...texts] : texts).map(printed);
}

/** What a claim may be about. The first is the likeliest, and is reported if none fits. */
const subjects: Record<ClaimKind, (claim: Claim, seen: Observed) => Actual[]> = {
  transcript: (_, seen) => [shown(seen)],
  returns: (claim, seen) =>
    claim.mayBeOutput ? subjects.arrow(claim, seen) : [{ actual: seen.result, from: 'result' }],
  prints: outputs,
  error: (_, seen) => [{ actual: seen.result, from: 'result' }],
  arrow(claim, seen) {
    const result: Actual = { actual: seen.result, from: 'result' };
    if (seen.backlog === '') return [result];
    const output = outputs(claim, seen).filter(({ actual }) => actual !== '' || seen.output !== '');
    if (seen.result === '') return [...output, result];
    const isLong = seen.output !== '' && lineCount(claim.expected) > lineCount(seen.result);
    const all = seen.output === '' ? [] : [shown(seen), ...output];
    return isLong ? [...all, result] : [result, ...all, ...(claim.lines.length > 1 ? output : [])];
  },
};

/** What is inside one outer pair of braces or quotes. */
export function unquote(text: string): string | undefined {
  return /^(".*"|“.*”)$/s.test(text) || isBraced(text) ? text.slice(1, -1) : undefined;
}

function delimited(text: string, note?: string): Comparison[] {
  const unescaped = text.replace(/\\(.)/g, (_, char: string) => escapes[char] ?? char);
  return [text, unescaped].map((form) => ({ holds: (actual) => matchesDelimited(form, actual), note }));
}

function loosely(expected: string, { digits, unordered, order }: Leniency): Comparison[] {
  const texts = [expected, unquote(expected) ?? expected];
  const isAnyOrder = (actual: string): boolean => texts.some((text) => isPermutation(text, actual, order === 'pairs'));
  return [
    ...(digits ? [{ holds: (actual: string) => texts.some((text) => matches(text, roundedLike(text, actual))) }] : []),
    ...(unordered || order ? [{ holds: isAnyOrder, note: unordered ? undefined : 'the order is not defined' }] : []),
  ];
}

function comparisonsOf({ kind, expected, form, withQuotes }: Claim, leniency: Leniency): Comparison[] {
  const loose = loosely(expected, leniency);
  if (form === 'quoted') return [...delimited(expected), { holds: (actual) => actual === withQuotes }, ...loose];
  const comparisons: Comparison[] = [
    { holds: (actual) => matches(expected, actual) },
    {
      holds: (actual) => matches(expected, withoutIndents(actual).replaceAll('\n', ' ')),
      note: 'the page joins lines that are really apart',
    },
    ...loose,
  ];
  if (kind === 'transcript') return comparisons;
  // A comment may end like a sentence.
  const bare = expected.replace(remark, '').replace(kind === 'arrow' ? '' : /(?<!\.)\.$/, '');
  if (bare !== expected)
    comparisons.push({ holds: (actual) => matches(bare, actual), note: 'a remark or a full stop follows the value' });
  const inner = unquote(bare);
  if (inner !== undefined) {
    const note = kind === 'arrow' ? `the outer ${bare[0] === '{' ? 'braces' : 'quotes'} are the author's` : undefined;
    comparisons.push(...delimited(inner, note).slice(0, bare[0] === '{' ? 1 : 2));
  }
  if (kind === 'returns' && /^(true|false)$/.test(bare)) {
    comparisons.push({
      holds: (actual) => actual === (bare === 'true' ? '1' : '0'),
      note: `${bare} stands for a digit`,
    });
  }
  return comparisons;
}

function judged(claim: Claim, subject: Actual, ok: boolean, note?: string): CheckedClaim {
  const { start } = claim.lines[0];
  const { end } = claim.lines[claim.lines.length - 1];
  const expectsError = claim.kind === 'error' || undefined;
  return { expected: claim.expected, ...subject, ok, expectsError, note, start, end };
}

function checkErrorClaim(claim: Claim, seen: Observed): CheckedClaim {
  if (seen.trouble?.kind !== 'error') {
    // After an arrow, "error" may be just the start of a value.
    const { literal } = claim;
    const isValue = literal !== undefined && claim.form !== 'quoted' && matches(literal, shown(seen).actual);
    return judged(isValue ? { ...claim, expected: literal } : claim, shown(seen), isValue);
  }
  const { message } = seen.trouble;
  const isSame = claim.form === 'implied' || matches(claim.expected, message);
  const subject: Actual = { actual: message, from: 'error' };
  if (isSame) return judged(claim, subject, true);
  const likeness = isSameError(claim.expected, seen.trouble);
  // Words in quotes are given as the message. Others may only say why there is an error.
  const isMeant = likeness === true || (likeness === 'unsure' && claim.form !== 'quoted');
  return judged(claim, subject, isMeant, isMeant ? 'the error is worded otherwise' : undefined);
}

/** In `puts "Result: 8" ;# Result: 8`, the label belongs to the output. */
function withoutLabel({ label }: Claim, subjects: Actual[]): Actual[] {
  const labelled = subjects.filter(({ actual }) => label && actual.startsWith(label));
  return [...labelled.map((one) => ({ ...one, actual: one.actual.slice(label?.length) })), ...subjects];
}

export function subjectsOf(claim: Claim, seen: Observed): Actual[] {
  if (seen.trouble?.kind !== 'error') return withoutLabel(claim, subjects[claim.kind](claim, seen));
  const message: Actual = { actual: seen.trouble.message, from: 'error' };
  return claim.kind === 'transcript' ? [shown(seen)] : [message, shown(seen)];
}

export function checkClaim(claim: Claim, seen: Observed, leniency: Leniency): CheckedClaim {
  if (claim.kind === 'error') return checkErrorClaim(claim, seen);
  const candidates = subjectsOf(claim, seen);
  // Only bare text can be an error message: `Returns "x"` is false of a command that raises "x".
  if (seen.trouble && claim.kind !== 'arrow' && claim.kind !== 'transcript') return judged(claim, candidates[0], false);
  const comparisons = comparisonsOf(claim, leniency);
  for (const { holds, note } of [...comparisons.filter((one) => !one.note), ...comparisons.filter((one) => one.note)]) {
    const subject = candidates.find(({ actual }) => holds(actual));
    if (subject) return judged(claim, subject, !(note && leniency.strict), note);
  }
  const { changed } = seen;
  if (changed !== undefined && claim.kind === 'arrow' && comparisons.some(({ holds }) => holds(changed))) {
    return judged(
      claim,
      { actual: changed, from: 'result' },
      true,
      'it is the new value of the variable, not the result',
    );
  }
  const isValue = claim.literal !== undefined && matches(claim.literal, shown(seen).actual);
  if (isValue) return judged(claim, shown(seen), true);
  const [{ actual, from }] = candidates;
  return judged(claim, { actual: leniency.digits ? roundedLike(claim.expected, actual) : actual, from }, false);
}
