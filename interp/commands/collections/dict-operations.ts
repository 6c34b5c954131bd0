// What the dict commands do to values. Compiled code calls these too. A `path` holds one key for each level.
import { add } from '../../expr/arithmetic.js';
import { toDict, toList } from '../../values/collections.js';
import { Completion, tclError } from '../../values/completion.js';
import type { TclDict } from '../../values/dict.js';
import { toIncrement, toInteger } from '../../values/numbers.js';
import { appendText } from '../../values/text.js';
import type { Value } from '../../values/value.js';

/** `dict get` with one key. */
export function dictGet(dict: Value, key: Value): Value {
  const value = toDict(dict).get(key);
  if (value === undefined) throw tclError(`key "${key}" not known in dictionary`, 'TCL', 'LOOKUP', 'DICT', key);
  return value;
}

export function dictGetPath(dict: Value, path: readonly Value[]): Value {
  for (const key of path) dict = dictGet(dict, key);
  return dict;
}

/** The value at the end of a path, if there is one. */
export function dictFind(dict: Value, path: readonly Value[]): Value | undefined {
  let value: Value | undefined = dict;
  for (let i = 0; i < path.length && value !== undefined; i++) value = toDict(value).get(path[i]);
  return value;
}

/** `dict exists`, to which a malformed dictionary is no error. */
export function dictExists(dict: Value, path: readonly Value[]): boolean {
  try {
    return dictFind(dict, path) !== undefined;
  } catch (error) {
    if (error instanceof Completion) return false;
    throw error;
  }
}

/** `dict set`, which makes the levels that are missing. */
export function dictSetPath(dict: Value, path: readonly Value[], value: Value, depth = 0): Value {
  if (depth === path.length) return value;
  const level = toDict(dict);
  const key = path[depth];
  return level.with(key, depth + 1 === path.length ? value : dictSetPath(level.get(key) ?? '', path, value, depth + 1));
}

/** `dict set` with one key. */
export function dictSet(dict: Value, key: Value, value: Value): TclDict {
  return toDict(dict).with(key, value);
}

/** `dict unset`, for which only the last key may be missing. */
export function dictUnsetPath(dict: Value, path: readonly Value[]): Value {
  if (path.length === 1) return toDict(dict).without(path[0]);
  const outer = path.slice(0, -1);
  return dictSetPath(dict, outer, toDict(dictGetPath(dict, outer)).without(path[path.length - 1]));
}

/** `dict incr`. */
export function dictIncrement(value: Value, key: Value, increment: Value): TclDict {
  const dict = toDict(value);
  const old = dict.get(key);
  const sum = add(toInteger(old ?? 0), toIncrement(increment));
  return dict.with(key, old === undefined ? increment : sum);
}

/** `dict append` with one string. */
export function dictAppend(value: Value, key: Value, text: Value): TclDict {
  const dict = toDict(value);
  return dict.with(key, appendText(dict.get(key) ?? '', text));
}

/** `dict lappend` with one element. */
export function dictListAppend(value: Value, key: Value, element: Value): TclDict {
  const dict = toDict(value);
  return dict.with(key, toList(dict.get(key) ?? '').appended(element));
}
