// The public commands of what a manual documents, and which of them it leaves out.
import { tailOf, withoutRoot } from '../../example/vocabulary.js';
import { type Command, namespaceOf } from '../implementation/command.js';
import type { Binding, Named } from './binding.js';
import { instanceOf } from './scopes.js';

export interface PublicCommand extends Named {
  kind: 'command' | 'subcommand' | 'method';
  isDocumented: boolean;
  /** The page that it would belong on. */
  home: Binding;
}

interface Census {
  /** The ids of what some form was found to be about. */
  matched: Set<string>;
  /** The words of the other forms, by the package that their page is about. */
  loose: Map<string | undefined, Set<string>>;
  found: Map<string, PublicCommand>;
}

/** The packages that a page is about. Undefined stands for Tcl itself. */
function ownersOf({ matches }: Binding): Set<string | undefined> {
  return new Set(matches.filter(({ form }) => form.kind !== 'mention').map(({ command }) => command.owner));
}

function looseWords({ forms, matches, page, survey }: Binding): string[] {
  const bound = new Set(matches.map(({ form }) => form));
  const words = forms.flatMap((form) => {
    // One tag may list several names, and a form that could not be placed may still name a method.
    const isList = form.words.some(({ text }) => /,$|^(or|and)$/.test(text));
    if (bound.has(form) && !isList) return [];
    const leading = form.kind === 'mention' ? form.words.slice(0, 2) : form.words;
    return leading.filter(
      ({ font }, index) => font === 'bold' || (font === 'plain' && index < (form.kind === 'mention' ? 1 : 2)),
    );
  });
  const names = page.info.names.filter((name) => !survey.packages.has(name));
  return [...names, ...words.flatMap(({ text }) => text.split('|'))].map((text) =>
    withoutRoot(text.replace(/[,.:]$/, '')),
  );
}

function isDocumented({ matched, loose }: Census, command: Command): boolean {
  const words = loose.get(command.owner);
  const parts = [...(command.members ?? []), ...(command.instance?.members ?? [])];
  if (matched.has(command.id) || words?.has(command.name) || words?.has(tailOf(command.name))) return true;
  return parts.some(({ id, owner }) => owner !== undefined && matched.has(id));
}

/** A command with members is counted by its members, unless it is left out as a whole. */
function count(
  census: Census,
  home: Binding,
  named: Named,
  kind: PublicCommand['kind'],
  isOwn: (command: Command) => boolean,
): void {
  const { command, label } = named;
  const documented = isDocumented(census, command);
  const members = (documented ? [named, ...instanceOf(named)] : []).flatMap((parent) => {
    const memberKind = parent === named && kind !== 'method' ? 'subcommand' : 'method';
    return (parent.command.members ?? [])
      .filter((member) => isOwn(member) && (member.isPublic || census.matched.has(member.id)))
      .map((member) => ({ member, memberKind }) as const);
  });
  for (const { member, memberKind } of members) {
    count(census, home, { command: member, label: `${label} ${member.name}` }, memberKind, isOwn);
  }
  if (members.length > 0 || census.found.has(command.id)) return;
  census.found.set(command.id, { command, label, kind, isDocumented: documented, home });
}

/** An export counts only in a namespace that the manual has let the reader into: the others are the package's own. */
function rootsOf(binding: Binding, owners: Set<string | undefined>): Command[] {
  const { survey, matches, page } = binding;
  const here = new Set(matches.filter(({ form }) => form.kind !== 'mention').map(({ command }) => command.id));
  const all = [...survey.commands.values()].filter(({ owner }) => owners.has(owner));
  const isHere = ({ id, instance }: Command): boolean =>
    here.has(id) || (instance?.members ?? []).some((one) => one.owner !== undefined && here.has(one.id));
  const shown = all.filter(
    (command) => isHere(command) && (command.owner !== undefined || page.info.names.includes(command.name)),
  );
  const named = new Set(matches.filter(({ form }) => form.kind !== 'mention').map(({ label }) => label.split(' ')[0]));
  const spaces = new Set([
    ...shown.filter(({ name }) => named.has(name)).map(({ name }) => namespaceOf(name)),
    ...owners,
  ]);
  const exported = all.filter(
    ({ name, owner, isPublic }) => owner !== undefined && isPublic && spaces.has(namespaceOf(name)),
  );
  // Ensembles come first, so that a procedure that is also a subcommand goes by that name.
  return [...new Set([...shown, ...exported])].sort((a, b) => Number(!a.members) - Number(!b.members));
}

export function publicCommands(bindings: Binding[]): PublicCommand[] {
  const matched = new Set(bindings.flatMap(({ matches }) => matches.map(({ command }) => command.id)));
  const census: Census = { matched, loose: new Map(), found: new Map() };
  for (const binding of bindings) {
    const words = looseWords(binding);
    for (const owner of ownersOf(binding))
      census.loose.set(owner, new Set([...(census.loose.get(owner) ?? []), ...words]));
  }
  // What is left out belongs on the page that has the most of the rest.
  for (const binding of bindings.toSorted((a, b) => b.matches.length - a.matches.length)) {
    const owners = ownersOf(binding);
    for (const command of rootsOf(binding, owners)) {
      const isOwn = ({ owner }: Command): boolean =>
        owners.has(owner) && (owner === undefined) === (command.owner === undefined);
      count(census, binding, { command, label: command.name }, 'command', isOwn);
    }
  }
  return [...census.found.values()];
}
