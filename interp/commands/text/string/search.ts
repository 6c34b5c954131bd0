// Comparing strings, and finding one in another.

import { ambient } from '../../../values/ambient.js';
import { globMatch } from '../../../values/glob.js';
import { toIndex } from '../../../values/position.js';
import { toCharacters } from '../../../values/text.js';
import { characterClasses, compareStrings, lowerCase } from '../../../values/unicode.js';
import { bool, str, type Value } from '../../../values/value.js';
import { codeAt, indexAt, lengthOf, offsetOf } from '../../../values/wide-text.js';
import { scanned } from '../bulk.js';

const NEEDLE_HEAD = 32;

/** A negative `length` compares everything. */
export function stringCompare(left: Value, right: Value, nocase = false, length = -1): number {
  return compareStrings(comparable(left, nocase, length), comparable(right, nocase, length));
}

export function stringEqual(left: Value, right: Value, nocase = false, length = -1): number {
  return bool(comparable(left, nocase, length) === comparable(right, nocase, length));
}

function comparable(value: Value, nocase: boolean, length: number): string {
  const text = length < 0 ? str(value) : str(value).slice(0, offsetOf(str(value), length));
  return nocase ? lowerCase(scanned(text)) : text;
}

export function stringMatch(pattern: Value, value: Value, nocase = false): number {
  return bool(globMatch(str(pattern), scanned(value), nocase));
}

export function stringFirst(needle: Value, haystack: Value, from: Value = 0): number {
  const text = toCharacters(haystack);
  const sought = str(needle);
  const start = Math.max(0, toIndex(from, text.length - 1));
  if (sought === '' || start >= text.length) return -1;
  const found = text.indexOf(sought, start);
  ambient.settings.budget.touch((found < 0 ? text.length : found) - start);
  return found;
}

/** The match must end at or before `last`. */
export function stringLast(needle: Value, haystack: Value, last: Value = 'end'): number {
  const text = str(haystack);
  const sought = str(needle);
  const length = lengthOf(text);
  const start = offsetOf(text, Math.min(length, toIndex(last, length - 1) + 1)) - sought.length;
  // A search that the limits cannot interrupt may compare the whole needle at every place, so it gets only the head.
  const head = sought.slice(0, NEEDLE_HEAD);
  for (let from = start; from >= 0 && sought !== ''; ) {
    const found = text.lastIndexOf(head, from);
    ambient.settings.budget.touch(from - found + sought.length);
    if (found < 0 || text.startsWith(sought, found)) return indexAt(text, found);
    from = found - 1;
  }
  return -1;
}

function isInWord(text: string, index: number): boolean {
  return characterClasses.wordchar(codeAt(text, offsetOf(text, index)));
}

export function stringWordStart(value: Value, index: Value): number {
  const text = str(value);
  const length = lengthOf(text);
  const from = Math.min(length - 1, toIndex(index, length - 1));
  if (from <= 0) return 0;
  let at = from;
  while (at >= 0 && isInWord(text, at)) at--;
  ambient.settings.budget.touch(from - at);
  return Math.min(from, at + 1);
}

export function stringWordEnd(value: Value, index: Value): number {
  const text = str(value);
  const length = lengthOf(text);
  const from = Math.max(0, toIndex(index, length - 1));
  if (from >= length) return length;
  let at = from;
  while (at < length && isInWord(text, at)) at++;
  ambient.settings.budget.touch(at - from);
  return Math.max(from + 1, at);
}
