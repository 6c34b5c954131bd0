// What the forms of one page were found to be about, and how a form is followed down to its subcommand.
import { expandName } from '../../../interp/internal.js';
import type { Page } from '../../../roff/index.js';
import type { Form, Word } from '../../../roff/internal.js';
import { standsForSubcommand } from '../../signatures/manual/calls.js';
import { type Implemented, memberOf } from '../implementation/implemented.js';
import type { Survey } from '../implementation/survey.js';

export type Kind = 'command' | 'subcommand' | 'method' | 'option';

/** A command, under the name that a reader knows it by. */
export interface Named {
  command: Implemented;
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
  /** What it should be a member of. */
  parent?: Implemented;
}

export interface Binding {
  page: Page;
  forms: Form[];
  survey: Survey;
  /** The package that the page is about is loaded, and so is all else that it requires. */
  isLoaded: boolean;
  matches: Match[];
  absences: Absence[];
  /** Members that are not listed, and may be there all the same. */
  unlisted: Absence[];
  /** The stand-ins for objects of no known class. */
  strays: string[];
  /** The ensembles and kinds of object whose members the page lists without naming them. */
  containers: Implemented[];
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

/** The first argument of a call, if it is set as a subcommand would be. */
export function subcommandIn({ form, args = [] }: Match): string | undefined {
  return args[0]?.font === 'bold' && isLiteral(args[0], form) ? args[0].text : undefined;
}

/** `calls` are of one command. Where a whole call is set as code, one first argument alone may be a placeholder. */
export function showsSubcommands(calls: Match[]): boolean {
  const shown = calls.filter((call) => subcommandIn(call) !== undefined);
  const hasFonts = shown.some(({ args = [] }) => args.some(({ font }) => font === 'italic'));
  return hasFonts || new Set(shown.map(subcommandIn)).size > 1;
}

/** Notes that `parent` has no member of the name that `word` gives. */
export function addMissingMember(binding: Binding, form: Form, word: Word, parent: Named): void {
  const { command, label } = parent;
  const others = (command.members ?? []).map(({ name }) => name);
  const isPossible =
    command.signature.hasOtherSubcommands ||
    command.leavesToSubclass?.(word.text) ||
    (command.picksMembers && command.signature.isExact === false && expandName(word.text, others));
  const absence = { form, word, label: `${label} ${word.text}`, kind: memberKind(parent), others, parent: command };
  (isPossible ? binding.unlisted : binding.absences).push(absence);
}

function membersNamed(command: Implemented, { text, font }: Word): Implemented[] {
  if (font === 'italic' && standsForSubcommand(text)) return [];
  const exact = memberOf(command, text);
  if (exact || font === 'italic') return exact ? [exact] : [];
  return text.split(/[?|]/).flatMap((name) => memberOf(command, name) ?? []);
}

/** Notes that `form` names this command, and goes on with `words`. Unless `isSure`, nothing is held against it. */
export function follow(binding: Binding, form: Form, named: Named, words: Word[], isSure: boolean): void {
  const { command, label } = named;
  const { members, picksMembers } = command;
  const skip = command.signature.subcommandIndex ?? 0;
  const isCall = isSure && form.kind !== 'mention';
  binding.matches.push({ command, label, form, args: isCall && (!members || picksMembers) ? words : undefined });
  const word = words.at(skip);
  if (!word) return;
  if (!members || picksMembers) {
    // A procedure that picks its own subcommands mostly passes them on to a namespace of its name.
    const target = word.font === 'bold' && binding.survey.commands.get(`${command.name}::${word.text}`);
    if (target) binding.matches.push({ command: target, label: `${label} ${word.text}`, form });
  }
  if (!members) return;
  const found = membersNamed(command, word);
  for (const member of found) {
    const isOnly = member.name === word.text;
    follow(
      binding,
      form,
      { command: member, label: `${label} ${member.name}` },
      words.toSpliced(skip, 1),
      isSure && isOnly && !picksMembers,
    );
  }
  if (found.length === 0 && isCall && isLiteral(word, form)) addMissingMember(binding, form, word, named);
}
