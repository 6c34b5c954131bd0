import type { Nodes, Parent, RootContent } from 'mdast';
import { oneLine } from '../../roff/internal.js';

const none: readonly RootContent[] = [];

/** Several times as fast as asking `'children' in node` of nodes of many shapes. */
export function childrenOf(node: Nodes): readonly RootContent[] {
  return (node as Parent).children ?? none;
}

/** The words of a heading, a term or a phrase, as they stand. */
export function textOf(node: Nodes): string {
  if (node.type === 'text') return node.value;
  if (node.type === 'break') return '\n';
  if (node.type === 'html' && node.data?.element) return '';
  const children = childrenOf(node);
  if (children.length === 0) return 'value' in node ? node.value : '';
  let text = '';
  for (let index = 0; index < children.length; index++) text += textOf(children[index]);
  return text;
}

export function lineOf(node: Nodes): string {
  return oneLine(textOf(node));
}

/** `::oo::class` and `oo::class` are one command. */
export function unqualified(name: string): string {
  return name.startsWith('::') ? name.slice(2) : name;
}

/** Alphabetical, with case only breaking ties, and the same in every locale. */
export function compareNames(a: string, b: string): number {
  const first = unqualified(a).toLowerCase();
  const second = unqualified(b).toLowerCase();
  if (first !== second) return first < second ? -1 : 1;
  return a < b ? -1 : Number(a > b);
}

export function addTo<Key, Item>(groups: Map<Key, Item[]>, key: Key, item: Item): void {
  const group = groups.get(key);
  if (group) group.push(item);
  else groups.set(key, [item]);
}

export function groupBy<Key, Item>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) addTo(groups, keyOf(item), item);
  return groups;
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
