// The node that each element stands for. One that is not listed leaves its content.
import type { Element } from 'hast';
import type { Heading, ListItem, Paragraph, PhrasingContent, RootContent } from 'mdast';
import { plainText } from '../../info.js';
import type { InlineElement } from '../../inline-elements.js';
import type { DefinitionItem } from '../../tree.js';
import { alignmentOf, asBlocks, blocksIn, eachPart, isPhrase, phrasesIn } from './content.js';
import { attribute, type Handler, type State } from './state.js';
import { table } from './table.js';

type Wrap = (children: PhrasingContent[]) => PhrasingContent | PhrasingContent[];

/** Such an element around whole paragraphs applies to each of them. */
function wrapped(nodes: RootContent[], wrap: Wrap, state: State): RootContent[] {
  const placed = (children: PhrasingContent[], position = state.position): PhrasingContent[] =>
    [wrap(children)].flat().map((node) => ({ position, ...node }));
  if (nodes.every(isPhrase)) return nodes.length > 0 ? placed(nodes) : [];
  return asBlocks(nodes, state).map((block) => {
    if (block.type !== 'paragraph' && block.type !== 'heading') return block;
    return { ...block, children: placed(block.children, block.position) };
  });
}

function styled(wrap: Wrap): Handler {
  return (element, state) => wrapped(state.read(element.children, state), wrap, state);
}

function betweenTags(element: InlineElement['name'], children: PhrasingContent[]): PhrasingContent[] {
  const tag = (value: string): PhrasingContent => ({ type: 'html', value, data: { element } });
  return [tag(`<${element}>`), ...children, tag(`</${element}>`)];
}

function inlineElement(name: InlineElement['name']): Handler {
  return styled((children) => betweenTags(name, children));
}

const strong = styled((children) => ({ type: 'strong', children }));
const emphasis = styled((children) => ({ type: 'emphasis', children }));
const deleted = styled((children) => ({ type: 'delete', children }));
const underline = styled((children) => ({ type: 'underline', children }));

/** Code that holds a link or fonts keeps them. */
const code = styled((children) =>
  children.every((child) => child.type === 'text')
    ? { type: 'inlineCode', value: children.map(plainText).join('') }
    : betweenTags('samp', children),
);

function link(element: Element, state: State): RootContent[] {
  const [url, title] = [attribute(element, 'href'), attribute(element, 'title')];
  const content = state.read(element.children, state);
  return url === undefined ? content : wrapped(content, (children) => ({ type: 'link', url, title, children }), state);
}

function image(element: Element, { position }: State): RootContent {
  const [url, alt = '', title] = ['src', 'alt', 'title'].map((name) => attribute(element, name));
  const [width, height] = ['width', 'height'].map(
    (name) => Number(/^\d+(?=(px)?$)/.exec(attribute(element, name) ?? '')?.[0]) || undefined,
  );
  return url
    ? { type: 'image', url, alt, title, data: { width, height }, position }
    : { type: 'text', value: alt, position };
}

function aligned<Block extends RootContent>(block: Block, element: Element): Block {
  const align = alignmentOf(element);
  const isText = block.type === 'paragraph' || block.type === 'heading';
  return align && isText ? { ...block, data: { align, ...block.data } } : block;
}

function division(element: Element, state: State): RootContent[] {
  return blocksIn(element, state).map((block) => aligned(block, element));
}

function heading(element: Element, state: State): RootContent {
  const { position } = state;
  const depth = Number(element.tagName[1]) as Heading['depth'];
  return aligned({ type: 'heading', depth, children: phrasesIn(element, state), position }, element);
}

function typedText(node: Element['children'][number]): string {
  if (node.type === 'element') return node.tagName === 'br' ? '\n' : node.children.map(typedText).join('');
  return node.type === 'text' ? node.value : '';
}

/** It has no map to the source, so it is no example. */
function preformatted(element: Element, state: State): RootContent[] {
  const { position, met } = state;
  const content = state.read(element.children, state);
  if (state.met > met) return asBlocks(content, state);
  const value = typedText(element).replace(/^\n+/, '').trimEnd();
  return [{ type: 'code', value, data: { example: false, fonts: [], spans: [], directives: [] }, position }];
}

