import { nextWords } from './entries.js';
import { lookUp } from './look-up.js';
import { knownNames } from './names.js';
import { isFile, parseQuery } from './query.js';
import type { Library } from './shelves.js';

/** The page names or entry words that can follow `operands` in a query. `typed` is the start of the next word. */
export async function nextQueryWords(operands: string[], typed: string, library: () => Library): Promise<string[]> {
  const query = parseQuery([...operands, typed]);
  if (query.rest.length === 0) {
    if (isFile(typed) || typed.startsWith('-')) return [];
    const [ofTcl, others] = await knownNames(library(), query.section, typed.includes(':'));
    return ofTcl.some((name) => name.startsWith(typed)) ? ofTcl : others;
  }
  const entryWords = query.rest.slice(0, -1);
  if (operands[0] === '-') return [];
  const found = await lookUp(operands.slice(0, operands.length - entryWords.length), library).catch(() => undefined);
  return found ? nextWords(found.page, entryWords) : [];
}
