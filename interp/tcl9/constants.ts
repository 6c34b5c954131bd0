import { defineUnset } from '../commands/language/variables.js';
import { define, type Family, type Run } from '../core/definition.js';
import type { Interp } from '../core/interp.js';
import { finish } from '../core/task.js';
import { CONSTANT, type Variable } from '../core/variable.js';
import { ensureCell, write } from '../core/variable-access.js';
import { ensureVariable, findVariable, isElementName } from '../core/variable-lookup.js';
import { addTrace } from '../core/variable-traces.js';
import { unsetVar } from '../core/variables-by-name.js';
import { elements } from '../values/collections.js';
import { type Completion, tclError } from '../values/completion.js';
import { TclList } from '../values/list.js';
import { bool, str } from '../values/value.js';
import { original } from './overlay.js';

const VERB = 'make constant';
const IS_ELEMENT = 'name refers to an element in an array';

function refusal(name: string, reason: string): Completion {
  return tclError(`can't ${VERB} "${name}": ${reason}`, 'TCL', 'LOOKUP', 'CONST');
}

function obstacleIn({ array, entry, exists }: Variable): string | undefined {
  if (entry?.table.isArray) return IS_ELEMENT;
  if (array !== undefined) return 'variable is array';
  return exists ? 'variable already exists' : undefined;
}

const makeConstant: Run = (interp, args) => {
  const name = str(args[1]);
  if (isElementName(name)) throw refusal(name, IS_ELEMENT);
  const variable = ensureCell(ensureVariable(interp, name), name, undefined, VERB);
  if (variable.isConstant) return '';
  const obstacle = obstacleIn(variable);
  if (obstacle !== undefined) throw refusal(name, obstacle);
  write(variable, name, undefined, args[2]);
  // A write trace may have unset it.
  if (variable.stored !== undefined) addTrace(variable, CONSTANT);
  return '';
};

function isConstant(interp: Interp, name: string): boolean {
  return findVariable(interp, name)?.target.isConstant === true;
}

function unsetUnlessConstant(interp: Interp, name: string, complain: boolean): void {
  if (!isConstant(interp, name)) unsetVar(interp, name, complain);
  else if (complain) throw tclError(`can't unset "${name}": variable is a constant`, 'TCL', 'UNSET', 'CONST');
}

/** Unlike `info vars` it lists no link, and in a namespace it lists the global ones too. */
const listConstants: Run = (interp, args) => {
  const listed = (what: string) => elements(finish(original(`tcl::info::${what}`).run(interp, args))).map(str);
  const withGlobals = interp.frame.layout === undefined && !str(args[1] ?? '').includes('::');
  const names = [...new Set(listed('vars').concat(withGlobals ? listed('globals') : []))];
  const isListed = (name: string) => (findVariable(interp, name) ?? interp.global.variables.get(name))?.isConstant;
  return new TclList(names.filter(isListed));
};

export function constants(): Family {
  return {
    commands: {
      const: define('varName value', makeConstant, { syntax: 'varName:writtenVariable value' }),
      unset: defineUnset(unsetUnlessConstant),
      'tcl::info::constant': define('varName', (interp, [, name]) => bool(isConstant(interp, str(name)))),
      'tcl::info::consts': define('?pattern?', listConstants),
    },
  };
}
