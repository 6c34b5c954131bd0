import type { Command } from 'commander';
import { execute, report } from './execute.js';

/** One file a command, loaded only when it is called or listed. */
const commands: Record<string, () => Promise<{ command: Command }>> = {
  test: () => import('./test.js'),
  build: () => import('./build.js'),
  serve: () => import('./serve.js'),
  view: () => import('./view.js'),
  check: () => import('./check.js'),
  convert: () => import('./convert.js'),
  run: () => import('./run.js'),
  init: () => import('./init.js'),
  completion: () => import('./completion.js'),
};

export async function loadCommands(names = Object.keys(commands)): Promise<Command[]> {
  return Promise.all(names.map(async (name) => (await commands[name]()).command));
}

export async function main(argv: string[]): Promise<void> {
  // A reader that has seen enough, such as `head`, is no failure.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') report(error);
    process.exit();
  });
  await execute(await loadCommands(Object.hasOwn(commands, argv[2]) ? [argv[2]] : undefined), argv);
}
