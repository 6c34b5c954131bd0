// Each operator is JavaScript's own where that gives Tcl's result, and else the function that `expr` always uses.
import { domainError, doubleOperand } from '../../expr/operands.js';
import { binaryOperators, compare, isElement, isFalse, sameString, unaryOperators } from '../../expr/operators.js';
import type { Link, UnaryOperator } from '../../expr/tree.js';
import { parseNumber } from '../../values/numbers.js';
import { isEmpty, type Value } from '../../values/value.js';
import { asBoolean, asString, asValue, boxed } from '../conversions.js';
import type { Operand, Output } from '../output.js';
import { asParsedList } from './literals.js';

const MAX = Number.MAX_SAFE_INTEGER;
const MAX_INT32 = 2 ** 31 - 1;

/** A literal in the form of the number that it spells, if it does. */
export function asNumeric(out: Output, operand: Operand): Operand {
  if (operand.type === 'boolean') return boxed(out, operand);
  const number = operand.literal === undefined ? undefined : parseNumber(operand.literal);
  if (number === undefined) return operand;
  if (typeof number !== 'object') return out.literal(number);
  return Number.isNaN(number.value) ? operand : { code: out.constant(number.value), type: 'double' };
}

/** JavaScript for whether the operands are all integers of type `number`. */
export function areIntegers(...operands: Operand[]): string {
  const unknown = operands.filter(({ type }) => type !== 'integer');
  return unknown.map(({ code }) => `typeof ${code} === 'number'`).join(' && ') || 'true';
}

export function isSafe(assignment: string, result: string): string {
  return `(${assignment}) <= ${MAX} && ${result} >= -${MAX}`;
}

/** JavaScript for a bare double. `convert` gives that for a Tcl value. */
export function asDouble(
  out: Output,
  { code, type, otherwise = '' }: Operand,
  convert: (value: string) => string,
): string {
  if (type === 'double' || type === 'integer') return code;
  if (type === 'guess') return `(${code} === ${code} ? ${code} : ${convert(otherwise)})`;
  const isValid = `${out.isDouble(code)} && ${code}.value === ${code}.value`;
  return `(typeof ${code} === 'number' ? ${code} : ${isValid} ? ${code}.value : ${convert(code)})`;
}

function doubleOrNaN(value: Value): number {
  const number = parseNumber(value);
  return typeof number === 'object' ? number.value : Number.NaN;
}

/** JavaScript for a bare number, or for NaN if the operand is not what is expected. */
function guessed(out: Output, { code, type }: Operand, mustBeDouble: boolean): string {
  if (type === 'double' || type === 'guess') return code;
  const double = `${out.isDouble(code)} ? ${code}.value : ${out.safeCall(doubleOrNaN, code)}`;
  return mustBeDouble ? `(${double})` : `(typeof ${code} === 'number' ? ${code} : ${double})`;
}

/** Which operand is likely to be a double. */
function doubleSide(link: Link, left: Operand, right: Operand): Link['double'] {
  const isLikely = ({ type }: Operand): boolean => type === 'double' || type === 'guess';
  return isLikely(left) ? 'left' : isLikely(right) ? 'right' : link.double;
}

/** Sets `result` and is true, if it can. `a` and `b` are integers. */
type IntegerShortcut = (a: string, b: string, result: string) => string;

const bitwise =
  (operator: string): IntegerShortcut =>
  (a, b, result) =>
    `(${a} | 0) === ${a} && (${b} | 0) === ${b} && (${result} = ${a} ${operator} ${b}, true)`;

const INTEGER_SHORTCUTS: Record<string, IntegerShortcut> = {
  '+': (a, b, result) => isSafe(`${result} = ${a} + ${b}`, result),
  '-': (a, b, result) => isSafe(`${result} = ${a} - ${b}`, result),
  '*': (a, b, result) => isSafe(`${result} = ${a} * ${b} + 0`, result),
  '/': (a, b, result) => `${b} > 0 && (${result} = Math.floor(${a} / ${b}), true)`,
  // Beyond 32 bits JavaScript's own `%` is slow.
  '%': (a, b, result) =>
    `${b} > 0 && (${a} >= 0 && ${a} <= ${MAX_INT32} && ${b} <= ${MAX_INT32} ? (${result} = (${a} | 0) % (${b} | 0), true) : ${a} >= 0 && (${result} = ${a} - Math.floor(${a} / ${b}) * ${b}, true))`,
  '>>': (a, b, result) =>
    `${b} >= 0 && ${b} < 32 && (${a} >>> 0 === ${a} ? (${result} = ${a} >>> ${b}, true) : (${a} | 0) === ${a} && (${result} = ${a} >> ${b}, true))`,
  '&': bitwise('&'),
  '|': bitwise('|'),
  '^': bitwise('^'),
};
const ALSO_ON_DOUBLES = new Set(['+', '-', '*', '/']);
const COMPARISONS: Record<string, string> = { '<': '<', '>': '>', '<=': '<=', '>=': '>=', '==': '===', '!=': '!==' };

