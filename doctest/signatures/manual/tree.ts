// Puts the documented calls of one command or object together: its forms, and a signature for each subcommand.
import type { Pattern, Signature } from '../../../interp/internal.js';
import { groupBy } from '../../groups.js';
import { type Call, callsOf, isHome, isWidgetPath, standsForSubcommand } from './calls.js';
import { type FormContext, formOf } from './forms.js';
import { hasWidgets, nestedOptions, type OptionList, pageOptions, widened } from './options.js';
import { admitsOtherMethods, descriptionOf, givesDefault, passagesOf, roleOf } from './prose.js';

/** What is known of the calls from outside them. */
export interface Surroundings {
  /** The options of the object or widget that they create or belong to. */
  objectOptions(call: Call): OptionList | undefined;
  /** Finishes the signature of calls that create an object. */
  complete(signature: Signature, calls: Call[]): Signature;
}

/** More are a table of samples, and reading each against all the others would take long. */
const MOST_FORMS = 60;
const windowName = /^(window|pathName|widget)$/i;

function bare(text = ''): string {
  return text.replace(/[?[\]]|\.{2,}/g, '');
}

/** `wm option window ?args?` only says that there are subcommands. */
function isSummary({ args }: Call): boolean {
  const first = bare(args?.[0]?.text);
  return standsForSubcommand(first) || first === 'args';
}

function listedFor(call: Call, own: Call[], below: Call[], surroundings: Surroundings): OptionList {
  const nested = nestedOptions(own);
  const ofObject = surroundings.objectOptions(call);
  if (ofObject) return nested ? widened(ofObject, nested.options) : ofObject;
  // `pack .a ?options?` is short for `pack configure .a ?options?`.
  const list = nested ?? nestedOptions(below.filter(({ path }) => path.slice(call.path.length).join() === 'configure'));
  if (list) return list;
  const hasMethods = callsOf(call.page).some(({ path, isMethod }) => isMethod && path.length > 0);
  // Each type of item or image has options of its own.
  const takesType = call.args?.some(({ text }) => /type$/i.test(bare(text)));
  const mayMakeWidget = hasWidgets(call.page) && isWidgetPath(bare(call.args?.[0]?.text));
  return pageOptions(
    call.page,
    call.path.length === 0 && below.length === 0 && !hasMethods && !takesType && !mayMakeWidget,
  );
}

function contextOf(call: Call, own: Call[], listed: OptionList, spelled: FormContext['spelled']): FormContext {
  const described = (): string =>
    own.map(({ form }) => descriptionOf(form)).join(' ') ||
    passagesOf(call.page)
      .map(({ text }) => text)
      .join(' ');
  return {
    listed,
    spelled,
    mayQuery: /conf/i.test(call.path.at(-1) ?? call.head),
    hasDefault: (name) => own.some(({ form }) => givesDefault(call.page, form, name)),
    roleOf: (name) => roleOf(name, described, hasWidgets(call.page)),
  };
}

/** `own` are the calls that end here, and `below` those that go on to a subcommand. */
function formsOf(own: Call[], below: Call[], surroundings: Surroundings): Signature {
  if (own.length > MOST_FORMS) return {};
  const shown = own.filter(({ args }) => args !== undefined);
  const spelled: FormContext['spelled'] = new Map();
  const contexts = shown.map((call) => contextOf(call, own, listedFor(call, own, below, surroundings), spelled));
  const forms = shown.map(({ args = [] }, index) => formOf(args, contexts[index]));
  const isReadable = shown.length > 0 && forms.every((form) => form !== undefined);
  const nested = nestedOptions(own);
  const lists = contexts.flatMap(({ takesListed, listed }) => (takesListed || !isReadable ? listed : []));
  const { options } = widened(
    { options: spelled, isOpen: false },
    ...[...lists, nested ?? []].flat().map((one) => one.options),
  );
  // The options that are listed below a call may be left out of its form.
  const isWhole = isReadable && (!nested || lists.length > 0 || spelled.size > 0);
  // Several pages may each show their own use of another package's command.
  const isBorrowed = own.some(({ page }) => page !== own[0].page) && !own.some(isHome);
  const hasOtherOptions = !isWhole || isBorrowed || lists.some(({ isOpen }) => isOpen) || nested?.isOpen;
  const usages = new Set(shown.map(({ args = [] }) => args.map(({ text }) => text).join(' ')));
  return {
    ...(isWhole ? { forms: forms.filter((form) => form !== undefined), usage: [...usages].join(' | ') } : {}),
    ...(options.size > 0 ? { options, hasOtherOptions: hasOtherOptions === true } : {}),
  };
}

