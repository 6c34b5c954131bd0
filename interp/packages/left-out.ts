// The commands of Tcl's manual that this interpreter does not have.
import { type Definitions, define } from '../core/definition.js';
import { type Completion, tclError } from '../values/completion.js';

const NO_NATIVE_CODE = 'it cannot run compiled extensions';
const NOT_WINDOWS = 'it is part of Tcl for Windows';

export const LEFT_OUT: ReadonlyMap<string, string> = new Map([
  ['load', NO_NATIVE_CODE],
  ['unload', NO_NATIVE_CODE],
  ['dde', NOT_WINDOWS],
  ['registry', NOT_WINDOWS],
  ['memory', 'it is part of debugging builds of Tcl'],
]);

export const WINDOWS_PACKAGES = ['dde', 'registry'];

export function leftOut(name: string): Completion {
  return tclError(`"${name}" is left out of tclman's interpreter: ${LEFT_OUT.get(name)}`, 'TCLMAN', 'NEEDS', name);
}

function refuse(name: string): never {
  throw leftOut(name);
}

/** The others are no commands, since scripts ask `info commands` for them: `unknown` refuses those. */
export const leftOutCommands: Definitions = {
  load: define('?-global? ?-lazy? ?--? fileName ?packageName? ?interp?', () => refuse('load'), {
    unsafe: true,
    effect: 'commands',
  }),
  unload: define('?-switch ...? fileName ?packageName? ?interp?', () => refuse('unload'), { unsafe: true }),
};
