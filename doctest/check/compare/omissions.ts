// What a page says of a command that is there, and that could not be held to it.
import { groupBy } from '../../groups.js';
import type { Omission } from '../finding.js';
import { type Binding, type Match, showsSubcommands } from './binding.js';
import { uncheckedOptions } from './options.js';

export interface Unknown extends Omission {
  rule: 'missing-command' | 'signature-mismatch' | 'option-mismatch';
  /** Of the command that it is about. */
  label?: string;
  /** How many documented members it stands for, which coverage cannot count. */
  members?: number;
}

/** The commands whose subcommands the page shows, and the code does not. */
export function opaqueCommands({ matches }: Binding): Match[] {
  const calls = matches.filter(({ command, args }) => args && !command.members);
  return [...groupBy(calls, ({ command }) => command).values()].filter(showsSubcommands).map(([first]) => first);
}

export function notLoaded({ path }: Binding['page'], label: string): Unknown {
  const reason = 'the setup file loads only a part of the code';
  return { rule: 'missing-command', label, file: path, what: `the command "${label}"`, reason };
}

function isSubject({ command, label }: Match, { page }: Binding): boolean {
  return command.owner !== undefined || page.info.source === 'Tcl' || page.info.names.includes(label.split(' ')[0]);
}

export function omissionsOf(binding: Binding): Unknown[] {
  const { page, forms, matches, unlisted, strays } = binding;
  const omission = (rule: Unknown['rule'], label: string, things: string, reason: string): Unknown => {
    return { rule, label, file: page.path, what: `${things} "${label}"`, reason };
  };
  const opaque = opaqueCommands(binding).filter((match) => isSubject(match, binding));
  const unsigned = matches.filter((match) => {
    const { command, args } = match;
    const isKnown = command.members || command.signature.forms || opaque.some((one) => one.command === command);
    return args && !isKnown && isSubject(match, binding);
  });
  const all = [
    ...opaque.map(({ label }) =>
      omission('missing-command', label, 'the subcommands of', 'the code does not list its subcommands'),
    ),
    ...unlisted.map(({ label, kind }) => ({
      ...omission('missing-command', label, `the ${kind}`, 'the code takes more than it lists'),
      members: 1,
    })),
    ...strays.map((standIn) => ({
      ...omission('missing-command', standIn, 'the methods of', 'the class is not known'),
      members: new Set(forms.flatMap(({ words }) => (words[0].text === standIn && words[1]?.text) || [])).size,
    })),
    ...uncheckedOptions(binding)
      .filter((match) => isSubject(match, binding))
      .map(({ label }) => omission('missing-command', label, 'the options of', 'the code does not list its options')),
    ...unsigned.map(({ label }) =>
      omission('signature-mismatch', label, 'the arguments of', 'the code does not say what it takes'),
    ),
  ];
  return [...new Map(all.map((one) => [one.what, one])).values()];
}
