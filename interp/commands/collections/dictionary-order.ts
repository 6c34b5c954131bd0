import { lowerCase } from '../../values/unicode.js';

const ZERO = 48;
const MAX_PREFIX = 64;

function isDigit(code: number): boolean {
  return code >= ZERO && code <= 57;
}

function fold(code: number): number {
  if (code < 128) return code >= 65 && code <= 90 ? code + 32 : code;
  return lowerCase(String.fromCharCode(code)).charCodeAt(0);
}

function skipZeros(text: string, at: number): number {
  while (at + 1 < text.length && text.charCodeAt(at) === ZERO && isDigit(text.charCodeAt(at + 1))) at++;
  return at;
}

function skipDigits(text: string, at: number): number {
  while (at < text.length && isDigit(text.charCodeAt(at))) at++;
  return at;
}

/** `-dictionary`: runs of digits compare as numbers, and the first difference of case or leading zeros breaks a tie. */
export function compareDictionary(left: string, right: string): number {
  let tieBreak = 0;
  let l = 0;
  let r = 0;
  while (l < left.length && r < right.length) {
    const a = left.charCodeAt(l);
    const b = right.charCodeAt(r);
    if (isDigit(a) && isDigit(b)) {
      const leftStart = skipZeros(left, l);
      const rightStart = skipZeros(right, r);
      tieBreak ||= leftStart - l - (rightStart - r);
      l = skipDigits(left, leftStart);
      r = skipDigits(right, rightStart);
      let order = l - leftStart - (r - rightStart);
      for (let i = 0; order === 0 && leftStart + i < l; i++) {
        order = left.charCodeAt(leftStart + i) - right.charCodeAt(rightStart + i);
      }
      if (order !== 0) return order;
      continue;
    }
    if (a !== b) {
      const order = fold(a) - fold(b);
      if (order !== 0) return order;
      tieBreak ||= fold(a) === a ? 1 : -1;
    }
    l++;
    r++;
  }
  return left.length - l - (right.length - r) || tieBreak;
}

/** A text whose plain order is that of `-dictionary`, as far as it goes and but for ties. */
export function dictionaryPrefix(text: string): string {
  const codes: number[] = [];
  for (let at = 0; at < text.length && codes.length < MAX_PREFIX; ) {
    const code = text.charCodeAt(at);
    if (isDigit(code)) {
      const start = skipZeros(text, at);
      at = skipDigits(text, start);
      codes.push(ZERO, Math.min(at - start, 128));
      for (let digit = start; digit < at && codes.length < MAX_PREFIX; digit++) codes.push(text.charCodeAt(digit));
    } else {
      codes.push(fold(code));
      at++;
    }
  }
  return String.fromCharCode(...codes);
}
