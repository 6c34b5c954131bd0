// Other ways to read a block that does not work as it is marked. One is taken only if a run bears it out.
import { changedInPlace, definedNames } from '../example/code.js';
import type { Layout, Step } from '../example/steps.js';
import type { Verdict } from '../result.js';
import type { Attempt } from '../verdict/judge.js';

export interface Rereading {
  layout?: Layout;
  /** Each claim starts from what the earlier examples left. */
  isolate?: boolean;
}

interface Alternative {
  rereading: Rereading;
  mayApply(attempt: Attempt, steps: Step[]): boolean;
  isBetter(again: Verdict, first: Verdict): boolean;
}

export function falseClaims({ claims }: Verdict): number {
  return claims.filter(({ ok }) => !ok).length;
}

/** The variable that several of the steps change, and none of them sets first. */
export function sharedStart(steps: Step[]): string | undefined {
  const own = steps.flatMap(({ code }) => definedNames(code));
  const changed = steps.flatMap(({ code }) => changedInPlace(code));
  return changed.find((name, at) => changed.indexOf(name) < at && !own.includes(name));
}

export const alternatives: Alternative[] = [
  {
    // The line at which it stops may be the result of the command above it.
    rereading: { layout: 'bare-results' },
    mayApply: ({ verdict: { at, reason, trace }, done }) => !!at && !!trace && reason !== 'needs' && done.length > 0,
    isBetter: (again, { at }) =>
      [...again.claims, ...(again.unread ?? []).filter(({ reason }) => reason === 'varies')].some(
        ({ start }) => start === at?.start,
      ),
  },
  {
    rereading: { layout: 'value-to-end' },
    mayApply: ({ verdict }, steps) =>
      falseClaims(verdict) > 0 && steps.slice(0, -1).some(({ claims }) => claims.some((one) => one.isBelowArrow)),
    isBetter: (again, first) => again.status === 'passed' || (!again.at && !!first.at),
  },
  {
    rereading: { isolate: true },
    mayApply: ({ verdict, context }, steps) =>
      falseClaims(verdict) > 0 &&
      !context.directives.isolate &&
      context.earlier.length > 0 &&
      sharedStart(steps) !== undefined,
    isBetter: (again, first) => again.claims.length >= first.claims.length && falseClaims(again) < falseClaims(first),
  },
];

/** Says on the first claim that holds only so that each was run alone. */
export function withIsolationNote(again: Verdict, first: Verdict): Verdict {
  const start = first.claims.find(
    ({ ok, start }) => !ok && again.claims.some((one) => one.ok && one.start === start),
  )?.start;
  const note = 'each claim of this block holds only if it starts from the same value';
  return { ...again, claims: again.claims.map((claim) => (claim.start === start ? { ...claim, note } : claim)) };
}
