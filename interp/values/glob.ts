import { ambient } from './ambient.js';
import { lowerCase } from './unicode.js';
import { narrowed, widened } from './wide-text.js';

const STAR = 42;
const DASH = 45;
const QUESTION_MARK = 63;
const OPEN_BRACKET = 91;
const BACKSLASH = 92;
const CLOSE_BRACKET = 93;

export function hasWildcards(pattern: string): boolean {
  return /[*?[\\]/.test(pattern);
}

/** `string match`. */
export function globMatch(pattern: string, text: string, nocase = false): boolean {
  if (nocase) return globMatch(lowerCase(pattern), lowerCase(text));
  if (widened(text) === undefined && widened(pattern) === undefined) return matchUnits(pattern, text);
  const [narrowPattern, narrowText] = narrowed(pattern, text);
  return matchUnits(narrowPattern, narrowText);
}

/** Only the latest `*` is ever retried, so the cost is at most the product of the lengths. */
function matchUnits(pattern: string, text: string): boolean {
  let p = 0;
  let t = 0;
  let afterStar = -1;
  let retryAt = 0;
  while (t < text.length) {
    if (p < pattern.length && pattern.charCodeAt(p) === STAR) {
      afterStar = ++p;
      if (p === pattern.length) return true;
      t = retryAt = nextCandidate(pattern, p, text, t);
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
      t = retryAt = nextCandidate(pattern, p, text, retryAt + 1);
    }
  }
  while (p < pattern.length && pattern.charCodeAt(p) === STAR) p++;
  return p === pattern.length;
}

/** Lets a `*` skip to where the ordinary character after it occurs, or else to the end. */
function nextCandidate(pattern: string, at: number, text: string, from: number): number {
  const code = pattern.charCodeAt(at);
  if (code === STAR || code === QUESTION_MARK || code === OPEN_BRACKET || code === BACKSLASH) return from;
  const found = text.indexOf(pattern[at], from);
  return found < 0 ? text.length : found;
}

/** Where the pattern goes on after matching one character at `at`, or -1. */
function matchOne(pattern: string, at: number, code: number): number {
  const char = pattern.charCodeAt(at);
  if (char === QUESTION_MARK) return at + 1;
  if (char === BACKSLASH) return pattern.charCodeAt(at + 1) === code ? at + 2 : -1;
  if (char === OPEN_BRACKET) return matchSet(pattern, at + 1, code);
  return char === code ? at + 1 : -1;
}

/** A range may run backwards, and a set that is never closed ends with the pattern. */
function matchSet(pattern: string, start: number, code: number): number {
  let p = start;
  let matched = false;
  while (!matched && p < pattern.length && pattern.charCodeAt(p) !== CLOSE_BRACKET) {
    const first = pattern.charCodeAt(p);
    const isRange = pattern.charCodeAt(p + 1) === DASH;
    const last = isRange ? pattern.charCodeAt(p + 2) : first;
    p += isRange ? 3 : 1;
    matched = first <= last ? code >= first && code <= last : code >= last && code <= first;
  }
  while (p < pattern.length && pattern.charCodeAt(p) !== CLOSE_BRACKET) p++;
  ambient.settings.budget.touch(p - start);
  return matched ? Math.min(p + 1, pattern.length) : -1;
}
