import { Command, CommanderError } from 'commander';
import { print, printable } from '../roff/internal.js';
import { handleStrayFailures, report } from './failures.js';
import { ownVersion } from './project.js';

const others = () => import('./other-commands.js');

/** One file a command, loaded only when it is called or listed. */
const commands: Record<string, () => Promise<{ command: Command }>> = {
  test: () => import('./test.js'),
  build: () => import('./build.js'),
  serve: async () => (await others()).serve(),
  view: () => import('./view.js'),
  check: () => import('./check.js'),
  convert: async () => (await others()).convert(),
  run: () => import('./run.js'),
  init: async () => (await others()).init(),
  completion: async () => (await others()).completion(),
};

export async function loadCommands(names = Object.keys(commands)): Promise<Command[]> {
  return Promise.all(names.map(async (name) => (await commands[name]()).command));
}

function withErrorHandling(command: Command): Command {
  return command
    .exitOverride()
    .showHelpAfterError('(add --help for usage)')
    .configureOutput({ writeOut: print, outputError: (text, write) => write(printable(text)) });
}

async function programFor(name: string): Promise<Command> {
  const program = withErrorHandling(new Command('tclman'))
    .description('Publish, read and doctest Tcl-style man pages.')
    .enablePositionalOptions();
  const isCommand = Object.hasOwn(commands, name);
  // Finding the version takes milliseconds that a command has no use for.
  if (!isCommand) program.version(ownVersion());
  for (const command of await loadCommands(isCommand ? [name] : undefined)) {
    program.addCommand(withErrorHandling(command));
  }
  return program;
}

/** Runs the command that `argv` calls for, and turns any failure into a message and exit status 2. */
export async function main(argv: string[]): Promise<void> {
  handleStrayFailures();
  // Once nothing is left to do, Node would take its heap apart piece by piece.
  process.once('beforeExit', () => process.exit());
  try {
    await (await programFor(argv[2])).parseAsync(argv);
  } catch (error) {
    if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : 2;
    else report(error);
  }
}
