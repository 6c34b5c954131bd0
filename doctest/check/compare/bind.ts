// Finds what each form of a page is about. Where that cannot be told, it is about nothing.

import { tailOf, withoutRoot } from '../../../interp/internal.js';
import type { Page } from '../../../roff/index.js';
import { type Form, synopsisNames, type Word } from '../../../roff/internal.js';
import { groupBy } from '../../groups.js';
import { type Implemented, memberOf } from '../implementation/implemented.js';
import type { Survey } from '../implementation/survey.js';
import { bindBareEntries, bindBareSynopsis } from './bind-bare.js';
import { bindObjects } from './bind-objects.js';
import { bindQualified } from './bind-qualified.js';
import { type Absence, type Binding, isUnder } from './binding.js';
import { withPlainHeadings } from './headings.js';

const qualifiedName = /^(::[^\s:$()[\]{}",]+|(::)?[\w.-]+(::[^\s:$()[\]{}",]+)+)$/;
const usualStandIn = /^(method|obj(ect)?|[a-z]+(Name|Obj|Object|Cmd))$/;

/** Whether a package that the page requires is loaded and is its subject, not just something that it uses. */
function isSubjectLoaded({ info }: Page, forms: Form[], { commands, required, failures }: Survey): boolean {
  const heads = synopsisNames(forms);
  const names = [info.title, ...info.names, ...heads].map(withoutRoot);
  const owners = new Set(Array.from(commands.values(), ({ owner }) => owner));
  const hasCommands = (name: string): boolean => owners.has(name) || heads.some((head) => isUnder(head, name));
  return failures.length === 0 && required.some((name) => hasCommands(name) && names.some((one) => isUnder(one, name)));
}

/** As in `pathName insert index`, `$queue put item` and `method put item`. Generated pages set some in bold. */
function startsWithStandIn({ words: [head, next] }: Form, tails: Set<string>, italics: Set<string>): boolean {
  if (head.font === 'italic' || /^(\$\w+|<\w+>)$/.test(head.text)) return true;
  if (!next || tails.has(head.text)) return false;
  const isBeforeMethod = next.font !== 'italic' || /^(option|method|cmd|command)$/.test(next.text);
  return isBeforeMethod && (italics.has(head.text) || usualStandIn.test(head.text));
}

/** A name that the user completes. A generated page sets it all in bold, as `debug.tag` beside `debug on tag`. */
function isPattern({ text, hasItalicPart }: Word, italics: Set<string>): boolean {
  return hasItalicPart === true || (text.includes('.') && italics.has(text.slice(text.lastIndexOf('.') + 1)));
}

/** The first words that no command has, and that stand before several of the methods of one class. */
function standInsBeforeMethods(forms: Form[], { info }: Page, { commands }: Survey): Set<string> {
  const calls = forms.filter(({ kind, words }) => kind !== 'mention' && words[1]?.font === 'bold');
  const instances = [...commands.values()].flatMap(({ instance, owner }) =>
    owner === undefined ? [] : (instance ?? []),
  );
  const groups = [...groupBy(calls, ({ words }) => words[0].text)].filter(([head, all]) => {
    const methods = [...new Set(all.map(({ words }) => words[1].text))];
    const hasMost = (instance: Implemented): boolean =>
      methods.filter((name) => memberOf(instance, name)).length > Math.max(1, methods.length / 2);
    return !info.names.includes(head) && instances.some(hasMost);
  });
  return new Set(groups.map(([head]) => head));
}

/** What a procedure looks for in its first argument is a subcommand only if the page sets some of those words so. */
function isVouchedFor({ parent, word }: Absence, { matches }: Binding): boolean {
  if (!parent?.picksMembers) return true;
  const isParameter = parent.signature.usage?.split(' ')[0] === word.text;
  return !isParameter && matches.some(({ command }) => parent.members?.includes(command));
}

export function bindPage(page: Page, written: Form[], survey: Survey): Binding {
  const forms = withPlainHeadings(written, survey);
  const isLoaded = isSubjectLoaded(page, forms, survey);
  const binding: Binding = {
    page,
    forms,
    survey,
    isLoaded,
    matches: [],
    absences: [],
    unlisted: [],
    strays: [],
    containers: [],
  };
  const tails = new Set(Array.from(survey.commands.keys(), tailOf));
  const words = forms.flatMap((form) => form.words);
  const italics = new Set(words.filter(({ font }) => font === 'italic').map(({ text }) => text.replaceAll('?', '')));
  const standIns = standInsBeforeMethods(forms, page, survey);
  const kinds = groupBy(forms, (form) => {
    if (form.words[0].font !== 'italic' && qualifiedName.test(form.words[0].text)) return 'qualified';
    if (form.kind === 'mention') return 'mention';
    const isBeforeMethod = standIns.has(form.words[0].text) && !tails.has(form.words[0].text);
    if (isBeforeMethod || startsWithStandIn(form, tails, italics)) return 'object';
    return form.kind === 'synopsis' ? 'synopsis' : 'entry';
  });
  // From the surest kind to the least sure, since each goes by what those before it found.
  bindQualified(binding, kinds.get('qualified') ?? []);
  bindBareSynopsis(binding, kinds.get('synopsis') ?? []);
  bindBareEntries(binding, kinds.get('entry') ?? []);
  bindObjects(binding, kinds.get('object') ?? []);
  const isName = (absence: Absence): boolean => !isPattern(absence.word, italics) && isVouchedFor(absence, binding);
  return { ...binding, absences: binding.absences.filter(isName), unlisted: binding.unlisted.filter(isName) };
}
