import { ambient } from './ambient.js';
import { lowerCase } from './unicode.js';

export function hasWildcards(pattern: string): boolean {
  return /[*?[\\]/.test(pattern);
}

/** `string match`. Only the latest `*` is ever retried, so the cost is at most the product of the lengths. */
export function globMatch(pattern: string, text: string, nocase = false): boolean {
  if (nocase) return globMatch(lowerCase(pattern), lowerCase(text));
  let p = 0;
  let t = 0;
  let afterStar = -1;
  let retryAt = 0;
  while (t < text.length) {
    if (pattern.charCodeAt(p) === 42) {
      afterStar = ++p;
      if (p === pattern.length) return true;
      retryAt = t;
      continue;
    }
    const next = p < pattern.length ? matchOne(pattern, p, text.charCodeAt(t)) : -1;
    if (next >= 0) {
      p = next;
      t++;
    } else {
      if (afterStar < 0) return false;
      if (t - retryAt > 32) ambient.settings.budget.touch(t - retryAt);
      p = afterStar;
      t = ++retryAt;
    }
  }
  while (pattern[p] === '*') p++;
  return p === pattern.length;
}

/** Where the pattern goes on after matching one character at `at`, or -1. */
function matchOne(pattern: string, at: number, code: number): number {
  const char = pattern.charCodeAt(at);
  if (char === 63) return at + 1;
  if (char === 92) return pattern.charCodeAt(at + 1) === code ? at + 2 : -1;
  if (char !== 91) return char === code ? at + 1 : -1;
  for (let p = at + 1; p < pattern.length && pattern[p] !== ']'; ) {
    const first = pattern.charCodeAt(p);
    const isRange = pattern[p + 1] === '-';
    const last = isRange ? pattern.charCodeAt(p + 2) : first;
    p += isRange ? 3 : 1;
    if (code >= Math.min(first, last) && code <= Math.max(first, last)) {
      return pattern.indexOf(']', p) + 1 || pattern.length;
    }
  }
  return -1;
}
