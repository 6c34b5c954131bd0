// Claims that differ from the real result, and yet are not false.
import type { Step } from '../example/steps.js';
import type { CheckedClaim, Unread, UnreadReason } from '../result.js';
import { type Run, runSteps } from './run.js';
import type { Runner } from './runner.js';
import { unreadOf } from './shown.js';
import { asksForPlatform, asksForVersion, differsOnlyInCounters, hasShape, varyingCode } from './varying.js';

/** Words in parentheses or angle brackets, as in `(four raw bytes)`, describe a value. */
function isDescription({ expected, actual }: CheckedClaim): boolean {
  return /^(\([a-z][^()]*\)|<[a-z][^<>/=]*>)$/i.test(expected) && !/^[(<]/.test(actual);
}

function stepOf(steps: Step[], { start }: CheckedClaim): Step | undefined {
  return steps.findLast(({ claims, shown }) => [...claims, ...shown].some(({ lines }) => lines[0].start === start));
}

/** A library may use `rand` or the clock where no reading of the example can see it. A second run shows that. */
async function changingClaims(runner: Runner, steps: Step[], claims: CheckedClaim[]): Promise<CheckedClaim[]> {
  if (claims.length === 0) return [];
  const again = await runSteps(runner, steps, true);
  const all = [...again.claims, ...again.unread];
  return claims.filter(({ start, actual }) => all.some((one) => one.start === start && one.actual !== actual));
}

/** Moves to `unread` the claims that no change to the page could make false. */
export async function withExcuses(runner: Runner, steps: Step[], run: Run): Promise<Run> {
  const claims = run.claims.filter(({ isDirective }) => !isDirective).sort((a, b) => a.start - b.start);
  if (claims.every(({ ok, isImplied }) => ok && !isImplied)) return run;
  const varying = varyingCode(runner.code);
  const reasons = new Map<CheckedClaim, UnreadReason>();
  const own = runner.context.requirements.map(({ name }) => name);
  let isOtherPlatform = false;
  for (const claim of claims) {
    const { ok, isImplied, from } = claim;
    const step = stepOf(steps, claim);
    if (!step) continue;
    isOtherPlatform ||= !ok && asksForPlatform(step.code);
    // A marked claim that holds was written for the sandbox's seed and clock.
    const isOfElsewhere = !ok && (differsOnlyInCounters(claim, step) || asksForVersion(step.code, own));
    const varies = (varying.has(step.code) && (!ok || isImplied)) || isOfElsewhere;
    if (!ok && from !== 'error' && isDescription(claim)) reasons.set(claim, 'description');
    else if ((varies || isOtherPlatform) && hasShape(claim)) reasons.set(claim, 'varies');
  }
  const left = claims.filter((claim) => !claim.ok && !reasons.has(claim) && hasShape(claim));
  for (const claim of await changingClaims(runner, steps, left)) reasons.set(claim, 'varies');
  const unread: Unread[] = [...reasons].map(([claim, reason]) => unreadOf(claim, reason));
  return { ...run, claims: run.claims.filter((claim) => !reasons.has(claim)), unread: [...run.unread, ...unread] };
}
