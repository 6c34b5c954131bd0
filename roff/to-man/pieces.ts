// Nested phrases as the flat pieces that roff knows.
import type { Link, PhrasingContent } from 'mdast';
import { plainText } from '../info.js';
import { type InlineElement, pairInlineElements } from '../inline-elements.js';
import { scriptMark } from '../labels.js';
import { addressToShow } from '../links.js';
import { escapeText } from './escape.js';

export type Font = 'R' | 'B' | 'I' | '(BI';

interface Look {
  font: Font;
  version?: string | undefined;
  /** A link whose address is to be shown. */
  link?: Link | undefined;
}

/** A line break is a piece of its own, with the text `\n`. */
export interface Piece extends Look {
  text: string;
}

function withFont(look: Look, font: 'B' | 'I'): Look {
  return { ...look, font: look.font === 'R' || look.font === font ? font : '(BI' };
}

function piecesOf(node: PhrasingContent | InlineElement, look: Look, withLinks: boolean): Piece[] {
  const inner = (changed = look): Piece[] =>
    'children' in node ? pairInlineElements(node.children).flatMap((child) => piecesOf(child, changed, withLinks)) : [];
  const text = (value: string, changed = look): Piece[] =>
    value ? [{ ...changed, text: value.replaceAll('\n', ' ') }] : [];
  switch (node.type) {
    case 'text':
      return text(node.value);
    case 'break':
      return [{ ...look, text: '\n' }];
    // On a terminal all is monospaced, so a man page sets what one types in bold.
    case 'inlineCode':
      return text(node.value, withFont(look, 'B'));
    case 'strong':
      return inner(withFont(look, 'B'));
    case 'emphasis':
    case 'underline':
      return inner(withFont(look, 'I'));
    case 'delete':
      return [...text('[deleted: '), ...inner(), ...text(']')];
    case 'versionMark':
      return inner({ ...look, version: node.version });
    case 'inlineElement': {
      const isScript = node.name === 'sub' || node.name === 'sup';
      return [
        ...text(scriptMark(node.name, node.children.map(plainText).join(''))),
        ...inner(isScript ? look : withFont(look, 'B')),
      ];
    }
    case 'link': {
      const address = addressToShow(node.url, plainText(node));
      if (!address) return inner();
      const linked = withLinks ? inner({ ...look, link: node }) : [];
      const isOneLine = linked.some((piece) => piece.text.trim()) && linked.every((piece) => piece.text !== '\n');
      return isOneLine ? linked : [...inner(), ...text(` <${address}>`)];
    }
    case 'image':
      return text(`[${node.alt || node.url}]`);
    case 'footnoteReference':
      return text(`[${node.label ?? node.identifier}]`);
    case 'html':
      return text(withoutComments(node.value));
    default:
      return inner();
  }
}

export function withoutComments(html: string): string {
  return html.replace(/<!--.*?(-->|$)/gs, '');
}

/** Without `withLinks`, for a place where no macro can stand, a link's address follows its text. */
export function toPieces(nodes: PhrasingContent[], version: string | undefined, withLinks = false): Piece[] {
  return pairInlineElements(nodes).flatMap((node) => piecesOf(node, { font: 'R', version }, withLinks));
}

export function splitAtBreaks(pieces: Piece[]): Piece[][] {
  const lines: Piece[][] = [[]];
  for (const piece of pieces) {
    if (piece.text === '\n') lines.push([]);
    else lines[lines.length - 1].push(piece);
  }
  return lines;
}

export function textOf(pieces: Piece[]): string {
  return pieces.map((piece) => piece.text).join('');
}

/** The pieces as roff, after text in the font `from`, and ending in the font `to`. */
export function setPieces(pieces: Piece[], from: Font = 'R', to: Font = 'R'): string {
  let font = from;
  let roff = '';
  for (const piece of pieces) {
    if (piece.font !== font) roff += `\\f${piece.font}`;
    font = piece.font;
    roff += escapeText(piece.text, font === 'R' ? 'prose' : 'literal');
  }
  return font === to ? roff : `${roff}\\f${to}`;
}

/** For a heading, a tag or a cell. */
export function setOnOneLine(pieces: Piece[]): string {
  return setPieces(pieces.map((piece) => ({ ...piece, text: piece.text.replace(/[ \t\n]+/g, ' ') }))).replace(
    /^ +|(?<!\\) +$/g,
    '',
  );
}
