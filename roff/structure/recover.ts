// Roff has only indented paragraphs. This pass finds the lists, stacked tags and synopsis that they stand for.
import type { BlockContent, List, ListItem, RootContent } from 'mdast';
import { plainText } from '../info.js';
import { spanning } from '../positions.js';
import type { DefinitionDescription, DefinitionItem, DefinitionList, DefinitionTerm, Indent } from '../tree.js';
import { type Entry, markedInset, type RawIndent, spelledOption, taggedInset } from './entries.js';
import { wrapSynopsis } from './synopsis.js';
import { liftVersion } from './versions.js';

function labelOf(term: DefinitionTerm): string {
  const text = term.children.length === 1 ? plainText(term) : '';
  return text.length < 9 ? text.trim() : '';
}

/** `*` and `-` are bullets only where every tag is that one, in roman: pages on patterns define them. */
function markerOf(entry: Entry, uniform: boolean): Entry['marker'] {
  const { label } = entry;
  if (!label) return undefined;
  if (/^[•·○□∙]$/.test(label)) return 'bullet';
  if (uniform && /^[-*+o–—]$/.test(label) && entry.terms[0]?.children[0]?.type === 'text') return 'bullet';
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
      const inset: Indent = { type: 'indent', children: body, position: spanning([entry, ...body]) };
      addIndented(blocks, inset, spelledOption(blocks, inset));
    } else if (last?.type === 'definitionList') last.children.push(definitionItem(entry));
    else blocks.push({ type: 'definitionList', children: [definitionItem(entry)] });
  }
}

function addInset(blocks: BlockContent[], { tagged, ...raw }: RawIndent): void {
  const children = tidyBlocks(raw.children);
  const inset = { ...raw, children, position: spanning([raw, ...children]) };
  addIndented(blocks, inset, markedInset(inset) ?? taggedInset(blocks, inset, tagged) ?? spelledOption(blocks, inset));
}

/** Adds the entry that an inset has turned out to be, or else the inset. */
function addIndented(blocks: BlockContent[], inset: Indent, entry: Entry | undefined): void {
  if (entry) addEntries(blocks, [entry]);
  else if (inset.children.length > 0) blocks.push(inset);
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

export function recoverStructure(blocks: RootContent[]): RootContent[] {
  return wrapSynopsis(tidyBlocks(blocks));
}
