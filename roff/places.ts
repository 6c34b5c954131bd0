// From a node, or a character of an example, to its place in the page's file or in one that the page includes.
import type { Code, Nodes } from 'mdast';
import type { Page } from './page.js';
import type { SourceSpan } from './tree.js';

export interface SourcePlace {
  file: string;
  line: number;
  column: number;
  offset: number;
}

/** The path of the file that the node's position is in. */
export function fileOf(page: Page, node: Nodes): string {
  return node.data?.file ?? page.path;
}

/** The text of the page's own file, or of the included one with this path. */
export function sourceOf(page: Page, file: string): string {
  return (page.includes?.find(({ path }) => path === file) ?? page).source;
}

export function spanAt(code: Code, offset: number): SourceSpan | undefined {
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
  if (!span) {
    const { line = 1, column = 1, offset: start = 0 } = code.position?.start ?? {};
    return { file: fileOf(page, code), line, column, offset: start };
  }
  const file = span.file ?? page.path;
  const source = sourceOf(page, file);
  let at = span.sourceStart;
  if (offset >= span.end) at = span.sourceEnd;
  else if (span.end - span.start === span.sourceEnd - span.sourceStart) at += Math.max(0, offset - span.start);
  let lineStart = span.sourceStart;
  while (lineStart > 0 && source[lineStart - 1] !== '\n' && source[lineStart - 1] !== '\r') lineStart--;
  return { file, line: span.line, column: at - lineStart + 1, offset: at };
}

/** The path of each file that one of these pages includes. */
export function includedPaths(pages: readonly Page[]): string[] {
  return [...new Set(pages.flatMap(({ includes = [] }) => includes.map(({ path }) => path)))];
}
