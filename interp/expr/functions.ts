// The math functions that depend on their arguments alone.
import { ambient } from '../values/ambient.js';
import { tclError } from '../values/completion.js';
import { TclDouble } from '../values/double.js';
import {
  arithmeticError,
  type Integer,
  normalize,
  notANumber,
  parseNumber,
  type TclNumber,
  toBoolean,
  toDouble,
  toNumber,
} from '../values/numbers.js';
import { bool, type Value } from '../values/value.js';
import { doublePower, negate } from './arithmetic.js';
import { approximate, big, bitLength, double } from './operands.js';

/** Those that work on doubles only. Each takes as many arguments as it declares. */
export const doubleFunctions: Record<string, (...args: number[]) => number> = {
  acos: Math.acos,
  asin: Math.asin,
  atan: Math.atan,
  atan2: Math.atan2,
  cos: Math.cos,
  cosh: Math.cosh,
  double: (x) => x,
  exp: Math.exp,
  fmod: (x, y) => x % y,
  hypot: (x, y) => {
    // Math.hypot scales its arguments, and so misses results that are exact.
    const plain = Math.sqrt(x * x + y * y);
    return plain > 1e-150 && plain < 1e150 ? plain : Math.hypot(x, y);
  },
  log: Math.log,
  log10: Math.log10,
  pow: doublePower,
  sin: Math.sin,
  sinh: Math.sinh,
  tan: Math.tan,
  tanh: Math.tanh,
};

function orderedNumber(value: Value): TclNumber {
  const number = toNumber(value);
  if (typeof number === 'object' && Number.isNaN(number.value)) throw notANumber();
  return number;
}

function toWhole(value: Value, round: (x: number) => number): Integer {
  const number = orderedNumber(value);
  if (typeof number !== 'object') return number;
  const whole = round(number.value);
  if (Number.isSafeInteger(whole)) return whole + 0;
  if (!Number.isFinite(whole)) throw arithmeticError('IOVERFLOW', 'integer value too large to represent');
  return BigInt(whole);
}

function wide(value: Value): Integer {
  const whole = toWhole(value, Math.trunc);
  return typeof whole === 'number' ? whole : normalize(BigInt.asIntN(64, whole));
}

function roundHalfAway(x: number): number {
  return x < 0 ? -Math.round(-x) : Math.round(x);
}

function integerRoot(square: bigint): bigint {
  if (square === 0n) return 0n;
  let root = 1n << BigInt((bitLength(square) + 1) >> 1);
  for (;;) {
    const better = (root + big(square) / root) >> 1n;
    if (better >= root) return root;
    root = better;
  }
}

/** The nearest double on one side of a value: above for a `direction` of 1, below for -1. */
function toward(value: Value, direction: 1 | -1): TclDouble {
  const number = parseNumber(value);
  if (typeof number !== 'bigint') return new TclDouble(direction * Math.ceil(direction * toDouble(value)));
  const dropped = BigInt(bitLength(number) - 53);
  const below = Number(((BigInt(-direction) * number) >> dropped) << dropped);
  return new TclDouble(-direction * Math.min(below, Number.MAX_VALUE));
}

/** Those of one argument that must know an integer from a double. */
export const numberFunctions: Record<string, (value: Value) => Value> = {
  abs: (value) => {
    const number = orderedNumber(value);
    const size = approximate(number);
    return size < 0 || Object.is(size, -0) ? negate(number) : number;
  },
  bool: (value) => bool(toBoolean(value)),
  ceil: (value) => toward(value, 1),
  entier: (value) => toWhole(value, Math.trunc),
  floor: (value) => toward(value, -1),
  int: (value) => (ambient.settings.dialect.truncatesIntegers ? wide(value) : toWhole(value, Math.trunc)),
  isqrt: (value) => {
    if (approximate(orderedNumber(value)) < 0) {
      throw tclError(
        'square root of negative argument',
        'ARITH',
        'DOMAIN',
        'domain error: argument not in valid range',
      );
    }
    return normalize(integerRoot(big(toWhole(value, Math.trunc))));
  },
  round: (value) => toWhole(value, roundHalfAway),
  sqrt: (value) => {
    const square = toDouble(value);
    const exact = square === Infinity ? parseNumber(value) : undefined;
    return double(typeof exact === 'bigint' ? Number(integerRoot(exact)) : Math.sqrt(square));
  },
  wide,
};
