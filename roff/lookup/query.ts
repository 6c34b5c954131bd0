// What the words after `tclman view` ask for.
import { statSync } from 'node:fs';

export interface Query {
  section?: string;
  name: string;
  /** The words that name an entry. */
  rest: string[];
}

const section = /(?:[1-9][a-z]*|n|ntcl|ntk|l)/.source;
const sectionAlone = new RegExp(`^${section}$`);
const nameWithSection = new RegExp(`^(.+)(?:\\.(${section})|\\((${section})\\))$`);

/** `string`, `n string`, `string.n` and `string(n)`, each maybe followed by an entry. */
export function parseQuery([first = '', ...rest]: string[]): Query {
  if (rest.length > 0 && sectionAlone.test(first)) return { section: first, name: rest[0], rest: rest.slice(1) };
  const match = nameWithSection.exec(first);
  // The end of `tclsh8.6` is a version.
  if (!match || /\d\.\d$/.test(first)) return { name: first, rest };
  return { section: match[2] ?? match[3], name: match[1], rest };
}

export function isFile(word: string): boolean {
  if (word === '-' || /[/\\]/.test(word)) return true;
  return word.includes('.') && statSync(word, { throwIfNoEntry: false })?.isFile() === true;
}
