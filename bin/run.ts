import { Command } from 'commander';
import { runShell } from '../interp/node/index.js';

export const command = new Command('run')
  .summary('run a Tcl script, as tclsh does')
  .description('Run a Tcl script as tclsh does, with real files, processes and sockets. With no FILE, read commands.')
  .argument('[FILE]', 'the script (- for standard input)')
  .argument('[ARG...]', 'its arguments, as argv')
  .option('--lib <DIR>', 'a folder of Tcl packages (repeatable)', (folder, all: string[] = []) => [...all, folder])
  .passThroughOptions()
  .action(async (file: string | undefined, args: string[], { lib = [] }: { lib?: string[] }) => {
    process.exitCode = await runShell(file === '-' ? undefined : file, args, lib);
  });
