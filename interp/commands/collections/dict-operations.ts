// What the dict commands do to values. Compiled code calls these too. A `path` holds one key for each level.
import { toDict } from '../../values/collections.js';
import { Completion, tclError } from '../../values/completion.js';
import type { TclDict } from '../../values/dict.js';
import { normalize, toIncrement, toInteger } from '../../values/numbers.js';
import { str, type Value } from '../../values/value.js';

/** `dict get` with one key. */
export function dictGet(dict: Value, key: Value): Value {
  const value = toDict(dict).get(str(key));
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
  for (let i = 0; i < path.length && value !== undefined; i++) value = toDict(value).get(str(path[i]));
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
  const key = str(path[depth]);
  return level.with(key, depth + 1 === path.length ? value : dictSetPath(level.get(key) ?? '', path, value, depth + 1));
}

/** `dict unset`, for which only the last key may be missing. */
export function dictUnsetPath(dict: Value, path: readonly Value[]): Value {
  const outer = path.slice(0, -1);
  return dictSetPath(dict, outer, toDict(dictGetPath(dict, outer)).without(str(path[path.length - 1])));
}

/** `dict incr`. */
export function dictIncrement(value: Value, key: Value, increment: Value): TclDict {
  const dict = toDict(value);
  const name = str(key);
  const old = dict.get(name);
  const left = toInteger(old ?? 0);
  const right = toIncrement(increment);
  if (old === undefined) return dict.with(name, increment);
  const sum = typeof left === 'number' && typeof right === 'number' ? left + right : Infinity;
  return dict.with(name, Number.isSafeInteger(sum) ? sum : normalize(BigInt(left) + BigInt(right)));
}
