// Blocks that were never meant to be run.
import { readCode } from '../../example/code.js';
import { capitalPlaceholder, elisionIn, isElision, kindOfStep } from '../../example/shape.js';
import { anglePlaceholderIn, isVerticalEllipsis, sketchIn } from '../../example/sketch.js';
import type { SkipRule } from '../cause.js';
import { isSyntaxError } from '../symptoms.js';

export const cCode: SkipRule = ({ runner }) => {
  return runner.kind === 'c' && !runner.hasClaims ? { reason: 'not-tcl', message: 'is C' } : undefined;
};

export const template: SkipRule = ({ runner, step, missing, error }) => {
  const sketch = sketchIn(runner.steps);
  if (sketch) return { reason: 'template', message: `is only ${sketch}` };
  const outline = readCode(step.code);
  // Dots may be data: they excuse only an error that they could have caused.
  const dots = elisionIn(outline) ?? (missing && isElision(missing.name) ? missing.name : undefined);
  const isCause = missing ? isElision(missing.name) || dots?.startsWith('?') : step.claims.length === 0;
  const other = isVerticalEllipsis(step.code) ? step.code : anglePlaceholderIn(step.code, error.message);
  const word =
    (isCause && dots) ||
    (step.claims.length === 0 && other) ||
    (!runner.hasClaims && capitalPlaceholder(outline, error.message));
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

/** Code that was pasted from the web looks right, and fails for whoever copies it. */
export const noBreakSpace: SkipRule = ({ runner, step, error, command }) => {
  const isCause = command ? command.includes('\u00a0') : isSyntaxError(error) || error.message.includes('\u00a0');
  const mended = readCode(step.code.replaceAll('\u00a0', ' '));
  if (!isCause || mended.source === step.code || mended.problems.length > 0) return undefined;
  if (kindOfStep(mended, runner.isKnown) !== 'tcl') return undefined;
  return {
    message: 'a no-break space (U+00A0) stands where Tcl needs a blank',
    hint: 'write plain spaces in its place',
  };
};
