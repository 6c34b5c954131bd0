// From a node, or a character of an example, to its place in the page's file or in one that the page includes.
import type { Code, Nodes } from 'mdast';
import type { Page } from './page.js';
import type { SourceSpan } from './tree.js';

export interface SourcePoint {
  line: number;
  column: number;
  offset: number;
}

export interface SourcePlace extends SourcePoint {
  file: string;
}

/** The path of the file that the node's position is in. */
export function fileOf(page: Page, node: Nodes): string {
  return node.data?.file ?? page.path;
}

/** The text of the page's own file, or of the included one with this path. */
export function sourceOf(page: Page, file: string): string {
  return (page.includes?.find(({ path }) => path === file) ?? page).source;
}

function spanAt(code: Code, offset: number): SourceSpan | undefined {
  const spans = code.data?.spans ?? [];
  let low = 0;
  for (let high = spans.length - 1; low < high; ) {
    const middle = (low + high + 1) >> 1;
    if ((spans[middle]?.start ?? 0) <= offset) low = middle;
    else high = middle - 1;
  }
  return spans[low];
}

/** Where the character at `offset` of a code block's value is written. */
export function codePlace(page: Page, code: Code, offset: number): SourcePlace {
  const span = spanAt(code, offset);
  const file = span ? (span.file ?? page.path) : fileOf(page, code);
  return { file, ...codePoint(code, offset, sourceOf(page, file)) };
}

/** The same within `source`, the text of the file that the character is from. */
export function codePoint(code: Code, offset: number, source: string): SourcePoint {
  const span = spanAt(code, offset);
  if (!span) return { line: 1, column: 1, ...code.position?.start, offset: code.position?.start.offset ?? 0 };
  let at = span.sourceStart;
  if (offset >= span.end) at = span.sourceEnd;
  else if (span.end - span.start === span.sourceEnd - span.sourceStart) at += Math.max(0, offset - span.start);
  let lineStart = span.sourceStart;
  while (lineStart > 0 && source[lineStart - 1] !== '\n' && source[lineStart - 1] !== '\r') lineStart--;
  return { line: span.line, column: at - lineStart + 1, offset: at };
}
