// Errors and results that look like faults, and are what the page means.
import { type Call, topCalls } from '../../../interp/internal.js';
import { commandPath, readCode } from '../../example/code.js';
import type { Step } from '../../example/steps.js';
import { type Cause, needs } from '../cause.js';
import type { Runner } from '../runner.js';
import type { Compared } from '../shown.js';
import { failedCommand, type TclFailure } from '../symptoms.js';

interface Raised {
  runner: Runner;
  step: Step;
  error: TclFailure;
  cause: Cause;
  compared: Compared[];
}

function raisesOnPurpose({ name, words, match }: Call): boolean {
  const code = words[words.findIndex(({ text }) => text === '-code') + 1]?.text;
  return (
    !match?.mismatch && (name === 'error' || name === 'throw' || (name === 'return' && /^(error|1)$/.test(code ?? '')))
  );
}

/** A call that no longer fits its command, or a name that is gone, is never the error that a sentence announces. */
function isBreakage({ error: { message }, cause }: Raised): boolean {
  return cause.missing?.kind === 'command' || /^unknown (or ambiguous )?(subcommand|method)/.test(message);
}

/** Whether the error is the point of the example: the page shows it or announces it, or the code asks for it. */
export function isMeantError(raised: Raised): boolean {
  const { runner, step, error, cause, compared } = raised;
  const isLast = step === runner.steps.at(-1);
  const shown = compared.filter(({ checked, shown: { source } }) => checked.ok && (isLast || source === 'lines'));
  if (shown.some(({ shown: { kind } }) => kind !== 'error')) return true;
  if (cause.reason || !isLast || isBreakage(raised)) return false;
  if (shown.length > 0 || (runner.context.sequel?.warnsOfError && !/^wrong # args/.test(error.message))) return true;
  const last = topCalls(readCode(step.code)).at(-1);
  const isOwn = last && raisesOnPurpose(last) && ['', last.name].includes(failedCommand(error.info));
  const isOwnLimit = error.code[1] === 'LIMIT' && runner.mentions('limit');
  return !!isOwn || isOwnLimit;
}

function hasCall(code: string, test: (name: string) => boolean): boolean {
  return readCode(code).calls.some((call) => test(commandPath(call)));
}

/** `glob -nocomplain` and `file exists` raise no error for want of the reader's files. They only give another result. */
export function wantsFiles(runner: Runner, { code }: Step): Cause | undefined {
  const looks = hasCall(code, (name) => /^(glob|file (exists|is\w+|\w+able|owned))$/.test(name));
  const makes = (one: string): boolean => hasCall(one, (name) => /^(open|file (mkdir|copy|tempfile|link))$/.test(name));
  return looks && !runner.code.some(makes) ? needs({ kind: 'other', what: "the reader's own files" }) : undefined;
}
