// Holds each widget's page to a live widget, in both directions.
import type { Page } from '../../../roff/index.js';
import { outlineOf } from '../../../roff/internal.js';
import type { Config } from '../../config/config.js';
import { DEFAULT_SECONDS } from '../../engine/engine.js';
import { openEngine } from '../../engine/open.js';
import { groupBy } from '../../groups.js';
import { Inheritance } from '../../signatures/manual/inheritance.js';
import { COMMON_METHODS } from '../../signatures/manual/objects.js';
import { type Finding, finding, type Omission } from '../finding.js';
import { NONSENSE } from '../implementation/refusals.js';
import { type DocumentedWidget, widgetsOn } from './documented.js';
import { compareItems } from './items.js';
import { type Answers, ask, hasTk, tkVocabulary, type Wish } from './live.js';
import { isRefusedAlike } from './messages.js';
import { firstCalls, liveMethods, type Suspicion, suspicionsOf, unknownCall, unlistedMethods } from './methods.js';
import { documentedOptions, doubtfulOptions, type Pair, standardOptionFindings, unlistedOptions } from './options.js';

/** A documented widget, and what was learnt of it. */
export interface WidgetResult {
  widget: DocumentedWidget;
  isCompared: boolean;
  /** Its public widget commands, each with whether it is documented. Undefined if it does not list them. */
  methods?: Map<string, boolean>;
}

export interface WidgetComparison {
  findings: Finding[];
  leftOut: Omission[];
  results: WidgetResult[];
}

export const NEEDS_TK = { reason: 'needs Tk', remedy: 'run with --tclsh wish, on a display or under xvfb-run' };

export interface WidgetOptions extends Config {
  /** Whether to say nothing of `scale -to` or `scale get`. */
  isIgnored(label: string): boolean;
  /** Whether the methods of what this command creates are compared already, as those of a class. */
  isClass(label: string): boolean;
}

interface Examined {
  widget: DocumentedWidget;
  answers: Answers;
  confirmed: Suspicion[];
  /** The documented options that it neither lists nor takes. */
  refused: string[];
}

function omission({ page, label }: DocumentedWidget, reason: string, remedy?: string, part = 'widget'): Omission {
  return { file: page.path, what: `the ${part} "${label}"`, reason, remedy };
}

async function examine(widget: DocumentedWidget, wish: Wish): Promise<Examined | Omission> {
  const answers = await ask(widget.recipe, firstCalls(widget), wish);
  if ('cause' in answers) {
    if (answers.cause === 'absent')
      return omission(widget, 'its package was not found', 'use --lib DIR or --setup FILE');
    return omission(widget, `it cannot be created (${answers.message.split('\n')[0]})`);
  }
  const suspicions = suspicionsOf(widget, answers);
  const doubtful = doubtfulOptions(widget, answers.options);
  const unknownOption = [`-${NONSENSE}`];
  const trials = [...suspicions.map(({ words }) => words), ...doubtful.flatMap((name) => [unknownOption, [name]])];
  const second = trials.length > 0 ? await ask(widget.recipe, trials, wish) : answers;
  const errorOf: Answers['errorOf'] = 'cause' in second ? () => undefined : second.errorOf;
  const confirmed = suspicions.filter(({ words, isConfirmedBy }) => {
    const error = errorOf(words);
    return error !== undefined && isConfirmedBy(error);
  });
  const refused = doubtful.filter((name) => isRefusedAlike(errorOf(unknownOption), errorOf([name]), name.slice(1)));
  return { widget, answers, confirmed, refused };
}

/** `examined` are the widgets of one page. A method that one of them has as documented is right. */
function methodFindings(examined: Examined[]): Finding[] {
  const all = examined.flatMap(({ confirmed }) => confirmed);
  return [...groupBy(all, ({ method }) => method)].flatMap(([method, [first]]) => {
    const owners = examined.filter(({ widget }) => widget.methods.includes(method));
    return owners.every(({ confirmed }) => confirmed.some((one) => one.method === method)) ? first.finding : [];
  });
}

function pairOf({ widget, answers: { options: live }, refused }: Examined): Pair[] {
  return live ? [{ widget, live, refuses: (name) => refused.includes(name) }] : [];
}

/** The options and widget commands that it has and its page lacks. Some may be those of a widget that it wraps. */
function unlisted(one: Examined, { isClass, isIgnored }: WidgetOptions): string[] {
  const { widget, answers } = one;
  const { label, hasOtherOptions, hasOtherMethods } = widget;
  return [
    ...(hasOtherOptions ? [] : pairOf(one).flatMap(unlistedOptions)),
    ...(hasOtherMethods || isClass(label) ? [] : unlistedMethods(widget, answers)),
  ].filter((name) => !isIgnored(`${label} ${name}`));
}

