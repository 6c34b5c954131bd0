import { ambient } from './ambient.js';
import { TclObject } from './value.js';

export class TclDouble extends TclObject {
  constructor(readonly value: number) {
    super();
  }

  override toString(): string {
    return formatDouble(this.value, ambient.settings.precision);
  }
}

export function formatDouble(value: number, precision: number): string {
  if (Number.isNaN(value)) return 'NaN';
  const sign = value < 0 || Object.is(value, -0) ? '-' : '';
  const size = Math.abs(value);
  if (size === Infinity) return `${sign}Inf`;
  if (precision === 0 && (size === 0 || (size >= 1e-4 && size < 2 ** 53))) {
    return Number.isInteger(size) ? `${sign}${size}.0` : `${sign}${size}`;
  }
  const [mantissa, power] = (precision === 0 ? shortest(size) : size.toExponential(precision - 1)).split('e');
  const digits = mantissa.replace('.', '').replace(/(?<=.)0+$/, '');
  const exponent = Number(power);
  if (exponent < -4 || exponent > 16) {
    const fraction = digits.length > 1 ? `.${digits.slice(1)}` : '';
    const places = String(Math.abs(exponent)).padStart(precision === 0 ? 1 : 2, '0');
    return `${sign}${digits[0]}${fraction}e${power[0]}${places}`;
  }
  if (exponent < 0) return `${sign}0.${'0'.repeat(-exponent - 1)}${digits}`;
  return `${sign}${digits.slice(0, exponent + 1).padEnd(exponent + 1, '0')}.${digits.slice(exponent + 1) || '0'}`;
}

/**
 * The fewest digits that lie nearer to `size` than to its neighbours. The neighbour below a power of two is the
 * nearer one; tclsh takes it to be the one above, and pages print what tclsh prints.
 */
function shortest(size: number): string {
  if (size < 2 ** -1021 || size !== 2 ** Math.round(Math.log2(size))) return size.toExponential();
  const [mantissa, power] = size.toExponential(40).split('e');
  const digits = mantissa.replace('.', '');
  for (let count = 1; ; count++) {
    const rest = Number(`0.${digits.slice(count)}`);
    const slack = Number(mantissa) * 10 ** (count - 1) * 2 ** -53;
    const [down, up] = [rest < slack, 1 - rest < slack / 2];
    if (!down && !up) continue;
    const rounded = String(BigInt(digits.slice(0, count)) + (up && (!down || rest > 0.5) ? 1n : 0n));
    return `${rounded[0]}.${rounded.slice(1)}e${power}`;
  }
}
