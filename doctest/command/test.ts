// One run of `tclman test`.
import { setImmediate } from 'node:timers/promises';
import type { Code } from 'mdast';
import {
  type Diagnostic,
  findPageFiles,
  formatDiagnostic,
  type Page,
  PageError,
  printable,
  readLeanPage,
} from '../../roff/index.js';
import { Baseline } from '../baseline/baseline.js';
import type { Config } from '../config/config.js';
import { type Assessed, assess, counted } from '../report/report.js';
import { type ReporterName, reporters } from '../report/reporters.js';
import { Progress, wantsColor } from '../report/terminal.js';
import type { ExampleResult } from '../result.js';
import { directiveProblems, exampleNodes, idleRules } from '../run/examples.js';
import { type Pages, Tester } from '../run/tester.js';
import { updatePage } from '../update/update.js';
import { parseTarget, type Shard, selector } from './selection.js';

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
  /** The files that could not be read or written. */
  failures: PageError[];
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

async function reporting<Result>({ failures }: Selection, action: () => Promise<Result>): Promise<Result | undefined> {
  try {
    return await action();
  } catch (error) {
    if (!(error instanceof PageError)) throw error;
    failures.push(error);
    return undefined;
  }
}

/** What else the parser notes is for `tclman check`: these can lose an example. */
function warningsOf(page: Page): Diagnostic[] {
  const losses = page.messages.filter(
    ({ ruleId, reason }) => ruleId === 'unbalanced-block' && /\.(C[SE]|E[XE])/.test(reason),
  );
  return [...losses, ...directiveProblems(page)];
}

/** Reads the pages into `selection`, giving each as it comes. One that is refused does not stop the rest. */
async function* readTargets(options: TestCommandOptions, selection: Selection): AsyncGenerator<Page> {
  const targets = options.paths.map(parseTarget);
  const choose = selector(targets, options.shard);
  const { files, failures } = findPageFiles(targets.map(({ path }) => path));
  selection.failures.push(...failures);
  for (const { path } of files) {
    const page = await reporting(selection, () => readLeanPage(path));
    if (!page) continue;
    selection.pages.push(page);
    for (const node of choose(page)) selection.chosen.add(node);
    yield page;
    // Lets in what the engine has finished, so that it is sent more.
    await setImmediate();
  }
}

/** An update adds and removes lines, so the chosen examples are found again by their order. */
async function readAgain({ pages: old, chosen, failures }: Selection, changed: Page[]): Promise<Selection> {
  const pages = await Promise.all(old.map((page) => (changed.includes(page) ? readLeanPage(page.path) : page)));
  const [before, now] = [old, pages].map((all) => all.flatMap((page) => exampleNodes(page.tree)));
  return { pages, chosen: new Set(now.filter((_, index) => chosen.has(before[index]))), failures };
}

async function testSelection(tester: Tester, selection: Selection, pages: Pages = selection.pages): Promise<Run> {
  const progress = new Progress(process.stderr);
  try {
    const results = await tester.test(pages, {
      select: (_, node) => selection.chosen.has(node),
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
    const own = failed.filter((result) => result.page === page);
    const { rewritten = 0, left = [] } = (await reporting(run, () => updatePage(page, own))) ?? {};
    warn(left);
    if (rewritten === 0) continue;
    say(`updated ${counted(rewritten, 'claim')} in ${page.path}`);
    changed.push(page);
  }
  return changed;
}

async function testAndUpdate(options: TestCommandOptions): Promise<Run> {
  const tester = new Tester(options);
  const selection: Selection = { pages: [], chosen: new Set(), failures: [] };
  try {
    const run = await testSelection(tester, selection, readTargets(options, selection));
    if (run.pages.length === 0) throw new Error(`no pages found in ${options.paths.join(', ')}`);
    warn([...run.pages.flatMap(warningsOf), ...idleRules(run.pages, options.examples)]);
    const changed = options.update ? await updatePages(run) : [];
    return changed.length > 0 ? await testSelection(tester, await readAgain(run, changed)) : run;
  } finally {
    warn(selection.failures);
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
  return run.failures.length > 0 ? 2 : assessed.every(({ ok }) => ok) ? 0 : 1;
}
