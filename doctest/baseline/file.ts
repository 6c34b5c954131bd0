// The format of a baseline. `test` and `check` each have a part in it, and each keeps the other's as it is.
import { existsSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { PageError } from '../../roff/index.js';
import { withSlashes } from '../../roff/internal.js';
import { readJsonFile } from '../config/json-file.js';
import type { Schema } from '../config/validate.js';
import type { Entry } from './entry.js';

/** Raised by a release that sees other blocks than the one before, or gives some of them other verdicts. */
export const REVISION = 2;

/** A finding of `check`, without its line number, so that it can move. */
export interface FindingEntry {
  rule: string;
  message: string;
  /** The text of its line. */
  source: string;
  /** A digest of the lines around it, which tells like findings apart. */
  context: string;
}

export interface BaselineFile {
  version: 1;
  /** That of the oldest release that wrote one of its entries. Absent for 1. */
  revision?: number;
  /** By path from the file's folder. */
  pages: Record<string, Entry[]>;
  /** By path too. Absent until `check` records. */
  check?: Record<string, FindingEntry[]>;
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
    shown: { type: 'number' },
    differing: { type: 'number' },
    faults: lines,
  },
};
const findingSchema: Schema = {
  type: 'object',
  required: ['rule', 'message', 'source', 'context'],
  properties: { rule: text, message: text, source: text, context: text },
};
const schema: Schema = {
  type: 'object',
  required: ['version', 'pages'],
  properties: {
    version: { enum: [1] },
    revision: { type: 'number' },
    pages: { type: 'object', additionalProperties: { type: 'array', items: entrySchema } },
    check: { type: 'object', additionalProperties: { type: 'array', items: findingSchema } },
  },
};

/** Fails with a `PageError` if the file is not a baseline, or is absent and must not be. */
export function readBaseline(path: string, mayBeAbsent = true): BaselineFile {
  if (existsSync(path)) return readJsonFile<BaselineFile>(path, 'the baseline', schema);
  if (mayBeAbsent) return { version: 1, revision: REVISION, pages: {} };
  throw new PageError(path, 'there is no such baseline; write it with --record');
}

export function baselineText(content: BaselineFile): string {
  return `${JSON.stringify(content, null, 2)}\n`;
}

export function pageKey(baseline: string, file: string): string {
  return withSlashes(relative(dirname(baseline), file));
}

export function pageFile(baseline: string, key: string): string {
  return join(dirname(baseline), key);
}
