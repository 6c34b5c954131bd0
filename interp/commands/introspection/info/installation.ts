// What `info` says of this Tcl and the machine that it runs on.

import { requireInterp } from '../../../children/tree.js';
import { define } from '../../../core/definition.js';
import type { Interp } from '../../../core/interp.js';
import { read } from '../../../core/variable-access.js';
import { peekVar } from '../../../core/variables-by-name.js';
import { tclError } from '../../../values/completion.js';
import type { Value } from '../../../values/value.js';

function readGlobal(interp: Interp, name: string): Value {
  return read(interp.global.variables.get(name), name);
}

export const hostname = define('', (interp) => interp.host.platform.hostname);

export const library = define('', (interp) => {
  const folder = peekVar(interp, '::tcl_library');
  if (folder !== undefined) return folder;
  throw tclError('no library has been specified for Tcl', 'TCL', 'LOOKUP', 'VARIABLE', 'tcl_library');
});

/** There is no `load`. */
export const loaded = define('?interp?', (interp, [, path]) => {
  requireInterp(interp, path);
  return '';
});

export const nameofexecutable = define('', (interp) => interp.host.executable);

export const patchlevel = define('', (interp) => readGlobal(interp, 'tcl_patchLevel'));

export const sharedlibextension = define('', () => '.so');

export const tclversion = define('', (interp) => readGlobal(interp, 'tcl_version'));
