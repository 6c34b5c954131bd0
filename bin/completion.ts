import { Argument, Command } from 'commander';
import { completionScripts, completions } from '../roff/index.js';
import { library } from './view.js';

export const command = new Command('completion')
  .summary('print a shell completion script')
  .description('Print the script that makes a shell complete commands, flags, page names and entries.')
  .usage('SHELL')
  .addArgument(new Argument('<SHELL>', 'the shell').choices(Object.keys(completionScripts)))
  .addHelpText(
    'after',
    `
To turn it on:
  bash   in ~/.bashrc:                   source <(tclman completion bash)
  zsh    in ~/.zshrc, after compinit:    source <(tclman completion zsh)
  fish   in ~/.config/fish/config.fish:  tclman completion fish | source`,
  )
  .action((shell: keyof typeof completionScripts) => {
    process.stdout.write(completionScripts[shell]);
  });

// What those scripts call, with the words typed so far.
command.addCommand(
  new Command('offers').argument('[WORD...]').action(async (words: string[]) => {
    const { loadCommands } = await import('./program.js');
    for (const offer of await completions(words, await loadCommands(), library)) process.stdout.write(`${offer}\n`);
  }),
  { hidden: true },
);
