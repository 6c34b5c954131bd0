// From the words after `tclman view` to a page and a place in it.
import { statSync } from 'node:fs';
import { dirname } from 'node:path';
import { readThroughAliases } from '../alias.js';
import { type Page, readLeanPage } from '../page.js';
import type { Entry } from './entries.js';
import { findByName, knownNames } from './names.js';
import { isFile, parseQuery, type Query } from './query.js';
import type { Library } from './shelves.js';
import { didYouMean, suggestions } from './suggest.js';

export interface Found {
  page: Page;
  entry?: Entry;
}

/** Finding an entry takes the page's outline, which is much code that a whole page does without. */
const entries = () => import('./entries.js');

function read(path: string): Promise<Page> {
  return readThroughAliases(path, readLeanPage);
}

/** `library` is asked for only if the page is not given as a file. Fails with a message for the user. */
export async function lookUp(words: string[], library: () => Library): Promise<Found> {
  if (isFile(words[0])) return withEntry(await read(words[0]), splitWords(words.slice(1)), library);
  const query = parseQuery(splitWords(words));
  const path = await findByName(library(), query.name, query.section);
  if (path) return withEntry(await read(path), query.rest, library);
  const member = await findMember(query, library());
  if (member) return member;
  // Last, so that a program or a script in this folder does not hide the page of the same name.
  if (statSync(words[0], { throwIfNoEntry: false })?.isFile())
    return lookUp([`./${words[0]}`, ...words.slice(1)], library);
  throw new Error(await noSuchPage(query, library()));
}

function splitWords(words: string[]): string[] {
  return words.flatMap((word) => word.split(/\s+/)).filter(Boolean);
}

async function withEntry(page: Page, words: string[], library: () => Library): Promise<Found> {
  if (words.length === 0) return { page };
  const { findEntry, nextWords, pageOfStandardOption } = await entries();
  const entry = findEntry(page, words);
  if (entry) return { page, entry };

  const standard = pageOfStandardOption(page, words[0]);
  if (words.length === 1 && standard !== undefined) {
    const usual = library();
    const path = await findByName({ ...usual, installed: [dirname(page.path), ...usual.installed] }, standard);
    const described = path === undefined ? undefined : await read(path);
    const option = described && findEntry(described, words);
    if (option) return { page: described, entry: option };
  }
  throw new Error(noSuchEntry(page, words, nextWords(page, words.slice(0, -1))));
}

/** `base64::encode` has no page of its own, but an entry in that of `base64`; `tcl::mathop::+` is `+` in `mathop`. */
async function findMember({ name, section, rest }: Query, library: Library): Promise<Found | undefined> {
  const owner = name.slice(0, Math.max(name.lastIndexOf('::'), 0));
  const path =
    owner && ((await findByName(library, owner, section)) ?? (await findByName(library, tail(owner), section)));
  if (!path) return undefined;
  const page = await read(path);
  const { findEntry } = await entries();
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

function noSuchEntry(page: Page, words: string[], known: string[]): string {
  const last = words[words.length - 1];
  const longer = known.filter((word) => word.startsWith(last));
  const names = longer.length > 0 ? longer : suggestions(last, known);
  return `${page.info.title} has no entry "${words.join(' ')}"${names.length > 0 ? `; ${didYouMean(names)}` : ''}`;
}
