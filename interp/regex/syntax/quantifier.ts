import { digit } from './charset.js';
import { RegexError } from './error.js';
import type { Reader } from './reader.js';
import { LONGEST, SHORTEST } from './tree.js';

export interface Quantifier {
  min: number;
  max: number;
  prefers: number;
}

const MAX_COUNT = 255;

/** Reads the opening of a bound. Outside basic expressions, a brace opens one only before a digit. */
function takeBrace(reader: Reader): boolean {
  if (reader.flavor === 'basic') return reader.take('\\{');
  const start = reader.at;
  if (!reader.take('{')) return false;
  reader.skipSpace();
  if (reader.seesOneOf(digit)) return true;
  reader.at = start;
  return false;
}

function readCount(reader: Reader): number | undefined {
  let count: number | undefined;
  for (;;) {
    reader.skipSpace();
    if (reader.done) throw new RegexError('EBRACE');
    const next = reader.takeDigit(10);
    if (next === undefined) return count;
    count = (count ?? 0) * 10 + next;
    if (count > MAX_COUNT) throw new RegexError('BADBR');
  }
}

function readPreference(reader: Reader): number {
  if (reader.flavor !== 'advanced' || !reader.take('?')) return LONGEST;
  reader.note('NONPOSIX');
  return SHORTEST;
}

function readBound(reader: Reader): Quantifier {
  reader.note('BOUNDS');
  const min = readCount(reader) ?? 0;
  const ranged = reader.take(',');
  const max = ranged ? (readCount(reader) ?? Infinity) : min;
  if (min > max || !reader.take(reader.flavor === 'basic' ? '\\}' : '}')) throw new RegexError('BADBR');
  const prefers = readPreference(reader);
  return { min, max, prefers: ranged ? prefers : 0 };
}

export function readQuantifier(reader: Reader): Quantifier | undefined {
  if (takeBrace(reader)) return readBound(reader);
  if (reader.take('*')) return { min: 0, max: Infinity, prefers: readPreference(reader) };
  if (reader.flavor === 'basic') return undefined;
  if (reader.take('+')) return { min: 1, max: Infinity, prefers: readPreference(reader) };
  if (reader.take('?')) return { min: 0, max: 1, prefers: readPreference(reader) };
  return undefined;
}

/** Rejects a quantifier where there is nothing to repeat. */
export function refuseQuantifier(reader: Reader): void {
  const symbols = reader.flavor === 'basic' ? '*' : '*+?';
  if (symbols.includes(reader.peek()) || takeBrace(reader)) throw new RegexError('BADRPT');
}
