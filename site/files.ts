// Every file of a site. Each is made only when it is asked for: `build` asks for all, `serve` for those that a browser wants.
import { readFileSync } from 'node:fs';
import { basename, extname, relative, sep } from 'node:path';
import type { Code } from 'mdast';
import { unreadable } from '../roff/internal.js';
import { asset, assetNames } from './assets.js';
import type { Example, Surround } from './content/state.js';
import { LLMS_FILE, llmsText } from './copies/llms.js';
import { copyPath, markdownCopy } from './copies/page.js';
import type { Content } from './html.js';
import { publishedWorld } from './libraries.js';
import { Catalogue } from './links/catalogue.js';
import { INVENTORY, inventoryText } from './links/inventory.js';
import type { OtherSite } from './links/other-sites.js';
import { localUrl, picturesIn } from './local-files.js';
import { type Article, articlesOf, contentsPath, type Manual } from './model/article.js';
import { productOf } from './model/folders.js';
import { HOME, KEYWORD_INDEX, type Plan } from './model/plan.js';
import type { SiteOptions } from './options.js';
import { articleContent, articleSheet, colophon } from './pages/article.js';
import { contentsSheet, homeSheet, type Opening } from './pages/contents.js';
import { indexesOf, indexSheet, keywordId } from './pages/indexes.js';
import { type Frame, layout, type Sheet } from './pages/layout.js';
import { dataScript, redirect, sitemap } from './pages/plain.js';
import { pageList, pageListPath } from './pages/sidebar.js';
import { NAME_FILE, textFile } from './search/format.js';
import { searchData, textFileCount } from './search/records.js';
import { type Health, statusSheet } from './status/page.js';
import { encodePath, relativeUrl, UniqueNames } from './urls.js';

export interface SiteFile {
  make(): string | Uint8Array;
  /** The author's file that this is a copy of. */
  original?: string;
  /** What must be awaited before `make`. */
  prepare?(): Promise<void>;
  /** The site can do without it, so a file of the author's at its path is left there. */
  isOptional?: boolean;
}

/** By path in the site. */
export type SiteFiles = Map<string, SiteFile>;

type ExamplesOf = (article: Article) => Example[];

interface SiteInput {
  plan: Plan;
  examplesOf: ExamplesOf;
  otherSites: readonly OtherSite[];
  /** Runs `check`, once. Absent if the examples are not tested. */
  health: (() => Promise<Health>) | undefined;
  options: SiteOptions;
}

interface Site extends SiteInput {
  catalogue: Catalogue;
}

function copyOf(original: string): SiteFile {
  const make = (): Uint8Array => {
    try {
      return readFileSync(original);
    } catch (error) {
      throw unreadable(original, error);
    }
  };
  return { make, original };
}

function titleOf({ plan: { manuals }, options }: Site): string {
  const introduced = manuals.find((manual) => !manual.folder)?.introduction?.title;
  const products = manuals.map((manual) => productOf(articlesOf(manual).map((article) => article.page)));
  const names = [...new Set(products.filter(Boolean))];
  const listed = [names.slice(0, -1).join(', '), names.at(-1)].filter(Boolean).join(' and ');
  const together = names.length > 0 && names.length <= 3 ? `${listed} manual` : 'Manual';
  return options.site?.title ?? introduced ?? together;
}

function editUrlOf({ page }: Article, { site, folder = '.' }: SiteOptions): string | undefined {
  const path = (): string => encodePath(relative(folder, page.path).replaceAll(sep, '/'));
  if (!site?.editUrl) return undefined;
  return site.editUrl.includes('{path}')
    ? site.editUrl.replaceAll('{path}', path)
    : site.editUrl.replace(/\/?$/, '/') + path();
}

function contentOf(article: Article, { plan, catalogue, examplesOf, options }: Site): Content {
  let examples: Map<Code, Example> | undefined;
  const find = (): Map<Code, Example> => new Map(examplesOf(article).map((example) => [example.node, example]));
  const surround: Surround = {
    example: (node) => {
      examples ??= find();
      return examples.get(node);
    },
    localUrl: (url, kind) => localUrl(url, kind, article, plan, catalogue),
    keywordUrl: (keyword) => `${relativeUrl(article.path, KEYWORD_INDEX)}#${keywordId(keyword)}`,
    warn: (diagnostic) => options.onDiagnostic?.(diagnostic),
  };
  return articleContent(article, catalogue, surround);
}

