import { define } from '../../core/definition.js';
import { caught } from '../../core/halts.js';
import type { Interp } from '../../core/interp.js';
import { peekVar, setVar, unsetVar } from '../../core/variables-by-name.js';
import { dirname, joinPath } from '../../files/names.js';
import { statusOf } from '../../files/status.js';
import { tclError } from '../../values/completion.js';
import { TclList } from '../../values/list.js';
import { str } from '../../values/value.js';
import { autoPath } from '../search-path.js';

/** `leaf` is the folder's usual name, such as `tk8.6`. */
function usualPlaces(interp: Interp, leaf: string, environmentName: string): string[] {
  const chosen = peekVar(interp, '::env', environmentName);
  const parents = [...autoPath(interp), dirname(interp, str(peekVar(interp, '::tcl_library') ?? ''))];
  return [...(chosen === undefined ? [] : [str(chosen)]), ...parents.map((parent) => joinPath([parent, leaf]))];
}

export const findLibrary = define('basename version patch initScript enVarName varName', function* (interp, args) {
  const [basename, version, , script, environmentName, name] = args.slice(1).map(str);
  const known = str(peekVar(interp, `::${name}`) ?? '');
  const folders = known === '' ? usualPlaces(interp, basename + version, environmentName) : [known];
  let faults = '';
  for (const folder of new Set(folders)) {
    const file = joinPath([folder, script]);
    if (statusOf(interp, file) === undefined) continue;
    setVar(interp, `::${name}`, folder);
    try {
      yield* interp.eval(new TclList(['source', file]), undefined, interp.globalFrame);
      return '';
    } catch (thrown) {
      faults += `${file}: ${caught(thrown).info}\n`;
    }
  }
  unsetVar(interp, `::${name}`, false);
  throw tclError(
    `Can't find a usable ${script} in the following directories: \n    ${new TclList(folders)}\n\n${faults}\n\n` +
      `This probably means that ${basename} wasn't installed properly.\n`,
  );
});
