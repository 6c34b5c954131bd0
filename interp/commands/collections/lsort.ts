import { Choices, define, type Run } from '../../core/definition.js';
import { dispatch } from '../../core/dispatch.js';
import { caught } from '../../core/halts.js';
import type { Interp } from '../../core/interp.js';
import { finish } from '../../core/task.js';
import { ambient } from '../../values/ambient.js';
import { elements } from '../../values/collections.js';
import { type Completion, ERROR, tclError } from '../../values/completion.js';
import { TclList } from '../../values/list.js';
import { parseCInt, toInt } from '../../values/numbers.js';
import { ellipsis, str, type Value } from '../../values/value.js';
import { hasSurrogates } from '../../values/wide-text.js';
import { dictionaryPrefix } from './dictionary-order.js';
import { mergeSort } from './merge-sort.js';
import {
  type KeyType,
  type Ordering,
  optionValue,
  orderingOf,
  readSteps,
  resolveStep,
  type Step,
  select,
} from './ordering.js';
import { radixSort } from './radix-sort.js';

const options = new Choices('option', [
  '-ascii',
  '-command',
  '-decreasing',
  '-dictionary',
  '-increasing',
  '-index',
  '-indices',
  '-integer',
  '-nocase',
  '-real',
  '-stride',
  '-unique',
]);

/** A shorter list is not worth a typed array. */
const NATIVE_FROM = 32;
/** A longer list of strings is sorted faster by their characters than by the engine. */
const RADIX_FROM = 5000;

class Sort {
  type: KeyType | '-command' = '-ascii';
  command: Value = '';
  decreasing = false;
  nocase = false;
  indices = false;
  unique = false;
  stride = 1;
  steps: Step[] = [];
}

function sortError(message: string, code: string): Completion {
  return tclError(message, 'TCL', 'OPERATION', 'LSORT', code);
}

function readSort(args: readonly Value[]): Sort {
  const sort = new Sort();
  const end = args.length - 1;
  for (let i = 1; i < end; i++) {
    const option = options.match(args[i]);
    if (option === '-decreasing' || option === '-increasing') sort.decreasing = option === '-decreasing';
    else if (option === '-nocase') sort.nocase = true;
    else if (option === '-indices') sort.indices = true;
    else if (option === '-unique') sort.unique = true;
    else if (option === '-index') sort.steps = readSteps(args, ++i, end);
    else if (option === '-stride') {
      sort.stride = toInt(optionValue(args, ++i, end, '"-stride" option must be followed by stride length'));
      if (sort.stride < 2) throw sortError('stride length must be at least 2', 'BADSTRIDE');
    } else sort.type = option;
    if (option === '-command') {
      sort.command = optionValue(args, ++i, end, '"-command" option must be followed by comparison command');
    }
  }
  return sort;
}

function commandOrdering(interp: Interp, command: Value): Ordering<Value> {
  const prefix = elements(command);
  const call = (words: Value[]): Value => {
    try {
      return finish(dispatch(interp, words));
    } catch (thrown) {
      const completion = caught(thrown);
      if (completion.code !== ERROR) throw completion;
      const introduction = completion.hasInfo ? 'invoked from within' : 'while executing';
      completion.info += `\n    ${introduction}\n"${ellipsis(str(new TclList(words)), 150)}"`;
      throw completion.addContext('-compare command');
    }
  };
  const compare = (left: Value, right: Value): number => {
    const order = parseCInt(call(prefix.length === 1 ? [prefix[0], left, right] : [...prefix, left, right]));
    if (order !== undefined) return order;
    throw sortError('-compare command returned non-integer result', 'COMPARISONFAILED');
  };
  return { keyOf: (value) => value, compare };
}

/** The key of each element, or with a stride, of each group. */
function keysOf(items: readonly Value[], { stride, steps }: Sort, ordering: Ordering): unknown[] {
  let offset = 0;
  if (items.length % stride !== 0) throw sortError('list size must be a multiple of the stride length', 'BADSTRIDE');
  if (stride > 1 && steps.length > 0) {
    offset = resolveStep(steps[0], stride);
    steps = steps.slice(1);
    if (offset < 0 || offset >= stride) {
      throw sortError('when used with "-stride", the leading "-index" value must be within the group', 'BADINDEX');
    }
  }
  const keys = new Array<unknown>(items.length / stride);
  for (let i = 0; i < keys.length; i++) keys[i] = ordering.keyOf(select(items[i * stride + offset], steps));
  return keys;
}

