// One run of `tclman check`.
import { type Page, type PageError, readPages } from '../../roff/index.js';
import { readBaseline } from '../baseline/file.js';
import { restOfManual } from '../command/selection.js';
import type { Config } from '../config/config.js';
import { newFindings, recordFindings } from './baseline.js';
import { type CheckResult, checkPages } from './check.js';
import { isCovered } from './report.js';

/** The config, with the flags laid over it. */
export interface CheckCommandOptions extends Config {
  paths: string[];
  /** The whole manual, of which `paths` may be a part. */
  manual?: string[];
  /** Write the findings to the baseline. */
  record?: boolean;
  /** The baseline was asked for by name. The config's may be for `test` alone, and not yet written. */
  needsBaseline?: boolean;
  onRecorded?: (baseline: string, findings: number) => void;
  /** Gets each page that cannot be read, before the work starts. */
  onDiagnostic?: (error: PageError) => void;
  onProgress?: (line: string) => void;
}

export interface CheckRun {
  pages: Page[];
  /** The pages that could not be read. */
  errors: PageError[];
  result: CheckResult;
  /** No new finding is an error, and the coverage is met. */
  ok: boolean;
}

/** The rest of the manual: a command that is documented there is not undocumented. */
async function otherPages(pages: Page[], { manual = [] }: CheckCommandOptions): Promise<Page[]> {
  return (await readPages(restOfManual(pages, manual))).pages;
}

async function againstBaseline(result: CheckResult, pages: Page[], options: CheckCommandOptions): Promise<CheckResult> {
  const { baseline, record, onRecorded } = options;
  if (baseline === undefined || pages.length === 0) return result;
  if (record) {
    await recordFindings(baseline, pages, result.findings);
    onRecorded?.(baseline, result.findings.length);
  }
  const { check } = readBaseline(baseline);
  return check ? { ...result, ...newFindings(baseline, check, pages, result.findings) } : result;
}

export async function runCheck(options: CheckCommandOptions): Promise<CheckRun> {
  // A bad baseline is refused before the work, not after it.
  if (options.baseline !== undefined) readBaseline(options.baseline, options.record || !options.needsBaseline);
  const { pages, failures: errors } = await readPages(options.paths);
  for (const error of errors) options.onDiagnostic?.(error);
  const found = await checkPages(pages, options, pages.length > 0 ? await otherPages(pages, options) : []);
  const result = await againstBaseline(found, pages, options);
  const ok = result.findings.every(({ level }) => level !== 'error') && isCovered(result.coverage, options.minCoverage);
  return { pages, errors, result, ok };
}
