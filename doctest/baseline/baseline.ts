import { existsSync } from 'node:fs';
import type { Code } from 'mdast';
import type { Page } from '../../roff/index.js';
import { foldedName, isSameFile } from '../files/system.js';
import { changeFile } from '../files/write.js';
import { groupBy } from '../groups.js';
import type { Assessed } from '../report/report.js';
import type { ExampleResult } from '../result.js';
import { exampleNodes } from '../run/blocks.js';
import { type Entry, entryOf, idOf, regressionOf, regressionSinceEarlierRevision } from './entry.js';
import { type BaselineFile, baselineText, pageFile, pageKey, REVISION, readBaseline } from './file.js';

function byId(entries: Entry[]): Map<string, Entry[]> {
  return groupBy(entries, ({ id }) => id);
}

/** The entries of one page: the `fresh` one of each example that has one, else its `old` one. */
function mergeEntries(page: Page, old: Entry[], fresh: Map<Code, Entry>): Entry[] {
  const nodes = exampleNodes(page);
  const known = byId(old);
  const kept = new Map<Code, Entry>();
  for (const [id, twins] of groupBy(nodes, (node) => idOf(node.value))) {
    const entries = known.get(id) ?? [];
    // While shards are still being recorded some twins have no entry, and those that there are belong to the others.
    const owners = entries.length < twins.length ? twins.filter((node) => !fresh.has(node)) : twins;
    for (const [index, node] of owners.slice(0, entries.length).entries()) kept.set(node, entries[index]);
  }
  return nodes.flatMap((node) => fresh.get(node) ?? kept.get(node) ?? []);
}

/** The statuses and outputs that a project has accepted. */
export class Baseline {
  private pages = new Map<string, Entry[]>();
  private revision = REVISION;
  private check: BaselineFile['check'];

  private constructor(readonly path: string) {}

  /** An earlier release recorded it, so it lets a new or changed skip pass until it is recorded anew. */
  get isOutdated(): boolean {
    return this.revision < REVISION;
  }

  private read(mayBeAbsent = true): this {
    const file = readBaseline(this.path, mayBeAbsent);
    this.pages = new Map(Object.entries(file.pages));
    this.revision = file.revision ?? 1;
    this.check = file.check;
    return this;
  }

  /** Fails with a `PageError` if the file is not a baseline, or is absent and not about to be recorded. */
  static open(path: string, mayBeAbsent = false): Baseline {
    return new Baseline(path).read(mayBeAbsent);
  }

  /** Writes a first baseline. False if there is a file at `path`, which is then left alone. */
  static create(path: string, pages: Page[], results: ExampleResult[]): Promise<boolean> {
    return changeFile(path, (present) => (present ? undefined : new Baseline(path).merge(pages, results)));
  }

  assess(results: ExampleResult[]): Assessed[] {
    const pages = new Map([...this.pages].map(([key, entries]) => [key, byId(entries)]));
    const anywhere = byId([...this.pages.values()].flat());
    const taken = new Set<Entry>();
    return results.map((result) => {
      const now = entryOf(result);
      // An example may have moved to another page, or have a twin there: each entry answers for one twin only.
      const alike = pages.get(this.keyOf(result.page.path))?.get(now.id) ?? anywhere.get(now.id) ?? [];
      const free = alike.some((entry) => !taken.has(entry)) ? alike.filter((entry) => !taken.has(entry)) : alike;
      const against = (entry: Entry | undefined): ReturnType<typeof regressionOf> =>
        this.isOutdated ? regressionSinceEarlierRevision(entry, result) : regressionOf(entry, result);
      const recorded = free.find((entry) => !against(entry)) ?? free[0];
      const found = against(recorded);
      if (!found) taken.add(recorded);
      const isSame = recorded?.status === now.status && recorded.faults?.length === now.faults?.length;
      const baseline = !recorded ? 'new' : found ? 'changed' : isSame ? 'same' : 'better';
      return { ...result, ok: !found, baseline, change: found === true ? undefined : found };
    });
  }

  /** The recorded examples that none of `pages` has any more. Of other pages, only those whose file is gone count. */
  gone(pages: Page[]): { file: string; entry: Entry }[] {
    const ids = new Set(pages.flatMap((page) => exampleNodes(page).map(({ value }) => idOf(value))));
    const read = new Set(pages.map(({ path }) => this.keyOf(path)));
    return [...this.pages].flatMap(([key, entries]) => {
      const file = this.fileOf(key);
      const lost = read.has(key) || !existsSync(file) ? entries.filter(({ id }) => !ids.has(id)) : [];
      return lost.map((entry) => ({ file, entry }));
    });
  }

  /** Takes `results` in, and keeps what the file has of every other example that still exists. */
  async record(pages: Page[], results: ExampleResult[]): Promise<void> {
    await changeFile(this.path, () => {
      // Another run may have recorded other examples since this one began.
      return this.read().merge(pages, results);
    });
  }

  /** Gives the text of the file. */
  private merge(pages: Page[], results: ExampleResult[]): string {
    const fresh = new Map(results.map((result) => [result.node, entryOf(result)]));
    this.followRenames(pages);
    for (const page of pages) {
      const key = this.keyOf(page.path);
      this.pages.set(key, mergeEntries(page, this.pages.get(key) ?? [], fresh));
    }
    const isKept = ([key, entries]: [string, Entry[]]): boolean => entries.length > 0 && existsSync(this.fileOf(key));
    const sorted = [...this.pages].filter(isKept).sort(([a], [b]) => (a < b ? -1 : 1));
    const recorded = new Set(fresh.values());
    if (sorted.every(([, entries]) => entries.every((entry) => recorded.has(entry)))) this.revision = REVISION;
    return baselineText({ version: 1, revision: this.revision, pages: Object.fromEntries(sorted), check: this.check });
  }

  /** Where case is folded, a page that was renamed only in case still seems to exist under its old name. */
  private followRenames(pages: Page[]): void {
    const keys = new Set(pages.map(({ path }) => this.keyOf(path)));
    const byFoldedName = new Map([...keys].map((key) => [foldedName(key), key]));
    for (const [old, entries] of [...this.pages].filter(([key]) => !keys.has(key))) {
      const key = byFoldedName.get(foldedName(old));
      if (key === undefined || !isSameFile(this.fileOf(old), this.fileOf(key))) continue;
      this.pages.delete(old);
      if (!this.pages.has(key)) this.pages.set(key, entries);
    }
  }

  private fileOf(key: string): string {
    return pageFile(this.path, key);
  }

  private keyOf(file: string): string {
    return pageKey(this.path, file);
  }
}
