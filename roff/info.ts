import { basename } from 'node:path';
import type { Nodes, Root, RootContent } from 'mdast';
import type { PageInfo } from './tree.js';

const phrases = new Set(['text', 'inlineCode', 'strong', 'emphasis', 'underline', 'link', 'versionMark', 'delete']);

/** A node's words, with a newline after each block and for each break. */
export function plainText(node: Nodes): string {
  if (node.type === 'text') return node.value;
  if (node.type === 'html') return '';
  let text = 'value' in node ? node.value : '';
  if ('children' in node) for (const child of node.children) text += plainText(child);
  return phrases.has(node.type) ? text : `${text}\n`;
}

export function oneLine(text: string): string {
  return text.replace(/\s{2,}|[^\S ]/g, ' ').trim();
}

/** Whether this is the heading of the section with that upper-case name. */
export function isHeadingOf(node: RootContent, name: string): boolean {
  return node.type === 'heading' && node.depth <= 2 && oneLine(plainText(node)).toUpperCase() === name;
}

function sectionText(tree: Root, name: string): string {
  const start = tree.children.findIndex((node) => isHeadingOf(node, name));
  let text = '';
  for (const node of start < 0 ? [] : tree.children.slice(start + 1)) {
    if (node.type === 'heading') break;
    text += plainText(node);
  }
  return text;
}

function commaList(text: string): string[] {
  return text.split(',').map(oneLine).filter(Boolean);
}

/** `a, b - summary`. Some pages give one such line for each command. */
function readNameSection(text: string): Pick<PageInfo, 'names' | 'summary'> {
  const dash = /\s(?:--?|[‐–−])(?:\s|$)|—|-\s/;
  const lines = text.split('\n').map(oneLine).filter(Boolean);
  const entries = (lines.every((line) => dash.test(line)) ? lines : [lines.join(' ')]).map((entry) => {
    const found = dash.exec(entry);
    const names = commaList(found ? entry.slice(0, found.index) : entry);
    return { names, summary: found ? entry.slice(found.index + found[0].length).trim() : '' };
  });
  return { names: [...new Set(entries.flatMap((entry) => entry.names))], summary: entries[0]?.summary ?? '' };
}

export function fileStem(path: string): string {
  return basename(path)
    .replace(/\.gz$/i, '')
    .replace(/(?<=.)\.[^.]*$/, '');
}

/** Completes what a page's header `declared` from its NAME and KEYWORDS sections. */
export function pageInfo(tree: Root, declared: Partial<PageInfo>, path: string): PageInfo {
  const { names, summary } = readNameSection(sectionText(tree, 'NAME'));
  const keywords = commaList(sectionText(tree, 'KEYWORDS'));
  const heading = tree.children.find((node) => node.type === 'heading' && node.depth === 1);
  return {
    title: declared.title || names[0] || (heading && oneLine(plainText(heading))) || fileStem(path),
    section: declared.section ?? '',
    version: declared.version ?? '',
    source: declared.source ?? '',
    manual: declared.manual ?? '',
    names: names.length > 0 ? names : (declared.names ?? []),
    summary: summary || (declared.summary ?? ''),
    keywords: keywords.length > 0 ? keywords : (declared.keywords ?? []),
  };
}
