// Bytes as strings of binary or hexadecimal digits: the fields b, B, h and H.
import { fromCodes } from '../../../values/bytes.js';
import { tclError } from '../../../values/completion.js';

const DIGITS = '0123456789abcdef';

export class DigitType {
  readonly perByte: number;

  constructor(
    private readonly bits: 1 | 4,
    private readonly highFirst: boolean,
  ) {
    this.perByte = 8 / bits;
  }

  /** Digits that `text` lacks are zero. */
  pack(text: string, count: number): string {
    const bytes = new Uint8Array(Math.ceil(count / this.perByte));
    for (let i = 0; i < Math.min(count, text.length); i++) {
      const digit = Number.parseInt(text[i], 1 << this.bits);
      if (Number.isNaN(digit)) {
        throw tclError(`expected ${this.bits === 1 ? 'binary' : 'hexadecimal'} string but got "${text}" instead`);
      }
      bytes[Math.floor(i / this.perByte)] |= digit << this.shift(i);
    }
    return fromCodes(bytes);
  }

  unpack(bytes: string, count: number): string {
    const digits = new Uint8Array(count);
    const mask = (1 << this.bits) - 1;
    for (let i = 0; i < count; i++) {
      digits[i] = DIGITS.charCodeAt((bytes.charCodeAt(Math.floor(i / this.perByte)) >> this.shift(i)) & mask);
    }
    return fromCodes(digits);
  }

  private shift(index: number): number {
    const offset = (index * this.bits) & 7;
    return this.highFirst ? 8 - this.bits - offset : offset;
  }
}

export const digitTypes: Record<string, DigitType | undefined> & { H: DigitType } = {
  b: new DigitType(1, false),
  B: new DigitType(1, true),
  h: new DigitType(4, false),
  H: new DigitType(4, true),
};
