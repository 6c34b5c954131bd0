import type { Nodes } from 'mdast';
import type { Page } from '../../../roff/index.js';
import { codePlace, fileOf, linesOf, oneLine, plainText, type Word } from '../../../roff/internal.js';
import type { Analysis } from '../../analysis/analyse.js';
import type { Example } from '../../run/examples.js';
import type { Place } from '../finding.js';

export function atLine({ path }: Pick<Page, 'path'>, line = 1): Place {
  return { file: path, line, column: 1 };
}

/** The first line of the page's source that has `text`. */
export function atText(page: Page, text: string): Place {
  return atLine(page, Math.max(1, 1 + page.source.split('\n').findIndex((line) => line.includes(text))));
}

/** The place `offset` characters into the source of `node`. */
export function within(page: Page, node: Nodes, offset: number): Place {
  const { file, line, column } = atNode(page, node);
  const start = node.position?.start.offset ?? 0;
  const lines = page.source.slice(start, start + offset).split('\n');
  const { length } = lines[lines.length - 1];
  return { file, line: line + lines.length - 1, column: length + (lines.length > 1 ? 1 : column) };
}

export function atNode(page: Page, node: Nodes): Place {
  const { line = 1, column = 1 } = node.position?.start ?? {};
  return { file: fileOf(page, node), line, column };
}

export function nameHeading(page: Page): Place | undefined {
  const node = page.tree.children.find((one) => one.type === 'heading' && /^NAME$/i.test(plainText(one).trim()));
  return node && { ...atNode(page, node), column: 1 };
}

export function atSuspect({ page, node }: Example, { step, start }: Analysis['suspects'][number]): Place {
  const { file, line, column } = codePlace(page, node, Math.min(step.start + start, step.end));
  return { file, line, column };
}

export function paragraphsOf(node: Nodes, found: Nodes[] = []): Nodes[] {
  if (node.type === 'paragraph') found.push(node);
  else if ('children' in node && node.type !== 'synopsis')
    for (const child of node.children) paragraphsOf(child, found);
  return found;
}

/** Where the page's paragraphs have `phrase` in that font. */
export function inProse(page: Page, phrase: string, font: Word['font']): Word[] {
  const parts = phrase.split(' ');
  const paragraphs = paragraphsOf(page.tree).filter((node) => oneLine(plainText(node)).includes(phrase));
  const isPart = (word: Word | undefined, part: string): boolean =>
    word?.font === font && word.text.replace(/[)”".,;:]+$/, '') === part;
  return paragraphs.flatMap((node) => {
    const words = linesOf(page, node).flat();
    return words.filter((_, at) => parts.every((part, index) => isPart(words[at + index], part)));
  });
}
