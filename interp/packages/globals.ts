// The variables of tclvars.n.

import { firstEnvironment } from '../core/environment.js';
import type { Interp } from '../core/interp.js';
import { type Variable, VariableTable } from '../core/variable.js';
import { addTrace } from '../core/variable-traces.js';
import { statusOf } from '../files/status.js';
import { normalizePath } from '../paths/resolve.js';
import { concat } from '../values/collections.js';
import { tclError } from '../values/completion.js';
import { TclList } from '../values/list.js';
import { parseInteger } from '../values/numbers.js';
import type { Value } from '../values/value.js';
import { libraries } from './search-path.js';

/** What `tcl_library` says when no library folder is Tcl's own. The commands that it would hold are built in. */
export const NO_LIBRARY = '/tclman/library';
const MAX_PRECISION = 17;
const PLATFORM = {
  platform: 'unix',
  byteOrder: 'littleEndian',
  engine: 'Tcl',
  pathSeparator: ':',
  pointerSize: 8,
  wordSize: 8,
};

function globalVariable(interp: Interp, name: string): Variable {
  return interp.global.variables.ensure(name);
}

function setArray(interp: Interp, name: string, entries: Iterable<[string, Value]>): void {
  const array = new VariableTable(true);
  for (const [key, value] of entries) array.ensure(key).value = value;
  globalVariable(interp, name).array = array;
}

function linkPrecision(interp: Interp): void {
  const variable = globalVariable(interp, 'tcl_precision');
  addTrace(variable, {
    operations: ['read', 'write', 'unset'],
    callback(_name, _index, operation) {
      if (operation === 'unset') linkPrecision(interp);
      else if (operation === 'read') variable.stored = interp.settings.precision;
      else interp.settings.precision = toPrecision(interp, variable.stored ?? '');
    },
  });
}

function toPrecision(interp: Interp, value: Value): number {
  if (interp.safe) throw tclError("can't modify precision from a safe interpreter");
  const digits = parseInteger(value);
  if (typeof digits === 'number' && digits >= 0 && digits <= MAX_PRECISION) return digits;
  throw tclError('improper value for precision');
}

function setLibraryVariables(interp: Interp): void {
  const folders = libraries.of(interp);
  const own = folders.find((folder) => statusOf(interp, `${folder}/init.tcl`) && statusOf(interp, `${folder}/tm.tcl`));
  globalVariable(interp, 'tcl_library').value = own ?? NO_LIBRARY;
  globalVariable(interp, 'auto_path').value = concat([
    new TclList(folders),
    firstEnvironment.of(interp).TCLLIBPATH ?? '',
  ]);
}

/** Puts folders on the paths of packages and modules, before any script has run. */
export function useLibraries(interp: Interp, folders: readonly string[]): void {
  for (const folder of folders) libraries.of(interp).push(normalizePath(interp, folder));
  setLibraryVariables(interp);
}

export function setUpGlobals(interp: Interp): void {
  const { os, osVersion, machine, user } = interp.host.platform;
  globalVariable(interp, 'tcl_version').value = interp.settings.dialect.version;
  globalVariable(interp, 'tcl_patchLevel').value = interp.settings.dialect.patchLevel;
  globalVariable(interp, 'tcl_interactive').value = 0;
  setArray(
    interp,
    'tcl_platform',
    Object.entries(interp.safe ? PLATFORM : { ...PLATFORM, os, osVersion, machine, user }),
  );
  linkPrecision(interp);
  const env = firstEnvironment.of(interp);
  if (interp.safe) return;
  globalVariable(interp, 'tcl_pkgPath').value = '';
  setArray(interp, 'env', Object.entries(env));
  setLibraryVariables(interp);
}
