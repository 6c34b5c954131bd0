import type { Interp } from '../../core/interp.js';
import type { Variable, VariableTable } from '../../core/variable.js';
import { findVariable, isElementName } from '../../core/variable-lookup.js';
import { fireTraces } from '../../core/variable-traces.js';
import { tclError } from '../../values/completion.js';

/** The variable that an `array` subcommand names, after its `array` traces, which may make it one. */
export function locateArray(interp: Interp, name: string): Variable | undefined {
  const variable = isElementName(name) ? undefined : findVariable(interp, name)?.target;
  if (variable?.traces !== undefined && variable.stored === undefined) {
    fireTraces(undefined, variable, name, undefined, 'array');
  }
  return variable;
}

export function requireArray(interp: Interp, name: string): VariableTable {
  const table = locateArray(interp, name)?.array;
  if (table === undefined) throw tclError(`"${name}" isn't an array`, 'TCL', 'LOOKUP', 'ARRAY', name);
  return table;
}

/** A link or a trace can keep an unset element in the table. */
export function hasElement(table: VariableTable, key: string): boolean {
  return table.get(key)?.stored !== undefined;
}
