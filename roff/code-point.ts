import type { Code } from 'mdast';

export interface SourcePoint {
  line: number;
  column: number;
  offset: number;
}

/** Where the character at `offset` of a code block's value is in the page's `source`. */
export function codePoint(code: Code, offset: number, source: string): SourcePoint {
  const spans = code.data?.spans ?? [];
  let low = 0;
  for (let high = spans.length - 1; low < high; ) {
    const middle = (low + high + 1) >> 1;
    if ((spans[middle]?.start ?? 0) <= offset) low = middle;
    else high = middle - 1;
  }
  const span = spans[low];
  if (!span) return { line: 1, column: 1, ...code.position?.start, offset: code.position?.start.offset ?? 0 };
  let at = span.sourceStart;
  if (offset >= span.end) at = span.sourceEnd;
  else if (span.end - span.start === span.sourceEnd - span.sourceStart) at += Math.max(0, offset - span.start);
  let lineStart = span.sourceStart;
  while (lineStart > 0 && source[lineStart - 1] !== '\n' && source[lineStart - 1] !== '\r') lineStart--;
  return { line: span.line, column: at - lineStart + 1, offset: at };
}
