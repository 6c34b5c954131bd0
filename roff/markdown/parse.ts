// Markdown to the same tree as roff gives.
import type { Definition, Heading, Html, Nodes, PhrasingContent, RootContent, Text } from 'mdast';
import { withoutControls } from '../controls.js';
import type { Warning } from '../diagnostic.js';
import { oneLine, pageInfo, plainText } from '../info.js';
import type { Parsed } from '../page.js';
import { wrapSynopsis } from '../structure/synopsis.js';
import type { Directive } from '../tree.js';
import { asAlert } from './alerts.js';
import { gatherBlocks, type RawNode } from './blocks.js';
import { withBuriedFences } from './buried.js';
import { describeCode } from './code.js';
import { closingSections, readFrontMatter } from './front-matter.js';
import { parseWithinLimits } from './limits.js';
import { spanContent } from './spans.js';

interface State {
  source: string;
  tclDialect: boolean;
  definitions: Map<string, Definition>;
  /** The dialect's, in lower case. */
  headings: Set<string>;
  directives: Directive[];
  /** The directives since the last example. */
  pending: Directive[];
  /** The offset at which the last directive for one example ends. */
  directiveEnd?: number;
  /** Other than comments. */
  hasHtml: boolean;
}

/** Gives what stands in a node's place. Its children have been rewritten. */
type Rewrite<Type> = (node: Type, state: State) => RootContent | RootContent[];

function isComment({ value }: Html): boolean {
  return value.trimStart().startsWith('<!--') && value.indexOf('-->') === value.trimEnd().length - 3;
}

function directive(node: Html, state: State): RootContent[] {
  const content = /^\s*<!--\s*doctest:([\s\S]*?)(?:-->|$)/.exec(node.value)?.[1];
  if (content === undefined) {
    state.hasHtml ||= !isComment(node);
    return [node];
  }
  const [text = '', ...body] = content.trimEnd().split(/\r?\n/);
  const found = { text: text.trim(), body, line: node.position?.start.line ?? 1 };
  state.directives.push(found);
  state.pending.push(found);
  if (!/^page\s/.test(found.text)) state.directiveEnd = node.position?.end.offset;
  return [];
}

function target(identifier: string, state: State): Pick<Definition, 'url' | 'title'> {
  const { url = '', title } = state.definitions.get(identifier) ?? {};
  return { url, title };
}

/** In the dialect `[String indices]` names a section, which a roff page does in bold. */
function withSectionNames(node: Text, { headings, source }: State): PhrasingContent[] {
  if (headings.size === 0 || !node.value.includes('[')) return [node];
  const { position } = node;
  const written = source.slice(position?.start.offset, position?.end.offset);
  const nodes: PhrasingContent[] = [];
  let from = 0;
  for (const { 0: whole, 1: name, index } of node.value.matchAll(/\[([^[\]]+)\]/g)) {
    if (!headings.has(name.toLowerCase()) || written.includes(`\\[${name}`)) continue;
    if (index > from) nodes.push({ ...node, value: node.value.slice(from, index) });
    nodes.push({ type: 'strong', children: [{ ...node, value: name }], position });
    from = index + whole.length;
  }
  return from < node.value.length ? [...nodes, { ...node, value: node.value.slice(from) }] : nodes;
}

const rewrites: { [Type in RawNode as Type['type']]?: Rewrite<Type> } = {
  // A character reference can still spell a carriage return.
  text: (node, state) => withSectionNames({ ...node, value: node.value.replace(/\r\n|[\r\n\f]/g, ' ') }, state),
  inlineCode: (node) => ({ ...node, value: node.value.replace(/\r?\n/g, ' ') }),
  html: directive,
  span: spanContent,
  definition: () => [],
  linkReference: ({ identifier, children, position }, state) => ({
    type: 'link',
    ...target(identifier, state),
    children,
    position,
  }),
  imageReference: ({ identifier, alt, position }, state) => ({
    type: 'image',
    ...target(identifier, state),
    alt,
    position,
  }),
  // The dialect has no title heading: `#` is `.SH`, and a quote is `.RS`.
  heading: (node, state) =>
    state.tclDialect ? { ...node, depth: Math.min(node.depth + 1, 6) as Heading['depth'] } : node,
  blockquote: (node, state) =>
    asAlert(node, state.source) ?? (state.tclDialect ? ({ ...node, type: 'indent' } as RootContent) : node),
  table(node) {
    const [first, ...rest] = node.children;
    const headless = rest.length > 0 && first?.children.every((cell) => cell.children.length === 0);
    return headless ? { ...node, children: rest, data: { ...node.data, header: false } } : node;
  },
  code(node, state) {
    const { source, directiveEnd, pending } = state;
    const above = pending.length > 0 ? source.slice(directiveEnd ?? 0, node.position?.start.offset) : undefined;
    const isDirected = directiveEnd !== undefined && above !== undefined && /^[\s>]*$/.test(above);
    const code = describeCode(node, source, state.tclDialect, isDirected);
    if (code.data?.example) code.data.directives = state.pending.splice(0);
    return code;
  },
};

function rewriteAll(nodes: RawNode[], state: State): RootContent[] {
  const unburied = (nodes as RootContent[]).flatMap((node, index, all) =>
    withBuriedFences(node, all[index - 1], state.source),
  );
  return (unburied as RawNode[]).flatMap((node) => {
    if ('children' in node) {
      // GFM's late search for bare addresses makes nodes with no place.
      for (const child of node.children) child.position ??= node.position;
      // An item's description has been gathered already.
      const children = node.type === 'definitionItem' ? node.children : gatherBlocks(node.children);
      Object.assign(node, { children: rewriteAll(children, state) });
    }
    const rewrite = rewrites[node.type] as Rewrite<RawNode> | undefined;
    return rewrite ? rewrite(node, state) : (node as RootContent);
  });
}

function collectDefinitions(node: Nodes, definitions: Map<string, Definition>): Map<string, Definition> {
  if (node.type === 'definition' && !definitions.has(node.identifier)) definitions.set(node.identifier, node);
  if ('children' in node) for (const child of node.children) collectDefinitions(child, definitions);
  return definitions;
}

export async function parseMarkdown(original: string, path: string): Promise<Parsed> {
  const warnings: Warning[] = [];
  const source = withoutControls(original, warnings);
  const tree = parseWithinLimits(source, path);
  const frontMatter = readFrontMatter(tree, warnings);
  const { tclDialect } = frontMatter;
  const definitions = collectDefinitions(tree, new Map());
  const titles = tclDialect ? tree.children.filter((node) => node.type === 'heading') : [];
  const headings = new Set(titles.map((node) => oneLine(plainText(node)).toLowerCase()));
  const state: State = { source, tclDialect, definitions, headings, directives: [], pending: [], hasHtml: false };
  tree.children = rewriteAll(gatherBlocks(tree.children), state);
  // An HTML parser is large, and most pages need none.
  if (state.hasHtml) (await import('./html/read.js')).readHtml(tree);
  if (tclDialect) tree.children.push(...closingSections(tree, frontMatter));
  const info = pageInfo(tree, frontMatter.declared, path);
  // In a guide, a section of that name is prose.
  if (info.names.length > 0) tree.children = wrapSynopsis(tree.children);
  tree.data = { page: info, directives: state.directives };
  return { tree, info, warnings };
}
