// Gathers what micromark reads as neighbours: terms with their descriptions, and what lies between `:::` lines.
import type { Paragraph, PhrasingContent, RootContent } from 'mdast';
import { spanning } from '../positions.js';
import { addToSynopsis } from '../structure/synopsis.js';
import type { DefinitionDescription, DefinitionItem, DefinitionTerm } from '../tree.js';
import { argumentOf, attributeOf, classesOf } from './spans.js';
import type { DivisionFence, Span } from './syntax.js';

/** A node as micromark's extensions leave it. */
export type RawNode = RootContent | DivisionFence | Span;

interface Division {
  synopsis: boolean;
  since: string | undefined;
}

/** The lines of a paragraph as they were written. */
function splitLines(nodes: PhrasingContent[]): PhrasingContent[][] {
  const lines: PhrasingContent[][] = [[]];
  for (const node of nodes) {
    if (node.type === 'break') lines.push([]);
    else if (node.type !== 'text') lines.at(-1)?.push(node);
    else {
      for (const [index, value] of node.value.split(/\r?\n/).entries()) {
        if (index > 0) lines.push([]);
        if (value) lines.at(-1)?.push({ ...node, value });
      }
    }
  }
  return lines;
}

function termsOf(paragraph: Paragraph): DefinitionTerm[] {
  return splitLines(paragraph.children).map((children) => {
    const first = children[0] as RawNode | undefined;
    const argument = first?.type === 'span' ? argumentOf(first) : undefined;
    const position = spanning(children) ?? paragraph.position;
    return { type: 'definitionTerm', ...(argument && { argument }), children, position };
  });
}

function addDescription(blocks: RawNode[], description: DefinitionDescription): void {
  const last = blocks.at(-1);
  const item = last?.type === 'definitionList' ? last.children.at(-1) : undefined;
  const earlier = item?.children.at(-1);
  if (last && item && earlier?.type === 'definitionDescription') {
    for (const block of description.children) earlier.children.push(block);
    for (const node of [last, item, earlier]) node.position = spanning([node, description]);
  } else if (last?.type === 'paragraph') {
    blocks.pop();
    const position = spanning([last, description]);
    const added: DefinitionItem = { type: 'definitionItem', children: [...termsOf(last), description], position };
    const list = blocks.at(-1);
    if (list?.type === 'definitionList') {
      list.children.push(added);
      list.position = spanning([list, added]);
    } else blocks.push({ type: 'definitionList', children: [added], position });
  } else blocks.push({ type: 'indent', children: description.children, position: description.position });
}

/** In a synopsis each written line is a line. */
function keepLines(block: RawNode): void {
  if (block.type !== 'paragraph') return;
  const { position } = block;
  block.children = splitLines(block.children).flatMap((line, index): PhrasingContent[] =>
    index > 0 ? [{ type: 'break', position: line[0]?.position ?? position }, ...line] : line,
  );
}

/** A division only marks its blocks, and leaves no node unless it is a synopsis. */
export function gatherBlocks(nodes: RawNode[]): RawNode[] {
  const grouped: RawNode[] = [];
  for (const node of nodes) {
    if (node.type === 'definitionDescription') addDescription(grouped, node);
    else grouped.push(node);
  }
  const blocks: RawNode[] = [];
  const open: Division[] = [];
  for (const node of grouped) {
    const outer = open.at(-1);
    if (node.type !== 'divisionFence') addToDivision(blocks, node, outer);
    else if (!node.attributes) open.pop();
    else {
      const synopsis = outer?.synopsis || classesOf(node.attributes).includes('synopsis');
      open.push({ synopsis, since: attributeOf(node.attributes, 'version') ?? outer?.since });
    }
  }
  return blocks;
}

function addToDivision(blocks: RawNode[], node: RawNode, division: Division | undefined): void {
  if (division?.since !== undefined) node.data = { ...node.data, since: division.since };
  if (division?.synopsis && node.type !== 'heading') {
    keepLines(node);
    addToSynopsis(blocks as RootContent[], node as RootContent);
  } else blocks.push(node);
}
