// The findings that a project has accepted, so that `check` fails only on new ones.
import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import type { Page } from '../../roff/index.js';
import {
  type BaselineFile,
  baselineText,
  type FindingEntry,
  pageFile,
  pageKey,
  readBaseline,
} from '../baseline/file.js';
import { changeFile } from '../files/write.js';
import { groupBy } from '../groups.js';
import type { Finding } from './finding.js';

export interface BaselineCounts {
  file: string;
  /** The findings that it has, which are not reported. */
  accepted: number;
  /** Its entries for these pages that nothing matches any more. */
  gone: number;
}

interface Current {
  finding: Finding;
  key: string;
  entry: FindingEntry;
}

const LONGEST_SOURCE = 200;

function currentEntries(path: string, pages: Page[], findings: Finding[]): Current[] {
  const sources = new Map(pages.map((page) => [page.path, page.source]));
  return [...groupBy(findings, ({ file }) => file)].flatMap(([file, all]) => {
    const lines = (sources.get(file) ?? '').split('\n').map((line) => line.trim());
    return all.map((finding) => {
      const { rule, message, line } = finding;
      const around = lines.slice(Math.max(0, line - 2), line + 1).join('\n');
      const context = createHash('sha256').update(around).digest('hex').slice(0, 8);
      const source = (lines[line - 1] ?? '').slice(0, LONGEST_SOURCE);
      return { finding, key: pageKey(path, file), entry: { rule, message, source, context } };
    });
  });
}

/** A message puts the names that it is about in quotes. The rest may change with a release, or a package's version. */
function subjectOf({ message, source }: FindingEntry): string {
  return message.match(/"[^"]*"/g)?.join() ?? source;
}

/** What a finding and an entry must share, from most to least, so that of two like findings the new one is left over. */
const likenesses: { of(entry: FindingEntry): string; isFor?(finding: Finding): boolean }[] = [
  { of: (entry) => `${entry.context} ${subjectOf(entry)}` },
  { of: (entry) => `${entry.source} ${subjectOf(entry)}` },
  { of: subjectOf },
  // A finding about the whole page stands on its first line, whatever that says.
  { of: ({ message }) => message, isFor: ({ line }) => line === 1 },
];

/** Takes from `entries` one for each finding that has one, and gives the findings that have none. */
function unmatched(current: Current[], entries: Set<FindingEntry>): Current[] {
  return likenesses.reduce((rest, { of, isFor = () => true }) => {
    const alike = groupBy([...entries], (entry) => `${entry.rule} ${of(entry)}`);
    return rest.filter(({ finding, entry }) => {
      const match = isFor(finding) && alike.get(`${entry.rule} ${of(entry)}`)?.pop();
      return !(match && entries.delete(match));
    });
  }, current);
}

/** The findings that the baseline at `path` lacks. `part` is its part for `check`. */
export function newFindings<Found extends Finding>(
  path: string,
  part: NonNullable<BaselineFile['check']>,
  pages: Page[],
  findings: Found[],
): { findings: Found[]; baseline: BaselineCounts } {
  const recorded = new Map(Object.entries(part));
  const current = groupBy(currentEntries(path, pages, findings), ({ key }) => key);
  // A page that is gone may be here under another name.
  const orphans = new Set([...recorded].flatMap(([key, entries]) => (existsSync(pageFile(path, key)) ? [] : entries)));
  const fresh = new Set<Finding>();
  let gone = 0;
  for (const key of pages.map((page) => pageKey(path, page.path))) {
    const entries = recorded.has(key) ? new Set(recorded.get(key)) : orphans;
    for (const { finding } of unmatched(current.get(key) ?? [], entries)) fresh.add(finding);
    if (entries !== orphans) gone += entries.size;
  }
  return {
    findings: findings.filter((finding) => fresh.has(finding)),
    baseline: { file: path, accepted: findings.length - fresh.size, gone },
  };
}

/** Replaces the entries of `pages`, and keeps those of every other page that still exists. */
export async function recordFindings(path: string, pages: Page[], findings: Finding[]): Promise<void> {
  const current = groupBy(currentEntries(path, pages, findings), ({ key }) => key);
  await changeFile(path, () => {
    // It is read under the lock, since another run may have recorded since this one began.
    const file = readBaseline(path);
    const recorded = new Map(Object.entries(file.check ?? {}));
    for (const key of pages.map((page) => pageKey(path, page.path))) {
      recorded.set(key, current.get(key)?.map(({ entry }) => entry) ?? []);
    }
    const kept = [...recorded].filter(([key, entries]) => entries.length > 0 && existsSync(pageFile(path, key)));
    return baselineText({ ...file, check: Object.fromEntries(kept.sort(([a], [b]) => (a < b ? -1 : 1))) });
  });
}
