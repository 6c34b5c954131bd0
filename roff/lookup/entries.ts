// The places within a page that can be asked for: subcommands, options, functions and sections.
import type { Heading } from 'mdast';
import { plainText } from '../info.js';
import type { Entry as Outlined } from '../outline/entries.js';
import { unqualified } from '../outline/names.js';
import { outlineOf } from '../outline/outline.js';
import type { Page } from '../page.js';
import type { DefinitionItem } from '../tree.js';

export type Entry = DefinitionItem | Heading;

/** One way to call an entry: the words of one of its terms. */
interface Label {
  entry: Entry;
  words: string[];
  /** How many words at the start only say whose entry it is: `string` in `string map`, `pathName` in `pathName cget`. */
  owner: number;
}

/** The entry that `words` name, as they follow the page's name on the command line. */
export function findEntry(page: Page, words: string[]): Entry | undefined {
  return findAmong(labelsIn(page), words.map(unqualified), page);
}

/** The words that can follow `words` on the way to an entry. */
export function nextWords(page: Page, words: string[]): string[] {
  const terms = (scope?: Entry): string[][] => {
    const labels = labelsIn(page, scope).filter(({ entry }) => entry !== scope && entry.type !== 'heading');
    // Beside `string map` and `string is`, the classes of the latter are no subcommands.
    const hasSubcommands = !scope && labels.some((label) => label.owner > 0);
    const offered = labels.filter((label) => !hasSubcommands || label.owner > 0 || /^-|::/.test(label.words[0] ?? ''));
    return offered.map((label) => label.words.slice(label.owner));
  };
  const within = words.length > 0 ? findEntry(page, words) : undefined;
  const following = terms().flatMap((term) => (startsWith(term, words) ? (term[words.length] ?? []) : []));
  const nested = within ? terms(within).flatMap((term) => (startsWith(term, words) ? [] : (term[0] ?? []))) : [];
  return [...new Set([...following, ...nested])];
}

/** A widget's page only lists its standard options. This is the name of the page that describes one. */
export function pageOfStandardOption(page: Page, option: string): string | undefined {
  return outlineOf(page).standardOptions.find(({ options }) => options.includes(option))?.page;
}

function findAmong(labels: Label[], words: string[], page: Page): Entry | undefined {
  const whole = bestMatch(labels, words);
  if (whole || words.length < 2) return whole;
  // `string is alnum`, `chan configure -blocking`: the rest is inside the entry, an option that entries share, or a section.
  const outer = findAmong(labels, words.slice(0, -1), page);
  if (!outer) return undefined;
  const last = words.slice(-1);
  const mentions = labels.some((label) => label.entry === outer && label.words.includes(last[0]));
  const inner = bestMatch(labelsIn(page, outer), last);
  if (inner && inner !== outer) return inner;
  const elsewhere = bestMatch(labels, last);
  if (elsewhere && (last[0].startsWith('-') || (!mentions && elsewhere.type === 'heading'))) return elsewhere;
  return mentions ? outer : undefined;
}

function bestMatch(labels: Label[], words: string[]): Entry | undefined {
  const terms = labels.filter(({ entry }) => entry.type !== 'heading');
  const headings = labels.filter(({ entry }) => entry.type === 'heading');
  const phrase = words.join(' ');
  const own = (label: Label): string[] => label.words.slice(label.owner);
  const found =
    terms.find((label) => label.owner > 0 && startsWith(own(label), words)) ??
    terms.find((label) => startsWith(label.words, words)) ??
    headings.find((label) => label.words.join(' ').toLowerCase() === phrase.toLowerCase()) ??
    terms.find(
      (label) => label.words[0]?.endsWith(`::${words[0]}`) && startsWith(label.words.slice(1), words.slice(1)),
    );
  if (found) return found.entry;

  // Tcl takes any unique abbreviation of a subcommand or an option.
  const abbreviated = terms.filter((label) => own(label).slice(0, words.length).join(' ').startsWith(phrase));
  if (new Set(abbreviated.map((label) => own(label)[words.length - 1])).size === 1) return abbreviated[0].entry;
  return headings.find((label) => label.words.join(' ').toLowerCase().startsWith(phrase.toLowerCase()))?.entry;
}

function startsWith(words: string[], start: string[]): boolean {
  return start.every((word, index) => words[index] === word);
}

function isWithin(entry: Outlined | undefined, scope: Entry): boolean {
  return entry !== undefined && (entry.node === scope || isWithin(entry.parent, scope));
}

function labelsOf({ node: entry, terms }: Outlined, names: Set<string>): Label[] {
  if (entry.type === 'heading') return [{ entry, words: plainText(entry).trim().split(/\s+/), owner: 0 }];
  return terms.flatMap(({ argument, spellings, startsWithStandIn }) => {
    if (argument !== undefined) return { entry, words: [argument], owner: 0 };
    const isOwned = (words: string[]): boolean => words.length > 1 && (startsWithStandIn || names.has(words[0]));
    return spellings.map((words) => ({ entry, words, owner: Number(isOwned(words)) }));
  });
}

/** Those of the whole page, or of `scope` and the entries in it. */
function labelsIn(page: Page, scope?: Entry): Label[] {
  const names = new Set(page.info.names.map(unqualified));
  const entries = outlineOf(page).entries.filter((entry) => !scope || isWithin(entry, scope));
  return entries.flatMap((entry) => labelsOf(entry, names));
}
