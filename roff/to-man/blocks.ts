// Block nodes to man macros.
import type { Blockquote, Heading, List, PhrasingContent, RootContent } from 'mdast';
import { oneLine, plainText } from '../info.js';
import { labelled } from '../labels.js';
import type { DefinitionList, DefinitionTerm, Details, StandardOptions } from '../tree.js';
import { argument, escapeText, quoted, textLine } from './escape.js';
import { addFilled } from './filled.js';
import { setOnOneLine, textOf, toPieces, withoutComments } from './pieces.js';
import { add, type State, setVersion, startBlock } from './state.js';
import { addTable } from './table.js';
import { addCode, addDisplay } from './unfilled.js';

/** `version` is the mark that the node is under: its own, or that of a block around it. */
type Handler<Node> = (node: Node, state: State, version: string | undefined) => void;

function hasWords(nodes: PhrasingContent[]): boolean {
  return textOf(toPieces(nodes, undefined)).trim() !== '';
}

function paragraph({ children }: { children: PhrasingContent[] }, state: State, version: string | undefined): void {
  if (!hasWords(children)) return;
  startBlock(state);
  addFilled(state, children, version);
}

/** Man has two levels of heading. A deeper one is a line in bold. */
function heading({ depth, children }: Heading, state: State, version: string | undefined): void {
  if (!hasWords(children)) return;
  if (depth > state.sectionDepth + 1)
    return void paragraph({ children: [{ type: 'strong', children }] }, state, version);
  setVersion(state, version);
  const title = escapeText(oneLine(textOf(toPieces(children, version))), 'prose');
  add(state, `${depth > state.sectionDepth ? '.SS' : '.SH'} ${quoted(title)}`);
  state.isAtStart = true;
}

function inset(request: string, nodes: RootContent[], state: State, version: string | undefined): void {
  if (nodes.length === 0) return;
  add(state, request);
  // A heading would end every inset, so here it is a line in bold.
  const inner = { ...state, sectionDepth: -1 };
  addBlocks(nodes, inner, version);
  add(state, '.RE');
  Object.assign(state, { version: inner.version, isAtStart: false });
}

function indent({ children }: { children: RootContent[] }, state: State, version: string | undefined): void {
  if (children.length === 0) return;
  startBlock(state);
  state.isAtStart = true;
  inset('.RS 4', children, state, version);
}

function belowLabel(node: Blockquote | Details, state: State, version: string | undefined): void {
  const { label, body } = labelled(node);
  if (label) paragraph(label, state, version);
  indent({ children: body }, state, version);
}

/** What follows a tag. `.RS` moves the margin to where the first paragraph is. */
function itemBody(nodes: RootContent[], state: State, version: string | undefined): void {
  const [first, ...rest] = nodes;
  const opensWithText = first?.type === 'paragraph';
  if (opensWithText) addFilled(state, first.children, first.data?.since ?? version);
  state.isAtStart = !opensWithText;
  inset('.RS', opensWithText ? rest : nodes, state, version);
  state.isAtStart = false;
}

function list(node: List, state: State, version: string | undefined): void {
  const labels = node.children.map(
    ({ data }, index) => data?.label ?? (node.ordered ? `${(node.start ?? 1) + index}.` : '•'),
  );
  const width = labels.reduce((most, label) => Math.max(most, label.length), 0) + 2;
  node.children.forEach(({ children, checked, data }, index) => {
    setVersion(state, data?.since ?? version);
    add(state, `.IP ${argument(labels[index])} ${width}`);
    if (typeof checked === 'boolean') add(state, checked ? '[x]' : '[\\ ]');
    itemBody(children, state, data?.since ?? version);
  });
}

function term(node: DefinitionTerm, request: string, state: State, version: string | undefined): void {
  const pieces = toPieces(node.children, node.data?.since ?? version);
  const text = oneLine(textOf(pieces));
  const { option, argument: declared } = node;
  setVersion(state, pieces.find((piece) => piece.version !== undefined)?.version);
  if (option) {
    const words = [text, option.databaseName, option.databaseClass, ...(option.label ? [option.label] : [])];
    add(state, `.OP ${words.map(argument).join(' ')}`);
  } else if (declared && text === `${declared.type} ${declared.name} (${declared.direction})`) {
    add(state, `.AP ${[declared.type, declared.name, declared.direction].map(argument).join(' ')}`);
  } else add(state, request, textLine(setOnOneLine(pieces)) || '\\&');
}

function definitionList(node: DefinitionList, state: State, outer: string | undefined): void {
  // A list before this one may have left another width.
  let request = '.TP 7';
  for (const item of node.children) {
    const version = item.data?.since ?? outer;
    for (const child of item.children) {
      if (child.type === 'definitionTerm') term(child, request, state, version);
      else itemBody(child.children, state, child.data?.since ?? version);
      request = child.type === 'definitionTerm' ? '.TQ' : '.TP';
    }
  }
}

function standardOptions({ page, options }: StandardOptions, state: State, version: string | undefined): void {
  setVersion(state, version);
  add(state, `.SO ${argument(page)}`);
  for (let at = 0; at < options.length; at += 3) {
    add(state, textLine(escapeText(options.slice(at, at + 3).join('\t'), 'literal')));
  }
  add(state, '.SE');
  state.isAtStart = false;
}

const handlers: { [Node in RootContent as Node['type']]?: Handler<Node> } = {
  paragraph,
  heading,
  list,
  definitionList,
  standardOptions,
  indent,
  blockquote: belowLabel,
  details: belowLabel,
  code: addCode,
  display: addDisplay,
  table: addTable,
  synopsis: (node, state, version) => addBlocks(node.children, state, version),
  thematicBreak: (_node, state, version) => paragraph({ children: [{ type: 'text', value: '* * *' }] }, state, version),
  html: (node, state, version) => addCode({ type: 'code', value: withoutComments(node.value) }, state, version),
  footnoteDefinition(node, state, version) {
    add(state, `.IP ${argument(`[${node.label ?? node.identifier}]`)} 7`);
    itemBody(node.children, state, version);
  },
};

export function addBlocks(nodes: RootContent[], state: State, version: string | undefined): void {
  nodes.forEach((node, index) => {
    // `.SO` makes this heading.
    if (nodes[index + 1]?.type === 'standardOptions' && oneLine(plainText(node)) === 'STANDARD OPTIONS') return;
    (handlers[node.type] as Handler<RootContent> | undefined)?.(node, state, node.data?.since ?? version);
  });
}
