// Shell completion. Each shell's script only passes on the words typed so far; all that is offered is decided here.
import type { Command } from 'commander';
import { nextWords } from './entries.js';
import { isFile, lookUp, parseQuery } from './look-up.js';
import { knownNames } from './names.js';
import type { Library } from './shelves.js';

export const completionScripts = {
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

/** Pages name these, and a shell will run what it completes. */
const shellSafe = /^[\w:.+@=,-]+$/;

/** What the last of `words`, which follow `tclman`, may become. Nothing means a file name. */
export async function completions(words: string[], commands: Command[], library: () => Library): Promise<string[]> {
  const typed = words.at(-1) ?? '';
  const offers = await candidates(words.slice(0, -1), typed, commands, library);
  return [...new Set(offers)].filter((offer) => offer.startsWith(typed) && shellSafe.test(offer)).sort();
}

async function candidates(
  before: string[],
  typed: string,
  commands: Command[],
  library: () => Library,
): Promise<string[]> {
  const names = commands.map((each) => each.name());
  if (before.length === 0) return typed.startsWith('-') ? ['--help', '--version'] : [...names, 'help'];
  const command = commands.find((each) => each.name() === before[0]);
  if (!command) return before[0] === 'help' ? names : [];

  const options = command.options.filter((option) => !option.hidden);
  const operands: string[] = [];
  for (let index = 1; index < before.length; index++) {
    const word = before[index];
    const option = options.find(({ long, short }) => word === long || word === short);
    if (!option) operands.push(word);
    else if (option.required && ++index === before.length) return option.argChoices ?? [];
  }
  const flags = operands.includes('--') ? [] : ['--help', ...options.flatMap(({ long, short }) => long ?? short ?? [])];
  const own =
    command.name() === 'view'
      ? await pageWords(
          operands.filter((word) => word !== '--'),
          typed,
          library,
        )
      : [];
  return typed.startsWith('-') ? [...flags, ...own] : [...own, ...(command.registeredArguments[0]?.argChoices ?? [])];
}

async function pageWords(operands: string[], typed: string, library: () => Library): Promise<string[]> {
  const query = parseQuery([...operands, typed]);
  if (query.rest.length === 0) {
    if (isFile(typed) || typed.startsWith('-')) return [];
    const [ofTcl, others] = await knownNames(library(), query.section, typed.includes(':'));
    return ofTcl.some((name) => name.startsWith(typed)) ? ofTcl : others;
  }
  const entryWords = query.rest.slice(0, -1);
  if (operands[0] === '-') return [];
  const found = await lookUp(operands.slice(0, operands.length - entryWords.length), library).catch(() => undefined);
  return found ? nextWords(found.page.tree, entryWords) : [];
}
