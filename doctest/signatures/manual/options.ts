// Which of the options that a page lists belong to a call, and whether there may be others.
import type { OptionSignature } from '../../../interp/internal.js';
import type { Page } from '../../../roff/index.js';
import { type Option, outlineOf } from '../../../roff/internal.js';
import { type Call, callsOf } from './calls.js';
import { admitsOtherOptions, descriptionOf, passagesOf, roleOf } from './prose.js';

export interface OptionList {
  options: Map<string, OptionSignature>;
  /** There may be others, or one takes several values, so that the words after it cannot be told apart. */
  isOpen: boolean;
}

/** Where two descriptions of an option differ, neither is believed. */
export function addOption(options: OptionList['options'], name: string, option: OptionSignature): void {
  const { takesValue, role } = options.get(name) ?? option;
  options.set(name, {
    takesValue: takesValue === option.takesValue ? takesValue : undefined,
    role: role === option.role ? role : undefined,
  });
}

export function hasWidgets(page: Page): boolean {
  const { standardOptions, options, requirements } = outlineOf(page);
  const needsTk = page.info.source === 'Tk' || requirements.some(({ name }) => name === 'Tk');
  return needsTk || standardOptions.length > 0 || options.some(({ isWidgetOption }) => isWidgetOption);
}

function takesSeveral({ value }: Option): boolean {
  return value.length > 1 && !/^[{"<]/.test(value[0].text);
}

export function listOf(page: Page, entries: Option[]): OptionList {
  const options = new Map<string, OptionSignature>();
  const isWidget = hasWidgets(page);
  for (const { names, value, isWidgetOption, form } of entries) {
    // A tag often leaves out the value, so only one that shows it tells.
    const takesValue = isWidgetOption || (value.length > 0 && !/^[?[(]/.test(value[0].text)) || undefined;
    const text = (): string => descriptionOf(form);
    const role = roleOf(names[0], text, isWidget) ?? (value[0] && roleOf(value[0].text, text, isWidget));
    for (const name of names) addOption(options, name, { takesValue, role });
  }
  return { options, isOpen: entries.some(takesSeveral) };
}

/** Adds the options of `others` that `list` lacks. */
export function widened(list: OptionList, ...others: OptionList['options'][]): OptionList {
  const options = new Map(list.options);
  for (const other of others) for (const [name, option] of other) if (!options.has(name)) options.set(name, option);
  return { ...list, options };
}

/** The options that `texts` speak of. One that has no entry may exist all the same. */
export function mentionedIn(texts: string[]): OptionList['options'] {
  const names = texts.flatMap((text) => text.match(/(?<![\w)\]-])-[a-z][\w-]*\w/gi) ?? []);
  return new Map(names.map((name) => [name, {}]));
}

const mentionedByPage = new WeakMap<Page, OptionList['options']>();

/** Each command of the page asks for these. They must not be changed. */
export function mentionedOn(page: Page): OptionList['options'] {
  const options = mentionedByPage.get(page) ?? mentionedIn(passagesOf(page).map(({ text }) => text));
  mentionedByPage.set(page, options);
  return options;
}

/** The entries that stand within the entry of one of `calls`. */
export function nestedOptions(calls: Call[]): OptionList | undefined {
  const lists = calls.flatMap(({ page, form }) => {
    const entries = outlineOf(page).options.filter(
      (option) => option.form.parent === form || form.description.some((block) => block === option.form.list),
    );
    if (entries.length === 0) return [];
    const list = widened(listOf(page, entries), mentionedIn([descriptionOf(form)]));
    return { ...list, isOpen: list.isOpen || admitsOtherOptions(descriptionOf(form)) };
  });
  if (lists.length === 0) return undefined;
  const all = widened(lists[0], ...lists.map(({ options }) => options));
  return { ...all, isOpen: lists.some(({ isOpen }) => isOpen) };
}

const listsByPage = new WeakMap<Page, OptionList>();

/** All the options on a page. They are the whole list only for a command that has the page to itself. */
export function pageOptions(page: Page, isAlone: boolean): OptionList {
  const { options } = outlineOf(page);
  const list = listsByPage.get(page) ?? widened(listOf(page, options), mentionedOn(page));
  listsByPage.set(page, list);
  if (!isAlone) return { ...list, isOpen: true };
  const calls = new Set(callsOf(page).map(({ form }) => form));
  const hasOwnList = options.some(({ form }) => !form.parent || !calls.has(form.parent));
  const isClosed = hasOwnList && !passagesOf(page).some(({ text }) => admitsOtherOptions(text));
  return { ...list, isOpen: list.isOpen || !isClosed };
}
