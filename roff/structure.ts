// Roff has only indented paragraphs. This pass finds the lists, stacked tags and synopsis that they stand for.
import type { BlockContent, List, ListItem, Node, RootContent } from 'mdast';
import type { Position } from 'unist';
import { isHeadingOf, oneLine, plainText } from './info.js';
import type { DefinitionDescription, DefinitionItem, DefinitionList, DefinitionTerm, Indent } from './tree.js';

interface Entry {
  terms: DefinitionTerm[];
  body: BlockContent[];
  /** Of the macro that starts it. */
  position: Position | undefined;
  /** The first term, if it is short enough to be a bullet or number. */
  label: string;
  /** A bullet, or the item's number. */
  marker: 'bullet' | number | undefined;
}

/** From the start of the first node to the end of the last. */
export function spanning(nodes: (Pick<Node, 'position'> | undefined)[]): Position | undefined {
  const start = nodes[0]?.position?.start;
  const end = nodes.at(-1)?.position?.end;
  return start && end && { start, end: (end.offset ?? 0) < (start.offset ?? 0) ? start : end };
}

function labelOf(term: DefinitionTerm): string {
  const text = term.children.length === 1 ? plainText(term) : '';
  return text.length < 9 ? text.trim() : '';
}

/** `*` and `-` are bullets only where every tag is that one, in roman: pages on patterns define them. */
function markerOf(entry: Entry, uniform: boolean): Entry['marker'] {
  const { label } = entry;
  if (!label) return undefined;
  if (/^[•·○□∙]$/.test(label)) return 'bullet';
  if (entry.terms[0]?.children[0]?.type !== 'text') return undefined;
  if (uniform && /^[-*+o–—]$/.test(label)) return 'bullet';
  const digits = /^(?:\[(\d{1,4})\]|\(?(\d{1,4})\)|(\d{1,4})\.)$/.exec(label);
  return digits ? Number(digits[1] ?? digits[2] ?? digits[3]) : undefined;
}

/** A paragraph with no tag continues the item before it. */
function readEntries(list: DefinitionList): Entry[] {
  const entries: Entry[] = [];
  for (const { children, position } of list.children) {
    const [term] = children;
    const body = (children.at(-1) as DefinitionDescription).children;
    const last = entries.at(-1);
    if (term?.type === 'definitionTerm')
      entries.push({ terms: [term], body, position, label: labelOf(term), marker: undefined });
    else if (!last) entries.push({ terms: [], body, position, label: '', marker: undefined });
    else for (const block of body) last.body.push(block);
  }
  const uniform = entries.every(({ terms, label }) => terms.length === 0 || label === entries.at(-1)?.label);
  for (const entry of entries) {
    entry.body = tidyBlocks(entry.body);
    entry.marker = markerOf(entry, uniform);
  }
  return entries;
}

/** An item that is new as a whole carries the version instead of its parts. */
function liftVersion<T extends Node>(item: T, parts: Node[]): T {
  const since = parts[0]?.data?.since;
  if (since === undefined || parts.some((part) => !isAllSince(part, since))) return item;
  for (const part of parts) dropVersion(part);
  return { ...item, data: { ...item.data, since } };
}

function innerBlocks(node: Node): Node[] {
  const holdsBlocks = node.type === 'definitionList' || node.type === 'list' || node.type === 'indent';
  return holdsBlocks ? (node as List).children : [];
}

function isAllSince(node: Node, since: string): boolean {
  const inner = innerBlocks(node);
  return inner.length > 0 ? inner.every((child) => isAllSince(child, since)) : node.data?.since === since;
}

function dropVersion(node: Node): void {
  delete node.data?.since;
  for (const child of innerBlocks(node)) dropVersion(child);
}

function definitionItem(entry: Entry): DefinitionItem {
  const { terms, body } = entry;
  const position = spanning([entry, body.at(-1) ?? terms.at(-1)]);
  const description: DefinitionDescription = {
    type: 'definitionDescription',
    children: body,
    position: spanning(body) ?? (position && { start: position.end, end: position.end }),
  };
  const whole: DefinitionItem = { type: 'definitionItem', children: [...terms, description], position };
  if (!terms.some((term) => term.data)) return whole;
  const item = liftVersion(whole, [...terms, ...body]);
  for (const term of terms) {
    const version = term.data?.since;
    if (version !== undefined)
      term.children = [{ type: 'versionMark', version, children: term.children, position: term.position }];
    delete term.data;
  }
  return item;
}

function listItem(entry: Entry): ListItem {
  const { body } = entry;
  const position = spanning([entry, ...body]);
  const item: ListItem = {
    type: 'listItem',
    spread: body.length > 1,
    children: body,
    position,
    data: { label: entry.label },
  };
  return liftVersion(item, body);
}

function continues(list: List, marker: Entry['marker']): boolean {
  return list.ordered ? marker === (list.start ?? 1) + list.children.length : marker === 'bullet';
}

