import { Command, Option } from 'commander';
import type { TclVersion } from '../interp/index.js';
import { TCL_VERSIONS } from '../interp/internal.js';
import { runShell } from '../interp/node/internal.js';

export const command = new Command('run')
  .summary('run a Tcl script, as tclsh does')
  .description('Run a Tcl script as tclsh does, with real files, processes and sockets. With no FILE, read commands.')
  .argument('[FILE]', 'the script (- for standard input)')
  .argument('[ARG...]', 'its arguments, as argv')
  .option('--lib <DIR>', 'a folder of Tcl packages (repeatable)', (folder, all: string[] = []) => [...all, folder])
  .addOption(new Option('--tcl <VERSION>', 'the version of Tcl').choices(TCL_VERSIONS).default('8.6'))
  .passThroughOptions()
  .action(async (file: string | undefined, args: string[], { lib = [], tcl }: { lib?: string[]; tcl: TclVersion }) => {
    process.exitCode = await runShell(file === '-' ? undefined : file, args, lib, tcl);
  });
