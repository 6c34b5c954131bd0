import { namespaceOf, tailOf, withoutRoot } from '../../../interp/internal.js';
import { didYouMean, suggestions } from '../../../roff/internal.js';
import { FOLLOW_THE_CODE } from '../../analysis/rule.js';
import { groupBy } from '../../groups.js';
import { type Finding, finding } from '../finding.js';
import { isNewInTcl9 } from '../implementation/builtins.js';
import type { Survey } from '../implementation/survey.js';
import type { Absence, Binding } from './binding.js';

export function describeOwner(owner: string | undefined, { packages }: Survey): string {
  if (owner === '') return 'the loaded code';
  return `${owner ?? 'Tcl'} ${packages.get(owner ?? 'Tcl') ?? ''}`.trim();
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

function hintFor([first, ...more]: Absence[]): string {
  if (isNewInTcl9(first.label)) return 'it is new in Tcl 9: try --tcl 9.0';
  const near = nearest(first);
  const lines = [...new Set(more.map(({ word }) => word.line))];
  const also = lines.length > 0 ? ` (it is also on line ${lines.join(', ')})` : '';
  return (near.length > 0 ? didYouMean(near) : FOLLOW_THE_CODE) + also;
}

export function absenceFindings(binding: Binding, isIgnored: (label: string) => boolean): Finding[] {
  const owner = describeOwner(mainOwner(binding), binding.survey);
  const absences = binding.absences.filter(({ label }) => !isIgnored(label)).sort((a, b) => a.word.line - b.word.line);
  return [...groupBy(absences, ({ label }) => label)].map(([label, all]) => {
    const [{ word, kind }] = all;
    return finding('missing-command', word, `"${label}" is documented, but ${owner} has no such ${kind}`, hintFor(all));
  });
}
