// A name without a namespace may be a command, a subcommand, a method or none of these. Its neighbours tell which.

import { namespaceOf } from '../../../interp/internal.js';
import { type Form, isAboutOtherThings, type Word } from '../../../roff/internal.js';
import { groupBy } from '../../groups.js';
import type { Implemented } from '../implementation/implemented.js';
import { addMissingMember, type Binding, follow, isLiteral, type Named } from './binding.js';

/** A namespace, an ensemble, or the objects of a class. */
export interface Scope {
  entries: Map<string, Named>;
  /** Absent for a namespace. */
  parent?: Named;
}

/** A form, from the word that is looked up. */
export interface Lookup {
  form: Form;
  words: Word[];
}

export interface Clues {
  /** A scope that the page has led to. It wins a tie, and needs no names to vouch for it. */
  expected?: Scope;
  /** The scopes are in order of likelihood. */
  isFirstBest?: boolean;
  /** By how many the names that are found must outnumber the rest. */
  margin?: number;
}

/** Every object has these, so they say nothing of which one is meant. */
const universal = /^(destroy|configure|cget|info|new|create)$/;

export function memberScope(parent: Named): Scope {
  const { command, label } = parent;
  const entries = (command.members ?? []).map((member): [string, Named] => {
    return [member.name, { command: member, label: `${label} ${member.name}` }];
  });
  return { entries: new Map(entries), parent };
}

export function namespaceScopes(commands: Implemented[]): Scope[] {
  return [...groupBy(commands, ({ name }) => namespaceOf(name))].map(([space, inside]) => {
    const entries = inside.map((command): [string, Named] => {
      return [command.name.slice(space ? space.length + 2 : 0), { command, label: command.name }];
    });
    return { entries: new Map(entries) };
  });
}

/** What the page's packages define: only those that it is known to be about, once it is of any. */
export function ownCommands({ survey, matches }: Binding): Implemented[] {
  const owners = new Set(
    matches.flatMap(({ command, form }) => (form.kind === 'mention' ? [] : (command.owner ?? []))),
  );
  const isOwn = ({ owner }: Implemented): boolean => owner !== undefined && (owners.size === 0 || owners.has(owner));
  return [...survey.commands.values()].filter(isOwn);
}

export function classScopes(binding: Binding): Scope[] {
  return ownCommands(binding).flatMap(({ instance, name }) =>
    instance ? memberScope({ command: instance, label: name }) : [],
  );
}

/** The scopes that have the most of `names`: none, if no scope has any. */
function likeliest(scopes: Scope[], names: string[], { expected, isFirstBest }: Clues): Scope[] {
  const scores = scopes.map(({ entries }) => names.filter((name) => entries.has(name)).length);
  const best = scores.reduce((most, score) => Math.max(most, score), 1);
  const tied = scopes.filter((_, index) => scores[index] === best);
  if (expected && (tied.length === 0 || tied.includes(expected))) return [expected];
  return isFirstBest ? tied.slice(0, 1) : tied;
}

function entriesIn(scopes: Scope[], name: string): Named[] {
  return scopes.flatMap(({ entries }) => entries.get(name) ?? []);
}

/** Whether the names that were found vouch for the rest being of their kind. */
function areVouchedFor(lookups: Lookup[], found: number, absent: number, margin: number): boolean {
  const areCalls = lookups.some(
    ({ form }) =>
      form.kind === 'synopsis' ||
      form.words.some((word) => word.font === 'italic' || (form.kind === 'heading' && word !== form.words[0])),
  );
  // Tags that are single words may as well be keys or values that share some names with methods.
  return areCalls
    ? found >= absent + margin
    : absent === 0 || (lookups[0].form.kind === 'heading' && found >= 3 * absent);
}

function addAbsence(binding: Binding, { form, words: [word] }: Lookup, { parent, entries }: Scope): void {
  if (!isLiteral(word, form) || isAboutOtherThings(form)) return;
  if (parent) addMissingMember(binding, form, word, parent);
  // A list of a package's commands may show how to use one of Tcl's with them.
  else if (!binding.survey.commands.has(word.text)) {
    binding.absences.push({ form, word, label: word.text, kind: 'command', others: [...entries.keys()] });
  }
}

/** Binds forms that stand together to the scope that fits them best. */
export function bindTogether(binding: Binding, lookups: Lookup[], scopes: Scope[], clues: Clues = {}): void {
  const names = [...new Set(lookups.map(({ words }) => words[0].text))].filter((name) => !universal.test(name));
  const best = likeliest(scopes, names, clues);
  const [scope] = best;
  if (!scope) return;
  // One stand-in may serve for objects of several classes, unless the page has said which it is.
  const rivals = scope === clues.expected ? best : scopes;
  const found = names.filter((name) => scope.entries.has(name)).length;
  const absent = names.filter((name) => entriesIn(rivals, name).length === 0).length;
  if (scope !== clues.expected && !areVouchedFor(lookups, found, absent, clues.margin ?? 0)) return;
  if (best.length === 1 && scope.parent) binding.containers.push(scope.parent.command);
  for (const lookup of lookups) {
    const [word, ...rest] = lookup.words;
    const own = entriesIn(best, word.text);
    const candidates = own.length > 0 ? own : entriesIn(rivals, word.text);
    const isSure = new Set(own.map(({ command }) => command.id)).size === 1;
    for (const named of isSure ? own.slice(0, 1) : candidates) follow(binding, lookup.form, named, rest, isSure);
    if (candidates.length === 0) addAbsence(binding, lookup, scope);
  }
}
