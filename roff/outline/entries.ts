// The entries of a page: the items of its tagged lists, and its headings.
import type { Heading, Nodes, Root } from 'mdast';
import type { DefinitionItem } from '../tree.js';
import { type Term, termOf } from './terms.js';

export interface Entry {
  node: DefinitionItem | Heading;
  /** Several if tags are stacked, and none for a heading. */
  terms: Term[];
  /** The item that it stands in. */
  parent: Entry | undefined;
}

/** Shallow entries come first, since a nested one is a detail of another. */
export function entriesOf(tree: Root): Entry[] {
  const entries: Entry[] = [];
  const queue: [Nodes, Entry | undefined][] = [[tree, undefined]];
  for (const [node, parent] of queue) {
    let inner = parent;
    if (node.type === 'heading') entries.push({ node, terms: [], parent });
    else if (node.type === 'definitionItem') {
      const terms = node.children.flatMap((child) => (child.type === 'definitionTerm' ? termOf(child) : []));
      inner = { node, terms, parent };
      entries.push(inner);
    }
    if (node.type !== 'paragraph' && 'children' in node) for (const child of node.children) queue.push([child, inner]);
  }
  return entries;
}
