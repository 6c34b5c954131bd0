// Finds what each form of a page is about. Where that cannot be told, it is about nothing.
import type { Page } from '../../../roff/index.js';
import { tailOf, tclCommands, withoutRoot } from '../../example/vocabulary.js';
import { groupBy } from '../groups.js';
import { isNewInTcl9 } from '../implementation/builtins.js';
import { type Command, namespaceOf } from '../implementation/command.js';
import type { Survey } from '../implementation/survey.js';
import type { Form } from '../pages/forms.js';
import { type Binding, follow, type Named } from './binding.js';
import { bindTogether, instanceOf, type Lookup, memberScope, namespaceScopes, type Scope } from './scopes.js';

const qualifiedName = /^(::[^\s:$()[\]{}",]+|(::)?[\w.-]+(::[^\s:$()[\]{}",]+)+)$/;

function headOf({ words }: Form): string {
  return withoutRoot(words[0].text);
}

function whole(form: Form): Lookup {
  return { form, words: form.words };
}

function isAbout(name: string, packageName: string): boolean {
  return `${name}::`.toLowerCase().startsWith(`${packageName}::`.toLowerCase());
}

/** Whether a package that the page requires is loaded and is its subject, not just something that it uses. */
function isSubjectLoaded({ page, forms, survey }: Binding): boolean {
  const names = [page.info.title, ...page.info.names, ...forms.filter(({ kind }) => kind === 'synopsis').map(headOf)];
  const owners = new Set(Array.from(survey.commands.values(), ({ owner }) => owner));
  const isSubject = (name: string): boolean =>
    (owners.has(name) || names.some((one) => one.startsWith(`${name}::`))) &&
    names.some((one) => isAbout(withoutRoot(one), name));
  return survey.failures.length === 0 && survey.required.some(isSubject);
}