function openingOf(manual: Manual | undefined, articles: readonly Article[], site: Site): Opening {
  const own = manual?.introduction;
  const editUrl = own && editUrlOf(own, site.options);
  const examples = site.options.test === false ? [] : articles.flatMap(site.examplesOf);
  return {
    introduction: own && [contentOf(own, site), editUrl && colophon(own, editUrl)],
    working: examples.filter(({ verdict }) => verdict?.status === 'passed' || verdict?.status === 'ran').length,
  };
}

/** Adds the user's logo and style sheets to `files`. */
function frameOf(site: Site, files: SiteFiles): Frame {
  const { logo, css = [], baseUrl } = site.options.site ?? {};
  const names = new UniqueNames(true);
  for (const path of files.keys()) names.claim(path);
  const copy = (file: string): string => {
    const path = names.claim(`assets/own/${basename(file, extname(file))}`, extname(file));
    files.set(path, copyOf(file));
    return path;
  };
  return {
    plan: site.plan,
    title: titleOf(site),
    logo: logo && copy(logo),
    styles: css.map(copy),
    assetsVersion: asset('version.txt').toString(),
    baseUrl: baseUrl?.replace(/\/?$/, '/'),
    indexes: indexesOf(site.plan),
    statusPath: site.health && site.plan.statusPath,
  };
}

function addPages(files: SiteFiles, site: Site, frame: Frame): void {
  const { plan, options } = site;
  const sheets = new Map<string, () => Sheet>();
  const atRoot = plan.manuals.find((manual) => !manual.folder);
  sheets.set(HOME, () => homeSheet(frame, openingOf(atRoot, plan.articles, site)));
  for (const manual of plan.manuals) {
    const articles = articlesOf(manual);
    if (manual !== atRoot)
      sheets.set(contentsPath(manual), () => contentsSheet(manual, openingOf(manual, articles, site)));
    files.set(pageListPath(manual), { make: () => dataScript(pageList(manual)) });
    for (const article of articles) {
      sheets.set(article.path, () =>
        articleSheet(article, contentOf(article, site), editUrlOf(article, options), frame),
      );
    }
  }
  for (const index of frame.indexes) sheets.set(index.path, () => indexSheet(index));
  for (const [path, sheet] of sheets) files.set(path, { make: () => layout(sheet(), frame) });
  for (const alias of plan.aliases) files.set(alias.path, { make: () => redirect(alias) });
  const { baseUrl } = frame;
  if (baseUrl) files.set('sitemap.xml', { make: () => sitemap(baseUrl, [...sheets.keys()]) });
}

function addStatus(files: SiteFiles, { plan, catalogue, health, options }: Site, frame: Frame): void {
  if (!health) return;
  let page = '';
  const prepare = async (): Promise<void> => {
    page ||= layout(statusSheet(await health(), plan, catalogue, options.folder), frame);
  };
  files.set(plan.statusPath, { prepare, make: () => page, isOptional: true });
}

/** What programs read: the inventory, and the pages in Markdown. */
function addCopies(files: SiteFiles, { plan, catalogue }: Site, frame: Frame): void {
  const add = (path: string, make: () => string): unknown => files.set(path, { make, isOptional: true });
  add(INVENTORY, () => inventoryText(plan, (article) => catalogue.isCore({ article }), frame.baseUrl));
  add(LLMS_FILE, () => llmsText(frame));
  for (const article of plan.articles) {
    add(copyPath(article), () =>
      markdownCopy({ article, localUrl: (url, kind) => localUrl(url, kind, article, plan, catalogue) }),
    );
  }
}

function addSearch(files: SiteFiles, plan: Plan): void {
  let data: ReturnType<typeof searchData> | undefined;
  const once = (): ReturnType<typeof searchData> => (data ??= searchData(plan));
  files.set(NAME_FILE, { make: () => dataScript(once().names) });
  for (let index = 0; index < textFileCount(plan); index++)
    files.set(textFile(index), { make: () => dataScript(once().texts[index]) });
}

export function siteFiles(input: SiteInput): SiteFiles {
  const { plan, otherSites, options } = input;
  const files: SiteFiles = new Map();
  // First, so that a manual's own `assets/icon.svg` takes the place of tclman's.
  for (const name of assetNames) files.set(`assets/${name}`, { make: () => asset(name) });
  for (const article of plan.articles) {
    const pictures = article.page.format === 'markdown' ? picturesIn(article, plan) : [];
    for (const { path, source } of pictures) files.set(path, copyOf(source));
  }
  const site: Site = { ...input, catalogue: new Catalogue(plan.articles, plan.aliases, otherSites) };
  const frame = frameOf(site, files);
  addPages(files, site, frame);
  addStatus(files, site, frame);
  addCopies(files, site, frame);
  addSearch(files, plan);
  files.set('assets/libraries.js', { make: () => dataScript(publishedWorld(options)) });
  return files;
}
