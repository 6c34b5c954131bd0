// The site's manuals and the path of each page, decided before anything is rendered.
import { basename, dirname, extname, resolve } from 'node:path';
import type { Page } from '../../roff/index.js';
import { UniqueNames } from '../urls.js';
import { type Article, contentsPath, type Manual, sectionOrder, toArticle } from './article.js';
import { manualFolders, mirrorPath, productOf, type Root, rootOf } from './folders.js';
import { compareNames, groupBy } from './text.js';

/** A `.so` stub or a symbolic link: a file under another name that stands for a page. */
export interface Alias {
  name: string;
  path: string;
  article: Article;
}

export interface Plan {
  roots: readonly Root[];
  manuals: Manual[];
  /** Introductions included. */
  articles: Article[];
  /** By the absolute path of the source, or of an alias of it. */
  bySource: Map<string, Article>;
  aliases: Alias[];
  /** `status.html`, unless one of the author's pages is there. */
  statusPath: string;
  /** Where a picture goes: to the path that mirrors its source, unless another has that in another case. */
  picturePath(mirrored: string): string;
}

export const HOME = 'index.html';
export const COMMAND_INDEX = 'all-commands.html';
export const FUNCTION_INDEX = 'all-functions.html';
export const KEYWORD_INDEX = 'all-keywords.html';
export const ICON = 'assets/icon.svg';

function introductionAmong(pages: Page[], root: Root, folder: string): Page | undefined {
  const named = (name: RegExp): Page | undefined =>
    pages.find((page) => name.test(mirrorPath(root, page.path).slice(folder.length)));
  return named(/^index\.(?:md|markdown)$/i) ?? named(/^readme\.(?:md|markdown)$/i);
}

/** `set.n` becomes `set.n.html`, which never meets `Set.3.html`; `guide.md` becomes `guide.html`. */
function claimPath(paths: UniqueNames, root: Root, file: string): string {
  return paths.claim(mirrorPath(root, file).replace(/(?:\.(?:md|markdown))?(?:\.gz)?$/i, ''), '.html');
}

function toManual(root: Root, folder: string, pages: Page[], paths: UniqueNames): Manual {
  const manual: Manual = { title: productOf(pages), folder, introduction: undefined, sections: [] };
  if (folder) paths.claim(contentsPath(manual));
  const introduction = introductionAmong(pages, root, folder);
  manual.introduction = introduction && toArticle(introduction, contentsPath(manual), manual);
  const articles = pages
    .filter((page) => page !== introduction)
    // Of `RegExp.3tcl` and `regexp.3tcl`, the command gets the plain path.
    .reverse()
    .map((page) => toArticle(page, claimPath(paths, root, page.path), manual))
    .sort((a, b) => compareNames(a.title, b.title) || compareNames(a.path, b.path));
  const bySection = groupBy(articles, (article) => article.section);
  manual.sections = sectionOrder.flatMap((title) => {
    const found = bySection.get(title);
    return found ? [{ title, articles: found }] : [];
  });
  for (const members of bySection.values()) {
    for (const [index, article] of members.entries())
      [article.previous, article.next] = [members[index - 1], members[index + 1]];
  }
  return manual;
}

/** Manuals of one product, or of none, go by their folders. */
function distinguishTitles(manuals: Manual[]): void {
  for (const [product, namesakes] of groupBy(manuals, (manual) => manual.title)) {
    if (product && namesakes.length === 1) continue;
    for (const manual of namesakes) {
      const folder = basename(manual.folder);
      manual.title = product && folder ? `${product} (${folder})` : product || manual.introduction?.title || folder;
    }
  }
}

/** An installed stub names its page from the folder above. */
function pageNamed(name: string, folder: string, byFile: Map<string, Page>): Page | undefined {
  const files = [resolve(folder, name), resolve(folder, '..', name), resolve(folder, basename(name))];
  return files.map((file) => byFile.get(file) ?? byFile.get(`${file}.gz`)).find(Boolean);
}

/** Follows `.so` stubs, which may name one another. */
function standsFor(stub: Page, byFile: Map<string, Page>): Page | undefined {
  const seen = new Set<Page>();
  let page: Page | undefined = stub;
  while (page?.info.aliasOf !== undefined && !seen.has(page)) {
    seen.add(page);
    page = pageNamed(page.info.aliasOf, dirname(page.path), byFile);
  }
  return page;
}

function findAliases(plan: Plan, pages: readonly Page[], paths: UniqueNames): void {
  const byFile = new Map(pages.flatMap((page) => [page.path, ...page.links].map((file) => [resolve(file), page])));
  for (const page of pages) {
    const files = page.info.aliasOf === undefined ? page.links : [page.path, ...page.links];
    const target = files.length > 0 && standsFor(page, byFile);
    const article = target && plan.bySource.get(resolve(target.path));
    for (const file of files) {
      const root = rootOf(plan.roots, file);
      if (!article || !root) continue;
      const name = basename(file).replace(/\.[^.]+(?:\.gz)?$/i, '');
      plan.aliases.push({ name, path: claimPath(paths, root, file), article });
      plan.bySource.set(resolve(file), article);
    }
  }
}

function picturePaths(): Plan['picturePath'] {
  const names = new UniqueNames(true);
  // A manual's own icon takes the place of tclman's, and so needs no other name.
  const given = new Map([[ICON, names.claim(ICON)]]);
  return (mirrored) => {
    const ending = extname(mirrored);
    const path = given.get(mirrored) ?? names.claim(mirrored.slice(0, mirrored.length - ending.length), ending);
    given.set(mirrored, path);
    return path;
  };
}

export function planSite(roots: readonly Root[], pages: readonly Page[]): Plan {
  const paths = new UniqueNames(true);
  for (const path of [HOME, COMMAND_INDEX, FUNCTION_INDEX, KEYWORD_INDEX]) paths.claim(path);
  const written = pages.filter((page) => page.info.aliasOf === undefined);
  const byRoot = groupBy(written, (page) => rootOf(roots, page.path));
  const manuals = roots
    .flatMap((root) => [...manualFolders(root, byRoot.get(root) ?? [])].map((group) => ({ root, group })))
    .filter(({ group: [, members] }) => members.length > 0)
    .map(({ root, group: [folder, members] }) => toManual(root, folder, members, paths));
  distinguishTitles(manuals);

  const articles = manuals.flatMap(({ introduction, sections }) => [
    ...(introduction ? [introduction] : []),
    ...sections.flatMap((section) => section.articles),
  ]);
  const bySource = new Map(articles.map((article) => [resolve(article.page.path), article]));
  const plan: Plan = { roots, manuals, articles, bySource, aliases: [], statusPath: '', picturePath: picturePaths() };
  findAliases(plan, pages, paths);
  plan.statusPath = paths.claim('status', '.html');
  return plan;
}
