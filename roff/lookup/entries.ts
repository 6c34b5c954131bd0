// The places within a page that can be asked for: subcommands, options, functions and sections.
import type { Heading, Nodes, Root } from 'mdast';
import { plainText } from '../info.js';
import { unqualified } from '../outline/names.js';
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
export function findEntry(tree: Root, words: string[]): Entry | undefined {
  return findAmong(labelsIn(tree, tree), words.map(unqualified), tree);
}

/** The words that can follow `words` on the way to an entry. */
export function nextWords(tree: Root, words: string[]): string[] {
  const terms = (scope: Nodes): string[][] => {
    const labels = labelsIn(scope, tree).filter(({ entry }) => entry !== scope && entry.type !== 'heading');
    // Beside `string map` and `string is`, the classes of the latter are no subcommands.
    const hasSubcommands = scope === tree && labels.some((label) => label.owner > 0);
    const offered = labels.filter((label) => !hasSubcommands || label.owner > 0 || /^-|::/.test(label.words[0] ?? ''));
    return offered.map((label) => label.words.slice(label.owner));
  };
  const within = words.length > 0 ? findEntry(tree, words) : undefined;
  const following = terms(tree).flatMap((term) => (startsWith(term, words) ? (term[words.length] ?? []) : []));
  const nested = within ? terms(within).flatMap((term) => (startsWith(term, words) ? [] : (term[0] ?? []))) : [];
  return [...new Set([...following, ...nested])];
}

/** A page of the entry alone. */
export function excerpt(tree: Root, entry: Entry): Root {
  if (entry.type !== 'heading') {
    return { type: 'root', children: [{ type: 'definitionList', children: [entry] }] };
  }
  const rest = tree.children.slice(tree.children.indexOf(entry) + 1);
  const end = rest.findIndex((node) => node.type === 'heading' && node.depth <= entry.depth);
  return { type: 'root', children: [entry, ...(end < 0 ? rest : rest.slice(0, end))] };
}

function findAmong(labels: Label[], words: string[], tree: Root): Entry | undefined {
  const whole = bestMatch(labels, words);
  if (whole || words.length < 2) return whole;
  // `string is alnum`, `chan configure -blocking`: the rest is inside the entry, an option that entries share, or a section.
  const outer = findAmong(labels, words.slice(0, -1), tree);
  if (!outer) return undefined;
  const last = words.slice(-1);
  const mentions = labels.some((label) => label.entry === outer && label.words.includes(last[0]));
  const inner = bestMatch(labelsIn(outer, tree), last);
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

/** Shallow entries come first, since a nested one is a detail of another. */
function labelsIn(scope: Nodes, tree: Root): Label[] {
  const names = new Set(tree.data?.page?.names.map(unqualified));
  const labels: Label[] = [];
  const queue: Nodes[] = [scope];
  for (const node of queue) {
    if (node.type === 'heading') {
      labels.push({ entry: node, words: plainText(node).trim().split(/\s+/), owner: 0 });
    } else if (node.type === 'definitionItem') {
      for (const label of termLabels(node, names)) labels.push(label);
    }
    if (node.type !== 'paragraph' && 'children' in node) for (const child of node.children) queue.push(child);
  }
  return labels;
}

function termLabels(entry: DefinitionItem, names: Set<string>): Label[] {
  return entry.children.flatMap((term) => {
    if (term.type !== 'definitionTerm') return [];
    if (term.argument) return [{ entry, words: [term.argument.name.replace(/^\*+|\[.*/g, '')], owner: 0 }];
    // One tag may list several: `-borderwidth or -bd`, `abs, acos`.
    return plainText(term)
      .split(/,\s|\sor\s/)
      .map((text) => {
        const words = text
          .split(/[\s?()]+/)
          .filter(Boolean)
          .map(unqualified);
        const startsWithPlaceholder = term.children[0]?.type === 'emphasis' || words[0]?.startsWith('$');
        const owned = words.length > 1 && (names.has(words[0]) || startsWithPlaceholder);
        return { entry, words, owner: Number(owned) };
      });
  });
}
