// From the grammar of a documented call to patterns. Manuals are loose, so each step errs on the side of accepting.
import type { Pattern, Role } from '../../../interp/internal.js';
import { grammarOf, isPlural, type Syntax, type Word } from '../../../roff/internal.js';
import { addOption, type OptionList } from './options.js';

export interface FormContext {
  /** The options that `?options?` stands for. */
  listed: OptionList;
  /** Collects the options that the form spells out. */
  spelled: OptionList['options'];
  roleOf(name: string): Role | undefined;
  hasDefault(name: string): boolean;
  /** The call may give an option's name alone, to ask for its value. */
  mayQuery: boolean;
  /** Set once the form is found to stand for the listed options. */
  takesListed?: boolean;
}

const anyWord: Pattern = { kind: 'placeholder', name: 'arg' };
export const anyWords: Pattern = { kind: 'optional', items: [{ kind: 'repeated', items: [anyWord] }] };
const optionName: Pattern = { kind: 'option' };

const standsForOption = /^-?(opt(ion)?|switch|flag)(name)?\d?$/i;
const standsForOptions = /^-?(options|opts|switches|flags)$/i;
const standsForValue = /^(val(ue)?(s|\(s\))?\d?|)$/i;

function leavesOf(item: Syntax): string[] {
  if (item.kind === 'literal') return [item.text];
  if (item.kind === 'placeholder') return [item.name];
  return (item.kind === 'alternatives' ? item.choices.flat() : item.items).flatMap(leavesOf);
}

function repeats(item: Syntax): boolean {
  return item.kind === 'repeated' || (item.kind === 'optional' && item.items.some(repeats));
}

function optional(...items: Pattern[]): Pattern {
  return { kind: 'optional', items };
}

function isOption(item: Syntax | undefined): boolean {
  return item?.kind === 'literal' && /^(-[a-z][\w-]*|--)$/i.test(item.text) && !standsForOption.test(item.text);
}

/** How many items at the start of `items` say no more than "options": `?option? ?value option value ...?`. */
function optionsLength(items: Syntax[]): number {
  const isName = (leaf: string): boolean => standsForOption.test(leaf) || standsForOptions.test(leaf);
  const end = items.findIndex((item) => !leavesOf(item).every((leaf) => isName(leaf) || standsForValue.test(leaf)));
  const run = end < 0 ? items : items.slice(0, end);
  return run.flatMap(leavesOf).some(isName) && leavesOf(run[0]).some(isName) ? run.length : 0;
}

function listedOptions(run: Syntax[], context: FormContext): Pattern[] {
  const leaves = run.flatMap(leavesOf);
  const { isOpen } = context.listed;
  context.takesListed = true;
  if (leaves.length === 1 && standsForOption.test(leaves[0]) && !repeats(run[0])) {
    // A word without a dash may be a subcommand, which pages also call `option`.
    const word: Pattern = { kind: 'placeholder', name: leaves[0], excludes: /^-[a-z]/i };
    const either: Pattern = { kind: 'alternatives', choices: [[optionName], [word]] };
    return [run[0].kind === 'optional' ? optional(either) : either];
  }
  if (isOpen) return [{ kind: 'options' }, anyWords];
  // In `?option? ?value option value ...?` the first value may be left out.
  const mayQuery = run.length > 1 && run[0].kind === 'optional';
  return mayQuery ? [{ kind: 'options' }, optional(optionName)] : [{ kind: 'options' }];
}

/** `?-name?` or `?-name value?`. */
function spelledOption([name, value, ...more]: Syntax[], context: FormContext): boolean {
  const isOneWord = value?.kind === 'placeholder' || value?.kind === 'alternatives' || value?.kind === 'literal';
  if (name?.kind !== 'literal' || !isOption(name) || more.length > 0 || (value && !isOneWord) || isOption(value))
    return false;
  const role = value && (context.roleOf(name.text) ?? context.roleOf(leavesOf(value)[0]));
  addOption(context.spelled, name.text, { takesValue: value !== undefined, role });
  return true;
}

function optionalPatterns(items: Syntax[], context: FormContext): Pattern[] {
  if (spelledOption(items, context)) return [{ kind: 'options' }];
  const patterns = patternsOf(items, context);
  // In `?x y ...?` it is not said what repeats, and in `?style tcl?` the second word is a default.
  const showsDefault = items.length === 2 && !(items[1].kind === 'placeholder' && /^[a-z]/i.test(items[1].name));
  return items.some(repeats) || showsDefault ? patterns.map((one) => optional(one)) : [optional(...patterns)];
}

