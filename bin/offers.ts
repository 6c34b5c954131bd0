// What shell completion offers for the words typed so far.
import type { Command } from 'commander';
import { type Library, nextQueryWords } from '../roff/internal.js';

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
      ? await nextQueryWords(
          operands.filter((word) => word !== '--'),
          typed,
          library,
        )
      : [];
  return typed.startsWith('-') ? [...flags, ...own] : [...own, ...(command.registeredArguments[0]?.argChoices ?? [])];
}
