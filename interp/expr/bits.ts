// Bitwise operators on integers of any size. JavaScript's own take 32 bits, so a `number` goes in two halves.
import { tclError } from '../values/completion.js';
import { type Integer, normalize } from '../values/numbers.js';
import type { Value } from '../values/value.js';
import { subtract } from './arithmetic.js';
import { big, chargeBits, integerOperand } from './operands.js';

const WORD = 2 ** 32;
const MAX_SHIFT = 2 ** 31 - 1;
const POWERS_OF_TWO = Array.from({ length: 64 }, (_, exponent) => Number(1n << BigInt(exponent)));

function high(integer: number): number {
  return Math.floor(integer / WORD);
}

function joinHalves(upper: number, lower: number): Integer {
  const integer = upper * WORD + (lower >>> 0);
  return integer < Number.MIN_SAFE_INTEGER ? BigInt(integer) : integer;
}

export function bitAnd(left: Value, right: Value): Integer {
  const a = integerOperand(left, '&', 'left');
  const b = integerOperand(right, '&', 'right');
  return typeof a === 'number' && typeof b === 'number'
    ? joinHalves(high(a) & high(b), a & b)
    : normalize(big(a) & big(b));
}

export function bitOr(left: Value, right: Value): Integer {
  const a = integerOperand(left, '|', 'left');
  const b = integerOperand(right, '|', 'right');
  return typeof a === 'number' && typeof b === 'number'
    ? joinHalves(high(a) | high(b), a | b)
    : normalize(big(a) | big(b));
}

export function bitXor(left: Value, right: Value): Integer {
  const a = integerOperand(left, '^', 'left');
  const b = integerOperand(right, '^', 'right');
  return typeof a === 'number' && typeof b === 'number'
    ? joinHalves(high(a) ^ high(b), a ^ b)
    : normalize(big(a) ^ big(b));
}

export function bitNot(value: Value): Value {
  if (typeof value === 'number' && value < Number.MAX_SAFE_INTEGER) return -1 - value;
  return subtract(-1, integerOperand(value, '~'));
}

function shiftCount(value: Value, operator: string): number {
  const count = Number(integerOperand(value, operator, 'right'));
  if (count < 0) throw tclError('negative shift argument');
  return count;
}

export function shiftLeft(left: Value, right: Value): Integer {
  const integer = integerOperand(left, '<<', 'left');
  const count = shiftCount(right, '<<');
  if (integer === 0) return 0;
  if (typeof integer === 'number' && count < POWERS_OF_TWO.length) {
    const product = integer * POWERS_OF_TWO[count];
    if (Number.isSafeInteger(product)) return product;
  }
  if (count > MAX_SHIFT) throw tclError('integer value too large to represent');
  if (count >= POWERS_OF_TWO.length) chargeBits(count);
  return normalize(big(integer) << BigInt(count));
}

export function shiftRight(left: Value, right: Value): Integer {
  const integer = integerOperand(left, '>>', 'left');
  const count = shiftCount(right, '>>');
  if (typeof integer === 'number')
    return Math.floor(integer / POWERS_OF_TWO[Math.min(count, POWERS_OF_TWO.length - 1)]);
  return normalize(big(integer) >> BigInt(Math.min(count, MAX_SHIFT)));
}
