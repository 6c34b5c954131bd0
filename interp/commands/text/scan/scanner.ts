import { TclDouble } from '../../../values/double.js';
import { type Integer, normalize } from '../../../values/numbers.js';
import { isUnicodeSpace } from '../../../values/unicode.js';
import type { Value } from '../../../values/value.js';
import { codeAt, widthOf } from '../../../values/wide-text.js';
import { stringByteLength } from '../string/parts.js';
import type { Conversion } from './pattern.js';

const DECIMAL = /^[+-]?\d+/;
const HEXADECIMAL = /^[+-]?(?:0x)?[\da-f]+/i;
/** The syntax of each integer conversion, and the prefix that tells BigInt its radix. */
const INTEGERS: Record<string, [syntax: RegExp, prefix: string]> = {
  d: [DECIMAL, ''],
  u: [DECIMAL, ''],
  o: [/^[+-]?[0-7]+/, '0o'],
  b: [/^[+-]?(?:0b)?[01]+/i, '0b'],
  x: [HEXADECIMAL, '0x'],
  X: [HEXADECIMAL, '0x'],
  i: [/^[+-]?(?:0x[\da-f]+|0[0-7]*|\d+)/i, ''],
};
/** The conversions that `parseInt` does too, and how many digits it gets exactly right in all of them. */
const PLAIN_RADIXES: Record<string, number | undefined> = { d: 10, o: 8, x: 16, X: 16 };
const SAFE_DIGITS = 13;
const INTEGER_START = /^[+-]?$/;
const FLOAT = /^[+-]?(?:(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?|inf(?:inity)?)/i;
const FLOAT_START = /^[+-]?(?:\.|in?|na?)?$/i;

/** What fits in the bits, signed or not, wraps around. Anything larger stops at the end of the range. */
function toSize(integer: bigint, bits: number): bigint {
  const limit = 1n << BigInt(bits - 1);
  if (integer >= 2n * limit) return limit - 1n;
  return integer <= -2n * limit ? -limit : BigInt.asIntN(bits, integer);
}

function integerOf(text: string, { type, bits }: Conversion): Integer {
  const radix = PLAIN_RADIXES[type];
  if (radix !== undefined && text.length <= Math.min(SAFE_DIGITS, bits / 4 - 1))
    return Number.parseInt(text, radix) || 0;
  const digits = text.replace(/^[+-]/, '');
  const prefix = type === 'i' && /^0\d/.test(digits) ? '0o' : INTEGERS[type][1];
  const size = BigInt(digits.slice(0, 2).toLowerCase() === prefix ? digits : prefix + digits);
  const integer = text[0] === '-' ? -size : size;
  if (bits === Infinity) return normalize(integer);
  return normalize(type === 'u' ? BigInt.asUintN(64, toSize(integer, bits)) : toSize(integer, bits));
}

function floatOf(text: string): TclDouble {
  const number = Number(text.replace(/inf.*/i, 'Infinity'));
  // Tcl reads `-0` as an integer, which has no negative zero.
  return new TclDouble(number === 0 && !/[.e]/i.test(text) ? 0 : number);
}

/** Reads the input of `scan` from left to right. */
export class Scanner {
  at = 0;
  /** Whether the last failure was for want of more input. */
  exhausted = false;

  constructor(private readonly text: string) {}

  skipSpace(): void {
    while (this.at < this.text.length && isUnicodeSpace(this.text.charCodeAt(this.at))) this.at++;
  }

  match(char: string): boolean {
    return this.hasMore() && this.text[this.at++] === char;
  }

  convert(conversion: Conversion): Value | undefined {
    const { type } = conversion;
    // tclsh counts bytes here, though its manual says characters.
    if (type === 'n') return stringByteLength(this.text.slice(0, this.at));
    if (type !== 'c' && type !== '[') this.skipSpace();
    if (!this.hasMore()) return undefined;
    if (type === 'c') return this.readCharacter();
    if (type === 's' || type === '[') return this.readRun(conversion);
    const integer = INTEGERS[type];
    const text = this.readNumber(integer?.[0] ?? FLOAT, integer ? INTEGER_START : FLOAT_START, conversion.width);
    if (text === undefined) return undefined;
    return integer ? integerOf(text, conversion) : floatOf(text);
  }

  private hasMore(): boolean {
    this.exhausted = this.at >= this.text.length;
    return !this.exhausted;
  }

  private readCharacter(): number {
    const code = this.text.codePointAt(this.at) as number;
    this.at += code > 0xffff ? 2 : 1;
    return code;
  }

  private readRun({ accepts, width }: Conversion): string | undefined {
    const start = this.at;
    for (let count = 0; count < width && this.at < this.text.length; count++) {
      const code = codeAt(this.text, this.at);
      if (!accepts(code)) break;
      this.at += widthOf(code);
    }
    return this.at > start ? this.text.slice(start, this.at) : undefined;
  }

  /** `start` matches what is no number yet, but that more input could make one. */
  private readNumber(syntax: RegExp, start: RegExp, width: number): string | undefined {
    const window = this.text.slice(this.at, this.at + width);
    const number = syntax.exec(window)?.[0];
    if (number === undefined) this.exhausted = start.test(window) && (width === Infinity || window.length === width);
    else this.at += number.length;
    return number;
  }
}
