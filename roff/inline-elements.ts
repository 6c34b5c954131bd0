// Elements for which mdast has no node stay in the tree as two `html` nodes around their words. Writers pair them here.
import type { HtmlData, PhrasingContent } from 'mdast';

export interface InlineElement {
  type: 'inlineElement';
  name: NonNullable<HtmlData['element']>;
  children: PhrasingContent[];
}

/** Each outermost pair of tags becomes one element. A tag whose partner is on another line is left out. */
export function pairInlineElements(nodes: readonly PhrasingContent[]): readonly (PhrasingContent | InlineElement)[] {
  if (!nodes.some((node) => node.type === 'html')) return nodes;
  const paired: (PhrasingContent | InlineElement)[] = [];
  let open: InlineElement | undefined;
  let depth = 0;
  for (const node of nodes) {
    const name = node.type === 'html' ? node.data?.element : undefined;
    const isEnd = node.type === 'html' && node.value.startsWith('</');
    if (open) {
      if (name) depth += isEnd ? -1 : 1;
      if (depth === 0) open = undefined;
      else open.children.push(node);
    } else if (!name) paired.push(node);
    else if (!isEnd) {
      open = { type: 'inlineElement', name, children: [] };
      depth = 1;
      paired.push(open);
    }
  }
  return paired;
}
