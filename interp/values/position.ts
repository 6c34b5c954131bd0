// Indices into lists and strings: `3`, `end`, `end-1`, `2+3`.
import { ambient } from './ambient.js';
import { tclError } from './completion.js';
import { canonicalInteger, looksLikeBadOctal, parseCInt, parseInteger } from './numbers.js';
import { str, type Value } from './value.js';

const PLUS = 43;
const MINUS = 45;
const ZERO = 48;
const SUM = /^\s*([+-]?\w+)([+-])([+-]?\w+)\s*$/;

function parseOffset(value: Value): number | undefined {
  const integer = parseInteger(value);
  if (integer === undefined) return undefined;
  if (!ambient.settings.dialect.truncatesIntegers)
    return Math.max(-Number.MAX_SAFE_INTEGER, Math.min(Number(integer), Number.MAX_SAFE_INTEGER));
  return parseCInt(integer);
}

/** `end-1` or `12+1`, with few digits and no leading zeros. Loops have these, and the general way is slow. */
function commonSum(text: string, end: number): number | undefined {
  let at = text.length - 1;
  while (at > 0 && text.charCodeAt(at) >= ZERO) at--;
  const sign = at > 0 && text.length < 11 ? text.charCodeAt(at) : 0;
  if (sign !== PLUS && sign !== MINUS) return undefined;
  const base = at === 3 && text.startsWith('end') ? end : canonicalInteger(text, 0, at);
  const offset = canonicalInteger(text, at + 1);
  return base === undefined || offset === undefined ? undefined : sign === PLUS ? base + offset : base - offset;
}

/** `end` is the index that "end" stands for. The result may be out of range. */
export function parseIndex(value: Value, end: number): number | undefined {
  if (value === 'end') return end;
  const common = typeof value === 'string' ? commonSum(value, end) : undefined;
  if (common !== undefined) return common;
  const plain = parseOffset(value);
  if (plain !== undefined) return plain;
  const text = str(value);
  if (text === 'e' || text === 'en' || text === 'end') return end;
  const [, base, sign, offset] = SUM.exec(text) ?? [];
  if (base === undefined) return undefined;
  const left = base === 'end' && text[0] === 'e' ? end : parseOffset(base);
  const right = parseOffset(offset);
  if (left === undefined || right === undefined) return undefined;
  return sign === '+' ? left + right : left - right;
}

export function toIndex(value: Value, end: number): number {
  if (typeof value === 'number' && (value | 0) === value) return value;
  const index = parseIndex(value, end);
  if (index !== undefined) return index;
  const text = str(value);
  const hint = looksLikeBadOctal(text.replace(/^end-/, '')) ? ' (looks like invalid octal number)' : '';
  throw tclError(
    `bad index "${text}": must be integer?[+-]integer? or end?[+-]integer?${hint}`,
    'TCL',
    'VALUE',
    'INDEX',
  );
}
