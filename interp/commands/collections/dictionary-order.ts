import { lowerCase } from '../../values/unicode.js';

const ZERO = 48;

function isDigit(code: number): boolean {
  return code >= ZERO && code <= 57;
}

function fold(code: number): number {
  if (code < 128) return code >= 65 && code <= 90 ? code + 32 : code;
  return lowerCase(String.fromCharCode(code)).charCodeAt(0);
}

function skipZeros(text: string, at: number): number {
  while (text.charCodeAt(at) === ZERO && isDigit(text.charCodeAt(at + 1))) at++;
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
