// What `info` says of commands and procedures.

import { findCommand } from '../../../core/command-table.js';
import { define } from '../../../core/definition.js';
import type { Interp } from '../../../core/interp.js';
import { findNamespace, type Namespace } from '../../../core/namespace.js';
import type { Procedure } from '../../../core/procedure.js';
import { setVar } from '../../../core/variables-by-name.js';
import { tclError } from '../../../values/completion.js';
import { TclList } from '../../../values/list.js';
import { bool, str, type Value } from '../../../values/value.js';
import { matchingKeys, splitPattern } from '../patterns.js';

function requireProcedure(interp: Interp, name: Value): Procedure {
  const procedure = findCommand(interp, str(name))?.origin.procedure;
  if (procedure === undefined) throw tclError(`"${name}" isn't a procedure`, 'TCL', 'LOOKUP', 'PROCEDURE', name);
  return procedure;
}

export const args = define('procname', (interp, [, name]) => {
  return new TclList(requireProcedure(interp, name).parameters.names);
});

export const body = define('procname', (interp, [, name]) => str(requireProcedure(interp, name).body));

export const defaultValue = define(
  'procname arg varname',
  (interp, [, name, parameter, variable]) => {
    const { names, defaults } = requireProcedure(interp, name).parameters;
    const index = names.indexOf(str(parameter));
    if (index < 0) {
      const message = `procedure "${name}" doesn't have an argument "${parameter}"`;
      throw tclError(message, 'TCL', 'LOOKUP', 'ARGUMENT', parameter);
    }
    setVar(interp, str(variable), defaults[index] ?? '');
    return bool(defaults[index] !== undefined);
  },
  { syntax: 'procname:commandName arg varname:writtenVariable' },
);

/** A name that several of the namespaces have is listed once. */
function commandsIn(namespaces: readonly (Namespace | undefined)[], pattern: string): TclList {
  const names = namespaces.flatMap((namespace) => (namespace ? matchingKeys(namespace.commands, pattern) : []));
  return new TclList([...new Set(names)]);
}

export const commands = define(
  '?pattern?',
  (interp, [, pattern = '*']) => {
    const { namespace, tail, isQualified } = splitPattern(interp, str(pattern));
    if (namespace === undefined) return '';
    if (!isQualified) return commandsIn([namespace, ...namespace.path, interp.global], tail);
    if (tail === '*' && namespace.commandNames !== undefined) return namespace.commandNames;
    const names = new TclList(matchingKeys(namespace.commands, tail).map((name) => namespace.qualify(name)));
    if (tail === '*') namespace.commandNames = names;
    return names;
  },
  { syntax: 'pattern:commandName?' },
);

export const procs = define(
  '?pattern?',
  (interp, [, pattern = '*']) => {
    const { namespace, tail, isQualified } = splitPattern(interp, str(pattern));
    if (namespace === undefined) return '';
    const names = matchingKeys(namespace.commands, tail).filter(
      (name) => namespace.commands.get(name)?.origin.procedure,
    );
    return new TclList(isQualified ? names.map((name) => namespace.qualify(name)) : names);
  },
  { syntax: 'pattern:commandName?' },
);

export const functions = define('?pattern?', (interp, [, pattern = '*']) => {
  const homes = [interp.global, interp.frame.namespace].map((base) => findNamespace(base, ['tcl', 'mathfunc']));
  return commandsIn(homes, str(pattern));
});
