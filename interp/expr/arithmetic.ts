// Integers are exact: each operator tries JavaScript's numbers, and takes to `bigint` when the result may not fit.
import { tclError } from '../values/completion.js';
import { TclDouble } from '../values/double.js';
import { arithmeticError, type Integer, normalize, type TclNumber } from '../values/numbers.js';
import type { Value } from '../values/value.js';
import { approximate, big, bitLength, chargeBits, double, integerOperand, numberOperand } from './operands.js';

const MAX_EXPONENT = 2 ** 28 - 1;

export function add(left: Value, right: Value): TclNumber {
  const a = numberOperand(left, '+', 'left');
  const b = numberOperand(right, '+', 'right');
  if (typeof a === 'object' || typeof b === 'object') return double(approximate(a) + approximate(b));
  if (typeof a === 'number' && typeof b === 'number' && Number.isSafeInteger(a + b)) return a + b;
  return normalize(big(a) + big(b));
}

export function subtract(left: Value, right: Value): TclNumber {
  const a = numberOperand(left, '-', 'left');
  const b = numberOperand(right, '-', 'right');
  if (typeof a === 'object' || typeof b === 'object') return double(approximate(a) - approximate(b));
  if (typeof a === 'number' && typeof b === 'number' && Number.isSafeInteger(a - b)) return a - b;
  return normalize(big(a) - big(b));
}

export function multiply(left: Value, right: Value): TclNumber {
  const a = numberOperand(left, '*', 'left');
  const b = numberOperand(right, '*', 'right');
  if (typeof a === 'object' || typeof b === 'object') return double(approximate(a) * approximate(b));
  // Adding zero, here and below, turns -0 into 0.
  if (typeof a === 'number' && typeof b === 'number' && Number.isSafeInteger(a * b)) return a * b + 0;
  return normalize(big(a) * big(b));
}

/** Integer division rounds down. */
export function divide(left: Value, right: Value): TclNumber {
  const a = numberOperand(left, '/', 'left');
  const b = numberOperand(right, '/', 'right');
  if (typeof a === 'object' || typeof b === 'object') return double(approximate(a) / approximate(b));
  if (b === 0) throw arithmeticError('DIVZERO', 'divide by zero');
  if (typeof a === 'number' && typeof b === 'number') return Math.floor(a / b) + 0;
  const dividend = big(a);
  const divisor = big(b);
  const quotient = dividend / divisor;
  return normalize(dividend < 0n !== divisor < 0n && quotient * divisor !== dividend ? quotient - 1n : quotient);
}

/** The remainder has the sign of the divisor. */
export function remainder(left: Value, right: Value): Integer {
  const a = integerOperand(left, '%', 'left');
  const b = integerOperand(right, '%', 'right');
  if (b === 0) throw arithmeticError('DIVZERO', 'divide by zero');
  if (typeof a === 'number' && typeof b === 'number') {
    const rest = a % b;
    return rest !== 0 && rest < 0 !== b < 0 ? rest + b : rest + 0;
  }
  const divisor = big(b);
  const rest = big(a) % divisor;
  return normalize(rest !== 0n && rest < 0n !== divisor < 0n ? rest + divisor : rest);
}

/** As C's `pow`, which differs from JavaScript's for a base of 1 or -1. */
export function doublePower(base: number, exponent: number): number {
  return Math.abs(base) === 1 && Math.abs(exponent) === Infinity ? 1 : base ** exponent;
}

/** Undefined as soon as the product is too large to be exact, which takes at most 53 factors other than 0, 1 or -1. */
function safePower(base: number, exponent: number): number | undefined {
  let product = base;
  for (let factors = 1; factors < exponent; factors++) {
    product *= base;
    if (!Number.isSafeInteger(product)) return undefined;
  }
  return product;
}

export function power(left: Value, right: Value): TclNumber {
  const base = numberOperand(left, '**', 'left');
  const exponent = numberOperand(right, '**', 'right');
  if (approximate(base) === 0 && approximate(exponent) < 0) {
    throw arithmeticError('DOMAIN', 'exponentiation of zero by negative power');
  }
  if (typeof base === 'object' || typeof exponent === 'object') {
    return double(doublePower(approximate(base), approximate(exponent)));
  }
  if (exponent === 0 || base === 1) return 1;
  if (base === -1) return remainder(exponent, 2) === 0 ? 1 : -1;
  if (exponent < 0 || base === 0) return 0;
  if (exponent > MAX_EXPONENT) throw tclError('exponent too large');
  if (exponent === 2) return multiply(base, base);
  const small = typeof base === 'number' && typeof exponent === 'number' ? safePower(base, exponent) : undefined;
  if (small !== undefined) return small;
  chargeBits((bitLength(big(base)) - 1) * Number(exponent));
  return normalize(big(base) ** big(exponent));
}

export function negate(value: Value): TclNumber {
  const number = numberOperand(value, '-');
  if (typeof number === 'object') return new TclDouble(-number.value);
  return typeof number === 'number' ? 0 - number : -number;
}
