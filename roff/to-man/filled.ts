// A paragraph as lines of roff that a person can edit: short, and each sentence on a new one.
import type { PhrasingContent } from 'mdast';
import { stretches } from '../stretches.js';
import { argument, quoted, textLine } from './escape.js';
import { type Font, type Piece, setPieces, splitAtBreaks, textOf, toPieces } from './pieces.js';
import { add, type State, setVersion } from './state.js';

const lineLength = 72;

interface Word {
  pieces: Piece[];
  /** The font of the space after it. */
  space: Font;
}

function linkOf({ pieces }: Word): Piece['link'] {
  return pieces.find((piece) => piece.link)?.link;
}

/** A macro cannot stand inside a word, so a word is under the mark that any part of it is. */
function versionOf({ pieces }: Word): string | undefined {
  return pieces.find((piece) => piece.version !== undefined)?.version;
}

function toWords(pieces: Piece[]): Word[] {
  const words: Word[] = [];
  let open: Word | undefined;
  for (const piece of pieces) {
    for (const [index, text] of piece.text.split(/[ \t]+/).entries()) {
      if (index > 0 && open) open.space = piece.font;
      if (index > 0 || (open && piece.link && (linkOf(open) ?? piece.link) !== piece.link)) open = undefined;
      if (!text) continue;
      if (!open) {
        open = { pieces: [], space: 'R' };
        words.push(open);
      }
      open.pieces.push({ ...piece, text });
    }
  }
  return words;
}

/** Roff takes a stop at the end of a line for the end of a sentence, so a line ends there only if it is one. */
function endsLine(word: Word, next: Word, length: number): boolean {
  const [text, following] = [textOf(word.pieces), textOf(next.pieces)];
  if (/[.?!][)\]"'”]*$/.test(text)) return /\p{Ll}{2}\)?\.\)?$/u.test(text) && /^\p{Lu}/u.test(following);
  return length + following.length >= lineLength;
}

function addWords(state: State, words: Word[]): void {
  let pieces: Piece[] = [];
  let font: Font = 'R';
  let length = 0;
  for (const [index, word] of words.entries()) {
    const next = words[index + 1];
    for (const piece of word.pieces) pieces.push(piece);
    length += textOf(word.pieces).length + 1;
    if (next && !endsLine(word, next, length)) {
      pieces.push({ text: ' ', font: word.space });
      continue;
    }
    // The end of the line is a space in its font, which keeps `string map` one bold phrase.
    const last = next ? word.space : 'R';
    add(state, textLine(setPieces(pieces, font, last)));
    [pieces, font, length] = [[], last, 0];
  }
}

/** What touches the link, such as a bracket or a stop, stays outside it. */
function addLink(state: State, words: Word[], url: string): void {
  const [first, last] = [words[0].pieces, words[words.length - 1].pieces];
  const before = first.splice(
    0,
    first.findIndex((piece) => piece.link),
  );
  const after = last.splice(last.findLastIndex((piece) => piece.link) + 1);
  if (before.length > 0) add(state, textLine(`${setPieces(before)}\\c`));
  add(state, `.UR ${argument(url.replaceAll(' ', '%20'))}`);
  addWords(state, words);
  add(state, after.length > 0 ? `.UE ${quoted(setPieces(after))}` : '.UE');
}

export function addFilled(state: State, nodes: PhrasingContent[], version: string | undefined): void {
  const lines = splitAtBreaks(toPieces(nodes, version, true))
    .map(toWords)
    .filter((words) => words.length > 0);
  for (const [index, line] of lines.entries()) {
    if (index > 0) add(state, '.br');
    for (const marked of stretches(line, versionOf)) {
      setVersion(state, versionOf(marked[0]));
      for (const words of stretches(marked, linkOf)) {
        const link = linkOf(words[0]);
        if (link) addLink(state, words, link.url);
        else addWords(state, words);
      }
    }
  }
}
