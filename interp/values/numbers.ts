// Any value as a number or a boolean. `parse…` gives undefined where `to…` throws Tcl's error.
import { ambient } from './ambient.js';
import { type Completion, tclError } from './completion.js';
import type { Dialect } from './dialect.js';
import { TclDouble } from './double.js';
import { Memo } from './memo.js';
import { PerDialect } from './per-dialect.js';
import { codeAt, str, type Value } from './value.js';

export type Integer = number | bigint;
export type TclNumber = Integer | TclDouble;

const MAX_SAFE = BigInt(Number.MAX_SAFE_INTEGER);
const MIN_SAFE = -MAX_SAFE;
const SHORT_HEX = /^0x[\da-f]{1,13}$/i;
const BLANKS = '[ \\t-\\r]*';
const NON_FINITE = /^[ \t-\r]*([+-]?)(?:(inf(?:inity)?)|nan(?:\(\s*(?:[\da-f]\s*){1,13}\))?)[ \t-\r]*$/i;
const BAD_OCTAL = /^[ \t-\r]*[+-]?0o?\d+[ \t-\r]*$/i;

/** Gives an integer its one proper form. */
export function normalize(value: bigint): Integer {
  return value >= MIN_SAFE && value <= MAX_SAFE ? Number(value) : value;
}

/** The integer whose own string is exactly `text`, or that part of it, if that is short. */
export function canonicalInteger(text: string, start = 0, end = text.length): number | undefined {
  if (start === end || end - start > 15) return undefined;
  const negative = codeAt(text, start) === 45;
  let at = negative ? start + 1 : start;
  if (at === end) return undefined;
  if (codeAt(text, at) === 48) return end - start === 1 ? 0 : undefined;
  let value = 0;
  for (; at < end; at++) {
    const digit = codeAt(text, at) - 48;
    if (digit < 0 || digit > 9) return undefined;
    value = value * 10 + digit;
  }
  return negative ? -value : value;
}

export function parseNumber(value: Value): TclNumber | undefined {
  if (typeof value === 'number' || typeof value === 'bigint' || value instanceof TclDouble) return value;
  const text = str(value);
  const integer = canonicalInteger(text);
  if (integer !== undefined || text === '') return integer;
  // Of all that starts with a letter, only Inf and NaN are numbers.
  const first = codeAt(text, 0);
  if (first > 57 && (first | 32) !== 105 && (first | 32) !== 110) return undefined;
  const number = unusualNumbers.current.get(text);
  return number === false ? undefined : number;
}

/** Holds `false` for what is no number. */
const unusualNumbers = new PerDialect((dialect) => {
  const { doubleSyntax, integerSyntax } = dialect;
  const syntax = new RegExp(`^${BLANKS}([+-]?)(?:(${doubleSyntax})|(${integerSyntax}))${BLANKS}$`, 'i');
  return new Memo((text) => parseFinite(text, syntax, dialect) ?? parseNonFinite(text) ?? false);
});

function parseFinite(text: string, syntax: RegExp, { hasBareOctals }: Dialect): TclNumber | undefined {
  if (SHORT_HEX.test(text)) return Number(text);
  const found = syntax.exec(text);
  if (found === null) return undefined;
  if (found[2] !== undefined) return new TclDouble(Number(text.includes('_') ? text.replaceAll('_', '') : text));
  const digits = found[3].replace(/^0d|_/gi, '');
  const size = BigInt(hasBareOctals && /^0\d/.test(digits) ? `0o${digits}` : digits);
  return normalize(found[1] === '-' ? -size : size);
}

function parseNonFinite(text: string): TclDouble | undefined {
  const special = NON_FINITE.exec(text);
  if (special === null) return undefined;
  return new TclDouble(special[2] === undefined ? Number.NaN : special[1] === '-' ? -Infinity : Infinity);
}

export function parseInteger(value: Value): Integer | undefined {
  const number = parseNumber(value);
  return typeof number === 'object' ? undefined : number;
}

