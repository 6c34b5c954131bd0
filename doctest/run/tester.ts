import { availableParallelism } from 'node:os';
import type { Code } from 'mdast';
import { isCommandName, topCalls } from '../../interp/internal.js';
import type { Page } from '../../roff/index.js';
import { codePlace, fileOf } from '../../roff/internal.js';
import { type Analysis, analysePage } from '../analysis/analyse.js';
import { readText } from '../config/json-file.js';
import type { Engine, EngineName, EngineOptions } from '../engine/engine.js';
import { Lanes } from '../engine/lanes.js';
import { withoutRepeats } from '../engine/memory.js';
import { openEngine, requireLibraries } from '../engine/open.js';
import { builtin, readCode } from '../example/code.js';
import { blockAt } from '../example/shown/sequel.js';
import type { Step } from '../example/steps.js';
import type { ClaimResult, ExampleResult } from '../result.js';
import { type ManualSignatures, manualSignatures } from '../signatures/manual.js';
import { applyStrict } from '../verdict/conclude.js';
import { excuseImplied } from '../verdict/implied.js';
import type { AttemptInPage } from './attempt.js';
import { exampleNodes } from './blocks.js';
import { withDisagreement } from './disagreement.js';
import { type ContextOptions, type Example, readManual } from './examples.js';
import { joinFindings } from './findings.js';
import { claimHint } from './hints.js';
import { OwnCode } from './own-code.js';
import { PageRun } from './page-run.js';

export interface TesterOptions extends EngineOptions, ContextOptions {
  /** `both` gives the embedded engine's results, and fails an example on which tclsh differs. */
  engine?: EngineName | 'both';
}

export interface RunOptions {
  /** Which examples to test. The rest of the manual still says what is documented. */
  select?: (page: Page, node: Code) => boolean;
  /** Called as each example ends, in no fixed order. `total` grows as pages come. */
  onResult?: (result: ExampleResult, done: number, total: number) => void;
  /** @internal Gets each example that is tested, with what its analysis found. */
  onAnalysed?: (analysed: AnalysedExample) => void;
  /** @internal The analyses that have already been made, of the examples as they are written. */
  analysed?: ReadonlyMap<Code, Analysis>;
  /** @internal Those of the pages, if they have already been read. */
  signatures?: ManualSignatures;
}

/** @internal */
export interface AnalysedExample {
  example: Example;
  analysis: Analysis;
}

export type TestOptions = TesterOptions & RunOptions;

/** Examples start to run while later pages are still being read. */
export type Pages = Iterable<Page> | AsyncIterable<Page>;

const PAGES_PER_CORE = 8;

function resultOf(examples: Example[], index: number, attempt: AttemptInPage, analysis: Analysis): ExampleResult {
  const { page, node, line } = examples[index];
  const { verdict: found, context } = joinFindings(attempt, analysis);
  const verdict = applyStrict(excuseImplied(found, node.value, context, !!attempt.ownSetup), context);
  const file = fileOf(page, node);
  const directive = node.data?.directives?.find(({ text }) => text.startsWith('error'));
  const directivePlace = directive ? { file: directive.file ?? page.path, line: directive.line } : { file, line };
  const placed = <Item extends { start: number; isDirective?: boolean }>(
    item: Item,
  ): Item & Pick<ClaimResult, 'file' | 'line'> => {
    const place = item.isDirective ? directivePlace : codePlace(page, blockAt(page, node, item.start), item.start);
    return { ...(place.file !== file && { file: place.file }), line: place.line, ...item };
  };
  const [claims, unread] = [verdict.claims.map(placed), verdict.unread?.map(placed)];
  const after = attempt.after.map((other) => examples[other].line);
  const hint = verdict.hint ?? claimHint(examples[index], verdict);
  return { file, line, ...verdict, hint, claims, unread, after, page, node, context };
}

/** Whether running the examples can tell nothing of what other pages document, so that they need not wait for those. */
function standsAlone(examples: Example[]): boolean {
  return examples.every(({ steps, context: { setup, requirements, directives, defined, documented } }) => {
    const isOwn = (name: string): boolean =>
      !!builtin(name) || !!defined?.includes(name) || documented.some((one) => one.name === name);
    const isPlain = ({ code }: Step): boolean =>
      topCalls(readCode(code)).every(({ name }) => !name || !isCommandName(name) || isOwn(name));
    return setup === undefined && requirements.length + directives.setup.length === 0 && steps.every(isPlain);
  });
}

/** The analysis must load what the runs turned out to need. `attempts` are those of the `chosen` examples. */
function withSetupOf(examples: Example[], chosen: number[], attempts: AttemptInPage[]): Example[] {
  const setups = new Map(chosen.map((index, at) => [index, attempts[at].ownSetup]));
  return examples.map((example, index) => {
    const setup = setups.get(index);
    const { context } = example;
    if (!setup) return example;
    const assumed = setup.filter((code) => !context.directives.setup.includes(code));
    return { ...example, assumed, context: { ...context, directives: { ...context.directives, setup } } };
  });
}

