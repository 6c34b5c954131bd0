// One run of `tclman test`.
import { dirname, resolve } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import type { Code } from 'mdast';
import { type Diagnostic, type Page, PageError } from '../../roff/index.js';
import { findPageFiles, includedPaths, readLeanPage } from '../../roff/internal.js';
import { Baseline } from '../baseline/baseline.js';
import type { Config } from '../config/config.js';
import { clearAbandonedLock } from '../files/lock.js';
import { groupBy } from '../groups.js';
import { type Assessed, assess, type PassedOver } from '../report/report.js';
import { passedOverIn } from '../report/unchecked.js';
import type { ExampleResult } from '../result.js';
import { exampleNodes } from '../run/blocks.js';
import { directiveProblems, idleRules } from '../run/examples.js';
import { type Pages, type RunOptions, Tester } from '../run/tester.js';
import { updatePage } from '../update/update.js';
import { parseTarget, pathsOf, restOfManual, type Shard, selector } from './selection.js';
import type { TestSession } from './session.js';

/** The config, with the flags laid over it. */
export interface TestCommandOptions extends Config {
  /** Each may end in `:LINE`. */
  paths: string[];
  /** The whole manual, of which `paths` may be a part. */
  manual?: string[];
  update?: boolean;
  record?: boolean;
  shard?: Shard;
}

/** What happens during a run, as it happens. */
export interface TestListener extends Pick<RunOptions, 'onResult'> {
  /** Gets each warning, and each page that cannot be read or written. */
  onDiagnostic?: (diagnostic: Diagnostic) => void;
  onUpdated?: (file: string, claims: number) => void;
  onRecorded?: (baseline: string, examples: number) => void;
}

export interface TestRun {
  pages: Page[];
  results: Assessed[];
  /** The pages that could not be read or written. */
  errors: PageError[];
  passedOver: PassedOver[];
  /** How the run proves less than it seems to: it has no example, or recorded ones are gone. `strict` fails on these. */
  gaps: Diagnostic[];
  /** For each example, the time since the one before it ended. Examples overlap, and so these add up to the whole. */
  seconds: Map<Code, number>;
}

type Options = TestCommandOptions & TestListener;

interface Selection extends Pick<TestRun, 'pages' | 'errors'> {
  chosen: Set<Code>;
  /** The rest of the manual. It is not tested, but says what is documented. */
  others: Page[];
}

interface Run extends Selection, Pick<TestRun, 'seconds'> {
  results: ExampleResult[];
}

async function reporting<Result>(
  { errors }: Pick<Selection, 'errors'>,
  action: () => Promise<Result>,
): Promise<Result | undefined> {
  try {
    return await action();
  } catch (error) {
    if (!(error instanceof PageError)) throw error;
    errors.push(error);
    return undefined;
  }
}

const doctoolsLosses = new Set(['unbalanced-block', 'missing-include', 'bad-markup', 'unknown-macro']);

/** What else the parser notes is for `tclman check`: these can lose an example. */
function warningsOf(page: Page): Diagnostic[] {
  const losses = page.messages.filter(({ ruleId = '', reason }) =>
    page.format === 'doctools'
      ? doctoolsLosses.has(ruleId)
      : ruleId === 'unbalanced-block' && /\.(C[SE]|E[XE])/.test(reason),
  );
  return [...losses, ...directiveProblems(page)];
}

/** Reads the pages into `selection`, giving each as it comes. One that is refused does not stop the rest. */
async function* readTargets(
  options: TestCommandOptions,
  selection: Selection,
  session?: TestSession,
): AsyncGenerator<Page> {
  const targets = options.paths.map(parseTarget);
  const choose = selector(targets, options.shard);
  const { files, failures } = findPageFiles(await pathsOf(targets, options.manual ?? []));
  selection.errors.push(...failures);
  for (const { path } of files) {
    const page = await reporting(selection, () => session?.read(path) ?? readLeanPage(path));
    if (!page) continue;
    selection.pages.push(page);
    for (const node of choose(page)) selection.chosen.add(node);
    yield page;
    // Lets in what the engine has finished, so that it is sent more.
    await setImmediate();
  }
  for (const path of restOfManual(files, options.manual ?? [])) {
    // A page that is not asked about is no error of this run.
    const page = await reporting({ errors: [] }, () => session?.read(path) ?? readLeanPage(path));
    if (!page) continue;
    selection.others.push(page);
    yield page;
  }
}

/** An update adds and removes lines, so the chosen examples are found again by their order in their page. */
async function readAgain(old: Selection, changed: Page[]): Promise<Selection> {
  const selection: Selection = { pages: [], chosen: new Set(), others: old.others, errors: old.errors };
  for (const before of old.pages) {
    const page = changed.includes(before) ? await reporting(selection, () => readLeanPage(before.path)) : before;
    if (!page) continue;
    selection.pages.push(page);
    const oldNodes = exampleNodes(before);
    for (const [index, node] of exampleNodes(page).entries()) {
      if (old.chosen.has(oldNodes[index])) selection.chosen.add(node);
    }
  }
  return selection;
}

