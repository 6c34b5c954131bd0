// A widget's documented options against its live ones.
import type { Page } from '../../../roff/index.js';
import { type Form, linesOf, type Option, outlineOf, type Word } from '../../../roff/internal.js';
import { mentionedOn } from '../../signatures/manual/options.js';
import { descriptionOf } from '../../signatures/manual/prose.js';
import { type Finding, finding, type Omission } from '../finding.js';
import { isSameValue, statedDefaults } from './defaults.js';
import type { DocumentedWidget, ListedOption } from './documented.js';
import type { LiveOption, LiveOptions } from './live.js';
import { hintForAbsent } from './messages.js';

export interface Pair {
  widget: DocumentedWidget;
  live: LiveOptions;
  /** Whether a widget cannot be made with this option, which its `configure` does not list. */
  refuses(name: string): boolean;
}

const RULE = 'option-mismatch';
const forSomePlatforms =
  /\b(only|unless|not)\b[^.]{0,60}\b(Windows|macOS|Mac|Aqua|Unix|X11)\b|\b(Windows|macOS|Mac|Aqua|Unix|X11)\b[^.]{0,20}\bonly\b/i;

const databaseKeys = [
  ['databaseName', 'database name'],
  ['databaseClass', 'database class'],
] as const;
/** `.OP` has no way to leave a column out. */
const saysNone = /^\W*(undefined|none|n\/a|not \w+)?\W*$/i;

function lookUp({ options, synonyms }: LiveOptions, name: string): LiveOption | undefined {
  return options.get(synonyms.get(name) ?? name);
}

function placeOfDefault(page: Page, { description }: Form, value: string): Word | undefined {
  const words = description.flatMap((node) => linesOf(page, node).flat());
  const isNear = (at: number): boolean =>
    words.slice(Math.max(0, at - 5), at + 4).some(({ text }) => /default/i.test(text));
  return words.find(({ text }, at) => text.replace(/^[("“{]+|[)"”}.,;]+$/g, '') === value && isNear(at));
}

/** `real` has the option as each widget that the entry is about has it. One that agrees is enough. */
export function entryFindings(page: Page, { names: [name], form }: Option, real: LiveOption[]): Finding[] {
  const [place] = form.words;
  const findings: Finding[] = [];
  const wrongNames = databaseKeys.flatMap(([key, noun]) => {
    const written = form.term?.option?.[key];
    const isRight = !written || real.some((one) => one[key] === written || (!one[key] && saysNone.test(written)));
    if (isRight) return [];
    return real[0][key] ? `the ${noun} "${real[0][key]}", not "${written}"` : `no ${noun} "${written}"`;
  });
  if (wrongNames.length > 0) {
    const hint = 'an entry of the option database that follows the page has no effect';
    findings.push(finding(RULE, place, `"${name}" has ${wrongNames.join(', and ')}`, hint));
  }
  // An empty value often stands for a default that the widget or its theme works out later.
  const values = real.flatMap(({ defaultValue, value }) => [defaultValue, value]);
  // Where several tags share a description, its default may be that of any.
  const isShared = outlineOf(page).options.some(
    (other) => other.form !== form && other.form.description[0] === form.description[0],
  );
  const stated = isShared ? [] : statedDefaults(form);
  const isRight = stated.some(({ value }) => values.some((one) => isSameValue(value, one)));
  const wrong = stated.find(({ isPlainWord }) => !isPlainWord);
  if (wrong && !isRight && !values.includes('')) {
    const message = `"${name}" defaults to "${real[0].defaultValue}", not "${wrong.value}"`;
    findings.push(
      finding(
        RULE,
        placeOfDefault(page, form, wrong.value) ?? place,
        message,
        'state the default that a new widget has',
      ),
    );
  }
  return findings;
}

