// The links and images of a Markdown page that lead nowhere.
import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import GitHubSlugger from 'github-slugger';
import type { Image, Link, Nodes } from 'mdast';
import type { Page } from '../../../roff/index.js';
import { outlineOf, plainText } from '../../../roff/internal.js';

export interface DeadLink {
  node: Link | Image;
  missing: 'page' | 'image' | 'fragment';
  /** Empty in a link within the page. */
  path: string;
  fragment: string;
  /** Of a fragment: those that its page has. */
  fragments: string[];
}

const relativeUrl = /^(?![a-z][\w+.-]*:|\/)([^#?]*)(?:\?[^#]*)?(?:#(.*))?$/is;
/** Browsers and GitHub give these to every page. */
const standardFragment = /^(top|readme|L\d+(-L\d+)?|(user-content-)?fn(ref)?[-:].*|:~:.*|[!/_].*)?$/i;

function nodesOf(node: Nodes, nodes: Nodes[] = []): Nodes[] {
  nodes.push(node);
  if ('children' in node) for (const child of node.children) nodesOf(child, nodes);
  return nodes;
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** Site generators disagree on case and punctuation, so only letters and digits are compared. */
function lettersOf(text: string): string {
  return text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
}

interface Anchors {
  /** As GitHub has them. */
  ids: string[];
  has(fragment: string): boolean;
}

function anchorsOf(page: Page): Anchors {
  const nodes = nodesOf(page.tree);
  const slugger = new GitHubSlugger();
  const headings = nodes.filter(({ type }) => type === 'heading').map(plainText);
  const ids = [...headings.map((text) => slugger.slug(text)), ...nodes.flatMap(({ data }) => data?.anchors ?? [])];
  // An id may also be on HTML that is not kept, or in the attributes that other dialects have: `{#id}`.
  const written = [...page.source.matchAll(/(?:\b(?:id|name)\s*=\s*["']?|\{:?\s*#)([^\s"'<>}]+)/gi)].map(
    ([, id]) => id,
  );
  const withoutNumbers = headings.map((text) => text.replace(/^[\d.\s]+/, ''));
  const known = new Set([...ids, ...written, ...withoutNumbers, ...page.info.names].map(lettersOf));
  // Our own site gives each entry an id, which starts with the names of the entries around it.
  const terms = outlineOf(page).entries.flatMap((entry) => entry.terms.map(({ name }) => lettersOf(name)));
  return {
    ids,
    has(fragment) {
      const letters = lettersOf(fragment.replace(/^user-content-/, ''));
      return known.has(letters) || terms.some((term) => term !== '' && letters.includes(term));
    },
  };
}

/** A path that leaves the page's folder for none that is there may be to a manual that is put beside this one later. */
function isMissing(file: string, path: string, isImage: boolean): boolean {
  return !existsSync(file) && (existsSync(dirname(file)) || (isImage && !path.startsWith('..')));
}

export function deadLinks(manual: Page[]): Map<Page, DeadLink[]> {
  const pages = manual.filter(({ format }) => format === 'markdown');
  const byPath = new Map(pages.map((page) => [resolve(page.path), page]));
  const anchors = new Map<Page, Anchors>();

  function judge(page: Page, node: Link | Image): DeadLink | [] {
    const isImage = node.type === 'image';
    const [, written, hash = ''] = relativeUrl.exec(node.url) ?? [];
    // A site's templates fill in what stands in braces.
    if (written === undefined || /[{}$]/.test(decoded(node.url))) return [];
    const [path, fragment] = [decoded(written), decoded(hash)];
    const file = path ? join(dirname(page.path), path) : page.path;
    if (path && page.path === '-') return [];
    if (path && (isImage || /\.(md|markdown|n)$/i.test(path)) && isMissing(file, path, isImage))
      return { node, missing: isImage ? 'image' : 'page', path, fragment, fragments: [] };
    const target = byPath.get(resolve(file));
    if (!target || standardFragment.test(fragment)) return [];
    const { ids, has } = anchors.get(target) ?? anchorsOf(target);
    anchors.set(target, { ids, has });
    return has(fragment) ? [] : { node, missing: 'fragment', path, fragment, fragments: ids };
  }

  const linksOf = (page: Page): DeadLink[] =>
    nodesOf(page.tree).flatMap((node) => (node.type === 'link' || node.type === 'image' ? judge(page, node) : []));
  return new Map(pages.map((page) => [page, linksOf(page)]));
}
