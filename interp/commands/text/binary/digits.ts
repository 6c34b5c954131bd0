// Bytes as strings of binary or hexadecimal digits: the fields b, B, h and H.
import { TextBuilder } from '../../../values/bytes.js';
import { tclError } from '../../../values/completion.js';

const DIGITS = '0123456789abcdef';

/** What is no digit is too large for any radix. */
function digitValue(code: number): number {
  if (code >= 48 && code <= 57) return code - 48;
  return (code | 32) >= 97 ? (code | 32) - 87 : DIGITS.length;
}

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
    const bytes = new TextBuilder();
    let byte = 0;
    for (let i = 0; i < count; i++) {
      const digit = i < text.length ? digitValue(text.charCodeAt(i)) : 0;
      if (digit >= 1 << this.bits) {
        throw tclError(`expected ${this.bits === 1 ? 'binary' : 'hexadecimal'} string but got "${text}" instead`);
      }
      byte |= digit << this.shift(i);
      if ((i + 1) % this.perByte === 0 || i + 1 === count) {
        bytes.add(byte);
        byte = 0;
      }
    }
    return bytes.toString();
  }

  unpack(bytes: string, count: number): string {
    const digits = new TextBuilder();
    const mask = (1 << this.bits) - 1;
    for (let i = 0; i < count; i++) {
      digits.add(DIGITS.charCodeAt((bytes.charCodeAt((i * this.bits) >>> 3) >> this.shift(i)) & mask));
    }
    return digits.toString();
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
