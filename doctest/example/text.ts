import type { Span } from '../../interp/internal.js';

/** Offsets into a block. */
export type Range = Span;

/** A line of a block, or the rest of one, without the blanks around it. */
export interface Line extends Range {
  text: string;
  /** The column of `start`, with tabs at every eighth. */
  indent: number;
  /** Where the next line starts. */
  next: number;
}

export function columnOf(block: string, offset: number): number {
  let column = 0;
  for (let at = lineStart(block, offset); at < offset; at++) column += block[at] === '\t' ? 8 - (column % 8) : 1;
  return column;
}

export function lineStart(block: string, offset: number): number {
  return offset === 0 ? 0 : block.lastIndexOf('\n', offset - 1) + 1;
}

export function lineAt(block: string, offset: number): Line {
  const newline = block.indexOf('\n', offset);
  const stop = newline < 0 ? block.length : newline;
  const rest = block.slice(offset, stop).trimStart();
  const start = stop - rest.length;
  const text = rest.trimEnd();
  return { start, end: start + text.length, text, indent: columnOf(block, start), next: stop + 1 };
}

/** The rest of a line after the mark that it starts with, if it has that. */
export function afterMark(block: string, line: Line, mark: RegExp): Line {
  return lineAt(block, line.start + (mark.exec(line.text)?.[0].length ?? 0));
}

export function* linesFrom(block: string, offset: number): Generator<Line> {
  for (let at = offset; at < block.length; ) {
    const line = lineAt(block, at);
    yield line;
    at = line.next;
  }
}

export function escapeRegExp(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}

export function wordSet(words: string): ReadonlySet<string> {
  return new Set(words.trim().split(/\s+/));
}

/** The runs of letters and digits in a text. A qualified name counts as each of its parts. */
export function wordsOf(text: string): string[] {
  return text.match(/[A-Za-z_]\w*/g) ?? [];
}
