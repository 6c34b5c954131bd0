// The public commands of what a manual documents, and which of them it leaves out.

import { namespaceOf, tailOf, withoutRoot } from '../../../interp/internal.js';
import type { Page } from '../../../roff/index.js';
import { type Form, headOf, outlineOf, plainText, type Word } from '../../../roff/internal.js';
import type { Implemented } from '../implementation/implemented.js';
import { type Binding, isUnder, type Kind, type Named } from './binding.js';

export interface PublicCommand extends Named {
  kind: Kind;
  isDocumented: boolean;
  /** The page that it would belong on. */
  home: Binding;
}

type Candidate = Omit<PublicCommand, 'isDocumented'> & { isKeyword?: boolean };

interface Census {
  /** The ids of what some form was found to be about. */
  matched: Set<string>;
  /** And the names that those go by: a type and its objects may each have a method of one name. */
  labels: Set<string>;
  /** The words of the other forms, by the package that their page is about. */
  loose: Map<string | undefined, Set<string>>;
  /** The full names that start a form on any page, also on one that shows no call. */
  qualified: Set<string>;
  found: Map<string, PublicCommand>;
}

/** A page may show how to call a package that its own builds on, as one does whose objects `stooop::new` creates. */
function isOnlyUsed(owner: string | undefined, { page: { info }, survey: { required } }: Binding): boolean {
  if (!owner || !required.slice(0, -1).includes(owner)) return false;
  return ![info.title, ...info.names].map(withoutRoot).some((name) => isUnder(name, owner) || isUnder(owner, name));
}

/** The packages that a page is about. Undefined stands for Tcl itself. */
function ownersOf(binding: Binding): Set<string | undefined> {
  const owners = new Set(
    binding.matches.filter(({ form }) => form.kind !== 'mention').map(({ command }) => command.owner),
  );
  const own = [...owners].filter((owner) => !isOnlyUsed(owner, binding));
  return own.length > 0 ? new Set(own) : owners;
}

/** The words of a form that may be names: those that are set as names, and the first few. */
function namesIn({ words, kind }: Form): string[] {
  // Some pages list calls in italics. One such word alone is a placeholder, unless it is plainly an identifier.
  const [first, second] = words;
  const isCall = second?.font === 'italic' || (second?.font === 'plain' && /[a-z][A-Z_]/.test(first.text));
  if (kind === 'mention' && first.font === 'italic' && isCall) return [first.text];
  const isName = ({ font, text }: Word, index: number): boolean =>
    kind === 'mention'
      ? index === 0 || (index === 1 && (font === 'bold' || text.includes('::') || words[0].font === 'italic'))
      : font === 'bold' || index < 2;
  return words
    .filter((word, index) => word.font !== 'italic' && isName(word, index))
    .flatMap(({ text }) => text.split('|'));
}

/** A form that could not be placed may still document something, and one tag may list several names. */
function looseWords({ forms, matches, page, survey }: Binding): string[] {
  const bound = new Set(matches.map(({ form }) => form));
  const loose = forms.filter(
    (form) => !bound.has(form) || form.words.some(({ text }) => /,$|^(or|and|method)$/.test(text)),
  );
  const names = page.info.names.filter((name) => !survey.packages.has(name));
  return [...names, ...loose.flatMap(namesIn)].map((text) => withoutRoot(text.replace(/[,.:]$/, '')));
}

function isDocumented({ matched, loose, qualified }: Census, { id, name, owner, instance }: Implemented): boolean {
  if (qualified.has(name)) return true;
  const words = loose.get(owner);
  return matched.has(id) || matched.has(instance?.id ?? id) || [name, tailOf(name)].some((word) => words?.has(word));
}

/** A word that a procedure looks for may be a mode or a synonym, which needs no entry of its own. */
function isKeywordInProse({ command, home, isKeyword }: Candidate): boolean {
  return (
    isKeyword === true &&
    plainText(home.page.tree)
      .split(/[^\w-]+/)
      .includes(command.name)
  );
}

