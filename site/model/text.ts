import type { Nodes } from 'mdast';

/** The words of a heading, a term or a phrase, as they stand. */
export function textOf(node: Nodes): string {
  if ('value' in node) return node.value;
  if (node.type === 'break') return '\n';
  let text = '';
  if ('children' in node) for (const child of node.children) text += textOf(child);
  return text;
}

export function lineOf(node: Nodes): string {
  return textOf(node).replace(/\s+/g, ' ').trim();
}

/** `::oo::class` and `oo::class` are one command. */
export function unqualified(name: string): string {
  return name.startsWith('::') ? name.slice(2) : name;
}

/** Alphabetical, with case only breaking ties, and the same in every locale. */
export function compareNames(a: string, b: string): number {
  const [first, second] = [unqualified(a).toLowerCase(), unqualified(b).toLowerCase()];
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
