// What the list commands do to values. Compiled code calls these too.
import { ambient } from '../../values/ambient.js';
import { flatten } from '../../values/arrays.js';
import { BYTES_PER_ELEMENT } from '../../values/budget.js';
import { elements, sublistAt, toList } from '../../values/collections.js';
import { Completion, tclError } from '../../values/completion.js';
import { TclList } from '../../values/list.js';
import { parseIndex, toIndex } from '../../values/position.js';
import type { Value } from '../../values/value.js';

/** A lone index argument may be a list of indices. */
function toPath(index: Value): readonly Value[] {
  if (!(index instanceof TclList) && parseIndex(index, 0) !== undefined) return [index];
  try {
    return elements(index);
  } catch (error) {
    if (error instanceof Completion) return [index];
    throw error;
  }
}

/** `lindex list index`. */
export function listIndex(value: Value, index: Value): Value {
  if (typeof index !== 'number' || (index | 0) !== index) return listIndexPath(value, toPath(index));
  const list = toList(value);
  return index >= 0 && index < list.length ? list.at(index) : '';
}

/** `lindex matrix row column`. */
export function listIndexTwice(value: Value, row: Value, column: Value): Value {
  if (typeof row !== 'number' || typeof column !== 'number') return listIndexPath(value, [row, column]);
  const rows = toList(value);
  return row >= 0 && row < rows.length ? listIndex(sublistAt(rows, row), column) : listIndexPath(rows, [row, column]);
}

/** `lindex` with one index for each level. */
export function listIndexPath(value: Value, path: readonly Value[]): Value {
  for (let level = 0; level < path.length; level++) {
    const list = toList(value);
    const index = toIndex(path[level], list.length - 1);
    if (index < 0 || index >= list.length) value = '';
    else value = level + 1 < path.length ? sublistAt(list, index) : list.at(index);
  }
  return value;
}

/** `lrange`. */
export function listRange(value: Value, first: Value, last: Value): Value {
  const list = toList(value);
  const start = Math.max(0, toIndex(first, list.length - 1));
  const end = Math.min(list.length, toIndex(last, list.length - 1) + 1);
  return start < end ? sublist(list, start, end) : '';
}

function sublist(list: TclList, start: number, end: number): TclList {
  if (start === 0 && end === list.length - 1) return list.withoutLast();
  ambient.settings.budget.touch((end - start) * BYTES_PER_ELEMENT);
  return TclList.owning(list.slice(start, end));
}

/** What `lassign` leaves over. */
export function listRest(list: TclList, start: number): Value {
  return start < list.length ? sublist(list, start, list.length) : '';
}

/** Puts `items` in place of the elements from `start` up to `end`, both in range. */
export function listSplice(list: TclList, start: number, end: number, items: readonly Value[]): TclList {
  if (items.length === 0 && start === end - 1 && end === list.length) return list.withoutLast();
  if (items.length === 1 && start === list.length) return list.appended(items[0]);
  if (items.length === 1 && start === end - 1) return list.with(start, items[0]);
  const length = list.length - (end - start) + items.length;
  ambient.settings.budget.allocate(length * BYTES_PER_ELEMENT);
  return TclList.owning(flatten([list.slice(0, start), items, list.slice(end, list.length)], length));
}

/** `lset` with one index argument. */
export function listSet(value: Value, index: Value, element: Value): Value {
  if (typeof index !== 'number') return listSetPath(value, toPath(index), element);
  const list = toList(value);
  return replaced(list, settableIndex(list, index), element);
}

/** `lset` with one index for each level. */
export function listSetPath(value: Value, path: readonly Value[], element: Value, depth = 0): Value {
  if (depth === path.length) return element;
  const list = toList(value);
  const index = settableIndex(list, path[depth]);
  if (depth + 1 < path.length)
    element = listSetPath(index < list.length ? list.at(index) : '', path, element, depth + 1);
  return replaced(list, index, element);
}

function settableIndex(list: TclList, step: Value): number {
  const index = toIndex(step, list.length - 1);
  if (index >= 0 && index <= list.length) return index;
  throw (
    ambient.settings.dialect.wording?.outOfRange(step) ??
    tclError('list index out of range', 'TCL', 'OPERATION', 'LSET', 'BADINDEX')
  );
}

function replaced(list: TclList, index: number, element: Value): TclList {
  return index === list.length ? list.appended(element) : list.with(index, element);
}

/** `lappend` of the words from `start` on. */
export function listAppend(value: Value, words: readonly Value[], start: number): TclList {
  let list = toList(value);
  for (let i = start; i < words.length; i++) list = list.appended(words[i]);
  return list;
}
