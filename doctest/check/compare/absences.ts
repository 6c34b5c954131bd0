import { namespaceOf, tailOf, withoutRoot } from '../../../interp/internal.js';
import { didYouMean, outlineOf, suggestions } from '../../../roff/internal.js';
import { FOLLOW_THE_CODE } from '../../analysis/rule.js';
import { groupBy } from '../../groups.js';
import { descriptionOf } from '../../signatures/manual/prose.js';
import { type Finding, finding } from '../finding.js';
import { isNewInTcl9 } from '../implementation/builtins.js';
import type { Survey } from '../implementation/survey.js';
import type { Absence, Binding } from './binding.js';

export function describeOwner(owner: string | undefined, { packages }: Survey): string {
  if (owner === '') return 'the loaded code';
  return `${owner ?? 'Tcl'} ${packages.versionOf(owner ?? 'Tcl') ?? ''}`.trim();
}

/** The package that has the most of what the page documents. */
export function mainOwner({ matches, survey }: Binding): string | undefined {
  const calls = matches.filter(({ form, command }) => form.kind !== 'mention' && command.owner !== undefined);
  const ranked = [...groupBy(calls, ({ command }) => command.owner)].sort(([, a], [, b]) => b.length - a.length);
  return ranked.length > 0 ? ranked[0][0] : survey.required.at(-1);
}

/** The same name in another namespace, or else a name like it in the same. */
function nearest({ word, others }: Absence): string[] {
  const name = withoutRoot(word.text);
  const namesakes = others.filter((other) => tailOf(other) === tailOf(name));
  const prefix = name.slice(0, name.length - tailOf(name).length);
  const neighbours = others.filter((other) => namespaceOf(other) === namespaceOf(name)).map(tailOf);
  return namesakes.length === 1 ? namesakes : suggestions(tailOf(name), neighbours).map((tail) => prefix + tail);
}

/** A page may be ahead of the library that it is checked against. */
function versionHint(owner: string | undefined, { page, survey }: Binding): string | undefined {
  const wanted = outlineOf(page).requirements.find(({ name }) => name === owner)?.version;
  const isAhead =
    wanted?.localeCompare(survey.packages.versionOf(owner ?? '') || wanted, 'en', { numeric: true }) === 1;
  return isAhead ? `the page is about version ${wanted}, which may have it` : undefined;
}

function hintFor([first, ...more]: Absence[], otherwise = FOLLOW_THE_CODE): string {
  if (isNewInTcl9(first.label)) return 'it is new in Tcl 9: try --tcl 9.0';
  const near = nearest(first);
  const lines = [...new Set(more.map(({ word }) => word.line))].filter((line) => line !== first.word.line);
  const also = lines.length > 0 ? ` (it is also on line ${lines.join(', ')})` : '';
  return (near.length > 0 ? didYouMean(near) : otherwise) + also;
}

/** The package that should have had it. */
function ownerOf({ parent, label }: Absence, binding: Binding): string | undefined {
  const space = namespaceOf(label.split(' ')[0]);
  return parent?.owner ?? (binding.survey.required.includes(space) ? space : mainOwner(binding));
}

/** A page may keep a place for what is still to be written. */
function isSaidToBeAbsent({ form, word }: Absence, { forms }: Binding): boolean {
  const at = form.words.indexOf(word);
  return forms
    .filter(({ words }) => words[at]?.text === word.text)
    .some((one) => /^.{0,40}\b(not (yet |currently )?implemented|unimplemented)\b/i.test(descriptionOf(one)));
}

export function absenceFindings(binding: Binding, isIgnored: (label: string) => boolean): Finding[] {
  const absences = binding.absences.filter(({ label }) => !isIgnored(label)).sort((a, b) => a.word.line - b.word.line);
  return [...groupBy(absences, ({ label }) => label)].flatMap(([label, all]) => {
    if (isSaidToBeAbsent(all[0], binding)) return [];
    const [{ word, kind }] = all;
    const owner = ownerOf(all[0], binding);
    const message = `"${label}" is documented, but ${describeOwner(owner, binding.survey)} has no such ${kind}`;
    return finding('missing-command', word, message, hintFor(all, versionHint(owner, binding)));
  });
}
