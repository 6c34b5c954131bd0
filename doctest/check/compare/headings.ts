// A guide may set a call as a heading in plain type: `### obj fire *heat*`. Only the code tells that from a title.
import { tailOf, withoutRoot } from '../../../interp/internal.js';
import type { Form, Word } from '../../../roff/internal.js';
import { groupBy } from '../../groups.js';
import { type Implemented, memberOf } from '../implementation/implemented.js';
import type { Survey } from '../implementation/survey.js';

function isArgument(word: Word | undefined): boolean {
  return word !== undefined && (word.font === 'italic' || /^[?-]\S/.test(word.text));
}

function showsMember({ words: [, member, next] }: Form): boolean {
  return member?.font !== 'italic' && /^[a-z][\w-]*$/.test(member?.text ?? '') && (!next || isArgument(next));
}

function asCall(form: Form, words: Word[]): Form {
  return { ...form, kind: 'heading', list: `heading ${words[0].text}`, words };
}

/** `forms` start with one word: an ensemble's name without its namespace, or a stand-in for an object. */
function memberCalls(forms: Form[], own: Implemented[]): [Form, Form][] {
  const { text: head } = forms[0].words[0];
  const hasMost = (command: Implemented | undefined): boolean =>
    command !== undefined && 2 * forms.filter(({ words }) => memberOf(command, words[1].text)).length >= forms.length;
  const ensemble = own.find((one) => [one.name, tailOf(one.name)].includes(withoutRoot(head)) && hasMost(one));
  const isStandIn = /^\$?[a-z]/.test(head) && own.some(({ instance }) => hasMost(instance));
  const isShown = forms.length > 1 || forms[0].words.some(isArgument);
  if (!isShown || !(ensemble || isStandIn)) return [];
  return forms.map((form) => {
    const [first, member, ...args] = form.words;
    const subject: Word = ensemble
      ? { ...first, text: `::${ensemble.name}`, font: 'bold' }
      : { ...first, font: 'italic' };
    return [form, asCall(form, [subject, { ...member, font: 'bold' }, ...args])];
  });
}

/** The same forms, with each such heading made a call. */
export function withPlainHeadings(forms: Form[], { commands }: Survey): Form[] {
  const headings = forms.filter(({ kind, isHeading }) => kind === 'mention' && isHeading);
  const own = [...commands.values()].filter(({ owner }) => owner !== undefined);
  const byHead = groupBy(headings.filter(showsMember), ({ words }) => words[0].text);
  const calls = new Map([...byHead.values()].flatMap((group) => memberCalls(group, own)));
  for (const form of headings) {
    const [first, ...args] = form.words;
    if (first.text.includes('::') && isArgument(args[0]))
      calls.set(form, asCall(form, [{ ...first, font: 'bold' }, ...args]));
  }
  return forms.map((form) => calls.get(form) ?? form);
}
