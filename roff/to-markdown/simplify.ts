// The page tree, reduced to what Markdown can say. Definition lists and synopses stay, for handlers.ts.
import type {
  Code,
  Html,
  Node,
  Parent,
  PhrasingContent,
  Root,
  RootContent,
  Table,
  TableCell,
  TableRow,
  Text,
} from 'mdast';
import { oneLine, plainText } from '../info.js';
import { stretches } from '../stretches.js';
import { headerRowsOf } from '../tables.js';
import type { DefinitionTerm, Directive, StandardOptions } from '../tree.js';
import { frontMatter } from './front-matter.js';
import { html, span, tidyPhrasing, versionAttributes } from './phrasing.js';

interface State {
  isManPage: boolean;
  /** The files and lines of the directives that are written out. */
  written: Set<string>;
}

type Rewrite<Type> = (node: Type, state: State) => RootContent[];

const rewrites: { [Type in RootContent as Type['type']]?: Rewrite<Type> } = {
  heading(node, state) {
    const depth = (state.isManPage ? Math.max(node.depth - 1, 1) : node.depth) as typeof node.depth;
    return [{ ...node, depth, children: [...anchorTags(node), ...tidyPhrasing(node.children, false)] }];
  },
  paragraph(node) {
    const children = [...anchorTags(node), ...tidyPhrasing(node.children, true)];
    return children.length > 0 ? [{ ...node, children }] : [];
  },
  table: (node, state) => [
    simplifyChildren({ ...node, children: [headerRow(node), ...node.children.slice(headerRowsOf(node))] }, state),
  ],
  definitionList: (node, state) =>
    stretches(node.children, (item) => item.data?.since).flatMap((children) =>
      division([simplifyChildren({ ...node, children }, state)], children[0].data?.since),
    ),
  listItem: (node, state) => [
    { ...node, children: division(simplifyChildren(node, state).children, node.data?.since) },
  ],
  tableCell(node) {
    const phrases = tidyPhrasing(node.children, true);
    return [{ ...node, children: phrases.map((child) => (child.type === 'break' ? html('<br>') : child)) }];
  },
  blockquote(node, state) {
    const alert = node.data?.alert;
    const { children } = simplifyChildren(node, state);
    return [{ ...node, children: alert ? [html(`[!${alert.toUpperCase()}]`), ...children] : children }];
  },
  details(node, state) {
    const [summary, ...body] = node.children;
    const opening = node.open ? '<details open>' : '<details>';
    const blocks = [...simplifyChildren({ type: 'root', children: body }, state).children, html('</details>')];
    if (summary.children.every((child) => child.type === 'text')) {
      return [html(`${opening}\n<summary>${asHtmlText(oneLine(plainText(summary)))}</summary>`), ...blocks];
    }
    // Markdown is read between tags only after a blank line.
    return [html(`${opening}\n<summary>`), ...simplifyNode(summary, state), html('</summary>'), ...blocks];
  },
  definitionTerm: (node) => [{ type: 'definitionTerm', children: tidyPhrasing(termText(node), false) }],
  display: (node) => [{ type: 'code', lang: 'text', value: plainText(node).trimEnd() }],
  indent: (node, state) => [{ type: 'blockquote', children: simplifyChildren(node, state).children }],
  code: (node, state) => [...directiveComments(node.data?.directives, state), fence(node)],
  standardOptions,
};

export function simplify(tree: Root): Root {
  const state: State = { isManPage: Boolean(tree.data?.page?.section), written: new Set() };
  const { children } = simplifyChildren(tree, state);
  const page = tree.data?.page;
  if (page?.section && children[0]?.type !== 'yaml') children.unshift(frontMatter(page));
  return { type: 'root', children: [...children, ...directiveComments(tree.data?.directives, state)] };
}

function simplifyChildren<Type extends Parent>(node: Type, state: State): Type {
  const children = stretches(node.children, (child) => child.data?.since).flatMap((group) => {
    const nodes = group.flatMap((child) => simplifyNode(child, state));
    // Only blocks can be put in a division: the rewrites of lists see to their items.
    return /^(list|definitionList|table)$/.test(node.type) ? nodes : division(nodes, group[0].data?.since);
  });
  return { ...node, children };
}

