import { existsSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { type Page, PageError } from '../../roff/index.js';
import { readJsonFile } from '../config/json-file.js';
import type { Schema } from '../config/validate.js';
import { groupBy } from '../groups.js';
import type { Assessed } from '../report/report.js';
import type { ExampleResult } from '../result.js';
import { exampleNodes } from '../run/examples.js';
import { writeAtomically } from '../write-file.js';
import { type Entry, entryOf, idOf, regression } from './entry.js';

interface BaselineFile {
  version: 1;
  /** By path from the file's folder. */
  pages: Record<string, Entry[]>;
}

const text: Schema = { type: 'string' };
const lines: Schema = { type: 'array', items: text };
const entrySchema: Schema = {
  type: 'object',
  required: ['id', 'status'],
  properties: {
    id: text,
    status: { enum: ['passed', 'ran', 'failed', 'skipped'] },
    reason: text,
    stdout: lines,
    stderr: lines,
    result: text,
    faults: lines,
  },
};
const schema: Schema = {
  type: 'object',
  required: ['version', 'pages'],
  properties: {
    version: { enum: [1] },
    pages: { type: 'object', additionalProperties: { type: 'array', items: entrySchema } },
  },
};

function byId(entries: Entry[]): Map<string, Entry[]> {
  return groupBy(entries, ({ id }) => id);
}

/** The statuses and outputs that a project has accepted. */
export class Baseline {
  private constructor(
    readonly path: string,
    private readonly pages: Map<string, Entry[]>,
  ) {}

  /** Fails with a `PageError` if the file is not a baseline, or is absent and not about to be recorded. */
  static open(path: string, mayBeAbsent = false): Baseline {
    if (existsSync(path)) {
      return new Baseline(
        path,
        new Map(Object.entries(readJsonFile<BaselineFile>(path, 'the baseline', schema).pages)),
      );
    }
    if (mayBeAbsent) return new Baseline(path, new Map());
    throw new PageError(path, 'there is no such baseline; write it with --record');
  }

  assess(results: ExampleResult[]): Assessed[] {
    const pages = new Map([...this.pages].map(([key, entries]) => [key, byId(entries)]));
    const anywhere = byId([...this.pages.values()].flat());
    const taken = new Set<Entry>();
    return results.map((result) => {
      const now = entryOf(result);
      // An example may have moved to another page, or have a twin there: each entry answers for one twin only.
      const alike = pages.get(this.keyOf(result.file))?.get(now.id) ?? anywhere.get(now.id) ?? [];
      const free = alike.some((entry) => !taken.has(entry)) ? alike.filter((entry) => !taken.has(entry)) : alike;
      const recorded = free.find((entry) => !regression(entry, now, null)) ?? free[0];
      const found = regression(recorded, now, result.message);
      if (!found) taken.add(recorded);
      const isSame = recorded?.status === now.status && recorded.faults?.length === now.faults?.length;
      const baseline = !recorded ? 'new' : found ? 'changed' : isSame ? 'same' : 'better';
      return { ...result, ok: !found, baseline, change: found === true ? undefined : found };
    });
  }

  /** Takes `results` in, and keeps what it knows of every other example that still exists. */
  record(pages: Page[], results: ExampleResult[]): void {
    const fresh = new Map(results.map((result) => [result.node, entryOf(result)]));
    for (const page of pages) {
      const known = byId(this.pages.get(this.keyOf(page.path)) ?? []);
      const entries = exampleNodes(page.tree).flatMap((node) => {
        const old = known.get(idOf(node.value))?.shift();
        return fresh.get(node) ?? old ?? [];
      });
      this.pages.set(this.keyOf(page.path), entries);
    }
    const isKept = ([key, entries]: [string, Entry[]]) =>
      entries.length > 0 && existsSync(join(dirname(this.path), key));
    const sorted = [...this.pages].filter(isKept).sort(([a], [b]) => (a < b ? -1 : 1));
    const content: BaselineFile = { version: 1, pages: Object.fromEntries(sorted) };
    writeAtomically(this.path, `${JSON.stringify(content, null, 2)}\n`);
  }

  private keyOf(file: string): string {
    return relative(dirname(this.path), file).split(sep).join('/');
  }
}
