// Text as doctools must have it at a place in an example.
import type { Quoting } from '../../roff/index.js';

const wordEscapes: Record<string, string> = { '\n': '\\n', '\t': '\\t' };

/** A backslash that ends a line is written twice, or it would join the next line on. */
function withLineEnds(text: string): string {
  return text.replace(/\\$/gm, '\\\\');
}

/** Between braces nothing can be escaped, so braces that do not pair up fail when the page is read back. */
const spellings: Record<Quoting, (text: string) => string> = {
  text: (text) => withLineEnds(text).replace(/[[\]]/g, (bracket) => (bracket === '[' ? '[lb]' : '[rb]')),
  braces: withLineEnds,
  quotes: (text) => withLineEnds(text).replace(/[\\"$[\]]/g, '\\$&'),
  bare: (text) => text.replace(/[\\"$[\]{};\s]/g, (character) => wordEscapes[character] ?? `\\${character}`),
  none: (text) => text,
};

export function spellDoctools(text: string, quoting: Quoting): string {
  return spellings[quoting](text);
}
