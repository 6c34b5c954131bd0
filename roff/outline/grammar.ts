// The grammar of a call's arguments. Manuals write it loosely, so one call may have several readings.
import type { Font, Word } from './words.js';

export type Syntax =
  | { kind: 'literal'; text: string }
  | { kind: 'placeholder'; name: string }
  | { kind: 'optional'; items: Syntax[] }
  /** Once or more. */
  | { kind: 'repeated'; items: Syntax[] }
  | { kind: 'alternatives'; choices: Syntax[][] };

/**
 * - `unpaired`: a `?` or a bracket has no partner.
 * - `prose`: the words are English, or show a result.
 * - `code`: they are a sample of Tcl or C.
 * - `ambiguous`: it cannot be told how far a `|` reaches.
 */
export type GrammarProblem = 'unpaired' | 'prose' | 'code' | 'ambiguous';

export interface Grammar {
  /** The most literal comes first. There are none if there is a `problem`. */
  readings: Syntax[][];
  problem?: GrammarProblem;
}

type Written = Pick<Word, 'text' | 'font'>;
type Token = Syntax | '?(' | '(' | ')' | '|' | '...';

/** What loose notation leaves open. */
export interface Conventions {
  /** `args` and `options` stand for any number of words, not for one. */
  hasPlurals: boolean;
  /** `name ...` may be no name at all. */
  mayRepeatNever: boolean;
  /** `[name]` is optional, not grouped. */
  hasOptionalBrackets: boolean;
}

const allConventions: Conventions[] = Array.from({ length: 8 }, (_, bits) => ({
  hasPlurals: (bits & 1) > 0,
  mayRepeatNever: (bits & 2) > 0,
  hasOptionalBrackets: (bits & 4) > 0,
}));

