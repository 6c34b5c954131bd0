import { hasElement, locateArray, requireArray } from '../commands/collections/array-lookup.js';
import { isBreak } from '../commands/language/loops.js';
import { define, defineGroup, type Family } from '../core/definition.js';
import type { Interp } from '../core/interp.js';
import type { Task } from '../core/task.js';
import type { VariableTable } from '../core/variable.js';
import { ensureArray, ensureCell, lookupError } from '../core/variable-access.js';
import { ensureVariable, isElementName } from '../core/variable-lookup.js';
import { getVar, setVar } from '../core/variables-by-name.js';
import { elements } from '../values/collections.js';
import { type Role, tclError } from '../values/completion.js';
import { bool, str, type Value } from '../values/value.js';

const BODY: Role = { label: '"array for" body' };

function* arrayFor(interp: Interp, args: readonly Value[]): Task {
  const names = elements(args[1]).map(str);
  if (names.length !== 2) throw tclError('must have two variable names', 'TCL', 'SYNTAX', 'array', 'for');
  const name = str(args[2]);
  const table = requireArray(interp, name);
  const { version } = table;
  interp.budget.charge(table.variables.size);
  for (const key of table.names()) {
    if (!hasElement(table, key)) continue;
    setVar(interp, names[0], key);
    setVar(interp, names[1], getVar(interp, name, key));
    try {
      yield* interp.evalBody(args[3], BODY);
    } catch (thrown) {
      if (isBreak(thrown)) break;
    }
    if (table.version !== version || table.deleted) {
      throw tclError('array changed during iteration', 'TCL', 'READ', 'array', 'for');
    }
  }
  return '';
}

/** A variable that does not exist is no error. */
function optionalArray(interp: Interp, name: Value): VariableTable | undefined {
  return locateArray(interp, str(name))?.exists ? requireArray(interp, str(name)) : undefined;
}

function setDefault(interp: Interp, name: string, value: Value): Value {
  const verb = 'array default set';
  if (isElementName(name)) throw lookupError(verb, name, undefined, "variable isn't array");
  const variable = ensureCell(ensureVariable(interp, name), name, undefined, verb);
  ensureArray(variable, name, undefined, verb).fallback = value;
  return '';
}

export function arrays(): Family {
  const defaults = defineGroup('option arrayName ?value?', {
    get: define('arrayName', (interp, [, name]) => {
      const { fallback } = requireArray(interp, str(name));
      if (fallback === undefined) throw tclError('array has no default value', 'TCL', 'READ', 'ARRAY', 'DEFAULT');
      return fallback;
    }),
    set: define('arrayName value', (interp, [, name, value]) => setDefault(interp, str(name), value), {
      syntax: 'arrayName:writtenVariable value',
    }),
    exists: define('arrayName', (interp, [, name]) => bool(optionalArray(interp, name)?.fallback !== undefined)),
    unset: define('arrayName', (interp, [, name]) => {
      const table = optionalArray(interp, name);
      if (table !== undefined) table.fallback = undefined;
      return '';
    }),
  });
  return {
    commands: {
      'tcl::array::default': defaults,
      'tcl::array::for': define('{key value} arrayName script', arrayFor, {
        min: 3,
        max: 3,
        syntax: 'names:writtenVariables arrayName:readVariable script:script',
      }),
    },
  };
}