/** `pathName insert index`, `$queue put item`, `method put item`. */
function isAboutObject({ words: [head, next], kind }: Form, { survey }: Binding, italics: Set<string>): boolean {
  if (!next || kind === 'mention' || next.font === 'italic' || /^[?[]/.test(next.text)) return false;
  if (head.font === 'italic' || /^(\$\w+|<\w+>)$/.test(head.text)) return true;
  if (survey.commands.has(head.text)) return false;
  return italics.has(head.text) || /^(method|obj(ect)?|[a-z]+(Name|Obj|Object|Cmd))$/.test(head.text);
}

function findQualified({ commands }: Survey, text: string): Command | undefined {
  const exact = commands.get(withoutRoot(text));
  return exact || text.startsWith('::') ? exact : [...commands.values()].find(({ name }) => name.endsWith(`::${text}`));
}

/** Whether a qualified name that is not there should have been. */
function isOwed(form: Form, binding: Binding, isLoaded: boolean): boolean {
  const { survey, matches } = binding;
  const name = headOf(form);
  const isCall = form.kind === 'synopsis' || form.words.length > 1;
  const isOther = survey.variables.has(name) || (survey.packages.has(name) && !isCall);
  if (form.kind === 'mention' || isOther || survey.failures.some((one) => isAbout(name, one.package))) return false;
  if (form.kind !== 'synopsis' && /variable|callback|hook/i.test(form.heading)) return false;
  const neighbours = matches.filter((match) => namespaceOf(match.command.name) === namespaceOf(name));
  if (!isCall) return neighbours.some((match) => match.form.list === form.list);
  const isFilled = [...survey.commands.values()].some(
    (one) => one.owner && namespaceOf(one.name) === namespaceOf(name),
  );
  if (name.includes('::') && (isFilled || neighbours.length > 0)) return true;
  return isLoaded && form.kind === 'synopsis';
}

function bindQualified(binding: Binding, forms: Form[], isLoaded: boolean): void {
  const { survey } = binding;
  const unknown = forms.filter((form) => {
    const command = findQualified(survey, form.words[0].text);
    if (command) follow(binding, form, { command, label: command.name }, form.words.slice(1), true);
    return !command;
  });
  const others = [...survey.commands.keys()];
  for (const form of unknown.filter((one) => isOwed(one, binding, isLoaded))) {
    binding.absences.push({ form, word: form.words[0], label: headOf(form), others });
  }
}

/** Those of the namespaces that the page is known to be about, if it is of any. */
function ownCommands({ survey, matches }: Binding): Command[] {
  const all = [...survey.commands.values()].filter(({ owner }) => owner !== undefined);
  const owners = new Set(matches.map(({ command }) => command.owner).filter((owner) => owner !== undefined));
  return owners.size > 0 ? all.filter(({ owner }) => owners.has(owner as string)) : all;
}

function bindBareSynopsis(binding: Binding, forms: Form[], isLoaded: boolean): void {
  const { page, survey, matches, absences } = binding;
  const isAlone = matches.length === 0;
  const builtins = [...survey.commands.values()].filter(({ owner }) => owner === undefined);
  const scopes = [...namespaceScopes(ownCommands(binding)), ...namespaceScopes(builtins)];
  // A package's page may show Tcl's own commands around a call of its own.
  const calls = forms.filter((form) => !(isLoaded && tclCommands.has(headOf(form)) && form.words[0].font === 'plain'));
  bindTogether(binding, calls.map(whole), scopes);
  const left = calls.filter((form) => ![...matches, ...absences].some((one) => one.form === form));
  const isOnlyCommand = isAlone && new Set(calls.map(headOf)).size === 1;
  for (const form of left.filter(({ words }) => words[0].font === 'bold')) {
    const name = headOf(form);
    const named = scopes.map(({ entries }) => entries.get(name)).find(Boolean);
    const isTcls = survey.required.length === 0 && page.info.source === 'Tcl' && isNewInTcl9(name);
    if (named) follow(binding, form, named, form.words.slice(1), page.info.names.includes(name));
    else if (isTcls || (isLoaded && !survey.variables.has(name) && (isOnlyCommand || page.info.names.includes(name)))) {
      absences.push({
        form,
        word: form.words[0],
        label: name,
        others: ownCommands(binding).map((one) => tailOf(one.name)),
      });
    }
  }
}

function classScopes(binding: Binding): Scope[] {
  const named = ownCommands(binding).map((command): Named => ({ command, label: command.name }));
  return named.flatMap(instanceOf).map(memberScope);
}

/** An entry that repeats a name of SYNOPSIS is about the same command. The rest go by their lists. */
function bindBareEntries(binding: Binding, forms: Form[]): void {
  const { matches, survey, page } = binding;
  const known = new Map<string, Named>();
  for (const match of matches.toReversed()) if (match.form.kind === 'synopsis') known.set(headOf(match.form), match);
  for (const match of matches)
    if (match.form.kind === 'synopsis' && match.label === match.command.name) known.set(headOf(match.form), match);
  for (const name of page.info.names) {
    const command = survey.commands.get(name);
    if (command && !known.has(name) && survey.required.length === 0) known.set(name, { command, label: name });
  }
  const rest = forms.filter((form) => {
    const named = known.get(headOf(form));
    // `variable` under `trace` is a subcommand, and so may `foo` be under `foo`.
    if (named) follow(binding, form, named, form.words.slice(1), true);
    return !named;
  });
  const containers = [...new Map(matches.map((match) => [match.command, match])).values()];
  const scopes = [
    ...containers.filter(({ command }) => command.members).map(memberScope),
    ...namespaceScopes(ownCommands(binding)),
    ...classScopes(binding),
  ];
  const calls = rest.filter(
    ({ kind, words }) => kind !== 'mention' && words[0].font === 'bold' && !words[0].text.startsWith('-'),
  );
  for (const list of groupBy(calls, (form) => form.list).values()) bindTogether(binding, list.map(whole), scopes);
}

/** The forms with one stand-in, after one class's constructor, are about one kind of object. */
function bindObjects(binding: Binding, forms: Form[]): void {
  const scopes = classScopes(binding);
  const made = groupBy(
    binding.matches.filter(({ command }) => command.instance),
    ({ form }) => form,
  );
  const groups = new Map<string, { lookups: Lookup[]; expected?: Scope }>();
  let maker: Form | undefined;
  for (const form of binding.forms) {
    if (made.has(form) && form.kind !== 'mention') maker = form;
    if (!forms.includes(form)) continue;
    const [{ text: standIn }, ...words] = form.words;
    const instance = maker && made.get(maker)?.[0].command.instance;
    const key = [standIn, instance?.id, standIn === 'method' && form.heading].join(' ');
    const isItsName =
      /^\$?obj(ect)?(Name)?$/.test(standIn) || maker?.words.some(({ text }) => text === standIn.replace('$', ''));
    const expected = isItsName ? scopes.find(({ parent }) => parent?.command === instance) : undefined;
    const group = groups.get(key) ?? { lookups: [], expected };
    groups.set(key, group);
    // A generated SYNOPSIS lists the methods of all its classes as one.
    if (standIn !== 'method' || form.kind !== 'synopsis') group.lookups.push({ form, words });
  }
  for (const { lookups, expected } of groups.values()) bindTogether(binding, lookups, scopes, expected);
}

export function bindPage(page: Page, forms: Form[], survey: Survey): Binding {
  const binding: Binding = { page, forms, survey, matches: [], absences: [] };
  const isLoaded = isSubjectLoaded(binding);
  const italics = new Set(
    forms.flatMap(({ words }) =>
      words.flatMap(({ font, text }) => (font === 'italic' ? text.replaceAll('?', '') : [])),
    ),
  );
  const kinds = groupBy(forms, (form) => {
    if (isAboutObject(form, binding, italics)) return 'object';
    if (
      form.words[0].font === 'italic' ||
      (italics.has(form.words[0].text) &&
        !survey.commands.has(form.words[0].text) &&
        form.words[1]?.font === 'italic' &&
        /^(option|method|cmd|command)$/.test(form.words[1].text))
    )
      return 'other';
    if (qualifiedName.test(form.words[0].text)) return 'qualified';
    return form.kind === 'synopsis' ? 'synopsis' : 'entry';
  });
  bindQualified(binding, kinds.get('qualified') ?? [], isLoaded);
  bindBareSynopsis(binding, kinds.get('synopsis') ?? [], isLoaded);
  bindBareEntries(binding, kinds.get('entry') ?? []);
  bindObjects(binding, kinds.get('object') ?? []);
  return binding;
}
