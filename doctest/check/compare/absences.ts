import { didYouMean, suggestions } from '../../../roff/index.js';
import { groupBy } from '../groups.js';
import { isNewInTcl9 } from '../implementation/builtins.js';
import type { Survey } from '../implementation/survey.js';
import { type Finding, finding } from '../rules.js';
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

function hintFor([{ word, label, others }, ...more]: Absence[]): string {
  if (isNewInTcl9(label)) return 'it is new in Tcl 9: try --tcl 9.0';
  const tail = label.split(/::| /).at(-1) ?? label;
  const near = [suggestions(word.text.replace(/^::/, ''), others), suggestions(tail, others)].find(
    (names) => names.length > 0,
  );
  const lines = [...new Set(more.map((one) => one.word.line))];
  const also = lines.length > 0 ? ` (also on line ${lines.join(', ')})` : '';
  return (near ? didYouMean(near) : 'if it was renamed or removed, the page must follow') + also;
}

export function absenceFindings(binding: Binding, isIgnored: (label: string) => boolean): Finding[] {
  const owner = describeOwner(mainOwner(binding), binding.survey);
  const absences = binding.absences.filter(({ label }) => !isIgnored(label)).sort((a, b) => a.word.line - b.word.line);
  return [...groupBy(absences, ({ label }) => label)].map(([label, all]) => {
    const { word, parent } = all[0];
    const kind =
      word.text.startsWith('-') && parent
        ? 'option'
        : !parent
          ? 'command'
          : parent.command.name === ''
            ? 'method'
            : 'subcommand';
    return finding('missing-command', word, `"${label}" is documented, but ${owner} has no such ${kind}`, hintFor(all));
  });
}
