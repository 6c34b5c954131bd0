// A display may hold code, as in the pages that Ruff! writes. The tree has it as text, and this has it as code.
import type { Code, Nodes } from 'mdast';
import type { Display } from './tree.js';

const codes = new WeakMap<Display, Code>();

export function setDisplayCode(display: Display, code: Code): void {
  codes.set(display, code);
}

/** The node itself if it is code, or for a display of a roff page the same text with its map to the source. */
export function asCode(node: Nodes): Code | undefined {
  return node.type === 'code' ? node : node.type === 'display' ? codes.get(node) : undefined;
}
