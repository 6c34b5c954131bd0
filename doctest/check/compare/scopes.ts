// A name without a namespace may be a command, a subcommand, a method or none of these. Its neighbours tell which.
import { groupBy } from '../groups.js';
import { type Command, namespaceOf } from '../implementation/command.js';
import type { Form } from '../pages/forms.js';
import type { Word } from '../pages/words.js';
import { type Binding, follow, isLiteral, type Named } from './binding.js';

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

/** Every object has these, so they say nothing of which one is meant. */
const universal = /^(destroy|configure|cget|info|new|create)$/;

export function memberScope(parent: Named): Scope {
  const { command, label } = parent;
  const entries = (command.members ?? []).map((member): [string, Named] => {
    return [member.name, { command: member, label: `${label} ${member.name}` }];
  });
  return { entries: new Map(entries), parent };
}

export function instanceOf({ command, label }: Named): Named[] {
  return command.instance ? [{ command: command.instance, label }] : [];
}

export function namespaceScopes(commands: Command[]): Scope[] {
  return [...groupBy(commands, ({ name }) => namespaceOf(name))].map(([space, inside]) => {
    const entries = inside.map((command): [string, Named] => {
      return [command.name.slice(space ? space.length + 2 : 0), { command, label: command.name }];
    });
    return { entries: new Map(entries) };
  });
}

/** The scopes that have the most of `names`, if any has one. */
function likeliest(scopes: Scope[], names: string[]): Scope[] {
  const scores = scopes.map(({ entries }) => names.filter((name) => entries.has(name)).length);
  const best = scores.reduce((most, score) => Math.max(most, score), 1);
  return scopes.filter((_, index) => scores[index] === best);
}

/** Whether the names that were found vouch for `lookup` being of their kind. */
function isVouchedFor({ form, words }: Lookup, found: number, absent: number): boolean {
  const looksLikeCall = form.kind === 'synopsis' || words.length > 1 || form.words.length > 1;
  return looksLikeCall ? found >= absent : found >= 3 * absent;
}

/**
 * Binds forms that stand together to the scope that fits them best. `expected` is one that the page has led to:
 * it wins a tie, and needs no names to vouch for it.
 */
export function bindTogether(binding: Binding, lookups: Lookup[], scopes: Scope[], expected?: Scope): void {
  const names = [...new Set(lookups.map(({ words }) => words[0].text))];
  const telling = names.filter((name) => !universal.test(name));
  const tied = likeliest(scopes, telling);
  const scope = expected && (tied.length === 0 || tied.includes(expected)) ? expected : tied.at(0);
  const isExpected = scope !== undefined && scope === expected;
  const elsewhere = (name: string): Named[] => scopes.flatMap(({ entries }) => entries.get(name) ?? []);
  const found = telling.filter((name) => scope?.entries.has(name)).length;
  const absent = telling.filter((name) => elsewhere(name).length === 0).length;
  for (const lookup of lookups) {
    const { form, words } = lookup;
    const [word, ...rest] = words;
    const isSure = isExpected || isVouchedFor(lookup, found, absent);
    const own = scope?.entries.get(word.text);
    const rivals = isExpected && scope.parent ? [] : elsewhere(word.text);
    const equals = isExpected ? [] : tied.flatMap(({ entries }) => entries.get(word.text) ?? []);
    const isOnly = equals.every(({ command }) => command.id === own?.command.id);
    for (const named of own ? (isOnly ? [own] : equals) : rivals) {
      if (isSure) follow(binding, form, named, rest, named === own && isOnly);
    }
    if (!scope || own || rivals.length > 0 || !isSure || scope.parent?.command.isOpen) continue;
    if (!isLiteral(word, form) || (form.kind !== 'synopsis' && /variable|callback|hook/i.test(form.heading))) continue;
    const label = scope.parent ? `${scope.parent.label} ${word.text}` : word.text;
    binding.absences.push({ form, word, label, parent: scope.parent, others: [...scope.entries.keys()] });
  }
}
