import { readFileSync } from 'node:fs';
import { ExitSignal } from '../core/halts.js';
import { Tcl, TclError } from '../tcl.js';
import { TclList } from '../values/list.js';
import { nodeHost } from './host.js';

/** Does what `tclsh` does, and gives the exit status. */
export function runShell(file: string | undefined, args: string[], libraries: string[]): number {
  const options = { host: nodeHost(), libraries };
  const tcl = new Tcl(options);
  tcl.interp.setVar('argv0', file ?? 'tclman');
  tcl.interp.setVar('argv', new TclList(args));
  tcl.interp.setVar('argc', args.length);
  try {
    if (file !== undefined && tcl.interp.global.commands.has('source')) tcl.call('source', file);
    else tcl.eval(readFileSync(file ?? 0, 'utf8'));
    return 0;
  } catch (error) {
    if (error instanceof ExitSignal) return error.status;
    if (!(error instanceof TclError)) throw error;
    process.stderr.write(`${error.errorInfo}\n`);
    return 1;
  }
}
