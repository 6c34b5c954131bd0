// Each operator is JavaScript's own where that gives Tcl's result, and else the function that `expr` always uses.
import { approximate, domainError, numberOperand } from '../../expr/operands.js';
import { binaryOperators, compare, isElement, isFalse, sameString, unaryOperators } from '../../expr/operators.js';
import type { UnaryOperator } from '../../expr/tree.js';
import { TclDouble } from '../../values/double.js';
import { parseNumber } from '../../values/numbers.js';
import { asBoolean, asString, asValue, boxed } from '../conversions.js';
import type { Operand, Output } from '../output.js';

const MAX = Number.MAX_SAFE_INTEGER;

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

function asDouble(out: Output, { code, type }: Operand, operator: string): string {
  if (type === 'double' || type === 'integer') return code;
  const general = out.call(approximate, out.call(numberOperand, code, out.constant(operator)));
  const isDouble = `${code} instanceof ${out.constant(TclDouble)} && ${code}.value === ${code}.value`;
  return `(typeof ${code} === 'number' ? ${code} : ${isDouble} ? ${code}.value : ${general})`;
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
  '%': (a, b, result) => `${a} >= 0 && ${b} > 0 && (${result} = ${a} % ${b}, true)`,
  '>>': (a, b, result) => `(${a} | 0) === ${a} && ${b} >= 0 && ${b} < 32 && (${result} = ${a} >> ${b}, true)`,
  '&': bitwise('&'),
  '|': bitwise('|'),
  '^': bitwise('^'),
};
const ALSO_ON_DOUBLES = new Set(['+', '-', '*', '/']);
const COMPARISONS: Record<string, string> = { '<': '<', '>': '>', '<=': '<=', '>=': '>=', '==': '===', '!=': '!==' };

function arithmetic(out: Output, operator: string, left: Operand, right: Operand): Operand {
  const onDoubles = ALSO_ON_DOUBLES.has(operator);
  if (onDoubles && (left.type === 'double' || right.type === 'double')) {
    const result = out.compute(
      `${asDouble(out, left, operator)} ${operator} ${asDouble(out, right, operator)}`,
      'double',
    );
    out.emit(`if (${result.code} !== ${result.code}) throw ${out.call(domainError)};`);
    return result;
  }
  const [a, b] = [boxed(out, left), boxed(out, right)];
  const result = out.temp();
  const shortcuts: string[] = [];
  if (operator in INTEGER_SHORTCUTS)
    shortcuts.push(`${areIntegers(a, b)} && ${INTEGER_SHORTCUTS[operator](a.code, b.code, result)}`);
  if (onDoubles && a.type !== 'integer' && b.type !== 'integer') {
    const double = out.constant(TclDouble);
    const isDefined = `(${result} = ${a.code}.value ${operator} ${b.code}.value) === ${result}`;
    shortcuts.push(
      `${a.code} instanceof ${double} && ${b.code} instanceof ${double} && ${isDefined} && (${result} = new ${double}(${result}), true)`,
    );
  }
  out.emit(
    `if (!(${shortcuts.join(' || ') || 'false'})) ${result} = ${out.call(binaryOperators[operator], a.code, b.code)};`,
  );
  return { code: result, type: 'number' };
}

function comparison(out: Output, operator: string, left: Operand, right: Operand): string {
  // Where the other side is no number, a literal is compared as it was written.
  const general = `${out.call(compare, asValue(out, left), asValue(out, right))} ${operator} 0`;
  const [a, b] = [left, right].map((operand) => {
    const { code, type } = asNumeric(out, operand);
    if (type === 'double' || type === 'integer') return { test: 'true', code };
    const isInteger = `typeof ${code} === 'number'`;
    return {
      test: `(${isInteger} || ${code} instanceof ${out.constant(TclDouble)})`,
      code: `(${isInteger} ? ${code} : ${code}.value)`,
    };
  });
  return `${a.test} && ${b.test} ? ${a.code} ${operator} ${b.code} : ${general}`;
}

export function stringsEqual(out: Output, left: Operand, right: Operand): string {
  if (left.type === 'string' || right.type === 'string') return `${asString(out, left)} === ${asString(out, right)}`;
  return out.call(sameString, asValue(out, left), asValue(out, right));
}

export function binary(out: Output, operator: string, left: Operand, right: Operand): Operand {
  const not = operator === 'ne' || operator === 'ni' ? '!' : '';
  if (operator in COMPARISONS) return out.compute(comparison(out, COMPARISONS[operator], left, right), 'boolean');
  if (operator === 'eq' || operator === 'ne')
    return out.compute(`${not}(${stringsEqual(out, left, right)})`, 'boolean');
  if (operator === 'in' || operator === 'ni')
    return out.compute(not + out.call(isElement, asValue(out, left), asValue(out, right)), 'boolean');
  return arithmetic(out, operator, asNumeric(out, left), asNumeric(out, right));
}

export function unary(out: Output, operator: UnaryOperator, given: Operand): Operand {
  const operand = operator === '!' ? given : asNumeric(out, given);
  const { code, type, literal } = operand;
  if (operator === '!') {
    const isTruth = type === 'boolean' || type === 'integer' || type === 'double';
    return out.compute(isTruth ? `!${asBoolean(out, operand)}` : out.call(isFalse, code), 'boolean');
  }
  if (operator === '-' && typeof literal === 'number') return out.literal(0 - literal);
  if (operator === '-' && type === 'double') return out.compute(`-${code}`, 'double');
  return out.compute(out.call(unaryOperators[operator], asValue(out, operand)), 'number');
}
