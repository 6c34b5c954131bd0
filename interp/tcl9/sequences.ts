// `lseq`.

import { reserveList } from '../commands/collections/lists.js';
import { Choices, define, type Family, wrongArgs } from '../core/definition.js';
import type { Interp } from '../core/interp.js';
import type { Task } from '../core/task.js';
import { add, divide, multiply, subtract } from '../expr/arithmetic.js';
import { evalExpression } from '../expr/evaluate.js';
import { approximate } from '../expr/operands.js';
import { compare } from '../expr/operators.js';
import { tclError } from '../values/completion.js';
import { TclDouble } from '../values/double.js';
import { TclList } from '../values/list.js';
import { arithmeticError, parseNumber, type TclNumber, toDouble, toInteger, toNumber } from '../values/numbers.js';
import { str, type Value } from '../values/value.js';

const USAGE = 'n ??op? n ??by? n??';
const keywords = new Choices('operation', ['..', 'to', 'count', 'by']);
/** The most decimals that `toFixed` takes. */
const MAX_DECIMALS = 100;

/** It has an `end` or a `count`. */
interface Sequence<Term> {
  start: Term;
  end?: Term;
  count?: Term;
  step?: Term;
}

function readSequence(args: readonly Value[]): Sequence<Value> {
  const words = args.slice(2);
  const take = (...accepted: string[]): string | undefined => {
    const keyword = keywords.find(words[0] ?? '');
    if (keyword === undefined || !accepted.includes(keyword)) return undefined;
    if (words.length === 1) throw tclError(`missing "${keyword}" value.`);
    words.shift();
    return keyword;
  };
  const sequence: Sequence<Value> = { start: args[1] };
  if (words.length === 0 || keywords.find(words[0]) === 'by') [sequence.start, sequence.count] = [0, args[1]];
  else sequence[take('..', 'to', 'count') === 'count' ? 'count' : 'end'] = words.shift();
  if (!take('by') && words.length === 2) keywords.match(words[0]);
  if (words.length > 1) throw wrongArgs(args, USAGE);
  sequence.step = words[0];
  return sequence;
}

/** A word that is no number is an expression. */
function* evaluated(interp: Interp, words: Sequence<Value>): Task<Sequence<TclNumber>> {
  const numbers: Sequence<TclNumber> = { start: 0 };
  for (const key of ['start', 'end', 'count', 'step'] as const) {
    const word = words[key];
    if (word === undefined) continue;
    const number = parseNumber(word) ?? toNumber(yield* evalExpression(interp, word));
    if (typeof number === 'bigint' && BigInt.asIntN(64, number) !== number) {
      throw arithmeticError('IOVERFLOW', 'integer value too large to represent');
    }
    numbers[key] = number;
  }
  return numbers;
}

function decimalsOf(number: TclNumber = 0): number {
  const [, fraction = '', exponent = 0] = /(?:\.(\d+))?(?:e(.*))?$/.exec(str(number)) ?? [];
  return Math.max(0, fraction.length - Number(exponent));
}

function toCount(count: TclNumber): number {
  return Number(count instanceof TclDouble && Number.isInteger(count.value) ? count.value : toInteger(count));
}

/** How many terms there are, and each by its index. */
type Terms = [length: number, term: (index: number) => Value];

function integers(start: TclNumber, end: TclNumber, step: TclNumber): Terms {
  return [Number(divide(subtract(end, start), step)) + 1, (index) => add(start, multiply(index, step))];
}

/** Terms are rounded to as many decimals as the arguments have, so that 0.1 + 0.2 is 0.3. */
function doubles(start: TclNumber, end: TclNumber, step: TclNumber): Terms {
  const decimals = Math.max(decimalsOf(start), decimalsOf(end), decimalsOf(step));
  const round = (number: number) => (decimals > MAX_DECIMALS ? number : Number(number.toFixed(decimals)));
  const [first, last, stride] = [start, end, step].map(toDouble);
  const term = (index: number) => round(first + index * stride);
  const nearest = Math.round((last - first) / stride);
  const overshoots = (term(nearest) - last) * Math.sign(stride) > 0;
  return [overshoots ? nearest : nearest + 1, (index) => new TclDouble(term(index) + 0)];
}

function* lseq(interp: Interp, args: readonly Value[]): Task {
  const {
    start,
    count,
    end = start,
    step = compare(start, end) > 0 ? -1 : 1,
  } = yield* evaluated(interp, readSequence(args));
  if (approximate(step) === 0) return '';
  const kind = [start, end, step].some((number) => number instanceof TclDouble) ? doubles : integers;
  const [span, term] = kind(start, end, step);
  const length = Math.max(0, count === undefined ? span || 0 : toCount(count));
  const items = reserveList(interp, length);
  for (let index = 0; index < length; index++) items[index] = term(index);
  return new TclList(items);
}

export function sequences(): Family {
  return { commands: { lseq: define(USAGE, lseq, { min: 1, max: 5 }) } };
}
