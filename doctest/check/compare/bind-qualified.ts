// Forms that start with a name in a namespace.

import { namespaceOf, withoutRoot } from '../../../interp/internal.js';
import { type Form, headOf, isAboutOtherThings } from '../../../roff/internal.js';
import type { Implemented } from '../implementation/implemented.js';
import type { Survey } from '../implementation/survey.js';
import { type Binding, follow, isUnder } from './binding.js';

/** A name that does not start with `::` may leave out the package's own namespace. */
function find({ commands }: Survey, text: string): Implemented | undefined {
  const exact = commands.get(withoutRoot(text));
  return exact || text.startsWith('::') ? exact : [...commands.values()].find(({ name }) => name.endsWith(`::${text}`));
}

function isCall({ kind, words }: Form): boolean {
  return kind === 'synopsis' || words.length > 1;
}

/** Whether a name that is not there should have been. */
function isOwed(form: Form, { survey, matches, isLoaded }: Binding): boolean {
  const name = headOf(form);
  const isOther = survey.otherNames.has(name) || isAboutOtherThings(form);
  if (form.kind === 'mention' || isOther || survey.failures.some((one) => isUnder(name, one.package))) return false;
  const isNeighbour = (command: Implemented): boolean => namespaceOf(command.name) === namespaceOf(name);
  const neighbours = matches.filter(({ command }) => isNeighbour(command));
  if (!isCall(form)) return neighbours.some((match) => match.form.list === form.list);
  const isFilled = [...survey.commands.values()].some((one) => one.owner !== undefined && isNeighbour(one));
  return (name.includes('::') && (isFilled || neighbours.length > 0)) || (isLoaded && form.kind === 'synopsis');
}

export function bindQualified(binding: Binding, forms: Form[]): void {
  const { survey } = binding;
  const unknown: Form[] = [];
  // An overview lists packages, and some have a command of their own name.
  for (const form of forms.filter((one) => isCall(one) || !survey.packages.has(headOf(one)))) {
    const command = find(survey, form.words[0].text);
    if (command) follow(binding, form, { command, label: command.name }, form.words.slice(1), true);
    else unknown.push(form);
  }
  const others = [...survey.commands.keys()];
  for (const form of unknown.filter((one) => isOwed(one, binding))) {
    binding.absences.push({ form, word: form.words[0], label: headOf(form), kind: 'command', others });
  }
}
