// Blocks that leave something to the reader.
import { escapeRegExp } from '../../example/text.js';
import { contextualCommands, tailOf, tclCommands } from '../../example/vocabulary.js';
import type { Case, Rule } from '../explanation.js';
import { mentions, passesTo } from '../names.js';
import { failedCommand, innermostProcedure, isOutOfPlace, type Missing } from '../symptoms.js';

export const outOfPlace: Rule = ({ error, command }) => {
  const isMethodCode = contextualCommands.has(command) && innermostProcedure(error.info) === undefined;
  if (!isMethodCode && !isOutOfPlace(error)) return undefined;
  return { reason: 'fragment', message: 'is meant to be inside a procedure, a method, a loop or a namespace' };
};

/** A local variable is nothing that a reader is expected to supply. */
function isLocal({ trial: { code }, error }: Case, name: string): boolean {
  const procedure = innermostProcedure(error.info);
  if (procedure === undefined || name.includes('::') || passesTo(code, 'global|variable|upvar', name)) return false;
  const isOwn = procedure === '' || passesTo(code, 'proc', procedure);
  // A library may evaluate an expression that the example passes to it.
  return isOwn || !new RegExp(`\\$\\{?${escapeRegExp(name)}\\b`).test(code);
}

function isDefinedAbove({ trial, step }: Case, { kind, name }: Missing): boolean {
  const definer = kind === 'variable' ? '(?:array )?set' : 'proc';
  const definition = new RegExp(`^${definer}\\s+(::)?${escapeRegExp(name)}[\\s(]`);
  return trial.steps.slice(0, trial.steps.indexOf(step)).some(({ code }) => definition.test(code));
}

/** A documented ensemble or alias that leads nowhere. */
function isDeadEnd({ trial, error, command }: Case): boolean {
  const called = failedCommand(error.info);
  const isIndirect = /^invalid command/.test(error.message) && called !== command && !tclCommands.has(called);
  return isIndirect && trial.context.documented.some(({ name }) => name === called);
}

export const fragment: Rule = (found) => {
  const { trial, missing } = found;
  // A name that the example never uses is one that the library lacks.
  if (!missing || !mentions(trial.code, missing.name) || isDefinedAbove(found, missing)) return undefined;
  if (missing.kind === 'variable' ? isLocal(found, missing.name) : isDeadEnd(found)) return undefined;
  const what = missing.name.startsWith('tcl::mathfunc::')
    ? `function "${tailOf(missing.name)}"`
    : `${missing.kind} "${missing.name}"`;
  return { reason: 'fragment', message: `uses the ${what}, which nothing before it defines` };
};
