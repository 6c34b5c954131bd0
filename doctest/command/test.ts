// One run of `tclman test`.
import type { Code } from 'mdast';
import {
  type Diagnostic,
  formatDiagnostic,
  type Page,
  PageError,
  printable,
  readPage,
  readPages,
} from '../../roff/index.js';
import { Baseline } from '../baseline/baseline.js';
import type { Config } from '../config/config.js';
import { type Assessed, assess, counted } from '../report/report.js';
import { type ReporterName, reporters } from '../report/reporters.js';
import { Progress, wantsColor } from '../report/terminal.js';
import type { ExampleResult } from '../result.js';
import { directiveProblems, exampleNodes, idleRules } from '../run/examples.js';
import { Tester } from '../run/tester.js';
import { updatePage } from '../update/update.js';
import { parseTarget, type Shard, selectExamples } from './selection.js';

/** The config, with the flags laid over it. */
export interface TestCommandOptions extends Config {
  /** Each may end in `:LINE`. */
  paths: string[];
  reporter?: ReporterName;
  verbose?: boolean;
  update?: boolean;
  record?: boolean;
  shard?: Shard;
}

interface Selection {
  pages: Page[];
  chosen: Set<Code>;
  /** Some input could not be read or written. */
  isIncomplete: boolean;
}

interface Run extends Selection {
  results: ExampleResult[];
}

function warn(diagnostics: Diagnostic[]): void {
  for (const diagnostic of diagnostics) process.stderr.write(`${formatDiagnostic(diagnostic)}\n`);
}

function say(message: string): void {
  process.stderr.write(printable(`tclman: ${message}\n`));
}

/** What else the parser notes is for `tclman check`: these can lose an example. */
function warningsOf(page: Page): Diagnostic[] {
  const losses = page.messages.filter(
    ({ ruleId, reason }) => ruleId === 'unbalanced-block' && /\.(C[SE]|E[XE])/.test(reason),
  );
  return [...losses, ...directiveProblems(page)];
}

async function readTargets(options: TestCommandOptions): Promise<Selection> {
  const targets = options.paths.map(parseTarget);
  const { pages, failures } = await readPages(targets.map(({ path }) => path));
  warn([...failures, ...pages.flatMap(warningsOf), ...idleRules(pages, options.examples)]);
  if (pages.length === 0) throw new Error(`no pages found in ${options.paths.join(', ')}`);
  return { pages, chosen: selectExamples(pages, targets, options.shard), isIncomplete: failures.length > 0 };
}

/** An update adds and removes lines, so the chosen examples are found again by their order. */
async function readAgain({ pages: old, chosen, isIncomplete }: Selection, changed: Page[]): Promise<Selection> {
  const pages = await Promise.all(old.map((page) => (changed.includes(page) ? readPage(page.path) : page)));
  const [before, now] = [old, pages].map((all) => all.flatMap((page) => exampleNodes(page.tree)));
  return { pages, chosen: new Set(now.filter((_, index) => chosen.has(before[index]))), isIncomplete };
}

async function testSelection(tester: Tester, selection: Selection): Promise<Run> {
  const { pages, chosen } = selection;
  const progress = new Progress(process.stderr);
  try {
    const results = await tester.test(pages, {
      select: (_, node) => chosen.has(node),
      onResult: (...step) => progress.update(...step),
    });
    return { ...selection, results };
  } finally {
    progress.clear();
  }
}

/** Gives the pages that it changed. */
async function updatePages(run: Run): Promise<Page[]> {
  const failed = run.results.filter(({ status }) => status === 'failed');
  const changed: Page[] = [];
  for (const page of new Set(failed.map((result) => result.page))) {
    try {
      const { rewritten, left } = await updatePage(
        page,
        failed.filter((result) => result.page === page),
      );
      warn(left);
      if (rewritten === 0) continue;
      say(`updated ${counted(rewritten, 'claim')} in ${page.path}`);
      changed.push(page);
    } catch (error) {
      if (!(error instanceof PageError)) throw error;
      warn([error]);
      run.isIncomplete = true;
    }
  }
  return changed;
}

async function testAndUpdate(options: TestCommandOptions): Promise<Run> {
  const tester = new Tester(options);
  try {
    const run = await testSelection(tester, await readTargets(options));
    const changed = options.update ? await updatePages(run) : [];
    return changed.length > 0 ? await testSelection(tester, await readAgain(run, changed)) : run;
  } finally {
    await tester.close();
  }
}

/** `--update` accepts new output as it accepts new values, but never a new failure or skip. */
function compareWith(baseline: Baseline, { pages, results }: Run, { record, update }: TestCommandOptions): Assessed[] {
  const isUpdated = ({ status, change }: Assessed): boolean => change?.recorded !== undefined && status !== 'failed';
  const accepted = record ? results : update ? baseline.assess(results).filter(isUpdated) : [];
  if (record || accepted.length > 0) {
    baseline.record(pages, accepted);
    say(`recorded ${counted(accepted.length, 'example')} in ${baseline.path}`);
  }
  return baseline.assess(results);
}

/** Prints the report, and gives the exit status. */
export async function runTests(options: TestCommandOptions): Promise<0 | 1 | 2> {
  const baseline = options.baseline === undefined ? undefined : Baseline.open(options.baseline, options.record);
  const run = await testAndUpdate(options);
  const assessed = baseline ? compareWith(baseline, run, options) : run.results.map(assess);
  const report = reporters[options.reporter ?? 'pretty'];
  process.stdout.write(report(assessed, { color: wantsColor(process.stdout), verbose: options.verbose }));
  return run.isIncomplete ? 2 : assessed.every(({ ok }) => ok) ? 0 : 1;
}
