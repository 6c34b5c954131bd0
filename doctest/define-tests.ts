// What a page's module does under the plugin in vitest.ts.
import { relative } from 'node:path';
import type { Code } from 'mdast';
import { type Page, readPage, readPages } from '../roff/index.js';
import { Baseline } from './baseline/baseline.js';
import { type Config, loadConfig } from './config/config.js';
import { type Assessed, assess, describeAll, skipNote } from './report/report.js';
import { exampleNodes } from './run/blocks.js';
import { lineOf } from './run/examples.js';
import { Tester } from './run/tester.js';

/** It is handed in, so that tclman need not depend on vitest. */
export interface TestRunner {
  test(name: string, options: object, body: (context: { skip(note?: string): void }) => Promise<void>): void;
  afterAll(body: () => Promise<void>): void;
}

const TITLE_COLUMNS = 60;

function titleOf(node: Code): string {
  const place = node.data?.file === undefined ? 'line ' : `${node.data.file}:`;
  return `${place}${lineOf(node)}: ${node.value.trim().split('\n')[0].slice(0, TITLE_COLUMNS)}`;
}

function withoutStack(message: string): Error {
  return Object.assign(new Error(message), { stack: '' });
}

/** Each of `errors` becomes a test that fails. The config is read here, so that a rerun sees a change to it. */
export async function defineTests(
  { test, afterAll }: TestRunner,
  file: string,
  options: Config,
  errors: string[],
): Promise<void> {
  for (const message of errors) test(message, {}, () => Promise.reject(withoutStack(message)));
  const config = { ...loadConfig(), ...options };
  const page = await readPage(relative('', file));
  const baseline = config.baseline === undefined ? undefined : Baseline.open(config.baseline);
  const tester = new Tester(config);
  afterAll(() => tester.close());
  let manual: Promise<{ pages: Page[] }> | undefined;

  async function run(node: Code): Promise<Assessed> {
    const select = (_: Page, other: Code): boolean => other === node;
    let results = await tester.test([page], { select });
    // Only a missing name makes it worth reading what the other pages document.
    if (results[0].reason === 'fragment') {
      manual ??= readPages(config.paths ?? []);
      const others = (await manual).pages.filter(({ path }) => relative(path, file) !== '');
      results = await tester.test([page, ...others], { select });
    }
    return baseline?.assess(results)[0] ?? assess(results[0]);
  }

  const nodes = exampleNodes(page);
  if (nodes.length === 0) test('has no examples', { skip: true }, async () => {});
  for (const node of nodes) {
    // An example has limits of its own.
    test(titleOf(node), { timeout: 0 }, async ({ skip }) => {
      const result = await run(node);
      if (!result.ok) throw withoutStack(describeAll(result));
      if (skipNote(result)) skip(skipNote(result));
    });
  }
}
