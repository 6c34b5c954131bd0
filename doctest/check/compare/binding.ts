// What the forms of one page were found to be about, and how a form is followed down to its subcommand.
import type { Page } from '../../../roff/index.js';
import type { Form, Word } from '../../../roff/internal.js';
import { standsForSubcommand } from '../../signatures/manual/calls.js';
import { type Command, memberOf } from '../../signatures/probe/command.js';
import type { Survey } from '../implementation/survey.js';

export type Kind = 'command' | 'subcommand' | 'method' | 'option';

/** A command, under the name that a reader knows it by. */
export interface Named {
  command: Command;
  label: string;
}

export interface Match extends Named {
  form: Form;
  /** The form's arguments, if it ends at this command and is surely a call of it. */
  args?: Word[];
}

/** A name that a form gives, and that is not there. */
export interface Absence {
  form: Form;
  word: Word;
  label: string;
  kind: Kind;
  /** The names that are there. */
  others: string[];
}

export interface Binding {
  page: Page;
  forms: Form[];
  survey: Survey;
  /** The package that the page is about is loaded, and so is all else that it requires. */
  isLoaded: boolean;
  matches: Match[];
  absences: Absence[];
  /** The ensembles and kinds of object whose members the page lists without naming them. */
  containers: Command[];
}

/** Whether `name` is `outer`, or is in its namespace. */
export function isUnder(name: string, outer: string): boolean {
  return `${name}::`.toLowerCase().startsWith(`${outer}::`.toLowerCase());
}

export function memberKind({ command }: Named): Kind {
  return command.name === '' ? 'method' : 'subcommand';
}

/** Whether a word stands for itself. Without fonts, only what it says can tell. */
export function isLiteral({ text, font }: Word, form: Form): boolean {
  const isMarked = font === 'bold' || form.words.every((word) => word.font === 'plain');
  return isMarked && /^[a-z0-9][\w.:!?@-]*$/i.test(text) && !standsForSubcommand(text) && !/^[A-Z]+$|\.\.$/.test(text);
}

function membersNamed(command: Command, { text, font }: Word): Command[] {
  if (font === 'italic' && standsForSubcommand(text)) return [];
  const exact = memberOf(command, text);
  if (exact || font === 'italic') return exact ? [exact] : [];
  return text.split(/[?|]/).flatMap((name) => memberOf(command, name) ?? []);
}

/** Notes that `form` names this command, and goes on with `words`. Unless `isSure`, nothing is held against it. */
export function follow(binding: Binding, form: Form, named: Named, words: Word[], isSure: boolean): void {
  const { command, label } = named;
  const { members, isOpen, skip = 0 } = command;
  const isCall = isSure && form.kind !== 'mention';
  binding.matches.push({ command, label, form, args: isCall && !members ? words : undefined });
  const word = words.at(skip);
  if (!word) return;
  if (!members) {
    // A procedure that picks its own subcommands mostly passes them on to a namespace of its name.
    const target = word.font === 'bold' && binding.survey.commands.get(`${command.name}::${word.text}`);
    if (target) binding.matches.push({ command: target, label: `${label} ${word.text}`, form });
    return;
  }
  const found = membersNamed(command, word);
  for (const member of found) {
    const isOnly = member.name === word.text;
    follow(
      binding,
      form,
      { command: member, label: `${label} ${member.name}` },
      words.toSpliced(skip, 1),
      isSure && isOnly,
    );
  }
  if (found.length > 0 || !isCall || isOpen || !isLiteral(word, form)) return;
  const others = members.map(({ name }) => name);
  binding.absences.push({ form, word, label: `${label} ${word.text}`, kind: memberKind(named), others });
}
