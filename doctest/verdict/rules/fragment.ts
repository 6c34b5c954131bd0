// Blocks that leave something to the reader.
import { hasWord, tailOf, topCalls, withoutRoot } from '../../../interp/internal.js';
import { builtin, definedCommands, isContextual, readCode, variablesIn } from '../../example/code.js';
import type { SkipRule, StepError } from '../cause.js';
import { failedCommand, innermostProcedure, isOutOfPlace, type Missing } from '../symptoms.js';

export const outOfPlace: SkipRule = ({ error, command }) => {
  const isMethodCode = isContextual(command) && innermostProcedure(error.info) === undefined;
  if (!isMethodCode && !isOutOfPlace(error)) return undefined;
  return { reason: 'fragment', message: 'is meant to be inside a procedure, a method, a loop or a namespace' };
};

/** A local variable is nothing that a reader is expected to supply. */
function isLocal({ runner: { code }, error }: StepError, name: string): boolean {
  const procedure = innermostProcedure(error.info);
  const isLinked = code.some((one) => variablesIn(one, 'linkedVariable', 'outerVariable').map(tailOf).includes(name));
  if (procedure === undefined || name.includes('::') || isLinked) return false;
  const isOwn = procedure === '' || code.some((one) => definedCommands(one).includes(tailOf(procedure)));
  // A library may evaluate an expression that the example passes to it.
  return isOwn || !code.some((one) => hasWord(one, `$${name}`));
}

function isDefinedAbove({ runner, step }: StepError, { kind, name }: Missing): boolean {
  return runner.steps.slice(0, runner.steps.indexOf(step)).some(({ code }) => {
    const [first] = topCalls(readCode(code));
    const definer = kind === 'variable' ? ['set', 'array'] : ['proc'];
    const target = first?.words.find(({ role }) => role === 'writtenVariable' || role === 'newCommand');
    return definer.includes(first?.name ?? '') && withoutRoot(target?.prefix.split('(')[0] ?? '') === name;
  });
}

/** A documented ensemble or alias that leads nowhere. */
function isDeadEnd({ runner, error, command }: StepError): boolean {
  const called = failedCommand(error.info);
  const isIndirect = /^invalid command/.test(error.message) && called !== command && !builtin(called);
  // A procedure that takes a command's name for an argument may be given one that the reader is to supply.
  const isPassed = innermostProcedure(error.info) !== undefined;
  return isIndirect && !isPassed && runner.context.documented.some(({ name }) => name === called);
}

export const fragment: SkipRule = (raised) => {
  const { runner, missing } = raised;
  // A name that the example never uses is one that the library lacks.
  if (!missing || !runner.mentions(missing.name) || isDefinedAbove(raised, missing)) return undefined;
  if (missing.kind === 'variable' ? isLocal(raised, missing.name) : isDeadEnd(raised)) return undefined;
  const what = missing.name.startsWith('tcl::mathfunc::')
    ? `function "${tailOf(missing.name)}"`
    : `${missing.kind} "${missing.name}"`;
  return { reason: 'fragment', message: `uses the ${what}, which nothing before it defines` };
};
