// A page's text as lines of words, each with its font and its place in the file.
import type { Nodes } from 'mdast';
import type { Page } from '../page.js';
import { codePlace, fileOf, sourceOf } from '../places.js';

export interface Place {
  file: string;
  line: number;
  column: number;
}

/** A code span counts as bold. */
export type Font = 'bold' | 'italic' | 'plain';

export interface Word extends Place {
  text: string;
  font: Font;
  /** It starts in another font, and goes on in italics. */
  hasItalicPart?: boolean;
}

/** Gives the place of each offset of `text`. */
interface Run {
  text: string;
  font: Font;
  placeOf(offset: number): Place;
}

const fonts: Partial<Record<Nodes['type'], Font>> = { strong: 'bold', inlineCode: 'bold', emphasis: 'italic' };

/** Filling joins lines and escapes shift columns, so a word is looked for in the source, after the one before it. */
function placer(page: Page, node: Nodes, text: string): Run['placeOf'] {
  const file = fileOf(page, node);
  const { line: firstLine = 1, column: firstColumn = 1, offset: start = 0 } = node.position?.start ?? {};
  const written = sourceOf(page, file).slice(start, node.position?.end.offset ?? start);
  let [from, line, column] = [0, firstLine, firstColumn];
  return (offset) => {
    const found = written.indexOf(/^\w*/.exec(text.slice(offset, offset + 40))?.[0] ?? '', Math.max(from, offset));
    for (; from < found; from++) [line, column] = written[from] === '\n' ? [line + 1, 1] : [line, column + 1];
    return { file, line, column };
  };
}

function* runsOf(page: Page, node: Nodes, outer: Font): Generator<Run> {
  const font = outer === 'italic' ? outer : (fonts[node.type] ?? outer);
  if ('children' in node) {
    for (const child of node.children) yield* runsOf(page, child, font);
    if (node.type === 'paragraph' || node.type === 'tableCell')
      yield { text: '\n', font, placeOf: placer(page, node, '') };
  } else if (node.type === 'code') {
    const placeOf = (offset: number): Place => {
      const { file, line, column } = codePlace(page, node, offset);
      return { file, line, column };
    };
    yield { text: node.value, font, placeOf };
  } else if (node.type === 'break' || ('value' in node && node.type !== 'html')) {
    const text = 'value' in node ? node.value : '\n';
    yield { text, font, placeOf: placer(page, node, text) };
  }
}

function extend(word: Word, piece: string, font: Font): void {
  if (/^[?[{]+$/.test(word.text)) word.font = font;
  else if (font === 'italic' && word.font !== 'italic' && /^\w/.test(piece)) word.hasItalicPart = true;
  word.text += piece;
}

/** No line is empty. A word has the font of its first character that is not a bracket or a question mark. */
export function linesOf(page: Page, node: Nodes): Word[][] {
  const lines: Word[][] = [[]];
  let open: Word | undefined;
  for (const { text, font, placeOf } of runsOf(page, node, 'plain')) {
    for (const { 0: piece, index } of text.matchAll(/\S+|\s/g)) {
      if (piece === '\n') lines.push([]);
      if (piece.trim() === '') open = undefined;
      else if (open) extend(open, piece, font);
      else {
        open = { text: piece, font, ...placeOf(index) };
        lines[lines.length - 1].push(open);
      }
    }
  }
  return lines.filter((line) => line.length > 0);
}

export function textOf(words: Word[]): string {
  return words.map(({ text }) => text).join(' ');
}
