// From the words after `tclman view` to a page and a place in it.
import { statSync } from 'node:fs';
import { dirname } from 'node:path';
import { readThroughAliases } from '../alias.js';
import { outlineOf } from '../outline/outline.js';
import type { Page } from '../page.js';
import { type Entry, findEntry, nextWords } from './entries.js';
import { findByName, knownNames } from './names.js';
import type { Library } from './shelves.js';
import { didYouMean, suggestions } from './suggest.js';

export interface Found {
  page: Page;
  entry?: Entry;
}

export interface Query {
  section?: string;
  name: string;
  /** The words that name an entry. */
  rest: string[];
}

const section = /(?:[1-9][a-z]*|n|ntcl|ntk|l)/.source;
const sectionAlone = new RegExp(`^${section}$`);
const nameWithSection = new RegExp(`^(.+)(?:\\.(${section})|\\((${section})\\))$`);

/** `library` is asked for only if the page is not given as a file. Fails with a message for the user. */
export async function lookUp(words: string[], library: () => Library): Promise<Found> {
  if (isFile(words[0])) return withEntry(await readThroughAliases(words[0]), splitWords(words.slice(1)), library);
  const query = parseQuery(splitWords(words));
  const path = await findByName(library(), query.name, query.section);
  if (path) return withEntry(await readThroughAliases(path), query.rest, library);
  const member = await findMember(query, library());
  if (member) return member;
  // Last, so that a program or a script in this folder does not hide the page of the same name.
  if (statSync(words[0], { throwIfNoEntry: false })?.isFile())
    return lookUp([`./${words[0]}`, ...words.slice(1)], library);
  throw new Error(await noSuchPage(query, library()));
}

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

function splitWords(words: string[]): string[] {
  return words.flatMap((word) => word.split(/\s+/)).filter(Boolean);
}

async function withEntry(page: Page, words: string[], library: () => Library): Promise<Found> {
  if (words.length === 0) return { page };
  const entry = findEntry(page, words);
  if (entry) return { page, entry };

  // A widget's page only lists its standard options; another describes them.
  const standard = outlineOf(page).standardOptions.find(({ options }) => options.includes(words[0]));
  if (words.length === 1 && standard) {
    const usual = library();
    const path = await findByName({ ...usual, installed: [dirname(page.path), ...usual.installed] }, standard.page);
    const described = path === undefined ? undefined : await readThroughAliases(path);
    const option = described && findEntry(described, words);
    if (option) return { page: described, entry: option };
  }
  throw new Error(noSuchEntry(page, words));
}

/** `base64::encode` has no page of its own, but an entry in that of `base64`; `tcl::mathop::+` is `+` in `mathop`. */
async function findMember({ name, section, rest }: Query, library: Library): Promise<Found | undefined> {
  const owner = name.slice(0, Math.max(name.lastIndexOf('::'), 0));
  const path =
    owner && ((await findByName(library, owner, section)) ?? (await findByName(library, tail(owner), section)));
  if (!path) return undefined;
  const page = await readThroughAliases(path);
  const entry = findEntry(page, [name, ...rest]) ?? findEntry(page, [tail(name), ...rest]);
  return entry && { page, entry };
}

function tail(name: string): string {
  return name.replace(/.*::/, '');
}

async function noSuchPage({ name, section }: Query, library: Library): Promise<string> {
  const problem = `no page for "${name}"${section ? ` in section ${section}` : ''}`;
  if (statSync(name, { throwIfNoEntry: false })?.isDirectory())
    return `${problem}, which is a folder; name a page in it`;
  if (section && (await findByName(library, name))) return `${problem}, but there is one in another section`;
  const [ofTcl, others] = await knownNames(library, section, true);
  const near = suggestions(name, ofTcl);
  const names = near.length > 0 ? near : suggestions(name, others);
  return `${problem}; ${names.length > 0 ? didYouMean(names) : 'tclman view -k WORD searches by keyword'}`;
}

function noSuchEntry(page: Page, words: string[]): string {
  const last = words[words.length - 1];
  const known = nextWords(page, words.slice(0, -1));
  const longer = known.filter((word) => word.startsWith(last));
  const names = longer.length > 0 ? longer : suggestions(last, known);
  return `${page.info.title} has no entry "${words.join(' ')}"${names.length > 0 ? `; ${didYouMean(names)}` : ''}`;
}
