// One run of `tclman check`.
import { formatDiagnostic, type Page, readPages } from '../../roff/index.js';
import type { Config } from '../config/config.js';
import { Progress, wantsColor } from '../report/terminal.js';
import { isWithin } from '../run/examples.js';
import { checkPages } from './check.js';
import { isCovered, reporters } from './report.js';

/** The config, with the flags laid over it. */
export interface CheckCommandOptions extends Config {
  paths: string[];
  /** The whole manual, of which `paths` may be a part. */
  manual?: string[];
  reporter?: keyof typeof reporters;
  verbose?: boolean;
}

/** The rest of the manual: a command that is documented there is not undocumented. */
async function otherPages(pages: Page[], { paths, manual = [] }: CheckCommandOptions): Promise<Page[]> {
  const isIn = (path: string, all: string[]): boolean => all.some((one) => isWithin(path, one));
  const isPart = pages.every(({ path }) => isIn(path, manual)) && !manual.every((path) => isIn(path, paths));
  return isPart ? (await readPages(manual)).pages.filter(({ path }) => !isIn(path, paths)) : [];
}

/** Prints the report, and gives the exit status. */
export async function runCheck(options: CheckCommandOptions): Promise<0 | 1 | 2> {
  const { pages, failures } = await readPages(options.paths);
  for (const failure of failures) process.stderr.write(`${formatDiagnostic(failure)}\n`);
  if (pages.length === 0) throw new Error(`no pages found in ${options.paths.join(', ')}`);
  const others = await otherPages(pages, options);
  const progress = new Progress(process.stderr);
  const onProgress = (line: string): void => progress.show(line);
  const result = await checkPages(pages, { ...options, onProgress }, others).finally(() => progress.clear());
  const lines = reporters[options.reporter ?? 'pretty'](result, {
    ...options,
    pages,
    color: wantsColor(process.stdout),
  });
  process.stdout.write(`${lines.join('\n')}\n`);
  const isSound =
    result.findings.every(({ level }) => level !== 'error') && isCovered(result.coverage, options.minCoverage);
  return failures.length > 0 ? 2 : isSound ? 0 : 1;
}
