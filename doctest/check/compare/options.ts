// The options of built-in commands, which are the only ones that can be known.

import { type Form, plainText, type Word } from '../../../roff/internal.js';
import { groupBy } from '../../groups.js';
import type { Absence, Binding, Named } from './binding.js';

const option = /^[?[]*(-[a-z][\w-]*|--)[?\]]*$/i;

/** The command, and those below it, that have known options. */
function takers({ command, label }: Named): Named[] {
  const below = (command.members ?? []).flatMap((one) => takers({ command: one, label: `${label} ${one.name}` }));
  return command.options ? [{ command, label }] : below;
}

function absent(form: Form, word: Word, parent: Named, among: Named[]): Absence[] {
  const name = option.exec(word.text)?.[1];
  const others = among.flatMap(({ command }) => command.options ?? []);
  // `--` is often taken before the options are looked up.
  if (!name || name === '--' || word.font !== 'bold' || others.length === 0 || others.includes(name)) return [];
  return [{ form, word: { ...word, text: name }, label: `${parent.label} ${name}`, kind: 'option', others }];
}

/** The commands that the page as a whole is about. */
function subjectsOf({ matches }: Binding): Named[] {
  const subjects = matches.filter(({ form, label, command }) => form.kind === 'synopsis' && label === command.name);
  return [...new Map(subjects.map((match) => [match.command, match])).values()];
}

/** An option's entry belongs to the entry around it, or else to the page's commands. An object's are unknown. */
function ownersOf(entry: Form, binding: Binding): Named[] {
  for (let outer = entry.parent; outer; outer = outer.parent) {
    const path = binding.matches.filter(({ form }) => form === outer);
    const last = path.at(-1);
    if (last?.label.startsWith(`${path[0].label} `)) return [last];
    if (outer.words[0].font === 'italic') return [];
  }
  return subjectsOf(binding);
}

function absentInList(entries: Form[], binding: Binding): Absence[] {
  const [{ heading, lead }] = entries;
  const owners = ownersOf(entries[0], binding);
  // A command that makes a channel or a widget lists that thing's options too.
  const among = owners.flatMap(takers);
  const isOfProduct = /configur/i.test(heading + lead) && !among.some(({ label }) => label.includes('configure'));
  if (owners.length === 0 || isOfProduct) return [];
  const absences = entries.flatMap((entry) => absent(entry, entry.words[0], owners[0], among));
  // They may all belong to a subcommand whose options are not known.
  return absences.length === entries.length && owners[0].command.members ? [] : absences;
}

export function absentOptions(binding: Binding): Absence[] {
  const inline = binding.matches.flatMap((match) => {
    return (match.args ?? []).flatMap((word) => absent(match.form, word, match, takers(match)));
  });
  const entries = binding.forms.filter(({ kind, words }) => kind === 'entry' && option.test(words[0].text));
  const listed = [...groupBy(entries, ({ list }) => list).values()].flatMap((list) => absentInList(list, binding));
  return [...inline, ...listed];
}

/** The options that a page does not so much as mention, of the commands that it is named for. */
export function unmentionedOptions(binding: Binding): string[] {
  const { page } = binding;
  const all = subjectsOf(binding)
    .filter(({ label }) => page.info.names.includes(label))
    .flatMap(takers);
  const mentioned = new Set(all.length > 0 ? plainText(page.tree).match(/-[\w-]+/g) : []);
  return all.flatMap(({ command, label }) => {
    return (command.options ?? [])
      .filter((name) => name !== '--' && !mentioned.has(name))
      .map((name) => `${label} ${name}`);
  });
}
