import { formatField, formatInteger, type Layout, pad } from '../commands/text/format/fields.js';
import { format } from '../commands/text/format/index.js';
import { templatesWith } from '../commands/text/format/template.js';
import { formatError } from '../commands/text/format-errors.js';
import type { Family, Run } from '../core/definition.js';
import { expected, normalize, parseInteger, toDouble, toInt } from '../values/numbers.js';
import { str, type Value } from '../values/value.js';
import { toWideText } from '../values/wide-text.js';
import { TCL_9 } from './dialect.js';
import { original } from './overlay.js';

type Conversion = (value: Value, layout: Layout) => string;

const MAX_CODE_POINT = 0x10ffff;
const FRACTION_DIGITS = 13;
const MIN_EXPONENT = -1022;

/** Widths count characters, so a field is wider by a unit for each surrogate pair in it. */
const formatString: Conversion = (value, layout) => {
  const wide = toWideText(str(value));
  if (wide === undefined) return formatField(value, layout);
  const length = Math.min(wide.length, layout.precision ?? Infinity);
  const text = wide.slice(0, length);
  return formatField(text, { ...layout, precision: undefined, width: layout.width + text.length - length });
};

const formatCharacter: Conversion = (value, layout) => {
  const code = toInt(value);
  const character = String.fromCodePoint(code >= 0 && code <= MAX_CODE_POINT ? code : 0xfffd);
  return formatString(character, { ...layout, conversion: 's', precision: undefined });
};

/** Under `#`, every number but zero starts with `marker`. */
function integerConversion(radix: number, marker: string, signed = false): Conversion {
  return (value, layout) => {
    const parsed = parseInteger(value);
    if (parsed === undefined) throw expected('integer', value);
    const bits = layout.size === 'h' ? 16 : TCL_9.scanSizes[layout.size];
    const integer =
      bits === Infinity ? parsed : normalize((signed ? BigInt.asIntN : BigInt.asUintN)(bits, BigInt(parsed)));
    if (layout.conversion === 'u' && integer < 0) throw formatError('unsigned bignum format is invalid', 'BADUNSIGNED');
    const sign = signed || bits === Infinity ? layout.sign : '';
    const text = formatInteger(
      integer,
      { ...layout, conversion: 'd', size: 'll', sign },
      radix,
      integer === 0 ? '' : marker,
    );
    return layout.conversion === 'X' ? withCapitalDigits(text) : text;
  };
}

function withCapitalDigits(text: string): string {
  return text.replace(/[a-f]/g, (digit) => digit.toUpperCase());
}

/** A finite magnitude as `1.8p+0`. */
function hexadecimalFloat(size: number, precision: number | undefined): string {
  let exponent = size === 0 ? 0 : Math.max(MIN_EXPONENT, Math.min(1023, Math.floor(Math.log2(size))));
  if (size !== 0 && exponent > MIN_EXPONENT && size < 2 ** exponent) exponent--;
  const kept = Math.min(precision ?? FRACTION_DIGITS, FRACTION_DIGITS);
  const scaled = (size / 2 ** exponent) * 16 ** kept;
  const rounded = scaled % 2 === 0.5 ? Math.floor(scaled) : Math.round(scaled);
  const digits = rounded.toString(16).padStart(kept + 1, '0');
  const fraction =
    precision === undefined ? digits.slice(1).replace(/0+$/, '') : digits.slice(1).padEnd(precision, '0');
  return `${digits[0]}${fraction && '.'}${fraction}p${exponent < 0 ? '' : '+'}${exponent}`;
}

const formatHexadecimalFloat: Conversion = (value, layout) => {
  const number = toDouble(value);
  if (!Number.isFinite(number)) return formatField(value, { ...layout, conversion: 'f' });
  const sign = number < 0 || Object.is(number, -0) ? '-' : layout.sign;
  const text = `${sign}0x${hexadecimalFloat(Math.abs(number), layout.precision)}`;
  return pad(layout.conversion === 'A' ? withCapitalDigits(text) : text, layout, ' ');
};

export function formatting(): Family {
  const conversions: Record<string, Conversion> = {
    s: formatString,
    c: formatCharacter,
    d: integerConversion(10, '0d', true),
    i: integerConversion(10, '', true),
    u: integerConversion(10, ''),
    o: integerConversion(8, '0o'),
    b: integerConversion(2, '0b'),
    x: integerConversion(16, '0x'),
    X: integerConversion(16, '0x'),
    p: (value, layout) => formatField(value, { ...layout, conversion: 'x', size: 'l', alternate: true }),
    a: formatHexadecimalFloat,
    A: formatHexadecimalFloat,
  };
  const templates = templatesWith(Object.keys(TCL_9.scanSizes));
  const convert: Conversion = (value, layout) => (conversions[layout.conversion] ?? formatField)(value, layout);
  const run: Run = ({ settings }, args) =>
    settings.dialect === TCL_9 ? format(args, templates, convert) : format(args);
  return { commands: { format: { ...original('format'), run } } };
}
