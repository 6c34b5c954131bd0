// Where bold text leads, if anywhere. A missing link costs the reader less than a wrong one.
import type { PhrasingContent } from 'mdast';
import { type Article, C_API } from '../model/article.js';
import type { Place } from '../model/places.js';
import { unqualified } from '../model/text.js';
import { type Catalogue, pageTitleOf, sectionNumberOf, type Target } from './catalogue.js';
import { isValueNearby, literalBeside, type Role, roleOf, type Surroundings, surroundingsOf } from './surroundings.js';

/** Where some text stands. */
export interface Scope {
  catalogue: Catalogue;
  article: Article;
  /** The innermost entry around it. */
  entry: Place | undefined;
  heading: Place | undefined;
}

/** No English word: it has an underscore, a namespace, a digit or an inner capital. */
export function isDistinctive(name: string): boolean {
  return /[_:\d]|[a-z][A-Z]/.test(name);
}

function isWithin(scope: Scope, place: Place | undefined): boolean {
  for (let entry = scope.entry; entry; entry = entry.parent) if (entry === place) return true;
  return false;
}

/** Of the page's entries of one name: that of the entry around it, else the only one in its section, else the only one. */
function nearestEntry(places: Place[], scope: Scope): Place | undefined {
  if (places.length < 2) return places[0];
  const only = (some: Place[]): Place | undefined => (some.length === 1 ? some[0] : undefined);
  const outermost = places.filter((place) => !place.parent);
  if (outermost.length > 0 && outermost.every(({ kind }) => kind === 'command' || kind === 'method'))
    return outermost[0];
  return (
    places.findLast((place) => isWithin(scope, place) || isWithin(scope, place.parent)) ??
    only(places.filter((place) => place.heading === scope.heading)) ??
    only(outermost)
  );
}

function ownEntry(name: string, scope: Scope): Place | undefined {
  return nearestEntry(scope.article.places.entries.get(name) ?? [], scope);
}

function own(place: Place | undefined, { article }: Scope): Target | undefined {
  return place && { article, place };
}

/** The option's entry in the page of standard options that `.SO` names. */
export function standardOption(option: string, page: string, { catalogue, article }: Scope): Target | undefined {
  const found = catalogue.page(page, undefined, article);
  if (!found?.article) return found && catalogue.call(`${unqualified(pageTitleOf(found))} ${option}`, article);
  const place = found.article.places.entries.get(option)?.[0];
  return place && { article: found.article, place };
}

/** A ttk widget's style has options of its own, many with the same names as the widget's. */
function isOfStyle({ heading }: Pick<Scope, 'heading'>): boolean {
  return heading?.id === 'styling-options';
}

function optionTarget(option: string, scope: Scope): Target | undefined {
  const { entries, standardOptions } = scope.article.places;
  const places = entries.get(option)?.filter((place) => isOfStyle(place) === isOfStyle(scope)) ?? [];
  if (places.length > 0) return own(nearestEntry(places, scope), scope);
  const page = isOfStyle(scope) ? undefined : standardOptions.get(option);
  return page === undefined ? undefined : standardOption(option, page, scope);
}

export function headingTarget(text: string, scope: Scope): Target | undefined {
  return own(scope.article.places.headings.get(text.toUpperCase()), scope);
}

/** A page seldom means a command of another manual by a bare word, but for those of Tcl itself. */
export function isInReach(target: Target, name: string, { catalogue, article }: Scope): boolean {
  // Installed, Tcl and Tk share a folder.
  if (sectionNumberOf(target) === '3tk' && article.page.info.section === '3tcl') return false;
  return target.article?.manual === article.manual || catalogue.isCore(target) || article.seeAlso.has(name);
}

/** On a page about C, these are as likely the system's. */
const systemCalls = new Set('chan close exec exit gets open puts read rename socket time'.split(' '));

function looksLikeCommand(word: string, around: Surroundings, target: Target, scope: Scope): boolean {
  const { catalogue, article } = scope;
  if (article.places.literals.has(word) || !isInReach(target, word, scope)) return false;
  if (article.section === C_API && around.list.every((member) => systemCalls.has(member))) return false;
  return around.list.every((member) => catalogue.call(member.split(' ')[0], article)) && !isValueNearby(word, around);
}

