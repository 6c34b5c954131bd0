import { Argument, Command } from 'commander';
import { library } from './library.js';
import { completions } from './offers.js';

/** Each only passes on the words typed so far, so that every shell gets the same offers. */
const completionScripts = {
  bash: `_tclman() {
  local line=\${COMP_LINE:0:COMP_POINT} words word
  read -ra words <<< "$line"
  [[ $line == *[[:space:]] ]] && words+=('')
  word=\${words[\${#words[@]} - 1]}
  COMPREPLY=()
  # Bash replaces only what follows the last colon, and Tcl's names are full of them.
  while IFS= read -r line; do
    COMPREPLY+=("\${line:\${#word} - \${#2}}")
  done < <(tclman completion offers -- "\${words[@]:1}" 2>/dev/null)
}
complete -o default -F _tclman tclman
`,
  zsh: `#compdef tclman
_tclman() {
  local -a offers
  offers=(\${(f)"$(tclman completion offers -- "\${(@)words[2,CURRENT]}" 2>/dev/null)"})
  if (( $#offers )); then compadd -a offers; else _files; fi
}
if [[ $funcstack[1] == _tclman ]]; then _tclman; else compdef _tclman tclman; fi
`,
  fish: `function __tclman_offers
    set -l word (commandline -ct)
    set -l offers (tclman completion offers -- (commandline -opc)[2..] "$word" 2>/dev/null)
    if set -q offers[1]
        printf '%s\\n' $offers
    else
        __fish_complete_path "$word"
    end
end
complete -c tclman -f -a '(__tclman_offers)'
`,
};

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
