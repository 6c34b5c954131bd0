// The places where pages are kept, in the order in which they are searched.
import { readdirSync } from 'node:fs';
import { basename, delimiter, dirname, join, resolve, sep } from 'node:path';
import { findPageFiles } from '../files/find.js';

export interface Library {
  /** The project's files and folders. */
  project: string[];
  /** Folders as in MANPATH: with `man1`, `mann` and so on inside, or with the pages themselves. */
  installed: string[];
  /** The folder to search after Tcl's installed pages. */
  fallback(): string;
}

/** A page as far as its file name tells. */
export interface Listed {
  path: string;
  name: string;
  section: string;
}

export interface Shelf {
  /** Best section first. With `names`, only the files that may have one of them, in any case. */
  pages(names?: string[]): Listed[];
  /** True for the installed pages of everything but Tcl, which are too many to open in search of an alias. */
  foreign: boolean;
}

const systemFolders = [
  '/usr/local/share/man',
  '/usr/local/man',
  '/usr/share/man',
  '/opt/homebrew/share/man',
  '/opt/local/share/man',
];
const pageName = /^(.+)\.([1-9][a-z\d]*|n[a-z]*|l|md|markdown|man)(?:\.gz)?$/i;
const tclSection = /^(n[a-z]*|3(i?tcl|i?tk|iwidget|blt|tix)[a-z]*)$/;

/** MANPATH, then the manuals beside the programs on PATH, then the usual places. */
export function installedFolders(env: NodeJS.ProcessEnv): string[] {
  const split = (list = ''): string[] => list.split(delimiter).filter(Boolean);
  const besidePrograms = split(env.PATH)
    .filter((folder) => basename(folder) === 'bin')
    .flatMap((folder) => [join(dirname(folder), 'share', 'man'), join(dirname(folder), 'man')]);
  return [...new Set([...split(env.MANPATH), ...besidePrograms, ...systemFolders].map((folder) => resolve(folder)))];
}

/** Each shelf is listed only when the search gets to it. */
export function* shelves(library: Library): Generator<Shelf> {
  yield treeShelf(library.project);
  for (const folder of library.installed) yield installedShelf(folder, false);
  yield treeShelf([library.fallback()]);
  for (const folder of library.installed) yield installedShelf(folder, true);
}

function isOfTcl({ name, section }: Listed): boolean {
  return tclSection.test(section) || (section === '3' && /^(Tcl|Tk|Ttk)_/.test(name));
}

/** `3` also asks for `3tcl`, as in `man`; and Debian files Tcl's section `n` under `3tcl` and `3tk`. */
export function inSection(page: Listed, wanted: string | undefined): boolean {
  if (wanted === undefined || page.section.startsWith(wanted)) return true;
  if (wanted === 'n') return tclSection.test(page.section);
  return page.section === 'n' && /^3(tcl|tk)$/.test(wanted);
}

function bySection(pages: Listed[]): Listed[] {
  const rank = (section: string): number => (tclSection.test(section) ? 0 : Number.parseInt(section, 10) || 10);
  const ranks = new Map([...new Set(pages.map((page) => page.section))].map((section) => [section, rank(section)]));
  return pages.sort((a, b) => Number(ranks.get(a.section)) - Number(ranks.get(b.section)));
}

function treeShelf(paths: string[]): Shelf {
  const all = findPageFiles(paths).files.flatMap(({ path, links }) => [path, ...links]);
  const pages = bySection(
    all.map((path) => listed(path, basename(path)) ?? { path, name: basename(path), section: '' }),
  );
  return { pages: () => pages, foreign: false };
}

/** A system has tens of thousands of pages, so those of other names are dropped before anything is made of them. */
function installedShelf(folder: string, foreign: boolean): Shelf {
  const files = new Map<string, string[]>([[folder, namesIn(folder)]]);
  for (const name of files.get(folder) ?? []) {
    if ((foreign ? /^man[\dnl][a-z]*$/ : /^man[3n][a-z]*$/).test(name))
      files.set(folder + sep + name, namesIn(folder + sep + name));
  }
  function pages(names?: string[]): Listed[] {
    const start = names && new RegExp(`^(?:${names.map((name) => name.replace(/\W/g, '\\$&')).join('|')})\\.`, 'i');
    const found = [...files].flatMap(([path, all]) =>
      (start ? all.filter((file) => start.test(file)) : all).flatMap((file) => listed(path + sep + file, file) ?? []),
    );
    return bySection(found.filter((page) => isOfTcl(page) !== foreign));
  }
  return { pages, foreign };
}

function listed(path: string, file: string): Listed | undefined {
  const match = pageName.exec(file);
  if (!match) return undefined;
  const extension = match[2].toLowerCase();
  return { path, name: match[1], section: extension.startsWith('m') ? '' : extension };
}

/** As in `man`, a folder on the path that is missing or closed to us is simply passed over. */
function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}
