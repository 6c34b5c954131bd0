// What the operators take, and what they may give.

import { ambient } from '../values/ambient.js';
import { type Completion, tclError } from '../values/completion.js';
import type { Side } from '../values/dialect.js';
import { TclDouble } from '../values/double.js';
import { arithmeticError, type Integer, looksLikeBadOctal, parseNumber, type TclNumber } from '../values/numbers.js';
import { str, type Value } from '../values/value.js';

export function domainError(): Completion {
  return arithmeticError('DOMAIN', 'domain error: argument not in valid range');
}

export function badOperand(value: Value, operator: string, side?: Side): Completion {
  const number = parseNumber(value);
  let what = 'non-numeric string';
  if (number instanceof TclDouble) what = `${Number.isNaN(number.value) ? 'non-numeric ' : ''}floating-point value`;
  const reworded = ambient.settings.dialect.wording?.badOperand(value, what, operator, side);
  if (reworded !== undefined) return reworded;
  if (str(value) === '') what = 'empty string';
  else if (looksLikeBadOctal(str(value))) what = 'invalid octal number';
  return tclError(`can't use ${what} as operand of "${operator}"`, 'ARITH', 'DOMAIN', what);
}

export function numberOperand(value: Value, operator: string, side?: Side): TclNumber {
  const number = parseNumber(value);
  if (number === undefined || (typeof number === 'object' && Number.isNaN(number.value)))
    throw badOperand(value, operator, side);
  return number;
}

export function integerOperand(value: Value, operator: string, side?: Side): Integer {
  const number = parseNumber(value);
  if (number === undefined || typeof number === 'object') throw badOperand(value, operator, side);
  return number;
}

export function approximate(number: TclNumber): number {
  return typeof number === 'object' ? number.value : Number(number);
}

export function doubleOperand(value: Value, operator: string, side?: Side): number {
  return approximate(numberOperand(value, operator, side));
}

/** Overflow gives Inf, but no operation may give NaN. */
export function defined(value: number): number {
  if (Number.isNaN(value)) throw domainError();
  return value;
}

export function double(value: number): TclDouble {
  return new TclDouble(defined(value));
}

/** The result of a whole expression: a number in its usual form, if it is one. */
export function canonical(value: Value): Value {
  const number = parseNumber(value);
  if (typeof number === 'object') defined(number.value);
  return number ?? value;
}

const LARGE = 1n << 2048n;
const LARGE_NEGATIVE = -LARGE;

export function bitLength(integer: bigint): number {
  const digits = (integer < 0n ? -integer : integer).toString(16);
  return 4 * digits.length - (Math.clz32(Number.parseInt(digits[0], 16)) - 28);
}

/** Charges for an integer of this size. Multiplying and printing it take more than linear time. */
export function chargeBits(bits: number): void {
  ambient.settings.budget.allocate(bits / 8, (bits / 8) ** 1.35);
}

export function big(integer: Integer): bigint {
  if (typeof integer === 'number') return BigInt(integer);
  if (integer > LARGE || integer < LARGE_NEGATIVE) chargeBits(bitLength(integer));
  return integer;
}