/** The documented options that `configure` does not list. */
export function doubtfulOptions({ entries, standard }: DocumentedWidget, live: LiveOptions | undefined): string[] {
  const names = [...standard.map(({ name }) => name), ...entries.flatMap((entry) => entry.names)];
  return names.filter((name) => live && !lookUp(live, name));
}

/** `pairs` are the widgets of one page, which does not always say which of them an option is for. */
export function documentedOptions(pairs: Pair[]): { findings: Finding[]; leftOut: Omission[] } {
  const realOf = (name: string): LiveOption[] => pairs.flatMap(({ live }) => lookUp(live, name) ?? []);
  const known = pairs.flatMap(({ live }) => [...live.options.keys()]);
  const findings: Finding[] = [];
  const leftOut: Omission[] = [];
  const leaveOut = ({ name, place }: ListedOption, reason: string): void =>
    void leftOut.push({ file: place.file, what: `the option "${name}"`, reason });
  const requireOption = (option: ListedOption, isPortable: boolean): void => {
    const { name, place } = option;
    if (realOf(name).length > 0) return;
    // Tk takes the start of an option for the whole, but that is not its name.
    const isAbsent =
      new Set(known.filter((one) => one.startsWith(name))).size === 1 || pairs.every(({ refuses }) => refuses(name));
    if (!isAbsent) leaveOut(option, 'the widget takes it, but does not list it');
    else if (!isPortable) leaveOut(option, 'it is for another platform');
    else
      findings.push(
        finding(RULE, place, `"${pairs[0].widget.label}" has no option "${name}"`, hintForAbsent(name, known)),
      );
  };
  for (const option of pairs[0].widget.standard) requireOption(option, true);
  for (const entry of new Set(pairs.flatMap(({ widget }) => widget.entries))) {
    const { names, form } = entry;
    for (const name of names)
      requireOption({ name, place: form.words[0] }, !forSomePlatforms.test(descriptionOf(form)));
    const real = realOf(names[0]);
    if (real.length > 0) findings.push(...entryFindings(pairs[0].widget.page, entry, real));
  }
  return { findings, leftOut };
}

/** A standard option differs a little from widget to widget, so its own page is wrong only if it fits none. */
export function standardOptionFindings(pairs: Pair[]): Finding[] {
  const homes = new Set<Page>(pairs.flatMap(({ widget }) => widget.homes));
  return [...homes].flatMap((home) =>
    outlineOf(home).options.flatMap((entry) => {
      const [name] = entry.names;
      const users = pairs.filter(
        ({ widget }) => widget.homes.includes(home) && widget.standard.some((one) => one.name === name),
      );
      const real = users.flatMap(({ live }) => lookUp(live, name) ?? []);
      return entry.isWidgetOption && real.length > 0 ? entryFindings(home, entry, real) : [];
    }),
  );
}

/** The live options that neither the page nor those that it builds on speak of. */
export function unlistedOptions({ widget, live }: Pair): string[] {
  const { page, bases, homes } = widget;
  // A page of standard options describes more than any one widget has, so `.SO` must name those that it does have.
  const pages = [page, ...bases.filter((base) => !homes.includes(base) || outlineOf(base).standardOptions.length > 0)];
  const listed = new Set([
    ...widget.standard.map(({ name }) => name),
    ...pages.flatMap((one) => outlineOf(one).standardOptions.flatMap(({ options }) => options)),
    ...pages.flatMap((one) => outlineOf(one).options.flatMap(({ names }) => names)),
    ...outlineOf(page).forms.flatMap(({ words }) => words.map(({ text }) => text.replace(/[?[\]]/g, ''))),
    // Some pages list options without their dash.
    ...outlineOf(page).forms.flatMap(({ kind, words }) => (kind === 'entry' ? `-${words[0].text}` : [])),
    ...mentionedOn(page).keys(),
  ]);
  for (const [synonym, name] of live.synonyms) if (listed.has(synonym)) listed.add(name);
  return [...live.options.keys()].filter((name) => !listed.has(name) && /^-[a-z]/.test(name));
}
