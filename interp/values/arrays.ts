// The engine's `slice` and `concat` take as long to start as a loop takes for a few dozen items.
import type { Value } from './value.js';

const MAX_LOOPED = 24;
/** The engine limits the arguments of one call. */
const BATCH = 4096;

/** Both bounds must be in range. */
export function copyOf(items: readonly Value[], start = 0, end = items.length): Value[] {
  if (end - start > MAX_LOOPED) return items.slice(start, end);
  const copy = new Array<Value>(Math.max(0, end - start));
  for (let i = 0; i < copy.length; i++) copy[i] = items[start + i];
  return copy;
}

/** `length` is that of all the arrays together. */
export function flatten(arrays: readonly (readonly Value[])[], length: number): Value[] {
  if (length > MAX_LOOPED) {
    let items: Value[] = [];
    for (let at = 0; at < arrays.length; at += BATCH) items = items.concat(...arrays.slice(at, at + BATCH));
    return items;
  }
  const items = new Array<Value>(length);
  for (let at = 0, to = 0; at < arrays.length; at++)
    for (let i = 0; i < arrays[at].length; i++) items[to++] = arrays[at][i];
  return items;
}
