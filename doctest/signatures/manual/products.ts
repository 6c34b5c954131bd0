// Which documented calls create a widget or an object, and which stand-in the page uses for it.
import type { Page } from '../../../roff/index.js';
import { outlineOf } from '../../../roff/internal.js';
import { type Call, callsOf, isWidgetPath, standInKey } from './calls.js';
import { descriptionOf, passagesOf, saysItCreates } from './prose.js';

/** What a call creates. */
export interface Product {
  page: Page;
  standIn: string;
  /** The placeholder that names it, if the caller chooses the name. */
  nameWord: string | undefined;
  isWidget: boolean;
}

const anyObject = /^obj(ect)?(name|cmd)?$/;

export function methodsOn(page: Page, standIn: string): Call[] {
  return callsOf(page).filter(({ isMethod, head }) => isMethod && head === standIn);
}

/** Each call on a page asks for these. */
const standInsByPage = new WeakMap<Page, ReadonlySet<string>>();

function standInsOn(page: Page): ReadonlySet<string> {
  const standIns =
    standInsByPage.get(page) ??
    new Set(callsOf(page).flatMap((one) => (one.isMethod && one.path.length > 0 ? one.head : [])));
  standInsByPage.set(page, standIns);
  return standIns;
}

function hasWidgetOptions(page: Page): boolean {
  const { standardOptions, options } = outlineOf(page);
  return standardOptions.length > 0 || options.some(({ isWidgetOption }) => isWidgetOption);
}

/** Whether a stand-in such as `imageName` or `filterObj` is named for what the command in `words` creates. */
function isNamedFor(standIn: string, words: string[]): boolean {
  const stem = standIn.replace(/(name|obj|object|cmd)$/, '');
  return anyObject.test(standIn) || (stem.length > 2 && words.join(' ').toLowerCase().includes(stem));
}

/** Other commands of the page may take the object as their first argument, too. */
function isCreator(call: Call): boolean {
  const calls = callsOf(call.page).filter(({ isMethod }) => !isMethod);
  const same = calls.filter(({ head, path }) => head === call.head && path.join() === call.path.join());
  return same.some(
    (one) => (one === calls[0] && one.form.kind === 'synopsis') || saysItCreates(descriptionOf(one.form)),
  );
}

/** False for most pages, none of whose commands `productOf` or `impliedProduct` has anything for. */
export function mayHaveProducts(page: Page): boolean {
  return standInsOn(page).size > 0 || hasWidgetOptions(page);
}

export function productOf(call: Call): Product | undefined {
  const { page, head, path, args = [], isMethod } = call;
  if (isMethod) return undefined;
  const standIns = standInsOn(page);
  const first = standInKey(args.find(({ text }) => text !== '?create?')?.text ?? '');
  const isWidget = isWidgetPath(first) && (hasWidgetOptions(page) || (first === 'pathname' && standIns.has(first)));
  const isNamedToCreate = [head.replace(/.*::/, ''), ...path].some((word) => /^(new|create)$/i.test(word));
  if (isWidget || standIns.has(first)) {
    return isNamedToCreate || isCreator(call) ? { page, standIn: first, nameWord: first, isWidget } : undefined;
  }
  const [standIn] = standIns;
  if (standIns.size !== 1) return undefined;
  const isIt = anyObject.test(first)
    ? isNamedToCreate || isCreator(call)
    : isNamedToCreate && isNamedFor(standIn, [head, ...path]);
  const nameWord = anyObject.test(first) || first.endsWith('name') ? first : undefined;
  return isIt ? { page, standIn, nameWord, isWidget: false } : undefined;
}

/** A page may show only the methods, as `queueName put item`, and leave it to prose that `name` creates the object. */
export function impliedProduct(name: string, page: Page): Product | undefined {
  const [standIn, ...others] = standInsOn(page);
  if (standIn === undefined || others.length > 0 || !isNamedFor(standIn, [name])) return undefined;
  const isSaid = passagesOf(page).some(
    ({ text, phrases }) => phrases.some((phrase) => phrase.replace(/^::/, '') === name) && saysItCreates(text),
  );
  return isSaid ? { page, standIn, nameWord: standIn, isWidget: false } : undefined;
}
