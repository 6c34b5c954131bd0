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
  if (precision === 0 && (size === 0 || (size >= 1e-4 && size < 1e17))) {
    return Number.isInteger(size) ? `${sign}${size}.0` : `${sign}${size}`;
  }
  const [mantissa, power] = size.toExponential(precision === 0 ? undefined : precision - 1).split('e');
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
