// HTML mixes words and blocks freely, where mdast has places for the one or the other.
import type { Element } from 'hast';
import type { BlockContent, Paragraph, PhrasingContent, RootContent } from 'mdast';
import { spanning } from '../../positions.js';
import { stretches } from '../../stretches.js';
import { attribute, type State } from './state.js';

const phraseTypes = new Set(
  'break delete emphasis footnoteReference html image inlineCode link strong text underline versionMark'.split(' '),
);

/** Parts the words of one block of HTML from those of the next, and leaves no node. */
export const boundary: Paragraph = { type: 'paragraph', children: [] };

export function isPhrase(node: RootContent): node is PhrasingContent {
  return phraseTypes.has(node.type);
}

function isSpace(node: PhrasingContent | undefined): boolean {
  return node?.type === 'break' || (node?.type === 'text' && /^ *$/.test(node.value));
}

export function trimmed(nodes: PhrasingContent[]): PhrasingContent[] {
  const kept = nodes.slice(
    Math.max(
      0,
      nodes.findIndex((node) => !isSpace(node)),
    ),
    nodes.findLastIndex((node) => !isSpace(node)) + 1,
  );
  const [first, last] = [kept[0], kept.at(-1)];
  if (first?.type === 'text') first.value = first.value.replace(/^ +/, '');
  if (last?.type === 'text') last.value = last.value.trimEnd();
  return kept;
}

/** Each stretch of phrases becomes a paragraph. */
export function asBlocks(nodes: RootContent[], state: State): BlockContent[] {
  return stretches(nodes, isPhrase).flatMap((group): BlockContent[] => {
    if (!isPhrase(group[0])) return (group as BlockContent[]).filter((block) => block !== boundary);
    const children = trimmed(group as PhrasingContent[]);
    return children.length > 0 ? [{ type: 'paragraph', children, position: spanning(children) ?? state.position }] : [];
  });
}

function linesOf(node: RootContent): PhrasingContent[][] {
  const { position } = node;
  if (node.type === 'code') return node.value.split('\n').map((value) => [{ type: 'inlineCode', value, position }]);
  const content = 'children' in node ? trimmed(asPhrases(node.children)) : [];
  if (content.length === 0) return [];
  return [node.type === 'listItem' ? [{ type: 'text', value: '• ', position }, ...content] : content];
}

/** Each block becomes a line. */
export function asPhrases(nodes: RootContent[]): PhrasingContent[] {
  if (nodes.every(isPhrase)) return nodes;
  const lines = stretches(nodes, isPhrase)
    .flatMap((group) => (isPhrase(group[0]) ? [trimmed(group as PhrasingContent[])] : group.flatMap(linesOf)))
    .filter((line) => line.length > 0);
  return lines.flatMap((line, index) => (index > 0 ? [{ type: 'break', position: line[0].position }, ...line] : line));
}

export function blocksIn(element: Element, state: State): BlockContent[] {
  return asBlocks(state.read(element.children, state), state);
}

export function phrasesIn(element: Element, state: State): PhrasingContent[] {
  return trimmed(asPhrases(state.read(element.children, state)));
}

export function alignmentOf(element: Element): 'left' | 'center' | 'right' | undefined {
  const align = element.tagName === 'center' ? 'center' : attribute(element, 'align')?.toLowerCase();
  return align === 'left' || align === 'center' || align === 'right' ? align : undefined;
}

/**
 * Hands each element of `names` below `parent` to `take`, through the elements that only group them. What else stands
 * there goes to `stray`, so that nothing is lost.
 */
export function eachPart(
  parent: Element,
  names: string[],
  state: State,
  take: (part: Element) => void,
  stray: RootContent[],
): void {
  for (const child of parent.children) {
    if (child.type === 'element' && names.includes(child.tagName)) take(child);
    else if (child.type === 'element' && /^(thead|tbody|tfoot|div)$/.test(child.tagName))
      eachPart(child, names, state, take, stray);
    else for (const node of state.read([child], state)) stray.push(node);
  }
}
