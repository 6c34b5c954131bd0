// References that lead nowhere. One to a manual that was not given looks the same, so only a near miss counts.
import { existsSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Nodes } from 'mdast';
import { builtinSignatures, isTkCommand, namespaceOf, withoutRoot } from '../../../interp/internal.js';
import { type Page, PageError } from '../../../roff/index.js';
import {
  didYouMean,
  fileStem,
  outlineOf,
  type Reference,
  readThroughAliases,
  suggestions,
} from '../../../roff/internal.js';
import { wordSet } from '../../example/text.js';
import { type Finding, finding } from '../finding.js';
import { isNewInTcl9 } from '../implementation/builtins.js';
import type { Survey } from '../implementation/survey.js';
import { atLine } from './places.js';
import type { Rule } from './rule.js';
import { describedPage, doctoolsProject } from './samples.js';
import { fromParser } from './sources.js';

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

function nearest(name: string, candidates: string[]): string[] {
  return suggestions(name, candidates).filter((meant) => isSlip(name, meant));
}

function namesOf({ info, path, links }: Page): string[] {
  return [...info.names, info.title, ...[path, ...links].map(fileStem)].map(withoutRoot);
}

function stemsBeside(pages: Page[]): string[] {
  const folders = new Set(pages.map(({ path }) => dirname(path)));
  return [...folders].flatMap((folder) => (existsSync(folder) ? readdirSync(folder).map(fileStem) : []));
}

function* brokenLinks(page: Page, node: Nodes): Generator<Finding> {
  if (node.type === 'link' || node.type === 'definition') {
    const path = /^(?![a-z][\w+.-]*:|\/)([^#?%]+\.(?:md|markdown|n))(?:#|$)/i.exec(node.url)?.[1];
    const { line = 1, column = 1 } = node.position?.start ?? {};
    // A link that leaves the folder may be to a manual that is put beside this one when both are published.
    const target = path === undefined ? undefined : join(dirname(page.path), path);
    if (target && !existsSync(target) && existsSync(dirname(target))) {
      yield finding(
        'broken-reference',
        { file: page.path, line, column },
        `there is no file ${path}`,
        'mend the link, or add the page',
      );
    }
  }
  if ('children' in node) for (const child of node.children) yield* brokenLinks(page, child);
}

function referenceFindings(pages: Page[], surveys: Survey[]): Finding[] {
  const implemented = surveys.flatMap(({ commands, packages }) => [...commands.keys(), ...packages.keys()]);
  const known = new Set([...standardPages, ...pages.flatMap(namesOf), ...stemsBeside(pages), ...implemented]);
  const loaded = new Set(surveys.flatMap(({ required, packages }) => required.filter((name) => packages.get(name))));
  const subjects = new Set(pages.flatMap(namesOf).filter((name) => loaded.has(name)));

  function check({ name, section, isCertain, place }: Reference): Finding[] {
    const shelf = section && shelfOf(section);
    if (!isCertain || known.has(name) || isTkCommand(name) || isNewInTcl9(name)) return [];
    const shelved = pages.filter(
      ({ info }) => shelf === undefined || shelfOf(info.section) === shelf || info.section.startsWith(shelf),
    );
    const near = nearest(name, [...shelved.flatMap(namesOf), ...((shelf ?? 'n') === 'n' ? standardPages : [])]);
    const isOurs = subjects.has(namespaceOf(name));
    if (near.length === 0 && !isOurs) return [];
    const hint = near.length > 0 ? didYouMean(near) : 'its package has no such command either';
    return [finding('broken-reference', place, `there is no page "${name}"`, hint)];
  }

  return pages.flatMap((page) => [
    ...outlineOf(page).references.flatMap(check),
    ...(page.format === 'markdown' && page.path !== '-' ? brokenLinks(page, page.tree) : []),
  ]);
}

export const brokenReference: Rule = {
  name: 'broken-reference',
  level: 'error',
  hint: 'an alias must lead to a page',
  async check(input, report) {
    const { manual, comparison } = input;
    await fromParser('broken-reference', 'name a section or subsection by its title or its id')(input, report);
    for (const one of referenceFindings(manual, comparison.surveys)) report.fault(one, one.message, one.hint);
    for (const page of manual.filter(({ info, path }) => info.aliasOf !== undefined && path !== '-')) {
      await readThroughAliases(page.path).catch((error) => {
        if (!(error instanceof PageError)) throw error;
        report.fault(atLine(page), error.reason);
      });
    }
  },
  good: ['.SH "SEE ALSO"\nlsort(n), printf(3)', { files: { 'a.n': '.so b.n\n', 'b.n': describedPage('Text.') } }],
  bad: [
    { sample: '.SH "SEE ALSO"\nlsrot(n)', at: 'lsrot' },
    { sample: { files: { 'a.n': '.so b.n\n' } }, at: '.so' },
    { sample: doctoolsProject('[see_also lsrot(n)]'), at: 'lsrot' },
    { sample: doctoolsProject('See [sectref Nowhere].'), at: 'Nowhere' },
  ],
};
