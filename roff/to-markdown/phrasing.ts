// Roff changes font anywhere, but Markdown's `*` must touch a word. This moves the spaces out of its way.
import type { Html, PhrasingContent } from 'mdast';
import type { Span } from '../markdown/syntax.js';
import { stretches } from '../stretches.js';
import { withAddressLinked, withoutLinks } from './addresses.js';

/** A piece of a paragraph with the fonts that it is in. */
interface Piece {
  node: PhrasingContent;
  bold: boolean;
  italic: boolean;
  version?: string;
}

type Fonts = Omit<Piece, 'node'>;

/** Without `breaks`, for a place that must be one line, a break becomes a space. */
export function tidyPhrasing(nodes: PhrasingContent[], breaks: boolean): PhrasingContent[] {
  const pieces: Piece[] = [];
  for (const piece of toPieces(nodes, { bold: false, italic: false }, breaks)) {
    const last = pieces.at(-1);
    if (!isGap(piece)) pieces.push(piece);
    else if (last && !isGap(last)) pieces.push(piece);
    else if (last && piece.node.type === 'break') last.node = piece.node;
  }
  if (pieces.length > 0 && isGap(pieces[pieces.length - 1])) pieces.pop();
  pieces.forEach((piece, index) => {
    if (!isGap(piece)) return;
    const [before, after] = [pieces[index - 1], pieces[index + 1]];
    const within = piece.node.type !== 'break' && before.bold === after.bold && before.italic === after.italic;
    piece.bold &&= within && before.bold;
    piece.italic &&= within && before.italic;
    piece.version = piece.node.type !== 'break' && before.version === after.version ? before.version : undefined;
  });
  return stretches(pieces, (piece) => piece.version).flatMap(versionSpan);
}

/** The dialect's `[text]{attributes}`, which has a handler but is no node of the page tree. */
export function span(children: PhrasingContent[], attributes: string): PhrasingContent {
  return { type: 'span', attributes, children } satisfies Span as never;
}

export function html(value: string): Html {
  return { type: 'html', value };
}

export function versionAttributes(version: string): string {
  return `{.info version="${version.replace(/["{}\n]/g, '')}"}`;
}

function versionSpan(pieces: Piece[]): PhrasingContent[] {
  const { version } = pieces[0];
  return version === undefined ? toNodes(pieces) : [span(toNodes(pieces), versionAttributes(version))];
}

function isGap({ node }: Piece): boolean {
  return node.type === 'break' || (node.type === 'text' && /^[ \xa0]+$/.test(node.value));
}

function toPieces(nodes: PhrasingContent[], fonts: Fonts, breaks: boolean): Piece[] {
  return nodes.flatMap((node): Piece | Piece[] => {
    if (node.type === 'strong') return toPieces(node.children, { ...fonts, bold: true }, breaks);
    if (node.type === 'emphasis' || node.type === 'underline') {
      return toPieces(node.children, { ...fonts, italic: true }, breaks);
    }
    if (node.type === 'versionMark') return toPieces(node.children, { ...fonts, version: node.version }, breaks);
    if (node.type === 'break' && !breaks) return { node: { type: 'text', value: ' ' }, ...fonts };
    if (node.type === 'link')
      return { node: { ...node, children: withoutLinks(tidyPhrasing(node.children, false)) }, ...fonts };
    if ('children' in node) return { node: { ...node, children: tidyPhrasing(node.children, false) }, ...fonts };
    if (node.type !== 'text') return { node, ...fonts };
    const parts = node.value.replace(/[\t\n ]+/g, ' ').split(/([ \xa0]+)/);
    return parts
      .filter(Boolean)
      .flatMap(withAddressLinked)
      .map((each) => ({ node: each, ...fonts }));
  });
}

function toNodes(pieces: Piece[]): PhrasingContent[] {
  return stretches(pieces, ({ bold, italic }) => `${bold}${italic}`).flatMap((group): PhrasingContent[] => {
    const nodes: PhrasingContent[] = [];
    for (const { node } of group) {
      const last = nodes.at(-1);
      if (last?.type === 'text' && node.type === 'text') last.value += node.value;
      else nodes.push(node);
    }
    const children: PhrasingContent[] = group[0].italic ? [{ type: 'emphasis', children: nodes }] : nodes;
    return group[0].bold ? [{ type: 'strong', children }] : children;
  });
}
