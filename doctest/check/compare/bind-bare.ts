// Forms that start with a name and no namespace.

import { builtinSignatures, tailOf } from '../../../interp/internal.js';
import { type Form, headOf } from '../../../roff/internal.js';
import { groupBy } from '../../groups.js';
import { isNewInTcl9 } from '../implementation/builtins.js';
import { type Binding, follow, isLiteral, type Named } from './binding.js';
import { bindTogether, classScopes, type Lookup, memberScope, namespaceScopes, ownCommands } from './scopes.js';

function whole(form: Form): Lookup {
  return { form, words: form.words };
}

/** Whether a name that has no neighbours to vouch for it is a command all the same. */
function isOwed(form: Form, { page, forms, survey, isLoaded }: Binding): boolean {
  const name = headOf(form);
  if (survey.required.length === 0) return page.info.source === 'Tcl' && isNewInTcl9(name);
  const isOnly = forms.every((other) => other.kind !== 'synopsis' || headOf(other) === name);
  const isCall = isLiteral(form.words[0], form) && !survey.otherNames.has(name);
  return isLoaded && isCall && (isOnly || page.info.names.includes(name));
}

export function bindBareSynopsis(binding: Binding, forms: Form[]): void {
  const { survey, matches, absences } = binding;
  const own = ownCommands(binding);
  // Among qualified names, a bare one is as likely a callback or a word of some little language.
  const isAmongQualified = binding.forms.some((form) => form.kind === 'synopsis' && headOf(form).includes('::'));
  // A SYNOPSIS that is a piece of code shows Tcl's own commands around the package's.
  const rest = forms.filter(
    ({ words: [word] }) => own.length === 0 || word.font !== 'plain' || !builtinSignatures().get(word.text),
  );
  const builtins = [...survey.commands.values()].filter(({ owner }) => owner === undefined);
  const globalFirst = own.toSorted((a, b) => Number(a.name.includes('::')) - Number(b.name.includes('::')));
  const scopes = [...namespaceScopes(globalFirst), ...namespaceScopes(builtins)];
  bindTogether(binding, rest.map(whole), scopes, { isFirstBest: true, margin: isAmongQualified ? 1 : 0 });
  const settled = new Set([...matches, ...absences].map(({ form }) => form));
  for (const form of rest.filter((one) => !settled.has(one))) {
    const [word, ...args] = form.words;
    const named = scopes.map(({ entries }) => entries.get(word.text)).find(Boolean);
    if (named) follow(binding, form, named, args, named.label === word.text);
    else if (isOwed(form, binding)) {
      absences.push({ form, word, label: word.text, kind: 'command', others: own.map(({ name }) => tailOf(name)) });
    }
  }
}

/** The commands of SYNOPSIS and NAME, by the word that the page calls each. */
function subjectsOf({ matches, survey, page }: Binding): Map<string, Named> {
  const subjects = new Map<string, Named>();
  for (const name of page.info.names) {
    const command = survey.commands.get(name);
    if (command && (command.owner !== undefined || survey.required.length === 0))
      subjects.set(name, { command, label: name });
  }
  for (const [form, [first]] of groupBy(matches, (match) => match.form)) {
    if (form.kind === 'synopsis') subjects.set(headOf(form), first);
  }
  return subjects;
}

/** An entry that repeats a name of SYNOPSIS is about the same command. The rest go by their lists. */
export function bindBareEntries(binding: Binding, forms: Form[]): void {
  const subjects = subjectsOf(binding);
  const rest: Form[] = [];
  for (const form of forms) {
    const [word, ...args] = form.words;
    const named = subjects.get(word.text);
    if (named) follow(binding, form, named, args, true);
    else if (word.font === 'bold' && !word.text.startsWith('-')) rest.push(form);
  }
  const containers = new Map(binding.matches.filter(({ command }) => command.members).map((one) => [one.command, one]));
  const scopes = [
    ...Array.from(containers.values(), memberScope),
    ...namespaceScopes(ownCommands(binding)),
    ...classScopes(binding),
  ];
  for (const list of groupBy(rest, (form) => form.list).values()) {
    // A list of formats or modes is often mirrored by a namespace that is no concern of the reader's.
    const areWords = list.every(({ kind, words }) => kind === 'entry' && words.length === 1);
    bindTogether(binding, list.map(whole), areWords ? scopes.filter(({ parent }) => parent) : scopes);
  }
}
