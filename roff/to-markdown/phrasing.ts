// Roff changes font anywhere, but Markdown's `*` must touch a word. This moves the spaces out of its way.
import type { PhrasingContent } from 'mdast';

/** A piece of a paragraph with the fonts that it is in. */
interface Piece {
  node: PhrasingContent;
  bold: boolean;
  italic: boolean;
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
  });
  return toNodes(pieces);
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
    if (node.type === 'versionMark') return toPieces(node.children, fonts, breaks);
    if (node.type === 'break' && !breaks) return { node: { type: 'text', value: ' ' }, ...fonts };
    if ('children' in node) return { node: { ...node, children: tidyPhrasing(node.children, false) }, ...fonts };
    if (node.type !== 'text') return { node, ...fonts };
    const parts = node.value.replace(/[\t\n ]+/g, ' ').split(/([ \xa0]+)/);
    return parts.filter(Boolean).map((value) => ({ node: { type: 'text', value }, ...fonts }));
  });
}

function toNodes(pieces: Piece[]): PhrasingContent[] {
  const groups: (Fonts & { nodes: PhrasingContent[] })[] = [];
  for (const { node, bold, italic } of pieces) {
    if (groups.at(-1)?.bold !== bold || groups.at(-1)?.italic !== italic) groups.push({ bold, italic, nodes: [] });
    const { nodes } = groups[groups.length - 1];
    const last = nodes.at(-1);
    if (last?.type === 'text' && node.type === 'text') last.value += node.value;
    else nodes.push(node);
  }
  return groups.flatMap(({ nodes, bold, italic }): PhrasingContent[] => {
    const children: PhrasingContent[] = italic ? [{ type: 'emphasis', children: nodes }] : nodes;
    return bold ? [{ type: 'strong', children }] : children;
  });
}
