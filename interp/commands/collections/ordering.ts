// What `lsort` and `lsearch` share: the key of an element, and how two keys compare.
import { caught } from '../../core/halts.js';
import { ambient } from '../../values/ambient.js';
import { elements, toList } from '../../values/collections.js';
import { tclError } from '../../values/completion.js';
import { toDouble, toWide } from '../../values/numbers.js';
import { toIndex } from '../../values/position.js';
import { compareStrings, lowerCase } from '../../values/unicode.js';
import { str, type Value } from '../../values/value.js';
import { compareDictionary } from './dictionary-order.js';

export interface Ordering<Key = unknown> {
  keyOf(value: Value): Key;
  compare(left: Key, right: Key): number;
}

function compareNatively<Key>(left: Key, right: Key): number {
  return left < right ? -1 : left > right ? 1 : 0;
}

function textToScan(value: Value): string {
  const text = str(value);
  ambient.settings.budget.touch(text.length);
  return text;
}

const orderings = {
  '-ascii': { keyOf: str, compare: compareStrings },
  '-dictionary': { keyOf: textToScan, compare: compareDictionary },
  '-integer': { keyOf: toWide, compare: compareNatively },
  '-real': { keyOf: toDouble, compare: compareNatively },
} satisfies Record<string, Ordering>;

export type KeyType = keyof typeof orderings;

const caseless: Ordering<string> = { ...orderings['-ascii'], keyOf: (value) => lowerCase(textToScan(value)) };

export function orderingOf(type: KeyType, nocase: boolean): Ordering {
  return type === '-ascii' && nocase ? caseless : orderings[type];
}

/** The argument of an option, which must come before the command's own arguments at `end`. */
export function optionValue(args: readonly Value[], at: number, end: number, complaint: string): Value {
  if (at < end) return args[at];
  throw tclError(complaint, 'TCL', 'ARGUMENT', 'MISSING');
}

/** One index of `-index`: an offset from the start, or if negative, from just past the end. */
export type Step = number;

export function resolveStep(step: Step, length: number): number {
  return step < 0 ? length + step : step;
}

function toStep(index: Value): Step {
  const step = toIndex(index, -1);
  const isFromEnd = step !== toIndex(index, 0);
  if (isFromEnd === step < 0) return step;
  throw (
    ambient.settings.dialect.wording?.outOfRange(index) ??
    tclError(`index "${index}" cannot select an element from any list`, 'TCL', 'VALUE', 'INDEXOUTOFRANGE')
  );
}

/** Reads the argument of `-index`. */
export function readSteps(args: readonly Value[], at: number, end: number): Step[] {
  return elements(optionValue(args, at, end, '"-index" option must be followed by list index')).map((index, item) => {
    try {
      return toStep(index);
    } catch (thrown) {
      throw caught(thrown).addContext(`-index option item number ${item}`);
    }
  });
}

export function select(value: Value, steps: readonly Step[]): Value {
  for (let i = 0; i < steps.length; i++) {
    const list = toList(value);
    const index = resolveStep(steps[i], list.length);
    if (index < 0 || index >= list.length) {
      throw tclError(`element ${index} missing from sublist "${value}"`, 'TCL', 'OPERATION', 'LSORT', 'INDEXFAILED');
    }
    value = list.at(index);
  }
  return value;
}
