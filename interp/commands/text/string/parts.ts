// Measuring, cutting and joining strings.

import { ambient } from '../../../values/ambient.js';
import { TextBuilder } from '../../../values/bytes.js';
import { tclError } from '../../../values/completion.js';
import { toInt, toInteger } from '../../../values/numbers.js';
import { toIndex } from '../../../values/position.js';
import { joinParts, toCharacters } from '../../../values/text.js';
import { utf8Length } from '../../../values/unicode.js';
import { str, type Value } from '../../../values/value.js';
import { widened } from '../../../values/wide-text.js';
import { MAX_VALUE_SIZE, scanned } from '../bulk.js';

export function stringLength(value: Value): number {
  return toCharacters(value).length;
}

/** In Tcl's own UTF-8, where NUL takes two bytes and each surrogate three. */
export function stringByteLength(value: Value): number {
  const text = scanned(value);
  let length = 0;
  for (let i = 0; i < text.length; i++) length += utf8Length(text.charCodeAt(i) || 0x80);
  return length;
}

export function stringIndex(value: Value, index: Value): string {
  const text = toCharacters(value);
  const at = toIndex(index, text.length - 1);
  if (at < 0 || at >= text.length) return '';
  return typeof text === 'string' ? text[at] : text.slice(at, at + 1);
}

export function stringRange(value: Value, first: Value, last: Value): string {
  const text = toCharacters(value);
  const start = Math.max(0, toIndex(first, text.length - 1));
  const end = Math.min(text.length, toIndex(last, text.length - 1) + 1);
  return start < end ? text.slice(start, end) : '';
}

export function stringReplace(value: Value, first: Value, last: Value, replacement: Value = ''): Value {
  const text = toCharacters(value);
  const start = toIndex(first, text.length - 1);
  const end = toIndex(last, text.length - 1) + 1;
  if (end <= 0 || start >= text.length || end <= start) return value;
  const inserted = str(replacement);
  ambient.settings.budget.allocate(text.length + inserted.length);
  return text.slice(0, Math.max(0, start)) + inserted + text.slice(Math.min(end, text.length), text.length);
}

export function stringRepeat(value: Value, times: Value): string {
  const text = str(value);
  // The limit comes first, so that a count beyond Tcl's `int` is no error that a script could catch.
  ambient.settings.budget.allocate(text.length * Number(toInteger(times)));
  const count = Math.max(0, toInt(times));
  if (text.length * count > MAX_VALUE_SIZE) {
    throw tclError(`result exceeds max size for a Tcl value (${MAX_VALUE_SIZE} bytes)`, 'TCL', 'MEMORY');
  }
  return text.repeat(count);
}

/** A surrogate pair keeps its order. */
export function stringReverse(value: Value): string {
  const text = scanned(value);
  const reversed = new TextBuilder();
  for (let at = text.length - 1; at >= 0; at--) {
    const code = text.charCodeAt(at);
    if (code >= 0xdc00 && (text.codePointAt(at - 1) ?? 0) > 0xffff) reversed.add(text.charCodeAt(--at));
    reversed.add(code);
  }
  return reversed.toString();
}

export function stringCat(values: readonly Value[]): Value {
  return values.reduce(joinParts, '');
}

/** Changes the case of the whole string, of one character, or of a range. */
export function convertCase(convert: (text: string) => string, value: Value, first?: Value, last?: Value): string {
  const whole = scanned(value);
  if (first === undefined) return convert(whole);
  const text = widened(whole) ?? whole;
  const start = Math.max(0, toIndex(first, text.length - 1));
  const end = (last === undefined ? start : toIndex(last, text.length - 1)) + 1;
  return end <= start ? whole : text.slice(0, start) + convert(text.slice(start, end)) + text.slice(end);
}