/** Beside subcommands, a word such as `forgt` is not taken for the name of a window. */
function withoutWords([first, ...rest]: Pattern[]): Pattern[] {
  if (first?.kind !== 'placeholder' || !windowName.test(first.name)) return first ? [first, ...rest] : [];
  return [{ ...first, excludes: /^[a-z]{3,}$/i }, ...rest];
}

/** The subcommands that prose sets off after the command, which may have no entry. */
function mentionedSubcommands({ page, head, path }: Call, depth: number): string[] {
  const start = `${[head, ...path.slice(0, depth)].join(' ')} `;
  const phrases = passagesOf(page).flatMap((passage) => passage.phrases.map((phrase) => phrase.replace(/^::/, '')));
  return phrases.flatMap((phrase) => (phrase.startsWith(start) && /^[a-z]\w*/.exec(phrase.slice(start.length))) || []);
}

function hasOthers(summaries: Call[], below: Call[], names: string[], depth: number): boolean {
  // A page that shows little but `new` or `create` is about a class, which has the other one too.
  const isClass = names.length < 3 && names.some((name) => /^(new|create)$/.test(name));
  if (isClass || below.some(({ isUnmarked }) => isUnmarked)) return true;
  if (summaries.length > 0) return summaries.some(({ form }) => admitsOtherMethods(descriptionOf(form)));
  return names.length < 2 || (depth === 0 && !below.some(isHome));
}

/** Such a call, as `wm title window ?string?`, has no way to reach its caller's variables. */
function touchesOnlyWindows(calls: Call[]): boolean {
  const names = calls.flatMap(({ args = [] }) => args.map(({ text }) => bare(text)));
  return (
    calls.every(({ page }) => hasWidgets(page)) &&
    names.some((name) => windowName.test(name)) &&
    !names.some((name) => /var|script|body|command|cmd|args/i.test(name))
  );
}

/** `calls` all start with the same `depth` subcommands. */
export function signatureOf(calls: Call[], surroundings: Surroundings, depth = 0): Signature {
  const below = calls.filter(({ path }) => path.length > depth);
  const ending = calls.filter(({ path }) => path.length === depth);
  const summaries = below.length > 0 ? ending.filter(isSummary) : [];
  const own = ending.filter((call) => !summaries.includes(call) && (below.length === 0 || call.args));
  const signature: Signature = { ...formsOf(own, below, surroundings), isFromManual: true };
  if (touchesOnlyWindows(own)) signature.effect = 'contained';
  if (below.length === 0) return surroundings.complete(signature, own.slice(0, MOST_FORMS));

  const groups = groupBy(below, ({ path }) => path[depth]);
  const subcommands = new Map([...groups].map(([name, group]) => [name, signatureOf(group, surroundings, depth + 1)]));
  signature.hasOtherSubcommands =
    hasOthers(summaries, below, [...groups.keys()], depth) || (own.length > 0 && !signature.forms);
  for (const first of groupBy(below, ({ page }) => page).values()) {
    for (const name of new Set(mentionedSubcommands(first[0], depth))) {
      if (!subcommands.has(name) && ![...subcommands.keys()].some((known) => known.startsWith(name)))
        subcommands.set(name, { isFromManual: true });
    }
  }
  const mayStandAlone = summaries.some(({ args = [] }) => /^[?[]|^args/.test(args[0].text));
  const forms = [...(signature.forms ?? []).map(withoutWords), ...(mayStandAlone ? [[]] : [])];
  return surroundings.complete({ ...signature, subcommands, forms: forms.length > 0 ? forms : undefined }, own);
}