function wordTarget(word: string, around: Surroundings, scope: Scope): Target | undefined {
  const role: Role = roleOf(around);
  const entry = ownEntry(word, scope);
  const isMember = entry?.kind === 'method' || (entry?.kind === 'command' && role === 'member');
  if (isMember && (role === 'member' || role === 'command')) return own(entry, scope);

  const target = scope.catalogue.call(word, scope.article);
  if (!target) return entry && (role === 'command' || role === 'member') ? own(entry, scope) : undefined;
  if (role === 'command') return entry && !isInReach(target, word, scope) ? own(entry, scope) : target;
  return role === 'unknown' && looksLikeCommand(word, around, target, scope) ? target : undefined;
}

/** `string map`, `tag add`, `return -code error`. */
function phraseTarget(words: string[], scope: Scope): Target | undefined {
  const found = scope.catalogue.longestCall(words, scope.article);
  if (found && found.length > 1) return found.target;
  const entry = ownEntry(words.join(' '), scope) ?? ownEntry(words.slice(0, 2).join(' '), scope);
  if (entry || !found) return own(entry, scope);
  const hasArguments = /^[-$\d{["]/.test(words[1]) && !scope.article.places.entries.has(words[0]);
  return isDistinctive(words[0]) || (hasArguments && isInReach(found.target, words[0], scope))
    ? found.target
    : undefined;
}

/** A name that can only be one of a function, a variable or a constant. */
function distinctiveTarget(name: string, scope: Scope): Target | undefined {
  const { catalogue, article } = scope;
  return catalogue.call(name, article) ?? own(ownEntry(name, scope), scope) ?? catalogue.type(name, article);
}

function resolveLiteral(
  text: string,
  siblings: readonly PhrasingContent[],
  index: number,
  scope: Scope,
): Target | undefined {
  const next = siblings[index + 1];
  const after = next?.type === 'text' ? next.value.slice(0, 8) : '';
  const reference = (text.includes('(') || after.includes('(')) && /^([^\s(]+)\(([1-9n]\w*)\)/.exec(text + after);
  if (reference) return scope.catalogue.page(reference[1], reference[2], scope.article);

  const name = unqualified(text.replace(/^\[|\]$|\(\)$|[.,;]$/g, ''));
  const space = name.indexOf(' ');
  if (name.startsWith('-')) return optionTarget(space < 0 ? name : name.slice(0, space), scope);
  const heading = /^[A-Z](?:[^a-z]+$|.* )/.test(text) && headingTarget(text, scope);
  if (heading) return heading;
  if (space >= 0) return phraseTarget(name.split(' '), scope);
  const subcommand = literalBeside(siblings, index, 1);
  const call = subcommand && scope.catalogue.call(`${name} ${subcommand}`, scope.article);
  if (call) return call;
  // An element of an array: `tcl_platform(os)`.
  const word = name.replace(/^\$|(?<=\w)\(.*/g, '');
  if (isDistinctive(word) || text.startsWith('::')) return distinctiveTarget(word, scope);
  if (!scope.article.places.entries.has(word) && !scope.catalogue.call(word, scope.article)) return undefined;
  // After another literal word it is an argument.
  return literalBeside(siblings, index, -1) ? undefined : wordTarget(word, surroundingsOf(siblings, index), scope);
}

/** Whether the target is the page, the entry or the section that the reader is in. */
export function isHere(target: Target, scope: Scope): boolean {
  if (target.article !== scope.article) return false;
  const { place } = target;
  return !place || place === scope.heading || isWithin(scope, place);
}

/** `text` is that of `siblings[index]`. */
export function literalTarget(
  text: string,
  siblings: readonly PhrasingContent[],
  index: number,
  scope: Scope,
): Target | undefined {
  const target = resolveLiteral(text, siblings, index, scope);
  return target && !isHere(target, scope) ? target : undefined;
}

/** The entry that a line of the synopsis, or a cell of a table of names, stands for. */
export function summarisedTarget(text: string, scope: Scope): Target | undefined {
  const name = unqualified(
    text
      .replace(/\s[?[(].*|\(.*/s, '')
      .replace(/^\$\S+ /, '')
      .trim(),
  );
  const tail = name.slice(name.lastIndexOf(':') + 1);
  const { entries, mentions } = scope.article.places;
  const named = (key: string): Place | undefined => entries.get(key)?.find((place) => !place.parent);
  return own(mentions.get(name) ?? named(name) ?? named(tail), scope);
}
