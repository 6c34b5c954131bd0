// The ids of a Markdown page. Links to it were written for GitHub, or copied from a site that an earlier release built.
import GitHubSlugger from 'github-slugger';
import type { Heading, Nodes } from 'mdast';
import type { Page } from '../../roff/index.js';
import { oneLine } from '../../roff/internal.js';
import { UniqueNames } from '../urls.js';
import type { Places } from './places.js';
import { addTo, childrenOf, textOf } from './text.js';

/** The anchor of a man page's heading, and in release 0.1.0 of any. */
export function headingSlug(text: string): string {
  return text
    .toLowerCase()
    .replace(/[^\p{L}\p{N}_ -]/gu, '')
    .replaceAll(' ', '-');
}

/** Ids that start with `_` are the layout's. */
export function pageId(slug: string): string {
  return slug.replace(/^_/, 'u5f-') || 'entry';
}

/** Release 0.1.0 showed a heading's tags as text, and so had them in its anchor. */
function slugWithTags(heading: Heading, source: string): string[] {
  const written = source.slice(heading.position?.start.offset, heading.position?.end.offset);
  if (!written.startsWith('#') || !written.includes('</')) return [];
  const text = written.replace(/^#+|\s#+$|<a\s+(?:name|id)=[^<>]*><\/a>|\]\([^()]*\)/gi, '');
  return [pageId(headingSlug(oneLine(text)))];
}

/** The blocks that the site writes one by one, before which an anchor can stand. */
const holdsBlocks = new Set(
  'root blockquote indent details listItem definitionDescription footnoteDefinition'.split(' '),
);

/** Gives the headings GitHub's ids. Each block then also gets its HTML anchors and its former id, where those are free. */
export function anchorAsOnGitHub({ tree, source }: Page, { byNode, otherIds }: Places): void {
  const slugger = new GitHubSlugger();
  const ids = new UniqueNames();
  const formerIds = new Map<Nodes, string[]>();
  const taken = new Set<string>();
  for (const [node, place] of byNode) {
    if (node.type !== 'heading') continue;
    formerIds.set(node, [place.id, ...slugWithTags(node, source)]);
    place.id = ids.claim(pageId(slugger.slug(textOf(node))));
    taken.add(place.id);
  }
  const entries = [...new Set(byNode.values())].filter(({ kind }) => kind !== 'heading');
  const displaced = new Set(entries.filter(({ id }) => taken.has(id)));
  for (const place of entries) if (!displaced.has(place)) taken.add(ids.claim(place.id));
  for (const place of displaced) {
    place.id = ids.claim(place.id);
    taken.add(place.id);
  }

  const offer = (block: Nodes, wanted: string[] = []): void => {
    for (const id of wanted) {
      if (taken.has(id) || /^_|\s/.test(id)) continue;
      taken.add(id);
      addTo(otherIds, block, id);
    }
  };
  const visit = (node: Nodes, block: Nodes): void => {
    offer(block, node.data?.anchors);
    const isContainer = holdsBlocks.has(node.type);
    childrenOf(node).forEach((child, index) => {
      const isSummary = node.type === 'details' && index === 0;
      visit(child, isContainer && !isSummary ? child : block);
    });
  };
  visit(tree, tree);
  for (const [heading, wanted] of formerIds) offer(heading, wanted);
}
