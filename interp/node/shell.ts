// `tclman run`.

import { realpathSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { ExitSignal } from '../core/halts.js';
import { setVar } from '../core/variables-by-name.js';
import { flushChannels } from '../io/index.js';
import { Tcl, TclError } from '../tcl.js';
import { missingTcl9Feature } from '../tcl9/advice.js';
import { LimitError } from '../values/budget.js';
import type { TclVersion } from '../values/dialect.js';
import { TclList } from '../values/list.js';
import { nodeHost } from './host.js';
import { isTerminal } from './on-demand.js';
import { toTcl } from './paths.js';
import { complain, isBrokenPipe, readCommands } from './repl.js';

/** Does what tclsh does, and gives the exit status. With no `file` it reads commands from standard input. */
export async function runShell(
  file: string | undefined,
  args: string[],
  folders: string[],
  version: TclVersion = '8.6',
): Promise<number> {
  const libraries = folders.map((folder) => {
    if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) throw new Error(`--lib ${folder}: no such folder`);
    return resolve(folder);
  });
  const executable = toTcl(realpathSync(process.argv[1]));
  const flags = [`--tcl=${version}`, ...libraries.map((folder) => `--lib=${folder}`)];
  const command = [process.execPath, executable, 'run', ...flags, '--'];
  const tcl = new Tcl({ host: nodeHost({ shell: { executable, command } }), libraries: libraries.map(toTcl), version });
  const { interp } = tcl;
  setVar(interp, 'argv0', file === undefined ? executable : toTcl(file));
  setVar(interp, 'argv', new TclList(args));
  setVar(interp, 'argc', args.length);
  try {
    if (file === undefined) await readCommands(tcl, isTerminal(0));
    else tcl.call('source', toTcl(file));
    return leave(tcl, 0);
  } catch (error) {
    // A reader that has seen enough, such as `head`, is no failure.
    if (isBrokenPipe(error)) return leave(tcl, 0);
    if (error instanceof ExitSignal) return error.status;
    if (!(error instanceof TclError || error instanceof LimitError)) throw error;
    complain(tcl, error instanceof TclError ? error.errorInfo : error.message);
    const feature = error instanceof TclError && version === '8.6' && missingTcl9Feature(error);
    if (feature) complain(tcl, `tclman: Tcl 9 has ${feature}: try --tcl 9.0`);
    return leave(tcl, 1);
  }
}

/** Like tclsh, ends by calling `exit`, which a script may have wrapped to clean up. */
function leave(tcl: Tcl, status: number): number {
  try {
    tcl.call('exit', String(status));
  } catch (error) {
    if (error instanceof ExitSignal) return error.status;
    if (!(error instanceof TclError)) throw error;
  }
  tcl.interp.enter(() => flushChannels(tcl.interp));
  return status;
}
