import type { Element, RootContent as HtmlNode } from 'hast';
import type { RootContent } from 'mdast';
import type { Position } from 'unist';

export interface State {
  /** The Markdown nodes, of which the HTML was parsed. */
  nodes: RootContent[];
  /** How many of them have been met again. */
  met: number;
  /** Of the HTML that is being read. */
  position: Position | undefined;
  /** The `id` and `name` attributes that no block has taken yet. */
  anchors: string[];
  /** Whether the place can hold phrases only. */
  isInline: boolean;
  /** Turns HTML into nodes, for the handlers that hold some. */
  read(nodes: HtmlNode[], state: State): RootContent[];
}

export type Handler = (element: Element, state: State) => RootContent | RootContent[];

export function attribute({ properties }: Element, name: string): string | undefined {
  const value = properties[name];
  return value === undefined || value === null ? undefined : String(value);
}
