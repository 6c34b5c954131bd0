// The format strings of `binary format` and `binary scan`.
import { type Completion, tclError } from '../../../values/completion.js';
import { Memo } from '../../../values/memo.js';
import { type NumberType, numberTypes } from './numbers.js';

export interface Field {
  /** As written, with the spaces before it. */
  source: string;
  type: string;
  numeric: NumberType | undefined;
  unsigned: boolean;
  count: number | '*' | undefined;
}

export const fieldLists: Memo<Field[]> = new Memo((text) =>
  Array.from(text.matchAll(/ *([^ ])(u?)(\*|\d*)/gy), ([source, type, flag, count]) => ({
    source,
    type,
    numeric: numberTypes.get(type),
    unsigned: flag === 'u',
    count: count === '' ? undefined : count === '*' ? count : Number(count),
  })),
);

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

export function badField({ source }: Field): Completion {
  return tclError(`bad field specifier "${source[0]}"`);
}

export function tooFewArguments(): Completion {
  return tclError('not enough arguments for all format specifiers');
}