/** No call is written with more, and each level of nesting takes stack. */
const MOST_CHARACTERS = 2000;
const MOST_TOKENS = 300;
const plainWord = /^[\w-]+$/;
const dots = /\.{2,}|…/;
const problems: [GrammarProblem, RegExp][] = [
  ['prose', /(^| )(of|the|or|and|=>|->|→|-|—|\*\??)( |$)/],
  ['code', /[$,;#]|\w\(/],
  ['ambiguous', /[^\s?]\?\|\?|(^| )[^\s?[(-][^\s|]*\|-|\w\|\S*\w \w\S*\|\w/],
];

/** Whether a placeholder of this name may stand for several words. */
export function isPlural(name: string): boolean {
  return /^-?(\w*args|arguments|options?|opts|switches|flags|params|parameters)$/i.test(name);
}

/** What stands in braces, quotes or angle brackets is one argument. */
function joinGroups(words: Written[]): Written[] {
  const joined: Written[] = [];
  let isOpen = false;
  for (const { text, font } of words) {
    if (isOpen) joined[joined.length - 1].text += `\u00a0${text}`;
    else joined.push({ text, font });
    const all = joined[joined.length - 1].text;
    isOpen = all.split('{').length > all.split('}').length || /^[?[]*("[^"]*|<\w[^>]*)$/.test(all);
  }
  return isOpen ? words : joined;
}

function atom(text: string, font: Font): Syntax {
  const isLiteral = font === 'bold' ? !/^[<{"]/.test(text) : /^-[\w-]+$/.test(text) && !isPlural(text);
  return isLiteral ? { kind: 'literal', text } : { kind: 'placeholder', name: text };
}

function wordSyntax(text: string, font: Font): Syntax {
  const choices = /^[{"<]/.test(text) ? [] : text.split('|').filter(Boolean);
  return choices.length > 1
    ? { kind: 'alternatives', choices: choices.map((choice) => [atom(choice, font)]) }
    : atom(text, font);
}

function tokensOf(words: Written[], { hasOptionalBrackets }: Conventions): Token[] {
  const tokens: Token[] = [];
  let depth = 0;
  for (const { text, font } of words) {
    if (plainWord.test(text)) {
      tokens.push(atom(text, font));
      continue;
    }
    // Optional dots repeat what stands before them, as bare ones do.
    const unwrapped = text.replace(/^[?[](\.{2,}|…)[?\]]$/, '$1');
    const [, before, core, after] = /^([?[(]*)(.*?)([?\])]*(?:\.{2,}|…)?[?\])]*)$/s.exec(unwrapped) ?? [];
    // Question marks that stand alone close what is open.
    const isClosing = core === '' && depth > 0 && !/[[(]/.test(before) && !/[.…][?\])]/.test(after);
    for (const mark of isClosing ? '' : before) {
      tokens.push(mark === '?' || (mark === '[' && hasOptionalBrackets) ? '?(' : '(');
      depth++;
    }
    if (core) tokens.push(core === '|' ? core : wordSyntax(core, font));
    if (dots.test(core)) tokens.push('...');
    for (const [mark] of (isClosing ? text : after).matchAll(/\.+|./g)) {
      tokens.push(dots.test(mark) ? '...' : ')');
      if (!dots.test(mark)) depth--;
    }
  }
  return tokens;
}

function stemOf(item: Syntax): string {
  return JSON.stringify(item).replace(/\d+/g, '');
}

/** Dots repeat the item before them, or the items that are written twice: `name value name value ...`. */
function repeatLast(items: Syntax[], { mayRepeatNever }: Conventions): void {
  const stems = items.map(stemOf);
  const isTwice = (length: number): boolean =>
    items.length >= 2 * length && stems.slice(-length).join() === stems.slice(-2 * length, -length).join();
  const length = [1, 2, 3].find(isTwice);
  const last = length ? items.splice(-2 * length).slice(0, length) : items.splice(-1);
  const repeated: Syntax = { kind: 'repeated', items: last.length > 0 ? last : [{ kind: 'placeholder', name: '' }] };
  items.push(mayRepeatNever || last.length === 0 ? { kind: 'optional', items: [repeated] } : repeated);
}

function isPluralToken(token: Token): boolean {
  if (typeof token === 'string') return false;
  return token.kind === 'placeholder' ? isPlural(token.name) : token.kind === 'literal' && isPlural(token.text);
}

/** Undefined if the brackets do not pair off. */
function parse(tokens: Token[], conventions: Conventions): Syntax[] | undefined {
  const open = [{ isOptional: false, choices: [[]] as Syntax[][] }];
  const itemsOf = (choices: Syntax[][]): Syntax[] =>
    choices.length > 1 ? [{ kind: 'alternatives', choices }] : choices[0];
  const current = (): Syntax[] => open[open.length - 1].choices.at(-1) ?? [];
  for (const token of tokens) {
    if (token === '(' || token === '?(') open.push({ isOptional: token === '?(', choices: [[]] });
    else if (token === '|') open[open.length - 1].choices.push([]);
    else if (token === '...') repeatLast(current(), conventions);
    else if (token === ')') {
      const group = open.pop();
      if (!group || open.length === 0) return undefined;
      const items = itemsOf(group.choices);
      current().push(...(group.isOptional ? [{ kind: 'optional' as const, items }] : items));
    } else {
      const isMany = conventions.hasPlurals && isPluralToken(token);
      current().push(isMany ? { kind: 'optional', items: [{ kind: 'repeated', items: [token] }] } : token);
    }
  }
  return open.length === 1 ? itemsOf(open[0].choices) : undefined;
}

/** Whether a `|` stands between phrases outside any brackets, where it may part the whole call or only its end. */
function hasBareBar(tokens: Token[]): boolean {
  let depth = 0;
  return tokens.some((token) => {
    depth += Number(token === '(' || token === '?(') - Number(token === ')');
    return token === '|' && depth === 0;
  });
}

/** Most calls have nothing that a convention is about, and are read alike with it and without. */
function thatDiffer(tried: Conventions[], tokens: Token[], written: string): Conventions[] {
  const [hasPlural, hasDots, hasBracket] = [tokens.some(isPluralToken), tokens.includes('...'), written.includes('[')];
  const areAlike = (a: Conventions, b: Conventions): boolean =>
    (!hasPlural || a.hasPlurals === b.hasPlurals) &&
    (!hasDots || a.mayRepeatNever === b.mayRepeatNever) &&
    (!hasBracket || a.hasOptionalBrackets === b.hasOptionalBrackets);
  return tried.filter((one, index) => tried.findIndex((other) => areAlike(one, other)) === index);
}

/** `words` are a call's arguments, without the command's own words. */
export function grammarOf(words: Written[], tried = allConventions): Grammar {
  const written = words.map(({ text }) => text).join(' ');
  if (written.length > MOST_CHARACTERS) return { readings: [], problem: 'prose' };
  const grouped = joinGroups(words);
  const outside = written.replace(/\{[^{}]*\}/g, 'word');
  const [problem] = problems.find(([, pattern]) => pattern.test(outside)) ?? [];
  if (problem) return { readings: [], problem };
  if (written.split('{').length !== written.split('}').length) return { readings: [], problem: 'unpaired' };
  const tokens = tokensOf(grouped, allConventions[0]);
  if (tokens.length > MOST_TOKENS) return { readings: [], problem: 'prose' };
  if (hasBareBar(tokens)) return { readings: [], problem: 'ambiguous' };
  const parsed = thatDiffer(tried, tokens, written).map((conventions) =>
    parse(conventions.hasOptionalBrackets ? tokensOf(grouped, conventions) : tokens, conventions),
  );
  const all = parsed.filter((one) => one !== undefined);
  const readings = all.length > 1 ? [...new Map(all.map((one) => [JSON.stringify(one), one])).values()] : all;
  return readings.length > 0 ? { readings } : { readings, problem: 'unpaired' };
}
