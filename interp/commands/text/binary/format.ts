import { ambient } from '../../../values/ambient.js';
import { narrow } from '../../../values/bytes.js';
import { elements } from '../../../values/collections.js';
import { tclError } from '../../../values/completion.js';
import { str, type Value } from '../../../values/value.js';
import { digitTypes } from './digits.js';
import { badField, countOf, type Field, parseFields, seek, tooFewArguments } from './fields.js';
import type { NumberType } from './numbers.js';

const FIRST_VALUE = 2;

function isMove({ type }: Field): boolean {
  return type === '@' || type === 'X';
}

function takesValue(field: Field): boolean {
  return field.type !== 'x' && !isMove(field);
}

/** tclsh finds a fault in the format string before any in a value. */
function check(fields: Field[], args: readonly Value[]): void {
  let next = FIRST_VALUE;
  for (const field of fields) {
    const { type, numeric, count } = field;
    if (numeric === undefined && !'aAbBhHxX@'.includes(type)) throw badField(field);
    if (type === '@') seek(field, 0, 0);
    if (type === 'x' && count === '*') throw tclError('cannot use "*" in format string with "x"');
    if (!takesValue(field)) continue;
    if (next >= args.length) throw tooFewArguments();
    const value = args[next++];
    if (numeric !== undefined && count !== undefined && elements(value).length < countOf(field, 0)) {
      throw tclError('number of elements in list does not match count');
    }
  }
}

function packNumbers(field: Field, type: NumberType, value: Value): string {
  const items = field.count === undefined ? [value] : elements(value);
  return type.pack(items, countOf(field, items.length));
}

function pack(field: Field, value: Value): string {
  if (field.numeric !== undefined) return packNumbers(field, field.numeric, value);
  const text = str(value);
  const count = countOf(field, text.length);
  const digits = digitTypes[field.type];
  ambient.settings.budget.allocate(count / (digits?.perByte ?? 1));
  return digits?.pack(text, count) ?? narrow(text.slice(0, count)).padEnd(count, field.type === 'A' ? ' ' : '\0');
}

/** `args` is the whole call: the command's name, the format string, and the values. */
export function binaryFormat(args: readonly Value[]): string {
  const { budget } = ambient.settings;
  const fields = parseFields(str(args[1]));
  check(fields, args);
  let result = '';
  let at = 0;
  let next = FIRST_VALUE;
  for (const field of fields) {
    if (isMove(field)) {
      at = seek(field, at, result.length);
      budget.allocate(at);
      result = result.padEnd(at, '\0');
      continue;
    }
    const bytes = pack(field, takesValue(field) ? args[next++] : '');
    budget.allocate(at + bytes.length, at === result.length ? 0 : result.length);
    result = at === result.length ? result + bytes : result.slice(0, at) + bytes + result.slice(at + bytes.length);
    at += bytes.length;
  }
  return result;
}
