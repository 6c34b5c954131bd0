import { Command, CommanderError } from 'commander';
import { printable } from '../roff/index.js';
import { ownVersion } from './project.js';

/** One file a command, loaded only when it is called or listed. */
const commands: Record<string, () => Promise<{ command: Command }>> = {
  view: () => import('./view.js'),
  convert: () => import('./convert.js'),
  completion: () => import('./completion.js'),
};

export async function loadCommands(names = Object.keys(commands)): Promise<Command[]> {
  return Promise.all(names.map(async (name) => (await commands[name]()).command));
}

export async function main(argv: string[]): Promise<void> {
  const program = withErrorHandling(new Command('tclman'))
    .description('Publish, read and doctest Tcl-style man pages.')
    .version(ownVersion())
    .enablePositionalOptions();
  for (const command of await loadCommands(Object.hasOwn(commands, argv[2]) ? [argv[2]] : undefined)) {
    program.addCommand(withErrorHandling(command));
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

function withErrorHandling(command: Command): Command {
  return command
    .exitOverride()
    .showHelpAfterError('(add --help for usage)')
    .configureOutput({ outputError: (text, write) => write(printable(text)) });
}

function report(error: unknown): void {
  const text = error instanceof Error ? (process.env.TCLMAN_DEBUG ? error.stack : error.message) : error;
  process.stderr.write(printable(`tclman: ${text}\n`));
  process.exitCode = 2;
}
