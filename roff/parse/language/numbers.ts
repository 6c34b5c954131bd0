// Roff's arithmetic: whole numbers of basic units, left to right, with no precedence.
import { nested, type State } from '../state.js';
import { interpolate } from './interpolate.js';
import { readEscape } from './lex.js';
import { renderPlain } from './text.js';

/** The width of a character in basic units. */
export const EN = 24;

const units: Record<string, number> = { i: 240, c: 240 / 2.54, P: 40, v: 40, m: EN, n: EN, p: 240 / 72, M: 0.24 };

const operators: Record<string, (a: number, b: number) => number | boolean> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
  '<': (a, b) => a < b,
  '>': (a, b) => a > b,
  '<=': (a, b) => a <= b,
  '>=': (a, b) => a >= b,
  '=': (a, b) => a === b,
  '==': (a, b) => a === b,
  '&': (a, b) => a > 0 && b > 0,
  ':': (a, b) => a > 0 || b > 0,
  '<?': Math.min,
  '>?': Math.max,
};

interface Reader {
  state: State;
  text: string;
  at: number;
  unit: string;
}

function take(reader: Reader, pattern: RegExp): string {
  pattern.lastIndex = reader.at;
  const found = pattern.exec(reader.text)?.[0] ?? '';
  reader.at += found.length;
  return found;
}

function magnitude(reader: Reader): number {
  const { state, text } = reader;
  if (take(reader, /\(/y)) {
    const value = nested(state, 'an expression', () => expression(reader));
    take(reader, / *\)/y);
    return value;
  }
  if (text[reader.at] === '\\') {
    const { name, argument, end } = readEscape(state, text, reader.at);
    reader.at = end;
    take(reader, /u/y);
    if (name === 'w') return renderPlain(state, argument).length * EN;
    return Number(name === 'A' ? argument !== '' : name === 'B' && /^[-+(]*\.?\d/.test(argument));
  }
  const digits = Number(take(reader, /\d*\.?\d*/y));
  return digits * (units[take(reader, /[icPvmnpMusz]/y) || reader.unit] ?? 1);
}

function term(reader: Reader): number {
  const minuses = take(reader, /[-+| ]*/y).split('-').length - 1;
  return ((minuses % 2 ? -1 : 1) * magnitude(reader)) | 0;
}

function expression(reader: Reader): number {
  let value = term(reader);
  for (;;) {
    const operator = operators[take(reader, / *(?:[<>][=?]?|==?|[-+*/%&:])/y).trim()];
    if (!operator) return value;
    value = Number(operator(value, term(reader))) | 0;
  }
}

/** In basic units. A number with no unit of its own is in `unit`. */
export function evaluate(state: State, text: string, unit = 'u'): number {
  return expression({ state, text: interpolate(state, text), at: 0, unit });
}
