import { Command, CommanderError } from 'commander';
import { print, printable } from '../roff/index.js';
import { ownVersion } from './project.js';

/** Runs the one of `commands` that `argv` calls for, and turns any failure into a message and exit status 2. */
export async function execute(commands: Command[], argv: string[]): Promise<void> {
  const program = withErrorHandling(new Command('tclman'))
    .description('Publish, read and doctest Tcl-style man pages.')
    .enablePositionalOptions();
  // Finding the version takes milliseconds that a command has no use for.
  if (commands.length > 1) program.version(ownVersion());
  for (const command of commands) program.addCommand(withErrorHandling(command));

  try {
    await program.parseAsync(argv);
  } catch (error) {
    if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : 2;
    else report(error);
  }
}

function withErrorHandling(command: Command): Command {
  return command
    .exitOverride()
    .showHelpAfterError('(add --help for usage)')
    .configureOutput({ writeOut: print, outputError: (text, write) => write(printable(text)) });
}

export function report(error: unknown): void {
  const text = error instanceof Error ? (process.env.TCLMAN_DEBUG ? error.stack : error.message) : error;
  process.stderr.write(printable(`tclman: ${text}\n`));
  process.exitCode = 2;
}
