// A package that SYNOPSIS requires and that is not there. It may just not be installed, so that is a fault only when
// the packages that are there show what was meant.

import { readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { globSync } from 'tinyglobby';
import { namespaceOf, outlineScript } from '../../../interp/internal.js';
import type { Page } from '../../../roff/index.js';
import { didYouMean, outlineOf, type Requirement, suggestions } from '../../../roff/internal.js';
import { type Finding, finding } from '../finding.js';
import type { Survey } from '../implementation/survey.js';
import { isUnder } from './binding.js';

/** Those that a library has to serve. */
export function libraryRequirements(page: Page): Requirement[] {
  return outlineOf(page).requirements.filter(({ name }) => !/^(Tcl|Tk|TclOO)$/.test(name));
}

/** The packages that `name` is a slip for: it is in the wrong case, or lacks the namespace of the page's own. */
function meantBy(name: string, page: Page, served: string[]): string[] {
  const own = [page.info.title, ...page.info.names, ...outlineOf(page).commands.names];
  const isOwn = (other: string): boolean => own.some((one) => isUnder(one, other));
  const hasOwn = libraryRequirements(page).some((one) => served.includes(one.name) && isOwn(one.name));
  return served.filter(
    (other) => other.toLowerCase() === name.toLowerCase() || (!hasOwn && other.endsWith(`::${name}`) && isOwn(other)),
  );
}

/** The page is named for `name`, and the index in its folder has only the start of that: `comm` for `comm_wire`. */
function indexedBeside(name: string, { path, info }: Page, served: string[]): string[] {
  const index = join(dirname(path), 'pkgIndex.tcl');
  if (name !== info.title || !statSync(index, { throwIfNoEntry: false })?.isFile()) return [];
  const words = outlineScript(readFileSync(index, 'latin1')).calls.flatMap((call) =>
    call.words.map(({ text }) => text),
  );
  return words.includes(name) ? [] : served.filter((other) => words.includes(other) && name.startsWith(other));
}

/** A package that has yet to be built is in no index, but its source provides it. */
function hasSource(name: string, folders: string[]): boolean {
  const paths = folders.flatMap((cwd) => globSync('**/*.tcl', { cwd, absolute: true, deep: 2 }));
  return paths.some((path) => {
    const source = readFileSync(path, 'latin1');
    const calls = source.includes(`provide ${name} `) ? outlineScript(source).calls : [];
    return calls.some(
      (call) => call.name === 'package' && call.args[0]?.text === 'provide' && call.args[1]?.text === name,
    );
  });
}

/** `folders` are those in which packages are looked for. */
export function absentPackages(page: Page, { packages }: Survey, folders: string[]): Finding[] {
  const required = libraryRequirements(page);
  return required.flatMap((requirement) => {
    const { name, place } = requirement;
    if (packages.has(name)) return [];
    const served = packages.names();
    const message = `there is no package ${name}`;
    const meant = [...new Set([...meantBy(name, page, served), ...indexedBeside(name, page, served)])];
    if (meant.length > 0) return finding('broken-package', place, message, didYouMean(meant));
    // The last line names the page's own package. Those before it may belong to other projects, as `tcl::` does.
    const space = namespaceOf(name);
    const isOwn = requirement === required.at(-1) && !/^(tcl|tk|ttk)?(::|$)/.test(space);
    const siblings = isOwn ? served.filter((other) => other.startsWith(`${space}::`)) : [];
    if (siblings.length === 0 || hasSource(name, folders)) return [];
    const near = suggestions(name, siblings);
    const hint = near.length > 0 ? didYouMean(near) : `its namespace has ${siblings.slice(0, 4).join(', ')}`;
    return finding(
      'broken-package',
      place,
      message,
      hint + (near.length === 0 && siblings.length > 4 ? ' and more' : ''),
    );
  });
}
