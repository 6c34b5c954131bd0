import { availableParallelism } from 'node:os';
import type { Code } from 'mdast';
import { codePoint, type Page } from '../../roff/index.js';
import { readText } from '../config/json-file.js';
import type { Engine, EngineName, EngineOptions } from '../engine/engine.js';
import { Lanes } from '../engine/lanes.js';
import { openEngine } from '../engine/open.js';
import type { ExampleResult } from '../result.js';
import { applyStrict } from '../verdict/judge.js';
import { withDisagreement } from './disagreement.js';
import { type ContextOptions, type Example, exampleNodes, readManual } from './examples.js';
import { claimHint } from './hints.js';
import { PageRun, type Settled } from './page-run.js';

export interface TesterOptions extends EngineOptions, ContextOptions {
  /** `both` gives the embedded engine's results, and fails an example on which tclsh differs. */
  engine?: EngineName | 'both';
}

export interface RunOptions {
  /** Which examples to test. The rest of the manual still says what is documented. */
  select?: (page: Page, node: Code) => boolean;
  /** Called as each example ends, in no fixed order. `total` grows as pages come. */
  onResult?: (result: ExampleResult, done: number, total: number) => void;
}

export type TestOptions = TesterOptions & RunOptions;

/** Examples start to run while later pages are still being read. */
export type Pages = Iterable<Page> | AsyncIterable<Page>;

const PAGES_PER_CORE = 8;

function resultOf(examples: Example[], index: number, settled: Settled): ExampleResult {
  const { page, node, line } = examples[index];
  const verdict = applyStrict(settled.verdict, settled.context);
  const directiveLine = node.data?.directives?.find(({ text }) => text.startsWith('error'))?.line ?? line;
  const claims = verdict.claims.map((claim) => {
    return { line: claim.end === 0 ? directiveLine : codePoint(node, claim.start, page.source).line, ...claim };
  });
  const after = settled.after.map((other) => examples[other].line);
  const hint = verdict.hint ?? claimHint(examples[index], verdict);
  return { file: page.path, line, ...verdict, hint, claims, after, page, node, context: settled.context };
}

async function testExample(examples: Example[], index: number, runs: PageRun[]): Promise<ExampleResult> {
  const [own, other] = await Promise.all(runs.map(async (run) => resultOf(examples, index, await run.settle(index))));
  return other ? withDisagreement(own, other) : own;
}

/** Only an example that loads code can tell whether what other pages document is there. */
function loadsCode(examples: Example[]): boolean {
  return examples.some(({ node, context: { setup, requirements, directives } }) => {
    return setup !== undefined || requirements.length + directives.setup.length > 0 || node.value.includes('package');
  });
}

/** @internal */
export async function testOn(engines: Engine[], pages: Pages, options: TestOptions): Promise<ExampleResult[]> {
  const { select = () => true, onResult } = options;
  const count = { done: 0, total: 0 };
  async function testPage(examples: Example[], chosen: number[]): Promise<ExampleResult[]> {
    const runs = engines.map((engine) => new PageRun(examples, engine));
    const results: ExampleResult[] = [];
    for (const index of chosen) {
      const result = await testExample(examples, index, runs);
      results.push(result);
      count.done++;
      onResult?.(result, count.done, count.total);
    }
    return results;
  }
  // More pages than cores are under way, so that an engine never waits while a verdict is worked out.
  const lanes = new Lanes(() => PAGES_PER_CORE * availableParallelism());
  const start = (examples: Example[], chosen: number[]): Promise<ExampleResult[]> => {
    const run = lanes.run(() => testPage(examples, chosen));
    // A failure is thrown below, once all the pages have come.
    run.catch(() => {});
    return run;
  };
  const manual: Page[] = [];
  const plans: { page: Page; chosen: number[]; started?: Promise<ExampleResult[]> }[] = [];
  for await (const page of pages) {
    manual.push(page);
    const chosen = exampleNodes(page.tree).flatMap((node, index) => (select(page, node) ? [index] : []));
    if (chosen.length === 0) continue;
    count.total += chosen.length;
    const examples = readManual([page], options)(page);
    plans.push({ page, chosen, started: loadsCode(examples) ? undefined : start(examples, chosen) });
  }
  const examplesOf = readManual(manual, options);
  return (
    await Promise.all(plans.map(({ page, chosen, started }) => started ?? start(examplesOf(page), chosen)))
  ).flat();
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
