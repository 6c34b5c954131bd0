// From a file and a line in a report to the place in the site that shows it.
import { dirname, relative, resolve, sep } from 'node:path';
import type { Nodes } from 'mdast';
import type { ExampleResult } from '../../doctest/index.js';
import { fileOf, withSlashes } from '../../roff/internal.js';
import { exampleId } from '../content/example.js';
import type { Article } from '../model/article.js';
import { isInside, rootOf } from '../model/folders.js';
import type { Plan } from '../model/plan.js';
import { addTo, groupBy } from '../model/text.js';
import { encodePath } from '../urls.js';

export interface Spot {
  /** None for a page that could not be read. */
  link?: { title: string; url: string };
  /** `doc/set.n:12`. */
  source: string;
}

interface Anchor {
  node: Nodes;
  id: string;
}

export class Spots {
  private readonly includers = new Map<string, Article[]>();
  private readonly examples: Map<ExampleResult['page'], ExampleResult[]>;
  private readonly project: string;

  constructor(
    private readonly plan: Plan,
    examples: readonly ExampleResult[],
    folder = '.',
  ) {
    this.project = resolve(folder);
    this.examples = groupBy(examples, ({ page }) => page);
    for (const article of plan.articles)
      for (const { path } of article.page.includes ?? []) addTo(this.includers, resolve(path), article);
  }

  ofExample(example: ExampleResult, { file = example.file, line }: { file?: string; line: number } = example): Spot {
    const article = this.plan.bySource.get(resolve(example.page.path));
    const id = exampleId(this.examples.get(example.page)?.indexOf(example) ?? 0);
    return this.spot(article, article?.places.byNode.get(example.node)?.id ?? id, file, line);
  }

  /** A line of an included file is shown in the first page that includes it. */
  ofLine(file: string, line?: number): Spot {
    const article = this.plan.bySource.get(resolve(file)) ?? this.includers.get(resolve(file))?.[0];
    return this.spot(article, article && line ? this.anchorAt(article, file, line) : undefined, file, line);
  }

  /** A site must not tell where on the author's machine it was built. */
  withoutFolders(text: string): string {
    const folders = [this.project, ...this.plan.roots.map(({ source }) => source)];
    return folders
      .filter((folder) => dirname(folder) !== folder)
      .reduce((rest, folder) => rest.replaceAll(folder + sep, '').replaceAll(`${withSlashes(folder)}/`, ''), text);
  }

  private spot(article: Article | undefined, id: string | undefined, file: string, line: number | undefined): Spot {
    const link = article && { title: article.title, url: encodePath(article.path) + (id ? `#${id}` : '') };
    const absolute = resolve(file);
    const from = isInside(this.project, absolute) ? this.project : rootOf(this.plan.roots, file)?.source;
    const path = withSlashes(relative(from ?? dirname(absolute), absolute));
    return { link, source: line ? `${path}:${line}` : path };
  }

  /** The example that holds the line, or else the last heading or entry that starts on it or above. */
  private anchorAt({ page, places }: Article, file: string, line: number): string | undefined {
    const start = ({ node }: Anchor): number => node.position?.start.line ?? Infinity;
    const isAbove = (anchor: Anchor): boolean => fileOf(page, anchor.node) === file && start(anchor) <= line;
    const examples = (this.examples.get(page) ?? [])
      .map(({ node }, index) => ({ node, id: exampleId(index) }))
      .filter(({ node }) => !places.byNode.has(node) && line <= (node.position?.end.line ?? 0));
    const anchors = [...Array.from(places.byNode, ([node, { id }]) => ({ node, id })), ...examples];
    return anchors
      .filter(isAbove)
      .sort((a, b) => start(a) - start(b))
      .at(-1)?.id;
  }
}
