// A whole page as terminal text.
import type { Node, Root, RootContent } from 'mdast';
import type { PageInfo } from '../tree.js';
import { block } from './blocks.js';
import { fillText } from './fill.js';
import { beside, blank, indent, stack } from './lines.js';
import { drawVersionMarks, marginWidth } from './margin.js';
import type { Line, State, TextOptions } from './state.js';

const narrowestPage = 20;

/** What `man` calls the volume of a page that names none. */
const volumes = new Map([
  ['1', 'General Commands Manual'],
  ['2', 'System Calls Manual'],
  ['3', 'Library Functions Manual'],
  ['4', 'Kernel Interfaces Manual'],
  ['5', 'File Formats Manual'],
  ['6', 'Games Manual'],
  ['7', 'Miscellaneous Information Manual'],
  ['8', "System Manager's Manual"],
]);

/** The page as `tclman view` shows it. Nothing in the tree can put a control sequence into the result. */
export function toText(tree: Root, options: TextOptions = {}): string {
  return layOut(tree, options).text;
}

export interface Layout {
  text: string;
  /** The line, from 1, on which a heading or definition starts. */
  lineOf(node: Node): number;
}

export function layOut(tree: Root, { width = 80, color = false, highlight }: TextOptions): Layout {
  const textWidth = Math.max(width, narrowestPage) - marginWidth;
  const state: State = { color, highlight };
  const page = tree.data?.page;
  const body = sections(tree.children, textWidth, state);
  const lines = page?.section ? framed(body, page, textWidth, state) : body;
  drawVersionMarks(lines, textWidth, state);
  return {
    text: lines.map((line) => `${line.text}\n`).join(''),
    lineOf: (node) => Math.max(lines.findIndex((line) => line.opens === node) + 1, 1),
  };
}

function sections(nodes: RootContent[], width: number, state: State): Line[] {
  const bodyIndent = width < 40 ? 2 : width < 60 ? 4 : 7;
  const lines: Line[] = [];
  let afterHeading = false;
  for (const node of nodes) {
    const isHeading = node.type === 'heading';
    const columns = !isHeading ? bodyIndent : node.depth <= 2 ? 0 : node.depth === 3 ? bodyIndent >> 1 : bodyIndent;
    const group = indent(block(node, width - columns, state), columns);
    if (group.length === 0) continue;
    if (lines.length > 0 && !afterHeading) lines.push(blank());
    for (const line of group) lines.push(line);
    afterHeading = node.type === 'heading' && node.depth > 1;
  }
  return lines;
}

function framed(body: Line[], page: PageInfo, width: number, state: State): Line[] {
  const title = `${page.title}(${page.section})`;
  const header = banner([title, page.manual || (volumes.get(page.section) ?? ''), title], width, state);
  return stack([header, body, banner([page.source, page.version, title], width, state)]);
}

/** Three parts at the left, middle and right; on more lines if they do not fit. */
function banner(parts: string[], width: number, state: State): Line[] {
  const [left, middle, right] = parts.map((part) => fillText(part, Number.POSITIVE_INFINITY, state)[0] ?? blank());
  const centre = Math.max(left.width + 2, Math.floor((width - middle.width) / 2));
  const edge = width - right.width;
  if (centre + middle.width + 2 <= edge) return [beside(beside(left, middle, centre), right, edge)];
  if (left.width + 2 > edge || middle.width > width) return fillText([...new Set(parts)].join(' '), width, state);
  return [beside(left, right, edge), beside(blank(), middle, (width - middle.width) >> 1)];
}
