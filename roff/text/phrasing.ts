// Phrasing nodes to runs of styled text. All of a page's prose passes through `add`, which makes it printable.
import type { PhrasingContent } from 'mdast';
import { plainText } from '../info.js';
import { printable } from './characters.js';
import { combine, type State, styles } from './state.js';

export interface Run {
  text: string;
  style: string;
  since?: string;
}

/** The runs of each line, where only a `break` node starts another. */
export function toRuns(nodes: PhrasingContent[], state: State, style = styles.plain): Run[][] {
  const writer: Writer = { lines: [[]], references: state.references };
  addAll(nodes, { style }, writer);
  return writer.lines;
}

interface Writer extends Pick<State, 'references'> {
  lines: Run[][];
}

type Look = Omit<Run, 'text'>;
type Handler<Node> = (node: Node, look: Look, writer: Writer) => void;

const handlers: { [Node in PhrasingContent as Node['type']]: Handler<Node> } = {
  text: (node, look, writer) => add(node.value, look, writer),
  strong: styled(styles.bold),
  emphasis: styled(styles.italic),
  underline: styled(styles.italic),
  delete: styled(styles.struck),
  inlineCode: (node, look, writer) => add(node.value, restyle(look, styles.literal), writer),
  versionMark: (node, look, writer) => addAll(node.children, { ...look, since: node.version }, writer),
  break: (_node, _look, writer) => writer.lines.push([]),
  link: (node, look, writer) => link(node.children, node.url, look, writer),
  linkReference: (node, look, writer) => link(node.children, writer.references.get(node.identifier), look, writer),
  image: (node, look, writer) => add(`[${node.alt || node.url}]`, look, writer),
  imageReference: (node, look, writer) => add(`[${node.alt || node.identifier}]`, look, writer),
  footnoteReference: (node, look, writer) => add(`[${node.label ?? node.identifier}]`, look, writer),
  html(node, look, writer) {
    if (/^<br\s*\/?>$/i.test(node.value)) writer.lines.push([]);
    else if (!node.value.startsWith('<!--')) add(node.value, look, writer);
  },
};

function addAll(nodes: PhrasingContent[], look: Look, writer: Writer): void {
  for (const node of nodes) (handlers[node.type] as Handler<PhrasingContent>)(node, look, writer);
}

function add(text: string, look: Look, writer: Writer): void {
  writer.lines[writer.lines.length - 1].push({ text: printable(text), style: look.style, since: look.since });
}

function restyle(look: Look, style: string): Look {
  return { style: combine(look.style, style), since: look.since };
}

function styled(style: string): Handler<{ children: PhrasingContent[] }> {
  return (node, look, writer) => addAll(node.children, restyle(look, style), writer);
}

/** An address outside the manual follows its text, unless the text says it already. */
function link(children: PhrasingContent[], url: string | undefined, look: Look, writer: Writer): void {
  const linkLook = restyle(look, styles.link);
  const text = children.map(plainText).join('');
  const address = url && /^[a-z][a-z\d+.-]*:/i.test(url) ? url.replace(/^mailto:/, '') : '';
  const said = text.includes(address) || address === `http://${text}`;
  addAll(children, said ? linkLook : look, writer);
  if (said) return;
  add(text ? ' <' : '<', look, writer);
  add(address, linkLook, writer);
  add('>', look, writer);
}