function undocumented({ label, place, homes, standard }: DocumentedWidget, name: string): Finding {
  const isStandard = homes.some((home) => outlineOf(home).options.some(({ names }) => names.includes(name)));
  const next = isStandard && (standard.find((one) => one.name > name) ?? standard.at(-1));
  if (next) {
    const message = `"${label}" has the standard option "${name}", which its page does not list`;
    return finding('undocumented-command', next.place, message, 'add it to the list');
  }
  const kind = name.startsWith('-') ? 'option' : 'widget command';
  const message = `"${label}" has the ${kind} "${name}", which its page does not document`;
  const hint = `document it, or list "${label} ${name}" under "ignoreCommands" in the config`;
  return finding('undocumented-command', place, message, hint);
}

function resultOf({ widget, answers }: Examined, lacking: string[]): WidgetResult {
  const live = liveMethods(answers);
  const shown = widget.methods.map(({ path }) => path[0]).filter((name) => live?.includes(name));
  const methods = new Map([
    ...shown.map((name) => [name, true] as const),
    ...lacking.filter((name) => !name.startsWith('-')).map((name) => [name, false] as const),
  ]);
  return { widget, isCompared: true, methods: live && methods };
}

function unread({ widget, answers }: Examined): Omission[] {
  const knowsMethods = widget.methods.length === 0 || answers.errorOf(unknownCall)?.includes(NONSENSE);
  return [
    ...(answers.options ? [] : [omission(widget, 'its configure does not list them', undefined, 'options of')]),
    ...(knowsMethods ? [] : [omission(widget, 'it does not refuse an unknown one', undefined, 'widget commands of')]),
  ];
}

async function compareOn(wish: Wish, widgets: DocumentedWidget[], options: WidgetOptions): Promise<WidgetComparison> {
  const outcomes = await Promise.all(widgets.map((widget) => examine(widget, wish)));
  const examined = outcomes.filter((one) => 'widget' in one);
  const leftOut = [...outcomes.filter((one) => 'reason' in one), ...examined.flatMap(unread)];
  const findings = standardOptionFindings(examined.flatMap(pairOf));
  for (const [page, ofPage] of groupBy(examined, ({ widget }) => widget.page)) {
    // What the page says may be of a widget that could not be made.
    if (ofPage.length < widgets.filter((widget) => widget.page === page).length) {
      leftOut.push(...ofPage.map(({ widget }) => omission(widget, 'another widget of its page cannot be created')));
      continue;
    }
    const pairs = ofPage.flatMap(pairOf);
    const forward = pairs.length === ofPage.length ? documentedOptions(pairs) : undefined;
    findings.push(...(forward?.findings ?? []), ...methodFindings(ofPage));
    leftOut.push(...(forward?.leftOut ?? []));
  }
  for (const items of await Promise.all(examined.map(({ widget }) => compareItems(widget, wish, options.isIgnored)))) {
    findings.push(...items.findings);
    leftOut.push(...items.leftOut);
  }
  const lacking = examined.map((one) => unlisted(one, options));
  const wraps = examined.some(({ widget }, index) => !widget.isSelfContained && lacking[index].length > 0);
  const usual = new Set([...(wraps ? await tkVocabulary(wish) : []), ...COMMON_METHODS]);
  const compared = examined.map((one, index) => {
    const names = lacking[index].filter((name) => one.widget.isSelfContained || !usual.has(name.split(' ')[0]));
    findings.push(...names.map((name) => undocumented(one.widget, name)));
    return resultOf(one, names);
  });
  const results = widgets.map(
    (widget) => compared.find((one) => one.widget === widget) ?? { widget, isCompared: false },
  );
  return { findings, leftOut, results };
}

function withoutIgnored(widget: DocumentedWidget, { isIgnored }: WidgetOptions): DocumentedWidget[] {
  const isKept = (name: string): boolean => !isIgnored(`${widget.label} ${name}`);
  if (isIgnored(widget.label)) return [];
  return [
    {
      ...widget,
      entries: widget.entries.filter(({ names }) => names.every(isKept)),
      standard: widget.standard.filter(({ name }) => isKept(name)),
      methods: widget.methods.filter(({ path }) => isKept(path.join(' '))),
    },
  ];
}

export async function compareWidgets(pages: Page[], options: WidgetOptions): Promise<WidgetComparison> {
  const inheritance = new Inheritance(pages);
  const widgets = pages.flatMap((page) => widgetsOn(page, inheritance)).flatMap((one) => withoutIgnored(one, options));
  const withoutTk: WidgetComparison = {
    findings: [],
    leftOut: widgets.map((widget) => omission(widget, NEEDS_TK.reason, NEEDS_TK.remedy)),
    results: widgets.map((widget) => ({ widget, isCompared: false })),
  };
  if (widgets.length === 0 || (options.engine ?? 'embedded') === 'embedded') return withoutTk;
  // What the config allows the examples is not for calls that nobody wrote.
  const engine = openEngine('tclsh', { ...options, allow: [] });
  const wish = { engine, seconds: 3 * (options.timeout ?? DEFAULT_SECONDS) };
  try {
    return (await hasTk(wish)) ? await compareOn(wish, widgets, options) : withoutTk;
  } finally {
    await engine.close();
  }
}
