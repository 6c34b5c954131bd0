import { Choices, type Definitions, define } from '../../../core/definition.js';
import type { Interp } from '../../../core/interp.js';
import type { Variable, VariableOperation, VariableTrace } from '../../../core/variable.js';
import { ensureCell } from '../../../core/variable-access.js';
import { ensureVariable, findVariable, splitElement } from '../../../core/variable-lookup.js';
import { addTrace, removeTrace } from '../../../core/variable-traces.js';
import { tclError } from '../../../values/completion.js';
import { TclList } from '../../../values/list.js';
import { str, type Value } from '../../../values/value.js';
import { runCallback } from './callback.js';
import { removeLike, type ScriptTrace, type TraceKind } from './kind.js';

type Request = ScriptTrace<VariableOperation>;
type Trace = VariableTrace & Request;

const OPERATIONS = ['array', 'read', 'write', 'unset'] as const;

function findCell(interp: Interp, fullName: string): Variable | undefined {
  const { name, index } = splitElement(fullName);
  const variable = findVariable(interp, name)?.target;
  return index === undefined ? variable : variable?.array?.get(index);
}

/** With `byLetter`, the callback is told `w` for `write`. */
function add(interp: Interp, fullName: string, { operations, script }: Request, byLetter = false): void {
  const { name, index } = splitElement(fullName);
  addTrace(ensureCell(ensureVariable(interp, name), name, index, 'trace'), {
    operations,
    script,
    callback: (accessed, element, operation) =>
      runCallback(interp, script, [accessed, element ?? '', byLetter ? operation[0] : operation]),
  });
}

export const variableTraces: TraceKind<VariableOperation, Trace> = {
  operations: new Choices('operation', OPERATIONS.toSorted(), true),
  listingOrder: OPERATIONS,
  list: (interp, name) =>
    findCell(interp, name)?.traces?.list.filter((trace): trace is Trace => trace.script !== undefined) ?? [],
  add,
  remove: (interp, name, trace) => removeTrace(findCell(interp, name) as Variable, trace),
};

function fromLetters(letters: Value, script: Value): Request {
  if (!/^[rwua]+$/.test(str(letters))) {
    throw tclError(`bad operations "${letters}": should be one or more of rwua`, 'TCL', 'OPERATION', 'TRACE', 'BADOPS');
  }
  return { operations: OPERATIONS.filter(([letter]) => str(letters).includes(letter)), script: str(script) };
}

function toLetters({ operations }: Request): string {
  return [...'rwua'].filter((letter) => operations.some((operation) => operation[0] === letter)).join('');
}

/** The forms from before Tcl 8.4. */
export const oldForms: Definitions = {
  variable: define(
    'name ops command',
    (interp, [, name, letters, script]) => {
      add(interp, str(name), fromLetters(letters, script), true);
      return '';
    },
    { syntax: 'name ops command:commandPrefix' },
  ),
  vdelete: define('name ops command', (interp, [, name, letters, script]) => {
    removeLike(variableTraces, interp, str(name), fromLetters(letters, script));
    return '';
  }),
  vinfo: define('name', (interp, [, name]) => {
    const traces = variableTraces.list(interp, str(name));
    return new TclList(traces.map((trace) => new TclList([toLetters(trace), trace.script])));
  }),
};