export function looksLikeBadOctal(text: string): boolean {
  return ambient.settings.dialect.hasBareOctals && BAD_OCTAL.test(text);
}

export function expected(what: string, value: Value, code = 'NUMBER'): Completion {
  const text = str(value);
  const hint = what !== 'integer' && looksLikeBadOctal(text) ? ' (looks like invalid octal number)' : '';
  const got = ambient.settings.dialect.wording?.unexpected(value) ?? `"${text.slice(0, 50)}"${hint}`;
  return tclError(`expected ${what} but got ${got}`, 'TCL', 'VALUE', code);
}

export function arithmeticError(code: string, message: string): Completion {
  return tclError(message, 'ARITH', code, message);
}

export function notANumber(): Completion {
  return tclError('floating point value is Not a Number', 'TCL', 'VALUE', 'DOUBLE', 'NAN');
}

export function toNumber(value: Value): TclNumber {
  const number = parseNumber(value);
  if (number === undefined) throw expected('number', value);
  return number;
}

/** An integer of any size. */
export function toInteger(value: Value): Integer {
  const integer = parseInteger(value);
  if (integer === undefined) throw expected('integer', value, 'INTEGER');
  return integer;
}

/** The amount of `incr` or `dict incr`. */
export function toIncrement(value: Value): Integer {
  const integer = parseInteger(value);
  if (integer === undefined) throw expected('integer', value, 'INTEGER').addContext('reading increment');
  return integer;
}

/** A C `int`. Tcl accepts the unsigned range too, and wraps it. */
export function parseCInt(value: Value): number | undefined {
  const integer = typeof value === 'number' ? value : parseInteger(value);
  return typeof integer === 'number' && Math.abs(integer) <= 0xffffffff ? integer | 0 : undefined;
}

export function toInt(value: Value): number {
  const integer = parseCInt(value);
  if (integer !== undefined) return integer;
  if (parseInteger(value) === undefined) throw expected('integer', value, 'INTEGER');
  throw arithmeticError('IOVERFLOW', 'integer value too large to represent');
}

/** A 64-bit integer, wrapped likewise. */
export function toWide(value: Value): Integer {
  const integer = parseInteger(value);
  if (integer === undefined) throw expected('integer', value, value instanceof TclDouble ? 'INTEGER' : 'NUMBER');
  if (typeof integer === 'number') return integer;
  if (integer < 2n ** 64n && integer > -(2n ** 64n)) return normalize(BigInt.asIntN(64, integer));
  throw arithmeticError('IOVERFLOW', 'integer value too large to represent');
}

export function toDouble(value: Value): number {
  const number = parseNumber(value);
  if (number === undefined) throw expected('floating-point number', value);
  if (typeof number !== 'object') return Number(number);
  if (Number.isNaN(number.value)) throw notANumber();
  return number.value;
}

const BOOLEAN_WORDS = new Map([
  ...'y ye yes t tr tru true on'.split(' ').map((word) => [word, true] as const),
  ...'n no f fa fal fals false of off'.split(' ').map((word) => [word, false] as const),
]);

/** `yes`, `no`, `true`, `false`, `on`, `off`, or a unique prefix of one. */
export function parseBooleanWord(text: string): boolean | undefined {
  return text.length > 5 ? undefined : (BOOLEAN_WORDS.get(text) ?? BOOLEAN_WORDS.get(text.toLowerCase()));
}

export function parseBoolean(value: Value): boolean | undefined {
  const number = parseNumber(value);
  if (number === undefined) return parseBooleanWord(str(value));
  if (typeof number !== 'object') return number !== 0;
  return Number.isNaN(number.value) ? undefined : number.value !== 0;
}

export function toBoolean(value: Value): boolean {
  if (typeof value === 'number') return value !== 0;
  const truth = parseBoolean(value);
  if (truth !== undefined) return truth;
  throw parseNumber(value) === undefined ? expected('boolean value', value) : notANumber();
}
