import { define, type Family, type Run } from '../core/definition.js';
import { finish } from '../core/task.js';
import { CONSTANT, type Variable } from '../core/variable.js';
import { ensureCell, write } from '../core/variable-access.js';
import { ensureVariable, findVariable, indexStart } from '../core/variable-lookup.js';
import { addTrace } from '../core/variable-traces.js';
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
  if (indexStart(name) >= 0) throw refusal(name, IS_ELEMENT);
  const variable = ensureCell(ensureVariable(interp, name), name, undefined, VERB);
  if (variable.isConstant) return '';
  const obstacle = obstacleIn(variable);
  if (obstacle !== undefined) throw refusal(name, obstacle);
  write(variable, name, undefined, args[2]);
  // A write trace may have unset it.
  if (variable.stored !== undefined) addTrace(variable, CONSTANT);
  return '';
};

const listConstants: Run = (interp, args) => {
  const names = elements(finish(original('tcl::info::vars').run(interp, args))).map(str);
  const isConstant = (name: string) => (findVariable(interp, name) ?? interp.global.variables.get(name))?.isConstant;
  return new TclList(names.filter(isConstant));
};

export function constants(): Family {
  return {
    commands: {
      const: define('varName value', makeConstant),
      'tcl::info::constant': define('varName', (interp, [, name]) =>
        bool(findVariable(interp, str(name))?.target.isConstant === true),
      ),
      'tcl::info::consts': define('?pattern?', listConstants),
    },
  };
}
