// Turns one argument into the text of its field.
import { expected, type Integer, parseInteger, toDouble, toInt } from '../../../values/numbers.js';
import { str, type Value } from '../../../values/value.js';
import { formatError } from '../format-errors.js';
import { formatMagnitude } from './floats.js';
import type { Field } from './template.js';

/** A field whose `*`s have been filled in. */
export type Layout = Field & { width: number; precision: number | undefined };

const DEFAULT_PRECISION = 6;
const REPLACEMENT_CHARACTER = '\ufffd';

export function pad(text: string, { width, left }: Layout, filler: string): string {
  if (text.length >= width) return text;
  return left ? text.padEnd(width, filler) : text.padStart(width, filler);
}

function formatString(value: Value, layout: Layout): string {
  const text = layout.precision === undefined ? str(value) : str(value).slice(0, layout.precision);
  return pad(text, layout, layout.zero ? '0' : ' ');
}

function formatCharacter(value: Value, layout: Layout): string {
  const code = toInt(value);
  const char = code >= 0 && code <= 0xffff ? String.fromCharCode(code) : REPLACEMENT_CHARACTER;
  return pad(char, layout, layout.zero ? '0' : ' ');
}

/** Cuts an integer down to the field's size: 16 bits, 64 bits, or none for `ll`. */
function truncate(integer: Integer, { size, conversion }: Layout, signed: boolean): Integer {
  if (size === 'll') {
    if (conversion === 'u') throw formatError('unsigned bignum format is invalid', 'BADUNSIGNED');
    return integer;
  }
  if (size !== 'h' && typeof integer === 'number' && (signed || integer >= 0)) return integer;
  return (signed ? BigInt.asIntN : BigInt.asUintN)(size === 'h' ? 16 : 64, BigInt(integer));
}

export function formatInteger(value: Value, layout: Layout, radix: number, marker = ''): string {
  const { conversion, precision } = layout;
  const parsed = parseInteger(value);
  if (parsed === undefined) throw expected('integer', value);
  const signed = conversion === 'd' || conversion === 'i' || layout.size === 'll';
  const integer = truncate(parsed, layout, signed);
  let digits = (integer < 0 ? -integer : integer).toString(radix);
  if (precision !== undefined) digits = digits.padStart(precision, '0');
  let prefix = integer < 0 ? '-' : signed ? layout.sign : '';
  if (layout.alternate && !(marker === '0' && digits[0] === '0')) prefix += marker;
  if (layout.zero && precision === undefined) digits = digits.padStart(layout.width - prefix.length, '0');
  return pad(prefix + digits, layout, ' ');
}

function formatFloat(value: Value, layout: Layout): string {
  const number = toDouble(value);
  const sign = number < 0 || Object.is(number, -0) ? '-' : layout.sign;
  if (!Number.isFinite(number)) return pad(`${sign}inf`, layout, ' ');
  const { conversion, precision = DEFAULT_PRECISION, alternate } = layout;
  const digits = formatMagnitude(Math.abs(number), conversion, precision, alternate);
  if (layout.zero && !layout.left) return sign + digits.padStart(layout.width - sign.length, '0');
  return pad(sign + digits, layout, ' ');
}

export function formatField(value: Value, layout: Layout): string {
  switch (layout.conversion) {
    case 's':
      return formatString(value, layout);
    case 'c':
      return formatCharacter(value, layout);
    case 'd':
    case 'i':
    case 'u':
      return formatInteger(value, layout, 10);
    case 'o':
      return formatInteger(value, layout, 8, '0');
    case 'b':
      return formatInteger(value, layout, 2, '0b');
    case 'x':
      return formatInteger(value, layout, 16, '0x');
    case 'X':
      return formatInteger(value, layout, 16, '0x').toUpperCase();
    case 'e':
    case 'f':
    case 'g':
      return formatFloat(value, layout);
    case 'E':
    case 'G':
      return formatFloat(value, layout).toUpperCase();
    case '':
      throw formatError('format string ended in middle of field specifier', 'INCOMPLETE');
    default:
      throw formatError(`bad field specifier "${layout.conversion}"`, 'BADTYPE');
  }
}
