// Where the relative links and images of a Markdown page lead.
import { realpathSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { Nodes } from 'mdast';
import { urlOf } from './content/state.js';
import type { Catalogue, Target } from './links/catalogue.js';
import type { Article } from './model/article.js';
import { isInside, mirrorPath, rootOf } from './model/folders.js';
import type { Plan } from './model/plan.js';
import { decodeUrlPart, relativeUrl } from './urls.js';

/** An image of a manual, which the site holds a copy of. */
interface Picture {
  source: string;
  path: string;
}

function splitUrl(url: string): [path: string, anchor: string] {
  const [, path, anchor = ''] = /^([^?#]*)[^#]*(?:#(.*))?$/s.exec(url) ?? [];
  return [decodeUrlPart(path), decodeUrlPart(anchor)];
}

export function isPictureName(path: string): boolean {
  return /\.(?:png|jpe?g|gif|svg|webp|avif)$/i.test(path);
}

/** Only a picture that really lies in the manual's folder is published, whatever a page asks for. */
function pictureAt(url: string, article: Article, plan: Plan): Picture | undefined {
  const [path] = splitUrl(url);
  if (!isPictureName(path) || path.includes('\0')) return undefined;
  const source = resolve(dirname(article.page.path), path);
  const root = rootOf(plan.roots, source);
  try {
    const isOwn = root && statSync(source).isFile() && isInside(realpathSync(root.source), realpathSync(source));
    return isOwn ? { source, path: plan.picturePath(mirrorPath(root, source)) } : undefined;
  } catch {
    return undefined;
  }
}

export function picturesIn(article: Article, plan: Plan, node: Nodes = article.page.tree): Picture[] {
  const picture = (node.type === 'image' || node.type === 'link') && pictureAt(node.url, article, plan);
  const inner = 'children' in node ? node.children.flatMap((child) => picturesIn(article, plan, child)) : [];
  return picture ? [picture, ...inner] : inner;
}

function pageAt(path: string, from: Article, plan: Plan, catalogue: Catalogue): Target | undefined {
  if (!path) return { article: from };
  const file = resolve(dirname(from.page.path), path);
  const stem = file.replace(/\.html$/, '');
  const written = [file, stem, `${stem}.md`, join(file, 'index.md'), join(file, 'README.md')];
  // Tcl's own Markdown pages name their neighbours as `list.md`, whichever format those are in.
  const name = /^(?:\.\/)?([\w-]+)\.(?:md|html)$/.exec(path)?.[1];
  const article = written.map((each) => plan.bySource.get(each)).find(Boolean);
  if (article) return { article };
  return name ? catalogue.page(name, undefined, from) : undefined;
}

function pageUrl(url: string, from: Article, plan: Plan, catalogue: Catalogue): string | undefined {
  const [path, anchor] = splitUrl(url);
  const found = pageAt(path, from, plan, catalogue);
  if (!found?.article) return found && urlOf({ ...found, anchor: anchor || found.anchor }, from);
  const { article } = found;
  const places = [...article.places.byNode.values()];
  const place = places.find(({ id }) => id === anchor) ?? places.find(({ id }) => id === anchor.toLowerCase());
  if (!place && [...article.places.otherIds.values()].some((ids) => ids.includes(anchor))) {
    return `${article === from ? '' : urlOf({ article }, from)}#${encodeURIComponent(anchor)}`;
  }
  // An anchor that another page lacks still leads to that page.
  return place || path ? urlOf({ article, place }, from) : undefined;
}

export function localUrl(
  url: string,
  kind: 'link' | 'image',
  from: Article,
  plan: Plan,
  catalogue: Catalogue,
): string | undefined {
  const picture = pictureAt(url, from, plan);
  if (picture) return relativeUrl(from.path, picture.path);
  return kind === 'link' ? pageUrl(url, from, plan, catalogue) : undefined;
}
