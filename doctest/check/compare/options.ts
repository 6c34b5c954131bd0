// The options that a page shows, against those that a command is known to take.

import { expandName } from '../../../interp/internal.js';
import { type Form, isPlural, plainText, type Word } from '../../../roff/internal.js';
import { groupBy } from '../../groups.js';
import type { Absence, Binding, Match, Named } from './binding.js';

const option = /^[?[]*(-[a-z][\w-]*|--)[?\]]*$/i;

function optionsOf({ command }: Named): string[] {
  return [...(command.signature.options?.keys() ?? [])];
}

/** The command, and those below it, that have known options. */
function takers(named: Named): Named[] {
  const { command, label } = named;
  const below = (command.members ?? []).flatMap((one) => takers({ command: one, label: `${label} ${one.name}` }));
  return command.signature.options ? [named] : below;
}

/** `--` is often taken before the options are looked up, and `-option` stands for any. */
function optionIn({ text }: Word): string | undefined {
  const name = option.exec(text)?.[1];
  return name === undefined || isPlural(name) || /^-(-|opt(ion)?(name)?\d*|switch|flag)$/i.test(name)
    ? undefined
    : name;
}

function takes(named: Named, name: string): boolean {
  return expandName(name, optionsOf(named), named.command.signature.isExact) !== undefined;
}

function absent(form: Form, word: Word, parent: Named, among: Named[]): Absence[] {
  const name = optionIn(word);
  const isOpen = among.length === 0 || among.some(({ command }) => command.signature.hasOtherOptions);
  // Tcl's own manual keeps to bold for what stands for itself. Others set an option as they set its value.
  const isMarked =
    word.font === 'bold' || (parent.command.owner !== undefined && !/^-(name|key|attr\w*)$/.test(name ?? ''));
  if (!name || !isMarked || isOpen || among.some((one) => takes(one, name))) return [];
  const others = among.flatMap(optionsOf);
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
    if (last && (last.command.owner !== undefined || last.label.startsWith(`${path[0].label} `))) return [last];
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
  // They may all belong to a subcommand whose options are not known, or to something that a package's command makes.
  if (owners.every(({ command }) => command.owner === undefined)) {
    return absences.length === entries.length && owners[0].command.members ? [] : absences;
  }
  return 2 * absences.length <= entries.length && !owners.some(hasUnknownOptions) ? absences : [];
}

function hasUnknownOptions({ command }: Named): boolean {
  const { forms, options, usesRest } = command.signature;
  return !options && (!forms || usesRest === true);
}

/** A procedure finds its options in `args`, so a word before that is an argument like any other. */
function optionWords({ command, args = [] }: Match): Word[] {
  const { forms = [[]], usesRest } = command.signature;
  return args.slice(usesRest ? forms[0].length - 1 : 0);
}

function optionEntries({ forms }: Binding): Form[] {
  return forms.filter(({ kind, words }) => kind === 'entry' && option.test(words[0].text));
}

export function absentOptions(binding: Binding): Absence[] {
  const inline = binding.matches.flatMap((match) => {
    const among = match.command.picksMembers ? [] : takers(match);
    return optionWords(match).flatMap((word) => absent(match.form, word, match, among));
  });
  const lists = groupBy(optionEntries(binding), ({ list }) => list);
  return [...inline, ...[...lists.values()].flatMap((list) => absentInList(list, binding))];
}

/** The calls that show, or list below them, an option that the command is not known to take or to refuse. */
export function uncheckedOptions(binding: Binding): Match[] {
  const entries = groupBy(optionEntries(binding), ({ parent }) => parent);
  return binding.matches.filter((match) => {
    const { options, hasOtherOptions } = match.command.signature;
    const words = [...optionWords(match), ...(entries.get(match.form) ?? []).map((entry) => entry.words[0])];
    const names = words.flatMap((word) => optionIn(word) ?? []);
    return match.args && (!options || hasOtherOptions) && names.some((name) => !takes(match, name));
  });
}

/** The options that the manual does not so much as mention, of the commands whose other options a page gives. */
export function unmentionedOptions(binding: Binding, others: Binding[]): Named[] {
  const { page, matches } = binding;
  const builtins = subjectsOf(binding)
    .filter(({ label, command }) => command.owner === undefined && page.info.names.includes(label))
    .flatMap(takers);
  const own = matches.filter(({ command, args }) => args && command.owner !== undefined && command.signature.options);
  if (builtins.length + own.length === 0) return [];
  const mentionsOf = (one: Binding): string[] => plainText(one.page.tree).match(/-[\w-]+/g) ?? [];
  const mentioned = new Set(mentionsOf(binding));
  const procedures = [...new Map(own.map((match) => [match.command.id, match])).values()].filter(
    (named) => 2 * optionsOf(named).filter((name) => mentioned.has(name)).length >= optionsOf(named).length,
  );
  const sharers = others.filter((other) =>
    other.matches.some(({ command }) => procedures.some((one) => one.command.id === command.id)),
  );
  const known = new Set(['--', '-help', ...mentioned, ...sharers.flatMap(mentionsOf)]);
  return [...builtins, ...procedures].flatMap((named) =>
    optionsOf(named)
      .filter((name) => !known.has(name))
      .map((name) => ({ ...named, label: `${named.label} ${name}` })),
  );
}
