import type { Node, Point } from 'unist';
import { withoutControls } from '../controls.js';
import type { Warning } from '../diagnostic.js';
import { Locator } from '../positions.js';
import type { Extent } from './tokens.js';

/** The page, or a file that it includes. */
export class SourceFile {
  /** With `\n` for each line end, as Tcl reads a file: a backslash before CRLF would not continue the line. */
  readonly text: string;
  private readonly lines: Locator;
  private readonly storedLineStarts: number[] = [0];

  /** `included` is the path of an included file, and undefined for the page. */
  constructor(
    source: string,
    readonly included: string | undefined,
    warnings: Warning[],
  ) {
    const own: Warning[] = [];
    const stored = withoutControls(source, own);
    warnings.push(...own.map((warning) => ({ ...warning, file: included })));
    for (const { index } of stored.matchAll(/\n/g)) this.storedLineStarts.push(index + 1);
    this.text = stored.replaceAll('\r\n', '\n');
    this.lines = new Locator(this.text);
  }

  /** Takes an offset into `text`, and gives one into the source with its own line ends. */
  point(offset: number): Required<Point> & { offset: number } {
    const { line, column } = this.lines.point(offset);
    return { line, column, offset: this.storedLineStarts[line - 1] + column - 1 };
  }
}

/** Gives a node its place. One that goes on in another file ends where `first` does. */
export function placed<Kind extends Node>(node: Kind, first: Extent, last: Extent = first): Kind {
  const { file, start } = first;
  const end = last.file === file ? Math.max(first.end, last.end) : first.end;
  node.position = { start: file.point(start), end: file.point(end) };
  if (file.included !== undefined) node.data = { ...node.data, file: file.included };
  return node;
}
