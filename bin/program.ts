import { Command, CommanderError } from 'commander';
import { ownVersion } from './project.js';

/** One file a command, loaded only when it is called or listed. */
const commands: Record<string, () => Promise<{ command: Command }>> = {};

export async function main(argv: string[]): Promise<void> {
  const program = new Command('tclman')
    .description('Publish, read and doctest Tcl-style man pages.')
    .version(ownVersion())
    .enablePositionalOptions()
    .showHelpAfterError('(add --help for usage)')
    .exitOverride();
  const wanted = Object.hasOwn(commands, argv[2]) ? [commands[argv[2]]] : Object.values(commands);
  for (const { command } of await Promise.all(wanted.map((load) => load()))) {
    program.addCommand(command.exitOverride().showHelpAfterError('(add --help for usage)'));
  }

  // A reader that has seen enough, such as `head`, is no failure.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') report(error);
    process.exit();
  });
  try {
    await program.parseAsync(argv);
  } catch (error) {
    if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : 2;
    else report(error);
  }
}

function report(error: unknown): void {
  const text = error instanceof Error ? (process.env.TCLMAN_DEBUG ? error.stack : error.message) : error;
  process.stderr.write(`tclman: ${text}\n`);
  process.exitCode = 2;
}