/** The public members of a documented command. */
function membersOf(census: Census, { command, label, kind, home }: PublicCommand): Candidate[] {
  const owners = ownersOf(home);
  const isCounted = ({ owner, isPublic, id }: Implemented): boolean =>
    owners.has(owner) &&
    (owner === undefined) === (command.owner === undefined) &&
    (isPublic || census.matched.has(id));
  const listed = (parent: Implemented | undefined, memberKind: Kind): Candidate[] =>
    (parent?.members ?? []).filter(isCounted).map((member) => ({
      command: member,
      label: `${label} ${member.name}`,
      kind: memberKind,
      home,
      isKeyword: parent?.picksMembers,
    }));
  const members = [...listed(command, kind === 'method' ? kind : 'subcommand'), ...listed(command.instance, 'method')];
  // The words that may follow a subcommand are often left to its prose.
  return (kind === 'command' && !command.picksMembers) || members.some((one) => census.matched.has(one.command.id))
    ? members
    : [];
}

/** A command with members is counted by its members, unless it is left out as a whole. */
function count(census: Census, candidate: Candidate, seen: Set<string>): void {
  if (seen.has(candidate.command.id)) return;
  seen.add(candidate.command.id);
  const counted = {
    ...candidate,
    isDocumented:
      census.labels.has(candidate.label) || isDocumented(census, candidate.command) || isKeywordInProse(candidate),
  };
  const members = counted.isDocumented ? membersOf(census, counted) : [];
  for (const member of members) count(census, member, seen);
  if (members.length === 0 && !census.found.has(counted.command.id)) census.found.set(counted.command.id, counted);
}

/** An export counts only in a namespace that the manual has let the reader into: the others are the package's own. */
function rootsOf(binding: Binding): Implemented[] {
  const { survey, matches, containers, page } = binding;
  const owners = ownersOf(binding);
  const named = new Set(matches.filter(({ form }) => form.kind !== 'mention').map(({ command }) => command));
  const all = [...survey.commands.values()].filter(({ owner, name }) =>
    owner === undefined ? page.info.names.includes(name) : owners.has(owner),
  );
  const inSynopsis = new Set(matches.filter(({ form }) => form.kind === 'synopsis').map(({ command }) => command));
  // Bare entries may be the keywords of a little language, which only share their names with some inner namespace.
  const isLetIn = (command: Implemented): boolean =>
    inSynopsis.has(command) || (named.has(command) && page.source.includes(namespaceOf(command.name)));
  const spaces = new Set([...owners, ...all.filter(isLetIn).map(({ name }) => namespaceOf(name))]);
  const roots = all.filter((command) => {
    const { name, owner, isPublic, instance } = command;
    const isExported = owner !== undefined && isPublic && spaces.has(namespaceOf(name));
    return named.has(command) || (instance && containers.includes(instance)) || isExported;
  });
  // Ensembles come first, so that a procedure that is also a subcommand goes by that name.
  const rank = (command: Implemented): number =>
    command.members && !command.picksMembers ? Number(!named.has(command)) : 2;
  return roots.sort((a, b) => rank(a) - rank(b));
}

export function publicCommands(bindings: Binding[], manual: Page[]): PublicCommand[] {
  const commands = bindings.flatMap(({ matches, containers }) => [
    ...matches.map(({ command }) => command),
    ...containers,
  ]);
  const matched = new Set(commands.map(({ id }) => id));
  const labels = new Set(bindings.flatMap(({ matches }) => matches.map(({ label }) => label)));
  // An overview lists packages, and some have a command of their own name.
  const isCommand = (name: string): boolean =>
    name.includes('::') && !bindings.some(({ survey }) => survey.packages.has(name));
  const qualified = new Set(
    [...new Set(manual.flatMap((page) => outlineOf(page).forms.map(headOf)))].filter(isCommand),
  );
  const census: Census = { matched, labels, qualified, loose: new Map(), found: new Map() };
  for (const binding of bindings) {
    const words = looseWords(binding);
    for (const owner of ownersOf(binding))
      census.loose.set(owner, new Set([...(census.loose.get(owner) ?? []), ...words]));
  }
  // What is left out belongs on the page that has the most of the rest.
  for (const binding of bindings.toSorted((a, b) => b.matches.length - a.matches.length)) {
    const seen = new Set<string>();
    for (const command of rootsOf(binding)) {
      count(census, { command, label: command.name, kind: 'command', home: binding }, seen);
    }
  }
  return [...census.found.values()];
}
