// A reader need not type the accents of Latin letters.
import { groupBy } from '../model/text.js';

/** `é` as `e`. */
export function withoutAccents(text: string): string {
  if (!/[^ -~]/.test(text)) return text;
  const parted = text.normalize('NFD');
  return parted.replace(/(?<=[a-z])\p{M}+/giu, '').normalize();
}

const codes = (first: number, last: number): number[] => Array.from({ length: last - first + 1 }, (_, n) => first + n);

/** Unicode's blocks of Latin letters with accents, by the plain letter. */
const accented = groupBy(String.fromCharCode(...codes(0xc0, 0x24f), ...codes(0x1e00, 0x1eff)), (letter) =>
  withoutAccents(letter).toLowerCase(),
);

/** A pattern for each way to write a small letter: in both cases, and with any accent. */
export function spellingsOf(letter: string): string {
  const upper = letter.toUpperCase();
  return `[${letter}${[...upper].length === 1 ? upper : ''}${accented.get(letter)?.join('') ?? ''}]`;
}
