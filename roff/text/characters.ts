// What a character does on a terminal.
import { eastAsianWidth } from 'get-east-asian-width';

// biome-ignore lint/suspicious/noControlCharactersInRegex: finding them is the point
const controls = /[\0-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]/g;
const beyondOneCell = /[^ -\u02ff\u0370-\u0482\u2010-\u2027\u2030-\u205e\u2100-\u2319\u2500-\u25fc]/;
// Made on first use: looking up the properties would slow every start.
let zeroWidth: RegExp | undefined;

/** Replaces, one for one, every character that would command a terminal. Tabs and newlines stay. */
export function printable(text: string): string {
  return text.replace(controls, '\ufffd');
}

/** The cells that `text` takes, counted character by character as `wcwidth` and `less` do. */
export function displayWidth(text: string): number {
  if (!beyondOneCell.test(text)) return text.length;
  zeroWidth ??= new RegExp(`[${['Mn', 'Me', 'Cf'].map((category) => `\\p{${category}}`).join('')}]`, 'u');
  let width = 0;
  for (const character of text) {
    if (!zeroWidth.test(character)) width += eastAsianWidth(character.codePointAt(0) ?? 0);
  }
  return width;
}
