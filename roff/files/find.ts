import { type Dirent, existsSync, lstatSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { PageError } from '../diagnostic.js';
import { isDoctools, isWholeDoctoolsPage } from './formats.js';
import { readBytes, readHead, unreadable } from './read.js';
import { withSlashes } from './slashes.js';
import { decodeBytes, previewText } from './storage.js';

export interface PageFile {
  /** With `/` between its names, on every system. */
  path: string;
  /** The other paths that lead to the same file: installed manuals give aliases as symbolic links. */
  links: string[];
}

interface Search {
  /** By real path. */
  files: Map<string, PageFile & { isLink: boolean }>;
  folders: Set<string>;
  /** Searched last, so that a folder is found under its own name if it has one. */
  linkedFolders: string[];
  failures: PageError[];
}

const surelyPage = /\.(n|md|markdown|[1-9n](tcl|tk))(\.gz)?$/i;
const maybePage = /\.([1-9][a-z0-9]*|n[a-z]+|man)(\.gz)?$/i;
const roffStart = /^[.'][ \t]*(?:\\"|(?:TH|SH|Dd|so|de|ig)\b)/m;

/** `libfoo.so.1`, `syslog.2.gz` and `tcl8.6` are named like pages, so such a file must also start like one. */
export function isPageFile(path: string): boolean {
  // A site has a Markdown copy beside each of its pages, and may lie among its sources.
  if (path.endsWith('.html.md') && existsSync(path.slice(0, -'.md'.length))) return false;
  if (surelyPage.test(path)) return true;
  if (!maybePage.test(path)) return false;
  try {
    const head = previewText(readHead(path, 2048));
    if (head.includes('\0')) return false;
    return isDoctools(head) ? isWholeDoctoolsPage(decodeBytes(readBytes(path), path).source) : roffStart.test(head);
  } catch {
    // Reading it as a page reports why it cannot be read.
    return true;
  }
}

function addFile(search: Search, path: string, real: string, isLink: boolean): void {
  const known = search.files.get(real);
  if (!known) search.files.set(real, { path, links: [], isLink });
  else if (known.isLink && !isLink) search.files.set(real, { path, links: [...known.links, known.path], isLink });
  else if (isLink && path !== known.path && !known.links.includes(path)) known.links.push(path);
}

function addLink(search: Search, path: string): void {
  try {
    const stats = statSync(path);
    if (stats.isDirectory()) search.linkedFolders.push(path);
    else if (stats.isFile() && isPageFile(path)) addFile(search, path, realpathSync.native(path), true);
  } catch (error) {
    if (surelyPage.test(basename(path))) search.failures.push(unreadable(path, error));
  }
}

function addFolder(search: Search, folder: string): void {
  let real: string;
  let entries: Dirent[];
  try {
    real = realpathSync.native(folder);
    if (search.folders.has(real)) return;
    search.folders.add(real);
    entries = readdirSync(folder, { withFileTypes: true });
  } catch (error) {
    search.failures.push(unreadable(folder, error));
    return;
  }
  for (const entry of entries.sort((a, b) => compare(a.name, b.name))) {
    if (entry.name.startsWith('.') || entry.name === 'node_modules') continue;
    const path = withSlashes(join(folder, entry.name));
    if (entry.isDirectory()) addFolder(search, path);
    else if (entry.isSymbolicLink()) addLink(search, path);
    else if (entry.isFile() && isPageFile(path)) addFile(search, path, join(real, entry.name), false);
  }
}

/** A file that the user names is a page whatever its name, but for the macros that `doc/*` brings along. */
function addNamed(search: Search, path: string): void {
  try {
    const stats = path === '-' ? undefined : statSync(path);
    if (stats?.isDirectory()) addFolder(search, path);
    else if (!stats?.isFile()) addFile(search, path, path, false);
    else if (basename(path) !== 'man.macros') {
      addFile(search, path, realpathSync.native(path), lstatSync(path).isSymbolicLink());
    }
  } catch (error) {
    search.failures.push(unreadable(path, error));
  }
}

/** By code unit, so that the order is the same in every locale. */
function compare(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}

/** Each real file once, sorted by path, with its links; and the paths that could not be searched. */
export function findPageFiles(paths: readonly string[]): { files: PageFile[]; failures: PageError[] } {
  const search: Search = { files: new Map(), folders: new Set(), linkedFolders: [], failures: [] };
  for (const path of paths) addNamed(search, withSlashes(path));
  for (const folder of search.linkedFolders) addFolder(search, folder);
  const files = [...search.files.values()].map(({ path, links }) => ({ path, links: links.sort(compare) }));
  return { files: files.sort((a, b) => compare(a.path, b.path)), failures: search.failures };
}

/** The pages in these files and folders, sorted. Fails with a `PageError` on a path that cannot be searched. */
export async function findPages(paths: readonly string[]): Promise<string[]> {
  const { files, failures } = findPageFiles(paths);
  if (failures[0]) throw failures[0];
  return files.map((file) => file.path);
}
