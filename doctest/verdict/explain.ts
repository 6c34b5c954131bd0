// Whether an error is the example's fault, or has one of the excuses that make a skip.
import { hasWord, tailOf, topCalls, wordWithRole } from '../../interp/internal.js';
import type { Trouble } from '../engine/engine.js';
import { readCode } from '../example/code.js';
import type { Step } from '../example/steps.js';
import type { Cause, SkipRule } from './cause.js';
import { commandLine, jimTcl, libraryDefinition, ownPrecondition } from './rules/elsewhere.js';
import { fragment, outOfPlace } from './rules/fragment.js';
import { builtIn, missingPackage, otherVersion, outsideWorld, terminal, tk } from './rules/needs.js';
import { cCode, noBreakSpace, template, text } from './rules/not-code.js';
import { neverLoaded, outgrown, partlyLoaded } from './rules/own-code.js';
import type { Runner } from './runner.js';
import { missingIn, type TclFailure } from './symptoms.js';

/** In order of precedence. */
const rules: SkipRule[] = [
  cCode,
  outgrown,
  noBreakSpace,
  outsideWorld,
  terminal,
  builtIn,
  outOfPlace,
  template,
  commandLine,
  jimTcl,
  libraryDefinition,
  ownPrecondition,
  otherVersion,
  text,
  tk,
  missingPackage,
  neverLoaded,
  partlyLoaded,
  fragment,
];

export async function explainError(runner: Runner, step: Step, error: TclFailure): Promise<Cause> {
  const missing = missingIn(error);
  const command = missing?.kind === 'command' ? missing.name : '';
  for (const rule of rules) {
    const cause = await rule({ runner, step, error, missing, command });
    if (cause) return { ...cause, missing };
  }
  const isMeant = ['error', 'throw', 'return'].includes(topCalls(readCode(step.code))[0]?.name ?? '');
  const hint = isMeant ? 'if the error is the point, say so with the directive "doctest: error"' : undefined;
  return { message: error.message || 'it raises an error with no message', hint, missing };
}

/** Timers can keep a wait busy that nothing will ever end. */
function waitsInVain(runner: Runner, step: Step): boolean {
  const [call] = topCalls(readCode(step.code));
  const awaited = call?.name === 'vwait' ? wordWithRole(call, 'testedVariable')?.text : undefined;
  return awaited !== undefined && !runner.code.some((code) => code !== step.code && hasWord(code, tailOf(awaited)));
}

/** An end other than an error. Undefined if it is a good one. */
export function explainHalt(runner: Runner, step: Step, halt: Exclude<Trouble, TclFailure>): Cause | undefined {
  if (halt.kind === 'exit') return halt.status === 0 ? undefined : { message: `it exits with status ${halt.status}` };
  if (halt.kind === 'waits' || (halt.kind === 'limit' && waitsInVain(runner, step))) {
    return { reason: 'waits-forever', message: 'waits for an event that nothing causes' };
  }
  const hint = halt.kind === 'limit' && halt.isTime ? 'if it only needs longer, add "doctest: timeout 60s"' : undefined;
  return { message: halt.message, hint };
}