function details(element: Element, state: State): RootContent {
  const { position } = state;
  const summary: Paragraph = { type: 'paragraph', children: [], position };
  const body = element.children.flatMap((child) => {
    if (child.type !== 'element' || child.tagName !== 'summary' || summary.children.length > 0)
      return state.read([child], state);
    summary.children = phrasesIn(child, state);
    return [];
  });
  if (summary.children.length === 0) summary.children = [{ type: 'text', value: 'Details', position }];
  return {
    type: 'details',
    open: Boolean(element.properties.open),
    children: [summary, ...asBlocks(body, state)],
    position,
  };
}

function listItem(element: Element, state: State): ListItem {
  const { position } = state;
  const children = blocksIn(element, state);
  return { type: 'listItem', spread: children.length > 1, children, position };
}

function list(element: Element, state: State): RootContent[] {
  const { position } = state;
  const stray: RootContent[] = [];
  const children: ListItem[] = [];
  const keepStray = (): void => {
    const last = children.at(-1);
    if (last) last.children = last.children.concat(asBlocks(stray.splice(0), state));
  };
  eachPart(
    element,
    ['li'],
    state,
    (item) => {
      keepStray();
      children.push(listItem(item, state));
    },
    stray,
  );
  keepStray();
  const ordered = element.tagName === 'ol';
  const start = ordered ? Number(/^\d{1,9}$/.exec(attribute(element, 'start') ?? '')?.[0] ?? 1) : null;
  const lists: RootContent[] =
    children.length > 0 ? [{ type: 'list', ordered, start, spread: false, children, position }] : [];
  return [...asBlocks(stray, state), ...lists];
}

function definitionList(element: Element, state: State): RootContent[] {
  const stray: RootContent[] = [];
  const items: DefinitionItem[] = [];
  const take = (part: Element): void => {
    const { position } = state;
    let description = items.at(-1)?.children.findLast((child) => child.type === 'definitionDescription');
    if (!description || (part.tagName === 'dt' && description.children.length > 0)) {
      description = { type: 'definitionDescription', children: [], position };
      items.push({ type: 'definitionItem', children: [description], position });
    }
    if (part.tagName === 'dd') for (const block of blocksIn(part, state)) description.children.push(block);
    else items.at(-1)?.children.splice(-1, 0, { type: 'definitionTerm', children: phrasesIn(part, state), position });
  };
  const { position } = state;
  eachPart(element, ['dt', 'dd'], state, take, stray);
  // A description with no term is only indented.
  const untagged = items[0]?.children.length === 1 ? items.shift()?.children[0] : undefined;
  const blocks: RootContent[] = asBlocks(stray, state);
  if (untagged?.type === 'definitionDescription') blocks.push({ ...untagged, type: 'indent' });
  return items.length > 0 ? [...blocks, { type: 'definitionList', children: items, position }] : blocks;
}

const handlersByNames: Record<string, Handler> = {
  'b strong': strong,
  'i em var cite dfn': emphasis,
  's del strike': deleted,
  'u ins': underline,
  'code tt samp': code,
  kbd: inlineElement('kbd'),
  sub: inlineElement('sub'),
  sup: inlineElement('sup'),
  mark: inlineElement('mark'),
  q(element, state) {
    const mark = (value: string): RootContent => ({ type: 'text', value, position: state.position });
    return [mark('“'), ...state.read(element.children, state), mark('”')];
  },
  a: link,
  img: image,
  br: (_element, { position }) => ({ type: 'break', position }),
  hr: (_element, { position }) => ({ type: 'thematicBreak', position }),
  'p div center section figure figcaption caption summary dt dd': division,
  'h1 h2 h3 h4 h5 h6': heading,
  blockquote: (element, state) => ({
    type: 'blockquote',
    position: state.position,
    children: blocksIn(element, state),
  }),
  pre: preformatted,
  details,
  'ul ol': list,
  li: (element, state) => ({
    type: 'list',
    ordered: false,
    position: state.position,
    children: [listItem(element, state)],
  }),
  dl: definitionList,
  table,
};

export const handlers: Map<string, Handler> = new Map(
  Object.entries(handlersByNames).flatMap(([names, handler]) => names.split(' ').map((name) => [name, handler])),
);
