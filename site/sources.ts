// The pages of a site and the results of their examples. `build` loads them once; `serve` keeps them up to date.
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Code } from 'mdast';
import { type ExampleResult, Tester } from '../doctest/index.js';
import { type AnalysedExample, checkOn, exampleContexts } from '../doctest/internal.js';
import { type Page, PageError, readPage } from '../roff/index.js';
import { findPageFiles, includedPaths, mayInclude, type PageFile, readLeanPage } from '../roff/internal.js';
import { exampleId } from './content/example.js';
import type { Example } from './content/state.js';
import { type SiteFiles, siteFiles } from './files.js';
import { type OtherSite, readOtherSites } from './links/other-sites.js';
import { type Article, C_API } from './model/article.js';
import { findRoots, type Root } from './model/folders.js';
import { planSite } from './model/plan.js';
import { groupBy } from './model/text.js';
import { checkOptions, type SiteOptions } from './options.js';
import type { Health } from './status/page.js';

export class Sources {
  /** What could not be read at the last look. */
  failures: PageError[] = [];
  readonly roots: Root[];
  /** By absolute path. */
  private pages = new Map<string, Page>();
  private readonly results = new WeakMap<Page, ExampleResult[]>();
  private readonly analyses = new WeakMap<Code, AnalysedExample>();
  private found: PageFile[] = [];
  private tester: Tester | undefined;
  private checking: Promise<unknown> = Promise.resolve();
  private otherSites: OtherSite[] | undefined;

  constructor(
    private readonly paths: readonly string[],
    private readonly options: SiteOptions,
    private readonly isWatched = false,
  ) {
    checkOptions(options);
    if (paths.includes('-'))
      throw new Error('a site cannot be made from standard input; try: tclman convert - --to html');
    const missing = paths.find((path) => !existsSync(path));
    // Going on without it would publish another site in place of the old one.
    if (missing !== undefined) throw new PageError(missing, 'cannot read: no such file or folder');
    this.roots = findRoots(paths);
  }

  get pageCount(): number {
    return this.pages.size;
  }

  /** The files that doctools pages include, which may lie outside the folders of the pages. */
  get includedFiles(): string[] {
    return includedPaths([...this.pages.values()]);
  }

  /** Of every example, in the order of the pages. Empty if they are not tested. */
  get verdicts(): ExampleResult[] {
    return [...this.pages.values()].flatMap((page) => this.results.get(page) ?? []);
  }

  /**
   * Reads and tests the pages that are new, or that a change to these files (by absolute path) may have changed.
   * If some of them are code, every page is tested again, and the engine runs the examples that used that code.
   */
  async update(changed: readonly string[] = [], hasCode = false): Promise<void> {
    if (hasCode) this.tester?.refresh();
    this.otherSites ??= await readOtherSites(this.options);
    const isEdit = changed.length > 0 && changed.every((file) => this.pages.has(file) && existsSync(file));
    const search = isEdit ? { files: this.found, failures: [] } : findPageFiles(this.paths);
    [this.found, this.failures] = [search.files, search.failures];
    const fresh = await this.read(changed);
    for (const failure of this.failures) this.options.onDiagnostic?.(failure);
    if (this.options.test !== false) await this.test(hasCode ? new Set(this.pages.values()) : fresh);
  }

  files(): SiteFiles {
    const { options, otherSites = [] } = this;
    const pages = [...this.pages.values()];
    return siteFiles({
      plan: planSite(this.roots, pages),
      examplesOf: (article) => this.examplesOf(article),
      otherSites,
      health: this.tester && this.healthOf(pages, this.tester),
      options,
    });
  }

  async close(): Promise<void> {
    await this.checking;
    await this.tester?.close();
  }

  /** `check` looks at the whole manual, so it runs only when the status page is asked for, and one at a time. */
  private healthOf(pages: Page[], { engine }: Tester): () => Promise<Health> {
    const { verdicts: examples, failures } = this;
    const analysed = examples.flatMap(({ node }) => this.analyses.get(node) ?? []);
    const run = async (): Promise<Health> => {
      const options = { ...this.options, onProgress: undefined, tested: { results: examples, examples: analysed } };
      return { examples, failures, check: await checkOn(engine, pages, options).catch((error: Error) => error) };
    };
    let health: Promise<Health> | undefined;
    return () => {
      health ??= this.checking.then(run);
      this.checking = health;
      return health;
    };
  }

  private async read(changed: readonly string[]): Promise<Set<Page>> {
    const [before, fresh] = [this.pages, new Set<Page>()];
    this.pages = new Map();
    for (const [index, file] of this.found.entries()) {
      const key = resolve(file.path);
      const old = before.get(key);
      const isCurrent = old && !changed.some((other) => other === key || mayInclude(old, other));
      const page = isCurrent ? old : ((await this.readOne(file)) ?? old);
      if (page) this.pages.set(key, Object.assign(page, { links: file.links }));
      if (page && page !== old) fresh.add(page);
      this.options.onProgress?.('reading', index + 1, this.found.length);
    }
    return fresh;
  }

  private async readOne({ path }: PageFile): Promise<Page | undefined> {
    try {
      // `check` needs the places of single words.
      const page = await (this.options.test === false ? readLeanPage(path) : readPage(path));
      for (const message of page.messages) this.options.onDiagnostic?.(message);
      return page;
    } catch (error) {
      if (!(error instanceof PageError)) throw error;
      this.failures.push(error);
      return undefined;
    }
  }

  private async test(fresh: ReadonlySet<Page>): Promise<void> {
    this.tester ??= new Tester({ ...this.options, isWatched: this.isWatched });
    const results = await this.tester.test([...this.pages.values()], {
      select: (page) => fresh.has(page),
      onAnalysed: (analysed) => this.analyses.set(analysed.example.node, analysed),
      onResult: (_, done, total) => this.options.onProgress?.('testing', done, total),
    });
    for (const [page, ofPage] of groupBy(results, (result) => result.page)) this.results.set(page, ofPage);
  }

  private examplesOf({ page, section }: Article): Example[] {
    if (this.options.test !== false)
      return (this.results.get(page) ?? []).map((verdict, index) => ({
        id: exampleId(index),
        node: verdict.node,
        context: verdict.context,
        verdict,
      }));
    if (section === C_API) return [];
    return Array.from(exampleContexts([page], this.options), ([node, context]) => ({ node, context }));
  }
}
