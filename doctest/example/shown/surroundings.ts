// The paragraphs and the block around an example, as text.
import type { Code, Nodes, Paragraph, Parent, Root } from 'mdast';
import { asCode } from '../../../roff/internal.js';
import type { Range } from '../text.js';
import type { Prose } from './sentences.js';

type Unit = Paragraph | Code;

export interface Surroundings {
  before?: Paragraph;
  after?: Paragraph;
  /** The block that follows the example, or `after`. */
  next?: Code;
}

/** One text node, with the place of its text in that of its paragraph. */
export interface Leaf extends Range {
  node: Nodes;
}

/** Text runs on into and out of these. Anything else that holds blocks starts a new subject. */
const transparent = new Set(['root', 'indent', 'blockquote', 'details', 'list', 'definitionDescription']);
const pages = new WeakMap<Root, Map<Code, Surroundings>>();

/** In reading order, with `undefined` where the subject changes. */
function collect(node: Nodes, units: (Unit | undefined)[]): void {
  const unit = asCode(node) ?? (node.type === 'paragraph' ? node : undefined);
  if (unit) units.push(unit);
  else if (node.type !== 'html') {
    if (!transparent.has(node.type)) units.push(undefined);
    const holdsBlocks = 'children' in node && !['heading', 'table', 'definitionTerm'].includes(node.type);
    for (const child of holdsBlocks ? (node as Parent).children : []) collect(child, units);
    if (node.type === 'definitionItem') units.push(undefined);
  }
}

function surroundingsIn(tree: Root): Map<Code, Surroundings> {
  const units: (Unit | undefined)[] = [];
  collect(tree, units);
  const found = new Map<Code, Surroundings>();
  for (const [at, unit] of units.entries()) {
    if (unit?.type !== 'code') continue;
    const [before, after] = [units[at - 1], units[at + 1]].map((one) => (one?.type === 'paragraph' ? one : undefined));
    const next = units[at + (after ? 2 : 1)];
    found.set(unit, { before, after, next: next?.type === 'code' ? next : undefined });
  }
  return found;
}

export function surroundingsOf(tree: Root, example: Code): Surroundings {
  const all = pages.get(tree) ?? surroundingsIn(tree);
  pages.set(tree, all);
  return all.get(example) ?? {};
}

function extend(ranges: Range[], { start, end }: Range): void {
  const last = ranges.at(-1);
  if (last?.end === start) last.end = end;
  else ranges.push({ start, end });
}

export function proseOf(unit: Unit): Prose & { leaves: Leaf[] } {
  const prose: ReturnType<typeof proseOf> = { text: '', literals: [], names: [], leaves: [] };
  const visit = (node: Nodes, font?: Range[]): void => {
    if ('children' in node) {
      const own = { strong: prose.literals, emphasis: prose.names }[node.type as string];
      for (const child of node.children) visit(child, own ?? font);
    } else if (node.type === 'break') prose.text += '\n';
    else if (node.type === 'text' || node.type === 'inlineCode' || node.type === 'code') {
      const range = { start: prose.text.length, end: prose.text.length + node.value.length };
      const ranges = node.type === 'inlineCode' ? prose.literals : font;
      if (ranges) extend(ranges, range);
      prose.leaves.push({ ...range, node });
      prose.text += node.value;
    }
  };
  visit(unit);
  return prose;
}