/** Keeps the result bare, so that only the last of several operations makes an object. */
function doubleArithmetic(out: Output, operator: string, side: Link['double'], left: Operand, right: Operand): Operand {
  if (left.type === 'double' || right.type === 'double') {
    const [a, b] = [left, right].map((operand, index) =>
      asDouble(out, operand, (value) =>
        out.call(doubleOperand, value, out.constant(operator), index === 0 ? "'left'" : "'right'"),
      ),
    );
    const result = out.compute(`${a} ${operator} ${b}`, 'double');
    out.emit(`if (${result.code} !== ${result.code}) throw ${out.call(domainError)};`);
    return result;
  }
  const { code } = out.compute(
    `${guessed(out, left, side === 'left')} ${operator} ${guessed(out, right, side === 'right')}`,
  );
  const general = out.call(binaryOperators[operator], asValue(out, left), asValue(out, right));
  return { code, type: 'guess', otherwise: out.compute(`${code} === ${code} ? 0 : ${general}`).code };
}

function arithmetic(out: Output, link: Link, left: Operand, right: Operand): Operand {
  const { operator } = link;
  const side = ALSO_ON_DOUBLES.has(operator) ? doubleSide(link, left, right) : undefined;
  if (side !== undefined) return doubleArithmetic(out, operator, side, left, right);
  const [a, b] = [boxed(out, left), boxed(out, right)];
  const result = out.temp();
  const general = `${result} = ${out.call(binaryOperators[operator], a.code, b.code)};`;
  const shortcut = INTEGER_SHORTCUTS[operator]?.(a.code, b.code, result);
  out.emit(shortcut === undefined ? general : `if (!(${areIntegers(a, b)} && ${shortcut})) ${general}`);
  return { code: result, type: 'number' };
}

function comparison(out: Output, link: Link, left: Operand, right: Operand): string {
  const operator = COMPARISONS[link.operator];
  // Where the other side is no number, a literal is compared as it was written.
  const general = `${out.safeCall(compare, asValue(out, left), asValue(out, right))} ${operator} 0`;
  const [a, b] = [asNumeric(out, left), asNumeric(out, right)];
  if (doubleSide(link, a, b) === undefined)
    return `${areIntegers(a, b)} ? ${a.code} ${operator} ${b.code} : ${general}`;
  const [x, y] = [a, b].map((operand) => out.compute(guessed(out, operand, false)).code);
  return `${x} === ${x} && ${y} === ${y} ? ${x} ${operator} ${y} : ${general}`;
}

export function stringsEqual(out: Output, left: Operand, right: Operand): string {
  const other = right.literal === '' ? left : left.literal === '' ? right : undefined;
  if (other !== undefined) return out.safeCall(isEmpty, asValue(out, other));
  if (left.type === 'string' || right.type === 'string') return `${asString(out, left)} === ${asString(out, right)}`;
  return out.safeCall(sameString, asValue(out, left), asValue(out, right));
}

export function binary(out: Output, link: Link, left: Operand, right: Operand): Operand {
  const { operator } = link;
  const not = operator === 'ne' || operator === 'ni' ? '!' : '';
  if (operator in COMPARISONS) return out.compute(comparison(out, link, left, right), 'boolean');
  if (operator === 'eq' || operator === 'ne')
    return out.compute(`${not}(${stringsEqual(out, left, right)})`, 'boolean');
  if (operator === 'in' || operator === 'ni')
    return out.compute(
      not + out.call(isElement, asValue(out, left), asValue(out, asParsedList(out, right))),
      'boolean',
    );
  return arithmetic(out, link, asNumeric(out, left), asNumeric(out, right));
}

export function unary(out: Output, operator: UnaryOperator, given: Operand): Operand {
  const operand = operator === '!' ? given : asNumeric(out, given);
  const { code, type, literal } = operand;
  if (operator === '!') {
    const isTruth = type === 'boolean' || type === 'integer' || type === 'double';
    return out.compute(isTruth ? `!${asBoolean(out, operand)}` : out.call(isFalse, asValue(out, operand)), 'boolean');
  }
  if (operator === '-' && typeof literal === 'number') return out.literal(0 - literal);
  if (operator === '-' && type === 'double') return out.compute(`-${code}`, 'double');
  const value = boxed(out, operand);
  const general = out.call(unaryOperators[operator], value.code);
  return out.compute(operator === '-' ? `${areIntegers(value)} ? 0 - ${value.code} : ${general}` : general, 'number');
}
