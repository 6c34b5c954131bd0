// Reading and writing a variable that was already looked up. `name` and `index` serve traces and messages.
import { ambient } from '../values/ambient.js';
import { type Completion, tclError } from '../values/completion.js';
import type { Value } from '../values/value.js';
import { tidy, type Variable, VariableTable } from './variable.js';
import { fireTraces, spell } from './variable-traces.js';

const BYTES_PER_ELEMENT = 128;

export function lookupError(verb: string, name: string, index: string | undefined, reason: string): Completion {
  return tclError(`can't ${verb} "${spell(name, index)}": ${reason}`, 'TCL', 'LOOKUP', 'VARNAME', name);
}

function accessError(verb: 'read' | 'set', name: string, index: string | undefined, reason: string): Completion {
  return tclError(
    `can't ${verb} "${spell(name, index)}": ${reason}`,
    'TCL',
    verb === 'set' ? 'WRITE' : 'READ',
    'VARNAME',
  );
}

/** The value, or undefined where reading would fail for any reason but a trace's error. */
export function peek(found: Variable | undefined, name: string, index?: string): Value | undefined {
  if (found === undefined) return undefined;
  const variable = found.target;
  if (index === undefined) {
    if (variable.traces === undefined) return variable.value;
    return readTraced(undefined, variable, name, index);
  }
  if (variable.traces !== undefined && variable.stored === undefined) {
    if (variable.array === undefined) return undefined;
    return readTraced(variable, variable.array.ensure(index), name, index);
  }
  const element = variable.array?.get(index);
  return element?.traces === undefined ? element?.value : readTraced(variable, element, name, index);
}

function readTraced(array: Variable | undefined, variable: Variable, name: string, index?: string): Value | undefined {
  try {
    fireTraces(array, variable, name, index, 'read');
    return variable.stored;
  } finally {
    tidy(variable);
  }
}

/** The default value that the array has for an element, which may be reached through a link. */
export function fallbackOf(found: Variable | undefined, index?: string): Value | undefined {
  return (index === undefined ? found?.target.entry?.table : found?.target.array)?.fallback;
}

export function read(found: Variable | undefined, name: string, index?: string): Value {
  const value = peek(found, name, index) ?? fallbackOf(found, index);
  if (value !== undefined) return value;
  if (found === undefined) throw lookupError('read', name, index, 'no such variable');
  const { array, stored } = found.target;
  if (index === undefined) throw accessError('read', name, index, array ? 'variable is array' : 'no such variable');
  if (array !== undefined) throw accessError('read', name, index, 'no such element in array');
  throw lookupError('read', name, index, stored === undefined ? 'no such variable' : "variable isn't array");
}

/** Makes an unset variable an array. `verb` goes into the error. */
export function ensureArray(variable: Variable, name: string, index: string | undefined, verb: string): VariableTable {
  if (variable.array !== undefined) return variable.array;
  const table = variable.entry?.table;
  if (variable.stored !== undefined || table?.isArray) throw lookupError(verb, name, index, "variable isn't array");
  if (table?.deleted) throw lookupError(verb, name, index, 'upvar refers to variable in deleted namespace');
  variable.array = new VariableTable(true);
  return variable.array;
}

/** The scalar or the element that a write would go to. */
export function ensureCell(
  found: Variable | undefined,
  name: string,
  index: string | undefined,
  verb: string,
): Variable {
  if (found === undefined) throw lookupError(verb, name, index, "parent namespace doesn't exist");
  if (index === undefined) return found.target;
  const table = ensureArray(found.target, name, index, verb);
  const { size } = table.variables;
  const element = table.ensure(index);
  if (table.variables.size > size) ambient.settings.budget.allocate(size * BYTES_PER_ELEMENT, BYTES_PER_ELEMENT);
  return element;
}

/** Returns the variable's value afterwards, which a trace may have changed. */
export function write(found: Variable | undefined, name: string, index: string | undefined, value: Value): Value {
  const cell = ensureCell(found, name, index, 'set');
  if (cell.array !== undefined) throw accessError('set', name, index, 'variable is array');
  if (cell.isConstant) throw accessError('set', name, index, 'variable is a constant');
  const table = cell.entry?.table;
  if (table?.deleted) {
    const place = table.isArray ? 'element in deleted array' : 'variable in deleted namespace';
    throw accessError('set', name, index, `upvar refers to ${place}`);
  }
  cell.stored = value;
  const array = index === undefined ? undefined : found?.target;
  if (cell.traces === undefined && array?.traces === undefined) return value;
  fireTraces(array, cell, name, index, 'write');
  tidy(cell);
  return cell.stored ?? '';
}
