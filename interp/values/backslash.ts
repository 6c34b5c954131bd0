import { ambient } from './ambient.js';

const CONTROLS: Record<string, string> = { a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };
const HEX_DIGITS: Record<string, number> = { x: 2, u: 4, U: 8 };
const MAX_CODE_POINT = 0x10ffff;

export interface Escape {
  text: string;
  end: number;
}

/** Reads the backslash sequence at `start`. */
export function readBackslash(source: string, start: number): Escape {
  const char = source[start + 1];
  let end = start + 2;
  if (char === undefined) return { text: '\\', end: start + 1 };
  if (char === '\n') {
    while (source[end] === ' ' || source[end] === '\t') end++;
    return { text: ' ', end };
  }
  if (char >= '0' && char <= '7') return readCode(source, start + 1, 8, 3, 0xff);
  if (HEX_DIGITS[char] !== undefined) {
    const code = readCode(source, end, 16, HEX_DIGITS[char], MAX_CODE_POINT);
    if (code.end > end) return code;
  }
  return { text: CONTROLS[char] ?? char, end };
}

function readCode(source: string, start: number, radix: number, digits: number, max: number): Escape {
  let code = 0;
  let end = start;
  for (; end < start + digits; end++) {
    const next = code * radix + Number.parseInt(source[end] ?? '', radix);
    if (!(next <= max)) break;
    code = next;
  }
  const fits = code <= 0xffff || ambient.settings.dialect.hasWideCharacters;
  return { text: String.fromCodePoint(fits ? code : 0xfffd), end };
}
