// Block nodes to lines.
import type { BlockContent, Blockquote, List, PhrasingContent, RootContent } from 'mdast';
import { labelled } from '../labels.js';
import { isSentence } from '../structure/synopsis.js';
import type { DefinitionItem, DefinitionList, DefinitionTerm, Details, StandardOptions } from '../tree.js';
import { printable } from './characters.js';
import { codeLines } from './code.js';
import { fill, fillText, unfilled, withoutOuterBlanks } from './fill.js';
import { affordableIndent, hang, indent, markVersion, stack, styledLine, widest } from './lines.js';
import { toRuns } from './phrasing.js';
import { type Line, type State, styles } from './state.js';
import { nameColumns, table } from './table.js';

/** How far examples, displays and wrapped synopsis lines go in. */
const step = 4;
/** How far a description goes in, as in `man`. */
const tagColumn = 7;
/** A list whose tags are all this short has every description beside its tag. */
const shortTag = 12;

type Handler<Node> = (node: Node, width: number, state: State) => Line[];

const handlers: { [Node in RootContent as Node['type']]?: Handler<Node> } = {
  paragraph: (node, width, state) => fill(node.children, width, state),
  heading: (node, width, state) => opening(fill(node.children, width, state, { style: styles.bold }), node),
  code: (node, width, state) => indent(codeLines(node, state), affordableIndent(step, width)),
  display: (node, _width, state) =>
    withoutOuterBlanks(toRuns(node.children).map((runs) => unfilled(runs, state, node.data?.tabStops))),
  indent: (node, width, state) => indented(node.children, width, state),
  blockquote: belowLabel,
  details: belowLabel,
  synopsis: (node, width, state) => stack(node.children.map((child) => synopsisBlock(child, width, state))),
  thematicBreak: (_node, width, state) => [styledLine('─'.repeat(width), styles.faint, state)],
  html: (node, _width, state) => codeLines({ type: 'code', value: node.value.replace(/<!--.*?(-->|$)/gs, '') }, state),
  footnoteDefinition: (node, width, state) =>
    hang(fillText(`[${node.label}]`, width, state), blocks(node.children, width - step, state), step),
  list,
  definitionList,
  standardOptions,
  table,
};

export function block(node: RootContent, width: number, state: State): Line[] {
  const handler = handlers[node.type] as Handler<RootContent> | undefined;
  const columns = node.data?.indented ? affordableIndent(step, width) : 0;
  return markVersion(indent(handler?.(node, width - columns, state) ?? [], columns), node.data?.since);
}

function blocks(nodes: RootContent[], width: number, state: State, spread = true): Line[] {
  return stack(
    nodes.map((node) => block(node, width, state)),
    spread,
  );
}

function indented(nodes: RootContent[], width: number, state: State): Line[] {
  const columns = affordableIndent(step, width);
  return indent(blocks(nodes, width - columns, state), columns);
}

function belowLabel(node: Blockquote | Details, width: number, state: State): Line[] {
  const { label, body } = labelled(node);
  return stack([label ? block(label, width, state) : [], indented(body, width, state)], false);
}

function opening(lines: Line[], node: RootContent): Line[] {
  if (lines.length > 0) lines[0].opens = node;
  return lines;
}

function synopsisBlock(node: BlockContent, width: number, state: State): Line[] {
  if (node.type !== 'paragraph' || isSentence(node)) return block(node, width, state);
  return markVersion(fill(node.children, width, state, { hanging: step }), node.data?.since);
}

function list(node: List, width: number, state: State): Line[] {
  const markers = node.children.map((item, index) => {
    const marker = item.data?.label ?? (node.ordered ? `${(node.start ?? 1) + index}.` : '•');
    const box = typeof item.checked === 'boolean' ? ` [${item.checked ? 'x' : ' '}]` : '';
    return styledLine(printable(marker) + box, styles.plain, state);
  });
  const column = affordableIndent(widest(markers) + 2, width + step);
  const items = node.children.map((item, index) => {
    const body = blocks(item.children, width - column, state, item.spread !== false);
    return markVersion(hang([markers[index]], body, column), item.data?.since);
  });
  return stack(items, node.spread === true || items.some((lines) => lines.length > 1));
}

function definitionList(node: DefinitionList, width: number, state: State): Line[] {
  const tags = node.children.map((item) => termsOf(item).flatMap((term) => termLines(term, width, state)));
  const ofArguments = node.children.some((item) => termsOf(item).some((term) => term.argument));
  const longest = widest(tags.flat());
  const besideTags = longest <= (ofArguments ? width / 2 : Math.min(shortTag, width / 4));
  const column = affordableIndent(besideTags ? longest + 2 : width < 50 ? step : tagColumn, width);
  const items = node.children.map((item, index) => {
    const descriptions = item.children.filter((child) => child.type === 'definitionDescription');
    const body = stack(
      descriptions.map(({ children, data }) => markVersion(blocks(children, width - column, state), data?.since)),
    );
    return opening(markVersion(hang(tags[index], body, column), item.data?.since), item);
  });
  return stack(items);
}

function termsOf(item: DefinitionItem): DefinitionTerm[] {
  return item.children.filter((child) => child.type === 'definitionTerm');
}

function termLines({ children, option, data }: DefinitionTerm, width: number, state: State): Line[] {
  // A wrapped tag goes further in than its description, so that the two cannot be confused.
  if (!option) return markVersion(fill(children, width, state, { hanging: tagColumn + step }), data?.since);
  const rows: [string, PhrasingContent[]][] = [
    [option.label ?? 'Command-Line Name:', children],
    ['Database Name:', [{ type: 'text', value: option.databaseName }]],
    ['Database Class:', [{ type: 'text', value: option.databaseClass }]],
  ];
  const column = rows[0][0].length + 1;
  return rows.flatMap(([label, value]) =>
    hang(
      [styledLine(printable(label), styles.plain, state)],
      fill(value, width - column, state, { style: styles.bold }),
      column,
    ),
  );
}

function standardOptions({ options, page }: StandardOptions, width: number, state: State): Line[] {
  const pointer: PhrasingContent[] = [
    { type: 'text', value: 'See the ' },
    { type: 'strong', children: [{ type: 'text', value: page }] },
    { type: 'text', value: ' manual entry for details on the standard options.' },
  ];
  return stack([nameColumns(options.toSorted(), width, state), fill(pointer, width, state)]);
}
