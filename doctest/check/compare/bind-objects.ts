// Forms that start with a stand-in for an object. Those with one stand-in, after one class, are about one kind of object.
import type { Form } from '../../../roff/internal.js';
import type { Binding } from './binding.js';
import { bindTogether, classScopes, type Lookup, type Scope } from './scopes.js';

const callback = /prefix|callback|handler|script|^\$?(cmd|command|proc)$/i;

function isLedAsCallback({ words: [standIn], lead }: Form): boolean {
  return /(cmd|command)$/i.test(standIn.text) && /command prefix|callback/i.test(lead);
}

function showsMethod({ words: [standIn, method], kind }: Form): boolean {
  // A generated SYNOPSIS lists the methods of all its classes as one.
  if (!method || callback.test(standIn.text) || (standIn.text === 'method' && kind === 'synopsis')) return false;
  return method.font !== 'italic' && !/^[?[]/.test(method.text);
}

/** Whether the stand-in is for what the call in `maker` makes. */
function isMadeBy(standIn: string, maker: Form): boolean {
  const name = standIn.replace(/^\$/, '');
  return /^obj(ect)?(Name)?$/.test(name) || maker.words.some(({ text }) => text.replaceAll('?', '') === name);
}

/** In `db::driver::connection create db`, with `driver` in italics, each driver has a class of its own. */
function isMadeByAnyOfSeveral(standIn: string, { forms }: Binding): boolean {
  return forms.some(
    (form) => form.words[0].hasItalicPart && form.words[0].text.includes('::') && isMadeBy(standIn, form),
  );
}

export function bindObjects(binding: Binding, forms: Form[]): void {
  const scopes = classScopes(binding);
  const makers = new Map<Form, Scope>();
  for (const { form, command } of binding.matches) {
    const scope = command.instance && scopes.find(({ parent }) => parent?.command === command.instance);
    if (scope && form.kind !== 'mention') makers.set(form, scope);
  }
  const callbacks = new Set(forms.filter(isLedAsCallback).map(({ words }) => words[0].text));
  const calls = new Set(forms.filter((form) => showsMethod(form) && !callbacks.has(form.words[0].text)));
  const groups = new Map<string, { lookups: Lookup[]; expected?: Scope }>();
  let maker: Form | undefined;
  for (const form of binding.forms) {
    if (makers.has(form)) maker = form;
    if (!calls.has(form)) continue;
    const [{ text: standIn }, ...words] = form.words;
    const made = maker && makers.get(maker);
    const key = [standIn, made?.parent?.label, standIn === 'method' && form.heading].join(' ');
    const group = groups.get(key) ?? { lookups: [], expected: maker && isMadeBy(standIn, maker) ? made : undefined };
    groups.set(key, group);
    group.lookups.push({ form, words });
  }
  for (const { lookups, expected } of groups.values()) {
    const { text: standIn } = lookups[0].form.words[0];
    const before = [binding.matches.length, binding.absences.length];
    bindTogether(binding, lookups, scopes, { expected });
    if (!expected && isMadeByAnyOfSeveral(standIn, binding))
      binding.unlisted.push(...binding.absences.splice(before[1]));
    if (binding.matches.length === before[0]) binding.strays.push(standIn);
  }
}
