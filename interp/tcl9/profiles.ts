// Encoding profiles: what a conversion does about data that does not fit.
import { Choices } from '../core/definition.js';
import type { Encoding } from '../encodings/index.js';
import { ambient } from '../values/ambient.js';
import { indexAt } from '../values/wide-text.js';

export const profiles = new Choices('profile name', ['replace', 'strict', 'tcl8'], true);
const LONE_SURROGATE = /[\ud800-\udfff]/u;
const LONGEST_CHARACTER = 6;
const REPLACEMENT = '\ufffd';

/** One way through an encoding. */
export interface Conversion {
  /** As Tcl 8 does it, failing for nothing. */
  convert(encoding: Encoding, data: string): string;
  isValid(encoding: Encoding, data: string): boolean;
  /** How much of `data` from `at` on is one character, or one fault. */
  measure(encoding: Encoding, data: string, at: number): number;
  replacement(encoding: Encoding): string;
  complaint(data: string, at: number): string;
}

export function hex(code: number | undefined, digits: number): string {
  return (code ?? 0).toString(16).toUpperCase().padStart(digits, '0');
}

export const toBytes: Conversion = {
  convert: (encoding, text) => encoding.encode(text),
  isValid: (encoding, text) => !LONE_SURROGATE.test(text) && encoding.decode(encoding.encode(text)) === text,
  measure: (_, text, at) => ((text.codePointAt(at) as number) > 0xffff ? 2 : 1),
  replacement: (encoding) => encoding.encode(toBytes.isValid(encoding, REPLACEMENT) ? REPLACEMENT : '?'),
  complaint: (text, at) => `unexpected character at index ${indexAt(text, at)}: 'U+${hex(text.codePointAt(at), 6)}'`,
};

export const fromBytes: Conversion = {
  convert: (encoding, bytes) => encoding.decode(bytes),
  isValid(encoding, bytes) {
    // Escape sequences can spell one text in many ways.
    if (encoding.name.startsWith('iso2022')) return true;
    const text = encoding.decode(bytes);
    return !LONE_SURROGATE.test(text) && encoding.encode(text) === bytes;
  },
  measure(encoding, bytes, at) {
    const unit = encoding.encode('0').length;
    for (let length = unit; length <= LONGEST_CHARACTER; length += unit) {
      if (fromBytes.isValid(encoding, bytes.slice(at, at + length))) return length;
    }
    return unit;
  },
  replacement: () => REPLACEMENT,
  complaint: (bytes, at) => `unexpected byte sequence starting at index ${at}: '\\x${hex(bytes.charCodeAt(at), 2)}'`,
};

/** The offsets at which each part of `data` that does not fit starts and ends. */
export function* faultsIn(
  conversion: Conversion,
  encoding: Encoding,
  data: string,
): Generator<[start: number, end: number]> {
  if (conversion.isValid(encoding, data)) return;
  for (let at = 0; at < data.length; ) {
    ambient.settings.budget.charge(LONGEST_CHARACTER);
    const end = at + conversion.measure(encoding, data, at);
    if (!conversion.isValid(encoding, data.slice(at, end))) yield [at, end];
    at = end;
  }
}

export function replacing(conversion: Conversion, encoding: Encoding, data: string): string {
  let result = '';
  let copied = 0;
  for (const [start, end] of faultsIn(conversion, encoding, data)) {
    result += conversion.convert(encoding, data.slice(copied, start)) + conversion.replacement(encoding);
    copied = end;
  }
  return result + conversion.convert(encoding, data.slice(copied));
}
