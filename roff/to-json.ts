import type { Root } from 'mdast';
import { unicodeEscape } from './diagnostic.js';

// JSON.stringify escapes the other control characters, but not these.
const unescapedControls = /[\x7f-\x9f\u202a-\u202e\u2066-\u2069]/g;

/** The tree as JSON that is safe to print on a terminal. */
export function toJson(tree: Root): string {
  return `${JSON.stringify(tree, undefined, 2).replace(unescapedControls, unicodeEscape)}\n`;
}
