// Phrasing nodes to runs of styled text. All of a page's prose passes through `add`, which makes it printable.
import type { Link, PhrasingContent } from 'mdast';
import { plainText } from '../info.js';
import { type InlineElement, pairInlineElements } from '../inline-elements.js';
import { scriptMark } from '../labels.js';
import { addressToShow } from '../links.js';
import { printable } from './characters.js';
import { combine, styles } from './state.js';

export interface Run {
  text: string;
  style: string;
  since?: string;
}

/** The runs of each line, where only a `break` node starts another. */
export function toRuns(nodes: PhrasingContent[], style = styles.plain): Run[][] {
  const lines: Run[][] = [[]];
  addAll(nodes, { style }, lines);
  return lines;
}

type Look = Omit<Run, 'text'>;
type Handler<Node> = (node: Node, look: Look, lines: Run[][]) => void;

const handlers: { [Node in PhrasingContent | InlineElement as Node['type']]: Handler<Node> } = {
  text: (node, look, lines) => add(node.value, look, lines),
  strong: styled(styles.bold),
  emphasis: styled(styles.italic),
  underline: styled(styles.italic),
  delete: styled(styles.struck),
  inlineCode: (node, look, lines) => add(node.value, restyle(look, styles.literal), lines),
  inlineElement(node, look, lines) {
    add(scriptMark(node.name, node.children.map(plainText).join('')), look, lines);
    addAll(node.children, node.name === 'kbd' || node.name === 'samp' ? restyle(look, styles.literal) : look, lines);
  },
  versionMark: (node, look, lines) => addAll(node.children, { ...look, since: node.version }, lines),
  break: (_node, _look, lines) => lines.push([]),
  link,
  linkReference: (node, look, lines) => addAll(node.children, look, lines),
  image: (node, look, lines) => add(`[${node.alt || node.url}]`, look, lines),
  imageReference: (node, look, lines) => add(`[${node.alt || node.identifier}]`, look, lines),
  footnoteReference: (node, look, lines) => add(`[${node.label ?? node.identifier}]`, look, lines),
  html(node, look, lines) {
    if (/^<br\s*\/?>$/i.test(node.value)) lines.push([]);
    else if (!node.value.startsWith('<!--')) add(node.value, look, lines);
  },
};

function addAll(nodes: PhrasingContent[], look: Look, lines: Run[][]): void {
  for (const node of pairInlineElements(nodes)) (handlers[node.type] as Handler<typeof node>)(node, look, lines);
}

function add(text: string, look: Look, lines: Run[][]): void {
  lines[lines.length - 1].push({ text: printable(text), style: look.style, since: look.since });
}

function restyle(look: Look, style: string): Look {
  return { style: combine(look.style, style), since: look.since };
}

function styled(style: string): Handler<{ children: PhrasingContent[] }> {
  return (node, look, lines) => addAll(node.children, restyle(look, style), lines);
}

function link({ children, url, data }: Link, look: Look, lines: Run[][]): void {
  const linkLook = restyle(look, styles.link);
  const text = children.map(plainText).join('');
  const address = addressToShow(url, text);
  addAll(children, address ? look : linkLook, lines);
  if (!address) return;
  const [open, close] = data?.bracketed ? '[]' : '<>';
  add(text ? ` ${open}` : open, look, lines);
  add(data?.bracketed ? url : address, linkLook, lines);
  add(close, look, lines);
}
