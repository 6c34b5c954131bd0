// An argument that a call names in one way and its description in another.
import type { Page } from '../../../roff/index.js';
import { didYouMean, type Form, linesOf, outlineOf, textOf, type Word } from '../../../roff/internal.js';
import { descriptionOf, passagesIn } from '../../signatures/manual/prose.js';
import { atNode } from './places.js';
import type { Reporter, Rule } from './rule.js';
import { doctoolsProject } from './samples.js';

/** The text need not name these. */
const vague = /^(args?|options?|value|bool(ean)?)$/i;

function namesIn(text: string): string[] {
  return text.toLowerCase().match(/\w+/g) ?? [];
}

/** `index1` and `indexes` speak of `index` too. */
function stemOf(name: string): string {
  return name.toLowerCase().replace(/(\d+|e?s|e)$/, '');
}

function bare({ text }: Word): string {
  return text.replace(/^\W+|\W+$/g, '');
}

function placeholdersOf({ words }: Form): string[] {
  return words
    .slice(1)
    .flatMap(({ font, text }) => (font === 'italic' ? (/^\??([a-z]\w*)\?*$/i.exec(text)?.[1] ?? []) : []));
}

function callsItArgument(text: string, name: string): boolean {
  const given = 'is (not )?(given|specified|omitted|present|supplied)';
  return new RegExp(`\\b((argument|parameter) ${name}|${name} (argument|parameter|${given}))\\b`, 'i').test(text);
}

/** As `passwd` and `password`, or `slaves` and `slavePattern`. */
function areAlike(a: string, b: string): boolean {
  const [shorter, longer] = [a, b].map(stemOf).sort((x, y) => x.length - y.length);
  return shorter.length > 2 && (longer.includes(shorter) || longer.startsWith(shorter.slice(0, 3)));
}

function stemsIn(forms: Form[]): Set<string> {
  return new Set(forms.flatMap(({ words }) => words.flatMap(({ text }) => namesIn(text).map(stemOf))));
}

function keywordsOf({ words }: Form): string {
  return textOf(words.filter(({ font }) => font === 'bold'));
}

/** The entry, the other forms of its call, and those that it stands in, holds, or shares its text with. */
function relativesOf(form: Form, forms: Form[]): Form[] {
  const isWithin = (inner: Form | undefined, outer: Form): boolean =>
    !!inner && (inner === outer || isWithin(inner.parent, outer));
  const isOption = form.words[0].text.startsWith('-');
  return forms.filter((other) =>
    other.kind === 'synopsis'
      ? isOption
      : other.description[0] === form.description[0] ||
        isWithin(other, form) ||
        isWithin(form, other) ||
        keywordsOf(other) === keywordsOf(form),
  );
}

/**
 * The text names each placeholder but one, and sets one other word in italics. That word is meant for the placeholder
 * if it is like it, or if it is called an argument.
 */
function checkEntries(page: Page, report: Reporter): void {
  const forms = outlineOf(page).forms.filter(({ kind }) => kind !== 'mention');
  for (const form of forms) {
    const placeholders = form.kind === 'entry' ? placeholdersOf(form) : [];
    const phrases = placeholders.length > 0 ? form.description.flatMap(passagesIn).flatMap((one) => one.phrases) : [];
    if (phrases.length === 0) continue;
    const named = new Set(phrases.flatMap(namesIn).map(stemOf));
    const [meant, ...others] = placeholders.filter((name) => !named.has(stemOf(name)) && !vague.test(name));
    if (!meant || others.length > 0) continue;
    const shown = stemsIn(relativesOf(form, forms));
    const strays = form.description
      .flatMap((node) => linesOf(page, node).flat())
      .filter((word) => word.font === 'italic' && /^[a-z]\w*$/i.test(bare(word)))
      .filter((word) => phrases.includes(bare(word)) && !shown.has(stemOf(bare(word))));
    if (new Set(strays.map((word) => stemOf(bare(word)))).size !== 1) continue;
    const [name, text] = [bare(strays[0]), descriptionOf(form)];
    const isCommand = text.includes(`${name} command`);
    if (!isCommand && (areAlike(name, meant) || callsItArgument(text, name)))
      report.fault(strays[0], `the call has no argument "${name}"`, didYouMean([meant]));
  }
}

/** A page that describes its arguments with `.AP` describes them all, and no others. */
function checkPrototypes(page: Page, report: Reporter): void {
  const { c, entries } = outlineOf(page);
  const functions = c.declarations.flatMap((one) => (one.kind === 'function' ? one : []));
  const terms = entries.flatMap(({ node }) =>
    node.children.flatMap((term) =>
      term.type === 'definitionTerm' && term.argument ? { term, names: term.argument.name.match(/\w+/g) ?? [] } : [],
    ),
  );
  if (terms.length === 0 || functions.length === 0) return;
  const described = new Set(terms.flatMap(({ names }) => names));
  const taken = new Set(functions.flatMap(({ parameters }) => parameters.flatMap(({ name }) => name ?? [])));
  const spare = terms.flatMap(({ term, names }) =>
    names.some((name) => taken.has(name)) ? [] : { term, name: names.at(-1) ?? '' },
  );
  for (const { name, place, parameters } of functions) {
    for (const parameter of parameters) {
      if (parameter.name === undefined || described.has(parameter.name)) continue;
      const hint = spare.length > 0 ? didYouMean(spare.slice(0, 3).map((one) => one.name)) : 'give it an .AP line';
      report.fault(place, `no .AP describes the argument "${parameter.name}" of "${name}"`, hint);
    }
  }
  const isWhole =
    c.unreadable.length === 0 &&
    functions.every(({ isVariadic, parameters }) => !isVariadic && parameters.every(({ name }) => name));
  for (const { term, name } of isWhole ? spare : [])
    report.fault(atNode(page, term), `no function in SYNOPSIS has the argument "${name}"`);
}

const cPage = (call: string, described: string[]) => ({
  files: {
    'Pot.3': `.TH Pot_Fill 3\n.SH NAME\nPot_Fill \\- pots\n.SH SYNOPSIS\n.nf\n#include <pot.h>\n.sp
\\fBPot_Fill\\fR(\\fI${call}\\fR)\n.SH ARGUMENTS\n${described.map((name) => `.AP int ${name} in\nA number.\n`).join('')}`,
  },
});

export const argumentName: Rule = {
  name: 'argument-name',
  level: 'warning',
  hint: 'call it the same in both places',
  check({ pages }, report) {
    for (const page of pages) {
      checkEntries(page, report);
      checkPrototypes(page, report);
    }
  },
  good: [
    '.TP\n\\fBpour \\fIbowl amount\\fR\nPours into \\fIbowl\\fR, and does \\fInot\\fR spill.',
    '.TP\n\\fBpour \\fIbowlName\\fR\nFills \\fIbowlName\\fR as far as \\fItopMark\\fR.',
    cPage('pot, level', ['pot', 'level']),
    cPage('pot, ...', ['pot', 'level']),
  ],
  bad: [
    { sample: '.TP\n\\fBpour \\fIbowl amount\\fR\nPours \\fIamount\\fR\ninto \\fIbowlName\\fR.', at: 'bowlName' },
    {
      sample: doctoolsProject(
        '[list_begin definitions]\n[call [cmd pour] [arg bowl]]\nFills the [arg dish] argument.\n[list_end]',
      ),
      at: 'dish',
    },
    { sample: cPage('pot, level', ['pot']), at: 'fBPot_Fill' },
    { sample: cPage('pot', ['pot', 'level']), at: 'level' },
  ],
};
