// The kinds of list, and the tag that each kind of item has.
import type { BlockContent, List, ListItem } from 'mdast';
import { oneLine } from '../info.js';
import type { DefinitionDescription, DefinitionItem, DefinitionList, DefinitionTerm } from '../tree.js';
import { phrasing } from './phrasing.js';
import { placed } from './source-file.js';
import { type Extent, endOf, implied, inFont, type Mark, type Run, spaced, textOf } from './tokens.js';

export interface Item {
  mark: Mark;
  blocks: BlockContent[];
  /** Of the last thing in it. */
  last: Extent;
}

export interface OpenList {
  begin: Mark;
  /** Undefined if `list_begin` names no type that there is. */
  type: string | undefined;
  items: Item[];
}

const typeNames: Record<string, string[]> = {
  arguments: ['arg', 'args'],
  commands: ['cmd', 'cmds'],
  definitions: [],
  enumerated: ['enum'],
  itemized: ['bullet', 'item'],
  options: ['opt', 'opts'],
  tkoptions: ['tkoption'],
};

export const listTypes = Object.keys(typeNames);

export function listTypeNamed(name: string): string | undefined {
  return listTypes.find((type) => type === name || typeNames[type].includes(name));
}

function argumentTag({ args: [type, name, mode = []], ...at }: Mark): Run[] {
  const direction = mode.length > 0 ? [implied(`(${textOf(mode)})`, endOf(at))] : [];
  return spaced([type, inFont('italic', name), direction]);
}

function optionTag({ args: [name, argument = []] }: Mark): Run[] {
  return spaced([inFont('bold', name), argument]);
}

/** Each command that starts an item: the type of list that it belongs in, and its tag if it has one. */
export const itemKinds: Record<string, { list: string; tag?: (mark: Mark) => Run[] }> = {
  item: { list: 'itemized' },
  enum: { list: 'enumerated' },
  def: { list: 'definitions', tag: ({ args }) => spaced(args) },
  call: { list: 'definitions', tag: ({ args }) => spaced(args) },
  arg_def: { list: 'arguments', tag: argumentTag },
  opt_def: { list: 'options', tag: optionTag },
  cmd_def: { list: 'commands', tag: ({ args }) => inFont('bold', args[0]) },
  tkoption_def: { list: 'tkoptions', tag: ({ args }) => inFont('bold', args[0]) },
};

function termOf(mark: Mark): DefinitionTerm {
  const term: DefinitionTerm = { type: 'definitionTerm', children: phrasing(itemKinds[mark.name].tag?.(mark) ?? []) };
  if (mark.name === 'tkoption_def') {
    const [, databaseName, databaseClass] = mark.args.map((runs) => oneLine(textOf(runs)));
    term.option = { databaseName, databaseClass, label: 'Command-Line Switch:' };
  }
  return placed(term, mark);
}

/** Tags with nothing between them share the description that follows. */
function definitionItems(items: Item[]): DefinitionItem[] {
  const result: DefinitionItem[] = [];
  let first = 0;
  for (const [index, { mark, blocks, last }] of items.entries()) {
    if (blocks.length === 0 && index < items.length - 1) continue;
    const terms = items.slice(first, index + 1).map((item) => termOf(item.mark));
    const body = placed<DefinitionDescription>({ type: 'definitionDescription', children: blocks }, endOf(mark), last);
    result.push(
      placed<DefinitionItem>({ type: 'definitionItem', children: [...terms, body] }, items[first].mark, last),
    );
    first = index + 1;
  }
  return result;
}

/** The items decide what a list is, so that one whose type is mistaken loses no tag. */
export function listNodes({ begin, items }: OpenList, end: Extent): BlockContent[] {
  if (items.length === 0) return [];
  if (items.some(({ mark }) => itemKinds[mark.name].tag)) {
    return [placed<DefinitionList>({ type: 'definitionList', children: definitionItems(items) }, begin, end)];
  }
  const ordered = items[0].mark.name === 'enum';
  const children = items.map(({ mark, blocks, last }, index) => {
    const data = { label: ordered ? `[${index + 1}]` : '•' };
    return placed<ListItem>({ type: 'listItem', spread: blocks.length > 1, children: blocks, data }, mark, last);
  });
  return [placed<List>({ type: 'list', ordered, start: ordered ? 1 : null, spread: false, children }, begin, end)];
}
