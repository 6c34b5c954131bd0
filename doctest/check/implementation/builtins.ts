// Tcl's own commands: what they declare in the embedded interpreter, and what they own up to in a real tclsh.
import { type BuiltinDescription, describeBuiltins, withoutRoot } from '../../../interp/internal.js';
import { tclWord } from '../../engine/engine.js';
import type { Command } from '../../signatures/probe/command.js';
import type { Inquiry, Survey } from './survey.js';

type Builtins = Inquiry['builtins'];

let versions: Builtins[] | undefined;

function declares(builtins: Builtins, [name, ...words]: string[]): boolean {
  let found = builtins.get(name);
  for (const word of words) {
    if (found?.options?.includes(word)) return true;
    found = found?.subcommands?.get(word);
  }
  return found !== undefined;
}

/** `label` is a command, with any subcommand or option after it. */
export function isNewInTcl9(label: string): boolean {
  versions ??= [describeBuiltins('8.6'), describeBuiltins('9.0')];
  const [before, now] = versions.map((builtins) => declares(builtins, label.split(' ')));
  return now && !before;
}

/** Makes a call with a word that nothing takes, in each place where it might go, and gives the complaint. */
const PROVOKE = `{{words bogus} {
  foreach before {{} 0} {
    foreach after {{} 0 {0 0} {0 0 0} {0 0 0 0}} {
      catch {{*}$words {*}$before $bogus {*}$after} message
      if {[regexp -- "\\"$bogus\\".*(must|should) be (one of:? )?(.*)" $message - - - choices]} {return $choices}
    }
  }
}}`;

/** Only a command that the embedded interpreter knows to refuse the word is ever called with it. */
async function choicesOf(words: string[], declared: string[], { engine, seconds }: Inquiry): Promise<string[]> {
  if (engine.name === 'embedded' || declared.length === 0) return declared;
  const code = `apply ${PROVOKE} ${tclWord(words.join(' '))} ${declared[0].startsWith('-') ? '-tclman' : 'tclman'}`;
  const [outcome] = await engine.run({ setup: [], scripts: [{ code }], seconds });
  return (outcome?.result ?? '').split(/,? or |, /).filter((word) => /^\S+$/.test(word));
}

async function complete(
  command: Command,
  words: string[],
  description: BuiltinDescription | undefined,
  inquiry: Inquiry,
): Promise<void> {
  if (command.owner !== undefined) return;
  // Most are in C, and the signatures of the rest differ from one tclsh to the next.
  command.usage = undefined;
  const declared = command.members ? [] : [...(description?.subcommands?.keys() ?? description?.options ?? [])];
  const choices = await choicesOf(words, declared, inquiry);
  if (choices.some((name) => name.startsWith('-'))) command.options = choices;
  else if (choices.length > 0) {
    command.members = choices.map((name) => ({ name, id: `${command.id} ${name}`, isPublic: true }));
  }
  for (const member of command.members ?? []) {
    const own =
      description && (inquiry.builtins.get(withoutRoot(member.id)) ?? description.subcommands?.get(member.name));
    await complete(member, [...words, member.name], own, inquiry);
  }
}

/** Gives the built-in commands of `synopsis` their options, and the subcommands that no ensemble lists. */
export async function completeBuiltins({ commands }: Survey, synopsis: string[], inquiry: Inquiry): Promise<void> {
  for (const [name, command] of commands) {
    // One that is defined on first use may have appeared while a package was loading.
    if (inquiry.builtins.has(name)) command.owner = undefined;
    const description = inquiry.builtins.get(withoutRoot(command.id)) ?? inquiry.builtins.get(name);
    await complete(command, [name], synopsis.includes(name) ? description : undefined, inquiry);
  }
}