function isNumeric({ type }: Sort): boolean {
  return type === '-integer' || type === '-real';
}

function sortIntegers(items: readonly number[]): Value[] {
  // Out of a Float64Array even small integers come boxed, and slow down whatever computes with them.
  const areSmall = items.every((item) => (item | 0) === item);
  const sorted = (areSmall ? new Int32Array(items) : new Float64Array(items)).sort();
  return items.map((_, index) => sorted[index]);
}

/** The engine's order is that of UTF-16. */
function hasWideText(items: readonly Value[]): boolean {
  return ambient.settings.dialect.hasWideCharacters && items.some((item) => hasSurrogates(str(item)));
}

/** Where equal keys are equal elements, stability is moot and the engine can sort with no comparison function. */
function sortPlain(items: readonly Value[], sort: Sort): Value[] | undefined {
  if (sort.indices || sort.stride > 1 || sort.steps.length > 0) return undefined;
  let sorted: Value[];
  if (sort.type === '-ascii' && !sort.nocase && (sort.unique || items.length < RADIX_FROM) && !hasWideText(items))
    sorted = items.map(str).sort();
  else if (isNumeric(sort) && items.length >= NATIVE_FROM && items.every((item) => typeof item === 'number')) {
    sorted = sortIntegers(items as number[]);
  } else return undefined;
  if (sort.unique) sorted = sorted.filter((item, index, all) => index === 0 || item !== all[index - 1]);
  return sort.decreasing ? sorted.reverse() : sorted;
}

/** Small integer keys can be sorted natively too, each with its position in the low digits. */
function orderOfIntegers(keys: readonly unknown[], sign: number): number[] | undefined {
  const count = keys.length;
  const limit = Number.MAX_SAFE_INTEGER / count - 1;
  if (!keys.every((key) => Number.isInteger(key) && Math.abs(key as number) < limit)) return undefined;
  const packed = new Float64Array(count);
  for (let at = 0; at < count; at++) packed[at] = sign * (keys[at] as number) * count + at;
  packed.sort();
  const order = new Array<number>(count);
  for (let at = 0; at < count; at++) order[at] = (((packed[at] % count) + count) % count) | 0;
  return order;
}

function orderOfTexts(keys: readonly string[], { type }: Sort, { compare }: Ordering, sign: number): number[] {
  const texts = type === '-dictionary' ? keys.map(dictionaryPrefix) : keys;
  return radixSort(texts, (left, right) => sign * compare(keys[left], keys[right]), sign);
}

/** Undefined where only the merge sort will do. */
function orderWithoutMerging(
  keys: ReturnType<typeof keysOf>,
  sort: Sort,
  ordering: Ordering,
  sign: number,
): ArrayLike<number> | undefined {
  if (sort.type === '-command' || sort.unique || keys.length < NATIVE_FROM) return undefined;
  return isNumeric(sort) ? orderOfIntegers(keys, sign) : orderOfTexts(keys as string[], sort, ordering, sign);
}

function sortByKeys(items: readonly Value[], sort: Sort, ordering: Ordering): Value[] {
  const keys = keysOf(items, sort, ordering);
  const sign = sort.decreasing ? -1 : 1;
  const order =
    orderWithoutMerging(keys, sort, ordering, sign) ??
    mergeSort({ keys, compare: ordering.compare, sign, unique: sort.unique });
  const { stride } = sort;
  const sorted = new Array<Value>(order.length * stride);
  for (let group = 0, to = 0; group < order.length; group++) {
    for (let from = order[group] * stride, end = from + stride; from < end; from++)
      sorted[to++] = sort.indices ? from : items[from];
  }
  return sorted;
}

const run: Run = (interp, args) => {
  const sort = readSort(args);
  const ordering =
    sort.type === '-command' ? commandOrdering(interp, sort.command) : orderingOf(sort.type, sort.nocase);
  const items = elements(args[args.length - 1]);
  if (items.length === 0) return '';
  interp.budget.charge(items.length);
  return new TclList(sortPlain(items, sort) ?? sortByKeys(items, sort, ordering));
};

export const lsort = define('?-option value ...? list', run, {
  options,
  syntax: 'OPTIONS list',
  optionValues: '-command:commandPrefix -index -stride',
});
