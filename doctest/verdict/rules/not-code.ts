// Blocks that were never meant to be run.
import { readCode } from '../../example/code.js';
import { capitalPlaceholder, elisionIn, isElision, kindOfStep } from '../../example/shape.js';
import type { SkipRule } from '../cause.js';
import { isSyntaxError } from '../symptoms.js';

export const cCode: SkipRule = ({ runner }) => {
  return runner.kind === 'c' && !runner.hasClaims ? { reason: 'not-tcl', message: 'is C' } : undefined;
};

export const template: SkipRule = ({ runner, step, missing, error }) => {
  const outline = readCode(step.code);
  // Dots may be data: they excuse only an error that they could have caused.
  const dots = elisionIn(outline) ?? (missing && isElision(missing.name) ? missing.name : undefined);
  const isCause = missing ? isElision(missing.name) || dots?.startsWith('?') : step.claims.length === 0;
  const word = (isCause && dots) || (!runner.hasClaims && capitalPlaceholder(outline, error.message));
  return word ? { reason: 'template', message: `has "${word}" in place of code` } : undefined;
};

export const text: SkipRule = ({ runner, step, error, missing, command }) => {
  if (!missing && !isSyntaxError(error)) return undefined;
  // What is left of a command that lost its opening brace, or the brace before its `else`, is no text.
  const isRemnant = step !== runner.steps[0] && runner.kind === 'tcl' && /^([}\]]|else(if)?)$/.test(command);
  if (isRemnant) return { message: error.message };
  const kind = kindOfStep(readCode(step.code), runner.isKnown);
  const isText = kind === 'text' || (kind === 'unclear' && runner.kind !== 'tcl' && !runner.hasClaims);
  if (!isText) return undefined;
  const message = kind === 'text' ? 'is text or data' : 'has no known command, and nothing else that marks it as Tcl';
  return { reason: 'not-tcl', message };
};
