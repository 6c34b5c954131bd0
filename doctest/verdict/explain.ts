// Whether an error is the example's fault, or has one of the excuses that make a skip.
import type { Trouble } from '../engine/engine.js';
import type { Step } from '../example/steps.js';
import { firstWord } from '../example/text.js';
import type { Explanation, Rule } from './explanation.js';
import { mentions } from './names.js';
import { drift, neverLoaded, outgrown } from './rules/documented.js';
import { fragment, outOfPlace } from './rules/fragment.js';
import { misspelt, notInLibrary } from './rules/misnamed.js';
import { builtIn, missingPackage, otherVersion, outsideWorld, tk } from './rules/needs.js';
import { cCode, foreign, template } from './rules/not-code.js';
import { missingIn, type TclFailure } from './symptoms.js';
import type { Trial } from './trial.js';

/** In order of precedence. */
const rules: Rule[] = [
  cCode,
  outgrown,
  outsideWorld,
  builtIn,
  outOfPlace,
  drift,
  template,
  otherVersion,
  foreign,
  tk,
  missingPackage,
  neverLoaded,
  notInLibrary,
  misspelt,
  fragment,
];

export async function explainError(trial: Trial, step: Step, error: TclFailure): Promise<Explanation> {
  const missing = missingIn(error);
  const command = missing?.kind === 'command' ? missing.name : '';
  for (const rule of rules) {
    const explanation = await rule({ trial, step, error, missing, command });
    if (explanation) return { ...explanation, missing };
  }
  const isMeant = /^(error|throw|return)$/.test(firstWord(step.code));
  const hint = isMeant ? 'if the error is the point, say so with the directive "doctest: error"' : undefined;
  return { message: error.message || 'it raises an error with no message', hint, missing };
}

/** An end other than an error. Undefined if it is a good one. */
export function explainHalt(trial: Trial, step: Step, halt: Exclude<Trouble, TclFailure>): Explanation | undefined {
  if (halt.kind === 'exit') return halt.status === 0 ? undefined : { message: `it exits with status ${halt.status}` };
  // Timers can keep a wait busy that nothing will ever end.
  const awaited = /^vwait\s+(\S+)$/.exec(step.code)?.[1];
  const isEndless = awaited !== undefined && !mentions(trial.code.replace(step.code, ''), awaited);
  if (halt.kind === 'waits' || (halt.kind === 'limit' && isEndless)) {
    return { reason: 'waits-forever', message: 'waits for an event that nothing causes' };
  }
  const isSlow = /^(step|time) /.test(halt.message);
  return { message: halt.message, hint: isSlow ? 'if it only needs longer, add "doctest: timeout 60s"' : undefined };
}
