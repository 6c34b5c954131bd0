// The HTML among a parent's children as a sanitised tree. Markdown may stand between a tag and its end tag, so all the
// children are parsed as one fragment, in which a comment holds the place of each.
import type { Root } from 'hast';
import { fromParse5 } from 'hast-util-from-parse5';
import { defaultSchema, type Schema, sanitize } from 'hast-util-sanitize';
import type { RootContent } from 'mdast';
import { defaultTreeAdapter, parseFragment } from 'parse5';
import { limits } from '../../limits.js';

/** GitHub drops these tags and keeps their content. */
const alsoHarmless = 'abbr big caption center cite col colgroup dfn figcaption figure font mark small u wbr'.split(' ');
const allowed = new Set([...(defaultSchema.tagNames ?? []), ...alsoHarmless]);
allowed.delete('input');

/** Ids are left as they are: the site gives out only those that are free. */
const schema: Schema = { ...defaultSchema, tagNames: [...allowed], allowComments: true, clobber: [] };

const needsNoEnd = new Set('br hr img wbr li td tr'.split(' '));
/** Up to the end of the name, or of a first attribute's. */
const tagStart = /<(\/?)([a-z][^\s/<>]*)(\s+[\w-]+=)?/gi;
const wholeTag = /<\/?[a-z](?:"[^"]*"|'[^']*'|[^>])*/gi;

/** The parser compares each attribute of a tag with all those before it. */
const mostAttributes = 1000;

/** No page holds this character, since control characters have been replaced. */
const PLACE = '\x01';

/** The number of the child whose place this comment holds. */
export function placeIn(comment: string): number | undefined {
  return comment.startsWith(PLACE) ? Number(comment.slice(1)) : undefined;
}

/** In a sentence, a bare `<b>` with no `</b>` is more likely a placeholder or a key than markup. */
function endedTags(nodes: RootContent[]): Set<string> {
  const tags = nodes.flatMap((node) => (node.type === 'html' ? [...node.value.matchAll(tagStart)] : []));
  return new Set([...needsNoEnd, ...tags.flatMap(([, slash, name]) => (slash ? name.toLowerCase() : []))]);
}

/** A tag that is not allowed stays text, as `<script>` does on GitHub, so that a word like `<file>` is not lost. */
function sourceOf(nodes: RootContent[], isInline: boolean): string {
  const ended = isInline ? endedTags(nodes) : allowed;
  const asText = (tag: string, _slash: string, name: string, attribute?: string): string =>
    allowed.has(name.toLowerCase()) && (attribute || ended.has(name.toLowerCase())) ? tag : `&lt;${tag.slice(1)}`;
  return nodes
    .map((node, index) => `<!--${PLACE}${index}-->${node.type === 'html' ? node.value.replace(tagStart, asText) : ''}`)
    .join('');
}

function hasTooManyAttributes(source: string): boolean {
  const tags = source.match(wholeTag) ?? [];
  return tags.some((tag) => tag.length > mostAttributes && tag.split(/"[^"]*"|'[^']*'|[\s/]+/).length > mostAttributes);
}

class TooDeep extends Error {}

/** Undefined if the elements nest deeper than the limit, or one has too many attributes. */
export function sanitizedHtml(nodes: RootContent[], isInline: boolean): Root | undefined {
  const source = sourceOf(nodes, isInline);
  if (hasTooManyAttributes(source)) return undefined;
  let depth = 0;
  const treeAdapter = {
    ...defaultTreeAdapter,
    onItemPush(): void {
      if (++depth > limits.depth) throw new TooDeep();
    },
    onItemPop: (): void => void depth--,
  };
  try {
    return sanitize(fromParse5(parseFragment(source, { treeAdapter })), schema) as Root;
  } catch (error) {
    if (error instanceof TooDeep) return undefined;
    throw error;
  }
}
