// The format strings of `binary format` and `binary scan`.
import { type Completion, tclError } from '../../../values/completion.js';
import { type NumberType, numberTypes } from './numbers.js';

export interface Field {
  /** What an error quotes: the type, or a space before it. */
  first: string;
  type: string;
  numeric: NumberType | undefined;
  unsigned: boolean;
  count: number | '*' | undefined;
}

function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}

/** Nothing is remembered: a format string is short, and often made anew for each call, as in `@${offset}I`. */
export function parseFields(text: string): Field[] {
  const fields: Field[] = [];
  for (let at = 0; at < text.length; ) {
    const first = text[at];
    while (at < text.length && text[at] === ' ') at++;
    if (at === text.length) break;
    const type = text[at++];
    const unsigned = at < text.length && text[at] === 'u';
    if (unsigned) at++;
    let count: number | undefined;
    while (at < text.length && isDigit(text.charCodeAt(at))) count = 10 * (count ?? 0) + text.charCodeAt(at++) - 48;
    const all = count === undefined && at < text.length && text[at] === '*';
    if (all) at++;
    fields.push({ first, type, numeric: numberTypes.get(type), unsigned, count: all ? '*' : count });
  }
  return fields;
}

/** The count of a field for which `*` means `all`. */
export function countOf({ count = 1 }: Field, all: number): number {
  return count === '*' ? all : count;
}

/** Where `@` or `X` moves from `at`, in data that is `length` bytes long. It may be past the end. */
export function seek(field: Field, at: number, length: number): number {
  if (field.type === 'X') return Math.max(0, at - countOf(field, at));
  if (field.count === undefined) throw tclError('missing count for "@" field specifier');
  return countOf(field, length);
}

export function badField({ first }: Field): Completion {
  return tclError(`bad field specifier "${first}"`);
}

export function tooFewArguments(): Completion {
  return tclError('not enough arguments for all format specifiers');
}
