import { didYouMean, suggestions } from '../roff/internal.js';

/** Names what was probably meant, or else every choice. */
export function unknownName(noun: string, name: string, known: string[]): string {
  const near = suggestions(name, known);
  return `unknown ${noun} "${name}"; ${near.length > 0 ? didYouMean(near) : `the ${noun}s are ${known.join(', ')}`}`;
}
