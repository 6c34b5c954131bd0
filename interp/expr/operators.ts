import { listFind, toList } from '../values/collections.js';
import { parseBoolean, parseNumber } from '../values/numbers.js';
import { compareStrings } from '../values/unicode.js';
import { bool, isEmpty, str, type Value } from '../values/value.js';
import { add, divide, multiply, negate, power, remainder, subtract } from './arithmetic.js';
import { bitAnd, bitNot, bitOr, bitXor, shiftLeft, shiftRight } from './bits.js';
import { badOperand, numberOperand } from './operands.js';
import type { UnaryOperator } from './tree.js';

export type BinaryFunction = (left: Value, right: Value) => Value;

/** The sign of the difference: as numbers if both are, else as strings. NaN if either is NaN. */
export function compare(left: Value, right: Value): number {
  if (left === '' || right === '') return bool(!isEmpty(left)) - bool(!isEmpty(right));
  const first = parseNumber(left);
  const second = first === undefined ? undefined : parseNumber(right);
  if (first === undefined || second === undefined) return compareStrings(str(left), str(right));
  const a = typeof first === 'object' ? first.value : first;
  const b = typeof second === 'object' ? second.value : second;
  return a < b ? -1 : a > b ? 1 : a <= b ? 0 : Number.NaN;
}

export function sameString(left: Value, right: Value): boolean {
  if (left === right) return true;
  if (typeof left === typeof right && typeof left !== 'object') return false;
  return left === '' || right === '' ? isEmpty(left) && isEmpty(right) : str(left) === str(right);
}

export function isElement(value: Value, list: Value): boolean {
  return listFind(toList(list), value) >= 0;
}

export function isFalse(value: Value): boolean {
  const truth = typeof value === 'number' ? value !== 0 : parseBoolean(value);
  if (truth === undefined) throw badOperand(value, '!');
  return !truth;
}

export const unaryOperators: Record<UnaryOperator, (operand: Value) => Value> = {
  '-': negate,
  '+': (operand) => numberOperand(operand, '+'),
  '~': bitNot,
  '!': (operand) => bool(isFalse(operand)),
};

/** All but `&&` and `||`, which may leave their right operand alone. */
export const binaryOperators: Record<string, BinaryFunction> = {
  '+': add,
  '-': subtract,
  '*': multiply,
  '/': divide,
  '%': remainder,
  '**': power,
  '&': bitAnd,
  '|': bitOr,
  '^': bitXor,
  '<<': shiftLeft,
  '>>': shiftRight,
  '<': (left, right) => bool(compare(left, right) < 0),
  '>': (left, right) => bool(compare(left, right) > 0),
  '<=': (left, right) => bool(compare(left, right) <= 0),
  '>=': (left, right) => bool(compare(left, right) >= 0),
  '==': (left, right) => bool(compare(left, right) === 0),
  '!=': (left, right) => bool(compare(left, right) !== 0),
  eq: (left, right) => bool(sameString(left, right)),
  ne: (left, right) => bool(!sameString(left, right)),
  lt: (left, right) => bool(compareStrings(str(left), str(right)) < 0),
  gt: (left, right) => bool(compareStrings(str(left), str(right)) > 0),
  le: (left, right) => bool(compareStrings(str(left), str(right)) <= 0),
  ge: (left, right) => bool(compareStrings(str(left), str(right)) >= 0),
  in: (left, right) => bool(isElement(left, right)),
  ni: (left, right) => bool(!isElement(left, right)),
};
