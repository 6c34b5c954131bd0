import type { BlockContent, Paragraph, RootContent } from 'mdast';
import { isHeadingOf, plainText } from '../info.js';
import { spanning } from '../positions.js';

/** Prose starts with plain words and ends with a stop, which no call does. */
export function isSentence(node: Paragraph): boolean {
  const [first] = node.children;
  const text = plainText(node).trimEnd();
  return first?.type === 'text' && /^\p{L}+,? /u.test(text) && /[^.\s][.:]$/.test(text) && !text.includes('\n');
}

export function addToSynopsis(blocks: RootContent[], node: RootContent): void {
  const last = blocks.at(-1);
  const children = node.type === 'synopsis' ? node.children : [node as BlockContent];
  if (last?.type === 'synopsis') {
    for (const child of children) last.children.push(child);
    last.position = spanning([last, node]);
  } else blocks.push({ type: 'synopsis', children, position: node.position });
}

/** Puts what follows the SYNOPSIS heading in `synopsis` nodes. Its subheadings stay outside them. */
export function wrapSynopsis(nodes: RootContent[]): RootContent[] {
  const result: RootContent[] = [];
  let depth = 0;
  for (const node of nodes) {
    if (node.type === 'heading' && (depth === 0 || node.depth <= depth)) {
      depth = isHeadingOf(node, 'SYNOPSIS') ? node.depth : 0;
    }
    if (depth === 0 || node.type === 'heading') result.push(node);
    else addToSynopsis(result, node);
  }
  return result;
}
