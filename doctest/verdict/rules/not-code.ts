// Blocks that were never meant to be run.
import { capitalPlaceholder, elision, foreignKind, isC, isListing } from '../../example/shape.js';
import { firstWord } from '../../example/text.js';
import { tclCommands } from '../../example/vocabulary.js';
import type { Case, Rule } from '../explanation.js';
import { isSyntaxError } from '../symptoms.js';

export const cCode: Rule = ({ trial }) => {
  const isTcl = trial.hasClaims || /^(proc|package|set|namespace|.*::.*)$/.test(firstWord(trial.steps[0].code));
  return !isTcl && isC(trial.block) ? { reason: 'not-tcl', message: 'is C' } : undefined;
};

export const template: Rule = ({ trial, step, missing, error }) => {
  // Dots may be data: they excuse only an error that they could have caused.
  const dots = elision(step.code) ?? elision(missing?.name ?? '');
  const isCause = missing ? /^[.…?]/.test(missing.name) || dots?.startsWith('?') : step.claims.length === 0;
  const word = (isCause && dots) || (!trial.hasClaims && capitalPlaceholder(step.code, error.message));
  return word ? { reason: 'template', message: `has "${word}" in place of code` } : undefined;
};

/** A syntax error comes before Tcl looks at the first word, which may be no command at all. */
function isUnparsedText({ trial, step, error }: Case): boolean {
  const name = firstWord(step.code);
  const isKnown = tclCommands.has(name) || trial.context.documented.some((one) => one.name.endsWith(name));
  return isSyntaxError(error) && step === trial.steps[0] && !isKnown && !trial.hasClaims && !/::|[$[]/.test(step.code);
}

export const foreign: Rule = (found) => {
  const { trial, step, error, missing, command } = found;
  const isFirst = step === trial.steps[0];
  if (!isFirst && /^[}\]]$/.test(command)) return { message: error.message };
  if (/^else(if)?$/.test(command) && /\bif\s/.test(trial.code))
    return { message: error.message, hint: `"${command}" must be on the line of the brace before it` };
  const isText = isUnparsedText(found) || (isFirst && command !== '' && isListing(trial.steps));
  const kind = missing || isSyntaxError(error) ? (foreignKind(step.code) ?? (isText && 'text or data')) : undefined;
  return kind ? { reason: 'not-tcl', message: `is ${kind}` } : undefined;
};