function wordPatterns(name: string, context: FormContext): Pattern[] {
  if (isPlural(name) || /\.\.|\(s\)$/.test(name)) {
    context.takesListed = true;
    context.listed = { ...context.listed, isOpen: true };
    return [{ kind: 'options' }, anyWords];
  }
  const word: Pattern = { kind: 'placeholder', name, role: context.roleOf(name) };
  // `{separator ,}` is how Tcl writes a parameter with a default.
  return [name.startsWith('{') ? optional(word) : word];
}

function itemPatterns(item: Syntax, context: FormContext): Pattern[] {
  switch (item.kind) {
    case 'literal':
      // Bold type is not reliable enough to hold a call to a keyword.
      if (!isOption(item)) return wordPatterns(item.text, context);
      addOption(context.spelled, item.text, {});
      return [{ kind: 'options' }];
    case 'placeholder':
      return wordPatterns(item.name, context);
    case 'optional':
      return optionalPatterns(item.items, context);
    case 'repeated':
      return item.items.length === 1 && item.items[0].kind === 'placeholder'
        ? [{ kind: 'repeated', items: patternsOf(item.items, context) }]
        : [{ kind: 'repeated', items: patternsOf(item.items, context).map((one) => optional(one)) }, anyWords];
    case 'alternatives':
      return [{ kind: 'alternatives', choices: item.choices.map((choice) => patternsOf(choice, context)) }];
  }
}

function patternsOf(items: Syntax[], context: FormContext): Pattern[] {
  const patterns: Pattern[] = [];
  for (let index = 0; index < items.length; ) {
    const length = optionsLength(items.slice(index));
    const next = length
      ? listedOptions(items.slice(index, index + length), context)
      : itemPatterns(items[index], context);
    patterns.push(...(mayBeAbsent(items[index], items[index - 1]) ? [optional(...next)] : next));
    index += length || 1;
  }
  return patterns;
}

/** After `-name` it may be the value, which `options` takes. And `value1 ... valueN` may be one word. */
function mayBeAbsent(item: Syntax, previous: Syntax | undefined): boolean {
  if (previous === undefined) return false;
  if (isOption(previous)) return leavesOf(previous)[0] !== '--';
  return repeats(previous) && item.kind === 'placeholder' && /([a-z]N|[_-]n)$/.test(item.name);
}

/** Makes the last arguments optional, from the first of them that has a default. */
function withDefaults(patterns: Pattern[], context: FormContext): Pattern[] {
  const isNeeded = (one: Pattern): boolean => one.kind === 'placeholder' && !context.hasDefault(one.name);
  // The first argument is what the command works on, so a default that is spoken of beside it is another's.
  const last = Math.max(patterns.findLastIndex(isNeeded), 0);
  return patterns.map((one, index) => (index > last && one.kind === 'placeholder' ? optional(one) : one));
}

/** In `window ?window ...? ?options?`, the windows end where the options start. */
function endAtOptions(pattern: Pattern, isRepeated = false): Pattern {
  if (pattern.kind === 'placeholder') return isRepeated ? { ...pattern, excludes: /^-[a-z]/i } : pattern;
  if (pattern.kind !== 'optional' && pattern.kind !== 'repeated') return pattern;
  return {
    ...pattern,
    items: pattern.items.map((one) => endAtOptions(one, isRepeated || pattern.kind === 'repeated')),
  };
}

/** Undefined if the notation cannot be read. */
export function formOf(args: Word[], context: FormContext): Pattern[] | undefined {
  const [reading] = grammarOf(args, [{ hasPlurals: false, mayRepeatNever: true, hasOptionalBrackets: true }]).readings;
  if (!reading) return undefined;
  const patterns = withDefaults(patternsOf(reading, context), context);
  if (context.mayQuery && patterns.at(-1)?.kind === 'options') patterns.push(optional(optionName));
  // Options that are shown after optional operands may as well stand before them.
  const start = patterns.findIndex(({ kind }) => kind !== 'optional');
  if (start > 0 && patterns[start].kind === 'options' && context.spelled.size > 0) patterns.unshift(patterns[start]);
  return patterns.map((one, index) =>
    one !== anyWords && patterns[index + 1]?.kind === 'options' ? endAtOptions(one) : one,
  );
}
