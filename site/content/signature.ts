import type { PhrasingContent } from 'mdast';
import { type Content, html, separated } from '../html.js';
import { phrasing } from './phrasing.js';
import type { State } from './state.js';

function splitAtSpaces(nodes: readonly PhrasingContent[]): PhrasingContent[][] {
  const words: PhrasingContent[][] = [[]];
  for (const node of nodes) {
    if (node.type !== 'text') words[words.length - 1].push(node);
    else {
      node.value.split(' ').forEach((value, index) => {
        if (index > 0) words.push([]);
        if (value) words[words.length - 1].push({ type: 'text', value, position: undefined });
      });
    }
  }
  return words;
}

/** A call with its arguments. Left to itself, a browser would end a line on the `?` or `-` that opens one. */
export function signature(nodes: readonly PhrasingContent[], state: State): Content {
  if (!nodes.some((node) => node.type === 'text' && node.value.includes('?'))) return phrasing(nodes, state);
  const words = splitAtSpaces(nodes).map((word) =>
    word.length > 1 ? html`<span class="word">${phrasing(word, state)}</span>` : phrasing(word, state),
  );
  return separated(words, ' ');
}
