// Causes of a false claim that lie in how the example is written.
import { topCalls } from '../../interp/internal.js';
import { readCode } from '../example/code.js';
import type { Verdict } from '../result.js';
import { isPermutation, roundedLike } from '../verdict/likeness.js';
import { matches } from '../verdict/match.js';
import type { Example } from './examples.js';
import { sharedStart } from './rereading.js';

export function claimHint({ steps, context }: Example, { claims }: Verdict): string | undefined {
  const untrue = claims.filter(({ ok }) => !ok);
  if (untrue.length === 0) return undefined;
  const hasBareComment = steps.some(({ code, claims: own }) => {
    const last = topCalls(readCode(code)).at(-1)?.words.at(-1);
    return own.length > 0 && last?.text === '#' && last.quoting === 'none';
  });
  if (hasBareComment) return 'after a command, a comment starts with ";#": a lone "#" is an argument';
  const shared = claims[0].ok && !context.directives.isolate ? sharedStart(steps) : undefined;
  if (shared) return `if each claim starts from the same "${shared}", add the directive "doctest: isolate"`;
  const values = untrue.filter(({ note, from }) => !note && from !== 'error');
  if (values.some(({ expected, actual }) => matches(expected, roundedLike(expected, actual)))) {
    return 'to compare numbers to the digits that are written, add the directive "doctest: digits"';
  }
  const isReordered = values.some(({ expected, actual }) => isPermutation(expected, actual));
  return isReordered
    ? 'if the order does not matter, add the directive "doctest: unordered"; else --update rewrites the page'
    : undefined;
}
