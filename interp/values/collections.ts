// Any value as a list or a dict.

import { ambient } from './ambient.js';
import { flatten } from './arrays.js';
import { BYTES_PER_ELEMENT } from './budget.js';
import { tclError } from './completion.js';
import { TclDict } from './dict.js';
import { toKey } from './dict-entries.js';
import { TclList } from './list.js';
import { splitList } from './list-parsing.js';
import { Memo } from './memo.js';
import { PerDialect } from './per-dialect.js';
import { isSpace, str, type Value } from './value.js';

/** Shorter strings are parsed faster than they are remembered. */
const MEMO_FROM = 16;

function parseList(text: string, kind: 'list' | 'dict'): TclList {
  ambient.settings.budget.touch(text.length);
  return TclList.parsed(text, splitList(text, kind));
}

const EMPTY = TclList.parsed('', []);
const lists = new PerDialect(() => new Memo((text) => parseList(text, 'list')));
const dicts = new PerDialect(() => new Memo((text) => listToDict(parseList(text, 'dict'))));

export function toList(value: Value): TclList {
  if (value instanceof TclList) return value;
  if (value === '') return EMPTY;
  if (value instanceof TclDict && value.text === undefined) return value.toList();
  const text = str(value);
  return text.length < MEMO_FROM ? parseList(text, 'list') : lists.current.get(text);
}

/** An element that is about to be used as a list itself. `index` must be in range. */
export function sublistAt(list: TclList, index: number): TclList {
  const element = list.at(index);
  const sublist = toList(element);
  if (typeof element === 'string') list.remember(index, sublist);
  return sublist;
}

/** All the elements, for a caller that will visit them all. */
export function elements(value: Value): readonly Value[] {
  const items = toList(value).toArray();
  ambient.settings.budget.charge(items.length >> 2);
  return items;
}

export function toDict(value: Value): TclDict {
  if (value instanceof TclDict) return value;
  if (!(value instanceof TclList)) return dicts.current.get(str(value));
  value.dict ??= listToDict(value);
  return value.dict;
}

function listToDict(list: TclList): TclDict {
  if (list.length % 2 === 1) throw tclError('missing value to go with key', 'TCL', 'VALUE', 'DICTIONARY');
  const dict = TclDict.of(list.toArray());
  dict.text = dict.size * 2 < list.length ? list.toString() : list.text;
  return dict;
}

/** A list that never had a string, or has only the canonical one, can be evaluated and joined without parsing. */
export function isPureList(value: Value): value is TclList {
  return value instanceof TclList && value.text === undefined;
}

/** What `concat` does, and `eval` to its arguments. */
export function concat(values: readonly Value[]): Value {
  const { budget } = ambient.settings;
  if (values.every(joinsAsList)) {
    const arrays = values.map(elements);
    const length = arrays.reduce((sum, items) => sum + items.length, 0);
    budget.allocate(length * BYTES_PER_ELEMENT);
    return TclList.owning(flatten(arrays, length));
  }
  const pieces = values.map((value) => trimWord(str(value))).filter((text) => text !== '');
  budget.allocate(pieces.reduce((length, text) => length + text.length, 0));
  return pieces.join(' ');
}

/** A leading `#` is quoted in a list's string, and tclsh keeps that quoting when the list comes later. */
export function joinsAsList(value: Value, index: number): boolean {
  if (!isPureList(value)) return value === '';
  const first = index > 0 && value.length > 0 ? value.at(0) : '';
  return typeof first !== 'string' || first[0] !== '#';
}

function trimWord(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && isSpace(text.charCodeAt(start))) start++;
  while (end > start && isSpace(text.charCodeAt(end - 1))) end--;
  // A space that a backslash escapes belongs to the word.
  if (end < text.length && text[end - 1] === '\\') end++;
  return text.slice(start, end);
}

/** The index of the first element whose string is that of `wanted`, or -1. */
export function listFind(list: TclList, wanted: Value): number {
  const text = str(wanted);
  const key = toKey(wanted);
  let index = 0;
  for (; index < list.length; index++) {
    const item = list.at(index);
    if (typeof item === 'number' ? toKey(item) === key : str(item) === text) break;
  }
  ambient.settings.budget.charge(index >> 3);
  return index < list.length ? index : -1;
}
