// Turns the HTML in a Markdown page into the tree's own nodes, so that no writer ever passes markup through.
import type { RootContent as HtmlNode } from 'hast';
import type { Parent, RootContent } from 'mdast';
import { spanning } from '../../positions.js';
import { asBlocks, asPhrases, boundary, isPhrase, trimmed } from './content.js';
import { handlers } from './elements.js';
import { placeIn, sanitizedHtml } from './sanitize.js';
import { attribute, type State } from './state.js';

const holdsBlocks = new Set(
  'root blockquote listItem footnoteDefinition definitionDescription indent synopsis'.split(' '),
);

function markdownAt(index: number | undefined, state: State): RootContent[] {
  const node = index === undefined ? undefined : state.nodes[index];
  if (!node) return [];
  state.met++;
  if (node.type !== 'html') return [state.isInline ? node : withAnchors(node, state)];
  state.position = node.position;
  return state.isInline ? [] : [boundary];
}

/** An anchor leads to the block that holds it, or else to the next one. */
function withAnchors<Node extends RootContent | Parent>(node: Node, state: State): Node {
  if (state.anchors.length === 0) return node;
  node.data = { ...node.data, anchors: [...(node.data?.anchors ?? []), ...state.anchors.splice(0)] };
  return node;
}

function readNode(node: HtmlNode, state: State): RootContent[] {
  const { position } = state;
  if (node.type === 'comment') return markdownAt(placeIn(node.value), state);
  if (node.type === 'text') return [{ type: 'text', value: node.value.replace(/[ \t\r\n\f]+/g, ' '), position }];
  if (node.type !== 'element') return [];
  const anchor = attribute(node, 'id') ?? (node.tagName === 'a' ? attribute(node, 'name') : undefined);
  if (anchor) state.anchors.push(anchor);
  const handler = handlers.get(node.tagName);
  if (!handler) return read(node.children, state);
  const made = [handler(node, state)].flat();
  if (!state.isInline && made[0] && !isPhrase(made[0])) withAnchors(made[0], state);
  return made;
}

function read(nodes: HtmlNode[], state: State): RootContent[] {
  return nodes.flatMap((node) => readNode(node, state));
}

/** A node that HTML opened ends where its last child does. */
function coverChildren(node: RootContent): void {
  if (!('children' in node)) return;
  for (const child of node.children) coverChildren(child);
  const end = node.children.at(-1)?.position?.end.offset ?? 0;
  if (end > (node.position?.end.offset ?? 0)) node.position = spanning([node, node.children.at(-1)]);
}

/** HTML that is past a limit, or whose unfinished tag would swallow the Markdown after it, stays as it is written. */
export function readHtml(parent: Parent): void {
  const nodes = parent.children;
  for (const node of nodes) if ('children' in node) readHtml(node);
  if (!nodes.some((node) => node.type === 'html')) return;
  const isInline = !holdsBlocks.has(parent.type);
  const html = sanitizedHtml(nodes, isInline);
  const state: State = { nodes, met: 0, position: parent.position, anchors: [], isInline, read };
  const content = html ? read(html.children, state) : [];
  if (state.met < nodes.length) return;
  const isWholeBlock = isInline && !isPhrase(parent as RootContent);
  if (!isInline) parent.children = asBlocks(content, state);
  else parent.children = isWholeBlock ? trimmed(asPhrases(content)) : asPhrases(content);
  for (const child of parent.children) coverChildren(child);
  withAnchors(isInline ? parent : (parent.children.at(-1) ?? parent), state);
}