function simplifyNode(node: RootContent, state: State): RootContent[] {
  const rewrite = rewrites[node.type] as Rewrite<Node> | undefined;
  return rewrite?.(node, state) ?? ['children' in node ? simplifyChildren(node, state) : node];
}

/** The dialect's version mark around whole blocks. */
function division<Type extends RootContent>(nodes: Type[], version: string | undefined): (Type | Html)[] {
  if (version === undefined || nodes.length === 0) return nodes;
  return [html(`::: ${versionAttributes(version)}`), ...nodes, html(':::')];
}

/** A Markdown table has exactly one row of titles, so several are joined, and a table with none gets an empty one. */
function headerRow(table: Table): TableRow {
  const rows = table.children.slice(0, headerRowsOf(table));
  const children = table.children[0]?.children.map((_, column): TableCell => {
    return { type: 'tableCell', children: rows.flatMap((row) => [...row.children[column].children, text(' ')]) };
  });
  return { type: 'tableRow', children: children ?? [] };
}

function asHtmlText(value: string): string {
  return value.replace(/[&<>"\n]/g, (character) => `&#${character.charCodeAt(0)};`);
}

function anchorTags({ data }: Node): Html[] {
  return data?.anchors?.map((name) => html(`<a name="${asHtmlText(name)}"></a>`)) ?? [];
}

function text(value: string): Text {
  return { type: 'text', value };
}

function bold(value: string): PhrasingContent {
  return { type: 'strong', children: [text(value)] };
}

function termText({ children, option, argument }: DefinitionTerm): PhrasingContent[] {
  if (argument?.name && /^(in|out|in\/out)$/.test(argument.direction) && !/["{}]/.test(argument.type)) {
    return [span([text(argument.name)], `{.carg .${argument.direction.replace('/', '')} type="${argument.type}"}`)];
  }
  if (!option) return children;
  const { databaseName, databaseClass } = option;
  return [
    ...children,
    text(' (Database Name: '),
    bold(databaseName),
    text(', Database Class: '),
    bold(databaseClass),
    text(')'),
  ];
}

function standardOptions({ options, page }: StandardOptions): RootContent[] {
  const names = options.flatMap((option, index) => (index > 0 ? [text(', '), bold(option)] : [bold(option)]));
  const pointer = [text('See the '), bold(page), text(' manual entry for details on the standard options.')];
  return [names, pointer]
    .filter((children) => children.length > 0)
    .map((children) => ({ type: 'paragraph', children }));
}

/** Every fence gets a label, since in Tcl's dialect one without is an example. Italics decide how an example is tested. */
function fence(node: Code): Code {
  const lang = node.data?.example ? 'tcl' : (node.lang ?? 'text');
  const fonts = (['italic', 'bold'] as const).flatMap((font) => {
    const ranges = node.data?.fonts?.filter((run) => run[font]).map(({ start, end }) => `${start}-${end}`) ?? [];
    return ranges.length > 0 ? `${font}=${ranges.join(',')}` : [];
  });
  const others = node.meta?.split(/\s+/).filter((word) => !/^(italic|bold)=/.test(word)) ?? [];
  return { type: 'code', lang, meta: [...others, ...fonts].join(' ') || undefined, value: node.value };
}

function directiveComments(directives: Directive[] | undefined, state: State): RootContent[] {
  const unwritten = directives?.filter(({ file, line }) => !state.written.has(`${file}:${line}`)) ?? [];
  return unwritten.map(({ text, body, file, line }) => {
    state.written.add(`${file}:${line}`);
    const content = body.length > 0 ? `${[text, ...body].join('\n')}\n` : `${text} `;
    if (content.includes('-->'))
      throw new Error(`the directive on line ${line} holds "-->", which would end a Markdown comment`);
    return html(`<!-- doctest: ${content}-->`);
  });
}