/** The examples of one page that are to be tested, and their runs on each engine once those have begun. */
interface PagePlan {
  page: Page;
  chosen: number[];
  started?: Promise<AttemptInPage[][]>;
}

export async function testOn(engines: Engine[], pages: Pages, options: TestOptions): Promise<ExampleResult[]> {
  const { select = () => true, onResult } = options;
  // More pages than cores are under way, so that an engine never waits while a verdict is worked out.
  const lanes = new Lanes(() => PAGES_PER_CORE * availableParallelism());
  const start = (examples: Example[], chosen: number[]): Promise<AttemptInPage[][]> => {
    const started = lanes.run(async () => {
      const runs = engines.map((engine) => {
        const mayLoad =
          engine.name === 'tclsh' || !!options.lib?.length || !!options.installed?.length || !!options.setup;
        return new PageRun(
          [...examples],
          withoutRepeats(engine),
          mayLoad ? new OwnCode(examples, engine, options.lib?.length ?? 0) : undefined,
        );
      });
      const attempts: AttemptInPage[][] = [];
      for (const index of chosen) attempts.push(await Promise.all(runs.map((run) => run.attempt(index))));
      return attempts;
    });
    // A failure is thrown below, once all the pages have come.
    started.catch(() => {});
    return started;
  };
  const manual: Page[] = [];
  const plans: PagePlan[] = [];
  for await (const page of pages) {
    manual.push(page);
    const chosen = exampleNodes(page).flatMap((node, index) => (select(page, node) ? [index] : []));
    if (chosen.length === 0) continue;
    const examples = readManual([page], options)(page);
    plans.push({ page, chosen, started: standsAlone(examples) ? start(examples, chosen) : undefined });
  }
  const examplesOf = readManual(manual, options);
  const signatures = options.signatures ?? manualSignatures(manual);
  const count = { done: 0, total: plans.reduce((sum, { chosen }) => sum + chosen.length, 0) };
  async function finish({ page, chosen, started }: PagePlan): Promise<ExampleResult[]> {
    const written = examplesOf(page);
    const attempts = await (started ?? start(written, chosen));
    // Of two engines the last is tclsh, which can load more.
    const examples = withSetupOf(
      written,
      chosen,
      attempts.map((both) => both[both.length - 1]),
    );
    const made = examples.flatMap((one, index) => (one === written[index] && options.analysed?.get(one.node)) || []);
    // It goes first, while the engine still has the page's packages loaded.
    const analyse = () => lanes.run(() => analysePage(examples, signatures, engines[engines.length - 1]), 'first');
    const analyses = made.length === examples.length ? made : await analyse();
    return chosen.map((index, at) => {
      const [own, other] = attempts[at].map((attempt) => resultOf(examples, index, attempt, analyses[index]));
      const result = other ? withDisagreement(own, other) : own;
      options.onAnalysed?.({ example: examples[index], analysis: analyses[index] });
      onResult?.(result, ++count.done, count.total);
      return result;
    });
  }
  return (await Promise.all(plans.map(finish))).flat();
}

/** Tests pages again and again on engines that stay warm. They do not see later changes to `lib`. */
export class Tester {
  private readonly engines: Engine[];

  constructor(private readonly options: TesterOptions = {}) {
    const { engine = 'embedded' } = options;
    if (options.setup !== undefined) readText(options.setup, 'the setup file');
    // tclsh is opened first, so that nothing is left running if it is missing.
    const names: EngineName[] = engine === 'both' ? ['tclsh', 'embedded'] : [engine];
    this.engines = names.map((name) => openEngine(name, options)).reverse();
  }

  /** The results in the order of the pages. */
  test(pages: Pages, options: RunOptions = {}): Promise<ExampleResult[]> {
    return testOn(this.engines, pages, { ...this.options, ...options });
  }

  /** @internal The one that can load the most. */
  get engine(): Engine {
    return this.engines[this.engines.length - 1];
  }

  /** @internal Takes in what has changed in the libraries and the project's files. */
  refresh(): void {
    requireLibraries(this.options);
    for (const engine of this.engines) engine.refresh?.();
  }

  async close(): Promise<void> {
    await Promise.all(this.engines.map((engine) => engine.close()));
  }
}

/** Runs the examples of `pages`. */
export async function testPages(pages: Page[], options: TestOptions = {}): Promise<ExampleResult[]> {
  const tester = new Tester(options);
  try {
    return await tester.test(pages, options);
  } finally {
    await tester.close();
  }
}
