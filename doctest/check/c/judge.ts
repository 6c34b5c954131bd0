// Decides which of the compiler's verdicts on a page are faults, and which only mean that nothing can be known.
import type { Page } from '../../../roff/index.js';
import { type Declaration, outlineOf } from '../../../roff/internal.js';
import { groupBy } from '../../groups.js';
import type { Omission } from '../finding.js';
import type { Headers } from './headers.js';
import type { Compared, Difference, Verdict } from './verdict.js';

/** A page, and those of its headers that are at hand. */
export interface Subject {
  page: Page;
  includes: string[];
  /** It names no header, or one that is not at hand and may declare what the others lack. */
  isPartial: boolean;
}

export interface CComparison {
  differences: Difference[];
  leftOut: Omission[];
  /** The pages of which some declaration was compared. */
  compared: Page[];
}

interface Judged {
  declaration: Declaration;
  verdict: Verdict;
}

const platformInName = /[a-z_](Win|Win32|Mac|MacOSX|Unix)([A-Z_]|$)/;
const platformInSummary = /\b(Windows|Win32|macOS|Mac ?OS|Macintosh|Aqua)\b/;
const ELSEWHERE = 'declared for another platform or build, or in another header';

/** A typedef in the text may be the reader's own, unless it is named like the functions of the page. */
function isClaimed({ kind, name }: Declaration, page: Page): boolean {
  const prefix = /^[^_]+_/.exec(name)?.[0];
  return kind === 'function' || (prefix !== undefined && page.info.names.some((one) => one.startsWith(prefix)));
}

/** A page that declares a name again shows an older version or another build, so only the closest counts. */
function closest(all: Judged[]): Judged[] {
  const distance = ({ verdict }: Judged): number => (typeof verdict === 'object' ? verdict.differences.length : 0);
  const byName = groupBy(all, ({ declaration }) => declaration.name);
  return [...byName.values()].map((same) => same.reduce((a, b) => (distance(b) < distance(a) ? b : a)));
}

/** One wrong `.AP` is one fault, however many functions have the argument. */
function oncePerPlace(differences: Difference[]): Difference[] {
  return [...groupBy(differences, ({ place }) => `${place.line}:${place.column}`).values()].flatMap((same) =>
    same[0].argument ? [same[0]] : same,
  );
}

/** A header may give a type's name a meaning only for its own declarations, as one does for a type of a later Tcl. */
function isSpeltAlike({ argument }: Difference, quote: string | undefined): boolean {
  const parameter = argument && /\(([^()]*)\)$/.exec(quote ?? '')?.[1].split(',')[argument.index];
  return parameter !== undefined && parameter.replace(/\w+\s*$|\s/g, '') === argument?.type.replace(/\s/g, '');
}

export function judgePage(subject: Subject, verdicts: Map<Declaration, Verdict>, headers: Headers): CComparison {
  const { page, includes, isPartial } = subject;
  const { declarations, unreadable } = outlineOf(page).c;
  const all = closest(declarations.map((one) => ({ declaration: one, verdict: verdicts.get(one) ?? 'unknown' })));
  const fitting = new Set(all.flatMap(({ verdict }) => (typeof verdict === 'object' && verdict.confirmed) || []));
  const differences: Difference[] = [];
  const leftOut: Omission[] = [];
  const leaveOut = (what: string, reason: string): void => void leftOut.push({ file: page.path, what, reason });

  function onCompared({ name, kind }: Declaration, verdict: Compared): void {
    for (const difference of verdict.differences) {
      const { absentField, isConstOnly, place } = difference;
      // One `.AP` serves all the functions of a page, and cannot say which of them promise not to write.
      if (isConstOnly && fitting.has(place)) continue;
      const quote = kind === 'function' || kind === 'callback' ? headers.quote(name) : undefined;
      if (absentField && headers.names.has(absentField)) leaveOut(`"${name}.${absentField}"`, ELSEWHERE);
      else if (isSpeltAlike(difference, quote)) leaveOut(`the type "${difference.argument?.type}"`, ELSEWHERE);
      else differences.push(quote ? { ...difference, hint: `the header has: ${quote}` } : difference);
    }
    for (const argument of verdict.untyped ?? []) {
      leaveOut(`argument "${argument}" of "${name}"`, 'the page gives it no type');
    }
  }

  function onAbsent({ name, place }: Declaration): void {
    const isForeign = platformInName.test(name) || platformInSummary.test(page.info.summary);
    if (isPartial || isForeign || headers.names.has(name)) leaveOut(`"${name}"`, ELSEWHERE);
    else {
      const message = `"${name}" is not declared in ${includes.join(' or ')}`;
      differences.push({ place, message, hint: 'correct the name, or remove it from the page' });
    }
  }

  for (const name of unreadable) leaveOut(`"${name}"`, 'its declaration cannot be read');
  for (const { declaration, verdict } of all) {
    if (typeof verdict === 'object') onCompared(declaration, verdict);
    else if (verdict === 'unknown') leaveOut(`"${declaration.name}"`, 'the page or the header hides its type');
    else if (isClaimed(declaration, page)) onAbsent(declaration);
  }
  const compared = all.some(({ verdict }) => typeof verdict === 'object') ? [page] : [];
  return { differences: oncePerPlace(differences), leftOut, compared };
}