async function testSelection(tester: Tester, selection: Selection, pages: Pages, options: Options): Promise<Run> {
  const seconds = new Map<Code, number>();
  let lastEnd = performance.now();
  const results = await tester.test(pages, {
    select: (_, node) => selection.chosen.has(node),
    onResult(result, done, total) {
      const now = performance.now();
      seconds.set(result.node, (now - lastEnd) / 1000);
      lastEnd = now;
      options.onResult?.(result, done, total);
    },
  });
  return { ...selection, results, seconds };
}

/**
 * Gives the pages that it changed. Each page is updated once, and is then in `done`. One whose included file has just
 * been changed for another page must first be read and tested again, so it is left for the next call.
 */
async function updatePages(run: Run, done: Set<string>, { onDiagnostic, onUpdated }: TestListener): Promise<Page[]> {
  const paths = [...run.pages.map(({ path }) => path), ...includedPaths(run.pages)];
  for (const folder of new Set(paths.map(dirname))) await clearAbandonedLock(folder);
  const failed = run.results.filter(({ status }) => status === 'failed');
  const written = new Set<string>();
  const isChanged = (page: Page): boolean =>
    [page.path, ...includedPaths([page])].some((path) => written.has(resolve(path)));
  for (const [page, own] of groupBy(failed, (result) => result.page)) {
    if (done.has(page.path) || isChanged(page)) continue;
    done.add(page.path);
    const { files, left = [] } = (await reporting(run, () => updatePage(page, own, run.results))) ?? {};
    for (const claim of left) onDiagnostic?.(claim);
    for (const [file, claims] of files ?? []) {
      onUpdated?.(file, claims);
      written.add(resolve(file));
    }
  }
  return run.pages.filter(isChanged);
}

async function testAndUpdate(options: Options, session?: TestSession): Promise<Run> {
  const tester = session ? await session.testerFor(options) : new Tester(options);
  const selection: Selection = { pages: [], chosen: new Set(), others: [], errors: [] };
  try {
    let run = await testSelection(tester, selection, readTargets(options, selection, session), options);
    const warnings = [...run.pages.flatMap(warningsOf), ...idleRules(run.pages, options.examples)];
    for (const warning of warnings) options.onDiagnostic?.(warning);
    const done = new Set<string>();
    while (options.update) {
      const changed = await updatePages(run, done, options);
      if (changed.length === 0) break;
      const updated = await readAgain(run, changed);
      run = await testSelection(tester, updated, [...updated.pages, ...updated.others], options);
    }
    return run;
  } finally {
    for (const error of selection.errors) options.onDiagnostic?.(error);
    if (!session) await tester.close();
  }
}

/** `--update` accepts new output as it accepts new values, but never a new failure or skip. */
async function compareWith(baseline: Baseline, { pages, results }: Run, options: Options): Promise<Assessed[]> {
  const { record, update, onRecorded } = options;
  const isUpdated = ({ status, change }: Assessed): boolean => change?.recorded !== undefined && status !== 'failed';
  const accepted = record ? results : update ? baseline.assess(results).filter(isUpdated) : [];
  if ((record && pages.length > 0) || accepted.length > 0) {
    await baseline.record(pages, accepted);
    onRecorded?.(baseline.path, accepted.length);
  }
  return baseline.assess(results);
}

function gapsOf({ pages }: Run, baseline: Baseline | undefined, { paths }: Options): Diagnostic[] {
  const isEmpty = pages.length > 0 && pages.every((page) => exampleNodes(page).length === 0);
  const gone = groupBy(baseline?.gone(pages) ?? [], ({ file }) => file);
  return [
    ...(isEmpty ? [{ file: paths.join(', '), reason: 'no examples found, so nothing was tested' }] : []),
    ...[...gone].map(([file, [{ entry }, ...others]]) => {
      const what =
        others.length > 0 ? `${others.length + 1} examples that are gone, such as` : 'an example that is gone:';
      return {
        file,
        reason: `the baseline has ${what} "${entry.code}"; if that is meant, --record drops what is gone`,
      };
    }),
  ];
}

export async function runTests(options: Options, session?: TestSession): Promise<TestRun> {
  const baseline = options.baseline === undefined ? undefined : Baseline.open(options.baseline, options.record);
  const run = await testAndUpdate(options, session);
  const results = baseline ? await compareWith(baseline, run, options) : run.results.map(assess);
  if (baseline?.isOutdated) {
    const reason = 'an earlier tclman recorded this baseline, so some new skips pass; renew it with --record';
    options.onDiagnostic?.({ file: baseline.path, reason });
  }
  const gaps = gapsOf(run, baseline, options);
  // Of a part of a page, or a share of the examples, the blocks between would only mislead.
  const isWhole = !options.shard && options.paths.every((path) => parseTarget(path).line === undefined);
  const passedOver = isWhole ? passedOverIn(run.pages, results) : [];
  return { pages: run.pages, results, errors: run.errors, passedOver, gaps, seconds: run.seconds };
}
