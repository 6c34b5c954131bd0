// The names in SEE ALSO that lead to no page. One from a manual that was not given looks the same, so each is sorted by
// how sure it is to be a fault.
import { existsSync, readdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { builtinSignatures, isTkCommand, namespaceOf, withoutRoot } from '../../../interp/internal.js';
import type { Page } from '../../../roff/index.js';
import { fileStem, outlineOf, type Reference, suggestions } from '../../../roff/internal.js';
import { wordSet } from '../../example/text.js';
import { isNewInTcl9 } from '../implementation/builtins.js';
import type { Survey } from '../implementation/survey.js';

export interface DeadReference extends Reference {
  /**
   * - `misspelt`: it is a slip for a page's name.
   * - `not-in-package`: it is in the namespace of a package that the manual documents, and the package lacks it.
   * - `unqualified`: a page has the name within a namespace.
   * - `absent`: the manual covers its section.
   */
  cause: 'misspelt' | 'not-in-package' | 'unqualified' | 'absent';
  meant: string[];
}

/** The pages of Tcl's and Tk's manuals that are not named for a command of theirs. */
const otherPages = wordSet(`
  bgerror case colors cursors dde filename http keysyms library mathfunc mathop memory msgcat my next nextto options
  photo bitmap platform re_syntax refchan registry safe self Tcl tclsh tcltest tclvars tkvars tm transchan wish zlib
  oo::class oo::copy oo::define oo::objdefine oo::object tcl::prefix`);
const standardPages = [...builtinSignatures().names, ...otherPages];

/** `n` for commands, else the section's digit. */
function shelfOf(section: string): string {
  return /^(n|3t(cl|k)|$)/.test(section) ? 'n' : section[0];
}

function differsByOneLetter(a: string, b: string): boolean {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  return a.slice(at + Number(a.length >= b.length)) === b.slice(at + Number(b.length >= a.length));
}

/** `md4` is no misspelling of `md5`, nor `Tk_Main` of `Tcl_Main`, and short names are all near each other. */
function isSlip(name: string, meant: string): boolean {
  const letters = (text: string): string => [...text.toLowerCase()].sort().join('');
  const stem = (text: string): string => text.replace(/\d+|^T(cl|k|tk)_/g, '');
  if (stem(name) === stem(meant) || meant.endsWith(`::${name}`)) return false;
  const isClose = Math.max(name.length, meant.length) >= 5 && differsByOneLetter(name, meant);
  return letters(name) === letters(meant) || name.length >= 8 || isClose;
}

function namesOf({ info, path, links }: Page): string[] {
  return [...info.names, info.title, ...[path, ...links].map(fileStem)].map(withoutRoot);
}

function stemsBeside(pages: Page[]): string[] {
  const folders = new Set(pages.map(({ path }) => dirname(path)));
  return [...folders].flatMap((folder) => (existsSync(folder) ? readdirSync(folder).map(fileStem) : []));
}

/** A manual of commands covers section n. Of section 3 it covers the functions with its own prefix, and of others none. */
function isCovered(name: string, shelf: string | undefined, shelved: string[]): boolean {
  const prefix = /^[A-Za-z]+_/.exec(name)?.[0];
  if (shelf === 'n') return shelved.length > 0;
  return shelf === '3' && prefix !== undefined && shelved.some((other) => other.startsWith(prefix));
}

export function deadReferences(pages: Page[], surveys: Survey[]): DeadReference[] {
  const isImplemented = (name: string): boolean =>
    surveys.some(({ commands, packages }) => commands.has(name) || packages.has(name));
  const known = new Set([...standardPages, ...pages.flatMap(namesOf), ...stemsBeside(pages)]);
  const loaded = new Set(
    surveys.flatMap(({ required, packages }) => required.filter((name) => packages.versionOf(name))),
  );
  const subjects = new Set(pages.flatMap(namesOf).filter((name) => loaded.has(name)));

  function judge(reference: Reference): DeadReference | [] {
    const { name, section, isCertain } = reference;
    const shelf = section && shelfOf(section);
    if (!isCertain || known.has(name) || isImplemented(name) || isTkCommand(name) || isNewInTcl9(name)) return [];
    const shelved = pages
      .filter(({ info }) => shelf === undefined || shelfOf(info.section) === shelf || info.section.startsWith(shelf))
      .flatMap(namesOf);
    const candidates = [...shelved, ...((shelf ?? 'n') === 'n' ? standardPages : [])];
    const near = suggestions(name, candidates).filter((meant) => isSlip(name, meant));
    if (near.length > 0) return { ...reference, cause: 'misspelt', meant: near };
    if (subjects.has(namespaceOf(name))) return { ...reference, cause: 'not-in-package', meant: [] };
    const qualified = [...new Set(shelved.filter((other) => other.endsWith(`::${name}`)))];
    if (qualified.length > 0) return { ...reference, cause: 'unqualified', meant: qualified };
    return isCovered(name, shelf, shelved) ? { ...reference, cause: 'absent', meant: [] } : [];
  }

  return pages.flatMap((page) => outlineOf(page).references.flatMap(judge));
}
