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

const fonts: Partial<Record<Nodes['type'], Font>> = { strong: 'bold', inlineCode: 'bold', emphasis: 'italic' };
const piecePattern = /\S+|\s+/g;
const wordStart = /\w{0,40}/y;

type PlaceOf = (offset: number) => Place;

/** Filling joins lines and escapes shift columns, so a word is looked for in the source, after the one before it. */
function placer(page: Page, node: Nodes, text: string): PlaceOf {
  const file = fileOf(page, node);
  const start = node.position?.start;
  const written = sourceOf(page, file).slice(start?.offset ?? 0, node.position?.end.offset ?? start?.offset ?? 0);
  let from = 0;
  let line = start?.line ?? 1;
  let column = start?.column ?? 1;
  return (offset) => {
    wordStart.lastIndex = offset;
    wordStart.test(text);
    const found = written.indexOf(text.slice(offset, wordStart.lastIndex), Math.max(from, offset));
    for (; from < found; from++, column++) {
      if (written[from] !== '\n') continue;
      line++;
      column = 0;
    }
    return { file, line, column };
  };
}

function extend(word: Word, piece: string, font: Font): void {
  if (/^[?[{]+$/.test(word.text)) word.font = font;
  else if (font === 'italic' && word.font !== 'italic' && /^\w/.test(piece)) word.hasItalicPart = true;
  word.text += piece;
}

/** Most words are soon garbage. V8 would make those of a literal in the old generation, since some of them last. */
class PlacedWord implements Word {
  constructor(
    public text: string,
    public font: Font,
    readonly file: string,
    readonly line: number,
    readonly column: number,
  ) {}
}

class LineReader {
  readonly lines: Word[][] = [];
  private line: Word[] | undefined = undefined;
  /** The word that text in another font may go on with. */
  private word: Word | undefined = undefined;

  constructor(private readonly page: Page) {}

  read(node: Nodes, outer: Font): void {
    const font = outer === 'italic' ? outer : (fonts[node.type] ?? outer);
    if ('children' in node) {
      for (const child of node.children) this.read(child, font);
      if (node.type === 'paragraph' || node.type === 'tableCell') this.endLine();
    } else if (node.type === 'break') this.endLine();
    else if (node.type === 'code') this.add(node.value, font, (offset) => codePlace(this.page, node, offset));
    else if ('value' in node && node.type !== 'html') this.add(node.value, font, placer(this.page, node, node.value));
  }

  private endLine(): void {
    this.line = this.word = undefined;
  }

  private add(text: string, font: Font, placeOf: PlaceOf): void {
    let offset = 0;
    for (const piece of text.match(piecePattern) ?? []) {
      if (piece.includes('\n')) this.endLine();
      else if (piece.trim() === '') this.word = undefined;
      else if (this.word) extend(this.word, piece, font);
      else this.start(piece, font, placeOf(offset));
      offset += piece.length;
    }
  }

  private start(text: string, font: Font, { file, line, column }: Place): void {
    this.word = new PlacedWord(text, font, file, line, column);
    if (this.line) this.line.push(this.word);
    else {
      this.line = [this.word];
      this.lines.push(this.line);
    }
  }
}

/** No line is empty. A word has the font of its first character that is not a bracket or a question mark. */
export function linesOf(page: Page, node: Nodes): Word[][] {
  const reader = new LineReader(page);
  reader.read(node, 'plain');
  return reader.lines;
}

export function textOf(words: Word[]): string {
  return words.map(({ text }) => text).join(' ');
}
