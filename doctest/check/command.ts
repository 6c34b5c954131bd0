// One run of `tclman check`.
import { type Page, type PageError, readPages } from '../../roff/index.js';
import type { Config } from '../config/config.js';
import { isWithin } from '../run/examples.js';
import { type CheckResult, checkPages } from './check.js';
import { isCovered } from './report.js';

/** The config, with the flags laid over it. */
export interface CheckCommandOptions extends Config {
  paths: string[];
  /** The whole manual, of which `paths` may be a part. */
  manual?: string[];
  /** Gets each page that cannot be read, before the work starts. */
  onDiagnostic?: (error: PageError) => void;
  onProgress?: (line: string) => void;
}

export interface CheckRun {
  pages: Page[];
  /** The pages that could not be read. */
  errors: PageError[];
  result: CheckResult;
  /** No finding is an error, and the coverage is met. */
  ok: boolean;
}

/** The rest of the manual: a command that is documented there is not undocumented. */
async function otherPages(pages: Page[], { paths, manual = [] }: CheckCommandOptions): Promise<Page[]> {
  const isIn = (path: string, all: string[]): boolean => all.some((one) => isWithin(path, one));
  const isPart = pages.every(({ path }) => isIn(path, manual)) && !manual.every((path) => isIn(path, paths));
  return isPart ? (await readPages(manual)).pages.filter(({ path }) => !isIn(path, paths)) : [];
}

export async function runCheck(options: CheckCommandOptions): Promise<CheckRun> {
  const { pages, failures: errors } = await readPages(options.paths);
  for (const error of errors) options.onDiagnostic?.(error);
  const result = await checkPages(pages, options, pages.length > 0 ? await otherPages(pages, options) : []);
  const ok = result.findings.every(({ level }) => level !== 'error') && isCovered(result.coverage, options.minCoverage);
  return { pages, errors, result, ok };
}
