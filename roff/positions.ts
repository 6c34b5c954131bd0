import type { Node, Point, Position } from 'unist';

/** Offsets into the page's source. */
export interface Range {
  start: number;
  end: number;
}

/** Turns offsets into lines and columns. Lines end with `\n`. */
export class Locator {
  private readonly starts: number[] = [0];
  /** Most look-ups are for the line of the one before, or the next. */
  private recent = 0;
  /** A phrase starts where the one before it ends, and sharing the point saves memory. */
  private lastPoint: Point = { line: 1, column: 1, offset: 0 };

  constructor(text: string) {
    for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) this.starts.push(at + 1);
  }

  line(offset: number): number {
    const { starts } = this;
    if (offset >= (starts[this.recent] ?? 0) && offset < (starts[this.recent + 1] ?? Infinity)) return this.recent + 1;
    if (offset >= (starts[this.recent + 1] ?? Infinity) && offset < (starts[this.recent + 2] ?? 0))
      return ++this.recent + 1;
    let low = 0;
    for (let high = starts.length - 1; low < high; ) {
      const middle = (low + high + 1) >> 1;
      if ((starts[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    this.recent = low;
    return low + 1;
  }

  point(offset: number): Point {
    if (this.lastPoint.offset !== offset) {
      const line = this.line(offset);
      this.lastPoint = { line, column: offset - (this.starts[line - 1] ?? 0) + 1, offset };
    }
    return this.lastPoint;
  }

  position(start: number, end: number): Position {
    return { start: this.point(start), end: this.point(Math.max(start, end)) };
  }
}

/** From the start of the first node to the end of the last. */
export function spanning(nodes: (Pick<Node, 'position'> | undefined)[]): Position | undefined {
  const start = nodes[0]?.position?.start;
  const end = nodes.at(-1)?.position?.end;
  return start && end && { start, end: (end.offset ?? 0) < (start.offset ?? 0) ? start : end };
}
