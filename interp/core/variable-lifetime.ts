// Linking, unsetting and destroying variables.
import { tclError } from '../values/completion.js';
import type { Frame } from './frame.js';
import type { Interp } from './interp.js';
import type { Namespace } from './namespace.js';
import { type TableEntry, tidy, type Variable } from './variable.js';
import { ensureInNamespace, isElementName } from './variable-lookup.js';
import { fireUnsetTraces, spell } from './variable-traces.js';

/** Makes `name`, in the current frame, stand for `target`. `isLocal` says that the target dies with a procedure call. */
export function link(interp: Interp, name: string, target: Variable, isLocal = false): void {
  const { frame } = interp;
  if (isElementName(name)) {
    const message = `bad variable name "${name}": can't create a scalar variable that looks like an array element`;
    throw tclError(message, 'TCL', 'UPVAR', 'LOCAL_ELEMENT');
  }
  const inNamespace = frame.layout === undefined || name.includes('::');
  if (inNamespace && isLocal) {
    const message = `bad variable name "${name}": can't create namespace variable that refers to procedure variable`;
    throw tclError(message, 'TCL', 'UPVAR', 'INVERTED');
  }
  const variable = inNamespace ? ensureInNamespace(interp, name, frame.namespace) : frame.ensureLocal(name);
  if (variable === undefined) {
    throw tclError(`can't create "${name}": parent namespace doesn't exist`, 'TCL', 'LOOKUP', 'VARNAME', name);
  }
  pointAt(variable, name, target);
}

export function pointAt(variable: Variable, name: string, target: Variable): void {
  if (variable === target) throw tclError("can't upvar from variable to itself", 'TCL', 'UPVAR', 'SELF');
  if (variable.traces !== undefined) {
    throw tclError(`variable "${name}" has traces: can't use for upvar`, 'TCL', 'UPVAR', 'TRACED');
  }
  if (variable.exists) throw tclError(`variable "${name}" already exists`, 'TCL', 'UPVAR', 'EXISTS');
  if (target.entry !== undefined) target.entry.links++;
  unlink(variable);
  variable.link = target;
}

function unlink(variable: Variable): void {
  const target = variable.link;
  variable.link = undefined;
  if (target?.entry !== undefined && --target.entry.links === 0 && target.value === undefined) tidy(target);
}

/** Empties a variable and then fires the unset traces that it had, after those of its `array`. */
function clear(variable: Variable, name: string, index?: string, array?: Variable): void {
  const elements = variable.array;
  const traces = variable.traces?.list ?? [];
  variable.stored = undefined;
  variable.array = undefined;
  if (variable.traces?.firing) variable.traces.list = [];
  else variable.traces = undefined;
  if (variable.entry !== undefined) variable.entry.declared = false;

  if (array?.traces !== undefined && !array.traces.firing) fireUnsetTraces(array.traces.list, name, index);
  fireUnsetTraces(traces, name, index);
  if (elements === undefined) return;
  elements.deleted = true;
  if (elements.hasTraces) for (const key of elements.names()) clear(elements.ensure(key), name, key);
  // Links to the elements must find them unset.
  for (const element of elements.variables.values()) element.stored = undefined;
}

export function unset(found: Variable | undefined, name: string, index: string | undefined, complain: boolean): void {
  const variable = found?.target;
  const cell = index === undefined ? variable : variable?.array?.get(index);
  const existed = cell?.exists;
  const isArray = variable?.array !== undefined;
  if (cell !== undefined) {
    clear(cell, name, index, index === undefined ? undefined : variable);
    tidy(cell);
  }
  if (existed || !complain) return;
  const fail = (reason: string, ...code: string[]): unknown =>
    tclError(`can't unset "${spell(name, index)}": ${reason}`, 'TCL', ...code);
  if (index !== undefined && isArray) throw fail('no such element in array', 'LOOKUP', 'ELEMENT', index);
  if (cell !== undefined) throw fail('no such variable', 'UNSET', 'VARNAME');
  throw fail(variable?.exists ? "variable isn't array" : 'no such variable', 'LOOKUP', 'VARNAME', name);
}

function destroy(variable: Variable, name: string): void {
  if (variable.link !== undefined) unlink(variable);
  else clear(variable, name);
}

export function destroyVariables(namespace: Namespace): void {
  const table = namespace.variables;
  // Only traces can tell the order.
  for (const name of table.hasTraces ? table.names() : [...table.variables.keys()]) {
    const variable = table.get(name);
    if (variable === undefined) continue;
    destroy(variable, namespace.qualify(name));
    // A trace cannot bring it back.
    variable.traces = variable.value = variable.array = undefined;
    (variable.entry as TableEntry).removed = true;
    table.variables.delete(name);
  }
  table.deleted = namespace.parent !== undefined;
}

function needsDestroying(variable: Variable): boolean {
  return variable.link !== undefined || variable.traces !== undefined || variable.array?.hasTraces === true;
}

/** Leaves a frame as it was before its call, and tells whether it could: not if a script may yet see its variables. */
export function emptyLocals(frame: Frame): boolean {
  const { slots } = frame;
  let isPlain = frame.locals === undefined;
  for (let i = 0; i < slots.length; i++) {
    const variable = slots[i];
    if (variable.value !== undefined) variable.value = undefined;
    else if (variable.link !== undefined) unlink(variable);
    else if (needsDestroying(variable)) isPlain = false;
    else variable.array = undefined;
  }
  if (!isPlain) destroyLocals(frame);
  return isPlain;
}

/** After a procedure call. Plain variables are left to the garbage collector. */
export function destroyLocals({ slots, layout, locals }: Frame): void {
  for (let i = 0; i < slots.length; i++) {
    const variable = slots[i];
    if (variable.value === undefined && needsDestroying(variable)) destroy(variable, layout?.names[i] ?? '');
  }
  if (locals === undefined) return;
  for (const [name, variable] of locals.variables) if (needsDestroying(variable)) destroy(variable, name);
}
