// JavaScript for an operand in the form that its user needs.
import { TclDouble } from '../values/double.js';
import { parseBoolean, toBoolean } from '../values/numbers.js';
import { str } from '../values/value.js';
import type { Operand, Output } from './output.js';

export function asValue(out: Output, { code, type, otherwise }: Operand): string {
  if (type === 'guess') return `(${code} === ${code} ? new ${out.constant(TclDouble)}(${code}) : ${otherwise})`;
  if (type === 'double') return `new ${out.constant(TclDouble)}(${code})`;
  return type === 'boolean' ? `(${code} ? 1 : 0)` : code;
}

/** An operand that is a Tcl value. */
export function boxed(out: Output, operand: Operand): Operand {
  const value = asValue(out, operand);
  return value === operand.code ? operand : out.compute(value, operand.type === 'boolean' ? 'integer' : 'number');
}

export function asList(out: Output, operands: readonly Operand[]): string {
  return `[${operands.map((operand) => asValue(out, operand)).join(', ')}]`;
}

/** The words of a call, which nobody changes. */
export function asWords(out: Output, operands: readonly Operand[]): string {
  const literals = operands.map(({ literal }) => literal);
  return literals.includes(undefined) ? asList(out, operands) : out.constant(literals);
}

export function asString(out: Output, operand: Operand): string {
  if (operand.literal !== undefined) return out.constant(str(operand.literal));
  if (operand.type === 'string') return operand.code;
  const { code } = boxed(out, operand);
  return `(typeof ${code} === 'string' ? ${code} : typeof ${code} === 'number' ? '' + ${code} : ${code}.toString())`;
}

export function asBoolean(out: Output, operand: Operand): string {
  const { code, type, literal } = operand;
  const truth = literal === undefined ? undefined : parseBoolean(literal);
  if (truth !== undefined) return `${truth}`;
  if (type === 'guess') return out.call(toBoolean, asValue(out, operand));
  if (type === 'boolean') return code;
  if (type === 'integer' || type === 'double') return `(${code} !== 0)`;
  return `(typeof ${code} === 'number' ? ${code} !== 0 : ${out.call(toBoolean, code)})`;
}