/** Tags with nothing between them share the description that follows. */
function stackTags(entries: Entry[]): Entry[] {
  const stacked: Entry[] = [];
  for (const entry of entries) {
    const last = stacked.at(-1);
    const isBare = last?.body.length === 0 && last.marker === undefined && !last.terms[0]?.argument;
    if (last && isBare && entry.marker === undefined) {
      for (const term of entry.terms) last.terms.push(term);
      last.body = entry.body;
    } else stacked.push(entry);
  }
  return stacked;
}

function addEntries(blocks: BlockContent[], entries: Entry[]): void {
  for (const entry of stackTags(entries)) {
    const { marker, body } = entry;
    const last = blocks.at(-1);
    if (marker !== undefined) {
      const children = [listItem(entry)];
      const start = marker === 'bullet' ? null : marker;
      if (last?.type === 'list' && continues(last, marker)) last.children.push(...children);
      else blocks.push({ type: 'list', ordered: start !== null, start, spread: false, children });
    } else if (entry.terms.length === 0) {
      if (body.length > 0) blocks.push({ type: 'indent', children: body, position: spanning([entry, ...body]) });
    } else if (last?.type === 'definitionList') last.children.push(definitionItem(entry));
    else blocks.push({ type: 'definitionList', children: [definitionItem(entry)] });
  }
}

/** DocBook writes a list item as an inset that starts with its bullet or number. */
function markedInset(inset: Indent): Entry | undefined {
  const [first] = inset.children;
  const lead = first?.type === 'paragraph' ? first.children[0] : undefined;
  if (first?.type !== 'paragraph' || lead?.type !== 'text') return undefined;
  const [written, label] = /^(•|\d{1,3}\.) /.exec(lead.value) ?? [];
  if (!written || !label) return undefined;
  lead.value = lead.value.slice(written.length);
  if (!lead.value) first.children.shift();
  return {
    terms: [],
    label,
    body: inset.children,
    position: inset.position,
    marker: Number.parseInt(label, 10) || 'bullet',
  };
}

/** DocBook and Asciidoctor write a definition as a one-line paragraph with an inset right below it. */
function taggedInset(blocks: BlockContent[], inset: Indent): Entry | undefined {
  const tag = blocks.at(-1);
  const line = (inset.position?.start.line ?? 0) - 1;
  if (tag?.type !== 'paragraph' || tag.position?.start.line !== line) return undefined;
  const text = oneLine(plainText(tag));
  const isProse = /\w[.:]$/.test(text) || (tag.children[0]?.type === 'text' && !text.startsWith('-'));
  if (isProse || inset.children[0]?.type !== 'paragraph') return undefined;
  blocks.pop();
  return {
    terms: [{ ...tag, type: 'definitionTerm' }],
    body: inset.children,
    position: tag.position,
    label: '',
    marker: undefined,
  };
}

function addInset(blocks: BlockContent[], raw: Indent): void {
  const children = tidyBlocks(raw.children);
  const inset = { ...raw, children, position: spanning([raw, ...children]) };
  const entry = markedInset(inset) ?? taggedInset(blocks, inset);
  if (entry) addEntries(blocks, [entry]);
  else if (children.length > 0) blocks.push(inset);
}

function tidyBlocks(raw: RootContent[]): BlockContent[] {
  const blocks: BlockContent[] = [];
  for (const node of raw as BlockContent[]) {
    if (node.type === 'definitionList') addEntries(blocks, readEntries(node));
    else if (node.type === 'indent') addInset(blocks, node);
    else blocks.push(node);
  }
  for (const block of blocks) {
    if (block.type === 'list' || block.type === 'definitionList') block.position ??= spanning(block.children);
  }
  return blocks;
}

export function addToSynopsis(blocks: RootContent[], node: RootContent): void {
  const last = blocks.at(-1);
  const children = node.type === 'synopsis' ? node.children : [node as BlockContent];
  if (last?.type === 'synopsis') {
    for (const child of children) last.children.push(child);
    last.position = spanning([last, node]);
  } else blocks.push({ type: 'synopsis', children, position: node.position });
}

/** Puts what follows the SYNOPSIS heading in `synopsis` nodes. Its subheadings stay outside them. */
export function wrapSynopsis(nodes: RootContent[]): RootContent[] {
  const result: RootContent[] = [];
  let depth = 0;
  for (const node of nodes) {
    if (node.type === 'heading' && (depth === 0 || node.depth <= depth)) {
      depth = isHeadingOf(node, 'SYNOPSIS') ? node.depth : 0;
    }
    if (depth === 0 || node.type === 'heading') result.push(node);
    else addToSynopsis(result, node);
  }
  return result;
}

export function recoverStructure(blocks: RootContent[]): RootContent[] {
  return wrapSynopsis(tidyBlocks(blocks));
}
