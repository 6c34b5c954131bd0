// remark-rehype takes no handlers from another plugin. It reads `hName`, `hProperties` and `hChildren` in a node's data.
import type { Element, ElementContent, Properties } from 'hast';
import type { Data, Node, Parent, PhrasingContent, Root, RootContent, Table, Text } from 'mdast';
import { plainText } from './info.js';
import { headerRowsOf } from './tables.js';
import type { DefinitionTerm, StandardOptions } from './tree.js';

interface Hints {
  hName?: string;
  hProperties?: Properties;
  hChildren?: ElementContent[];
}

function hint(node: Node, hints: Hints): void {
  node.data = { ...node.data, ...hints } as Data;
}

function element(tagName: string, children: (ElementContent | string)[], properties: Properties = {}): Element {
  const content = children.map(
    (child): ElementContent => (typeof child === 'string' ? { type: 'text', value: child } : child),
  );
  return { type: 'element', tagName, properties, children: content };
}

/** Empty text, so that only HTML shows what it adds. */
function note(className: string, content: (ElementContent | string)[]): Text {
  const node: Text = { type: 'text', value: '' };
  hint(node, {
    hName: 'small',
    hProperties: { className: [className] },
    hChildren: element('small', content).children,
  });
  return node;
}

function versionLabel(version: string): string {
  return version ? `(new in ${version})` : '(new or changed)';
}

const phraseNames: Partial<Record<PhrasingContent['type'], string>> = { strong: 'strong', emphasis: 'em' };

/** For a display, whose spaces remark-rehype would trim, and a row, in which it would write every covered cell. */
function toHtml(node: PhrasingContent, lineBreak: ElementContent): ElementContent {
  const children = 'children' in node ? node.children.map((child) => toHtml(child, lineBreak)) : [];
  if (node.type === 'break') return { ...lineBreak };
  if (node.type === 'inlineCode') return element('code', [node.value]);
  if (node.type === 'link') return element('a', children, { href: node.url });
  const { hName, hProperties, hChildren } = (node.data ?? {}) as Hints;
  const name = hName ?? phraseNames[node.type];
  return name ? element(name, hChildren ?? children, hProperties) : { type: 'text', value: plainText(node) };
}

function term(node: DefinitionTerm): void {
  hint(node, { hName: 'dt' });
  if (!node.option) return;
  const { databaseName, databaseClass } = node.option;
  const [name, kind] = [databaseName, databaseClass].map((value) => element('code', [value]));
  node.children.push(note('database', [' (Database Name: ', name, ', Database Class: ', kind, ')']));
}

function standardOptions(node: StandardOptions): void {
  const items = node.options.map((option) => element('li', [element('code', [option])]));
  const pointer = ['See the ', element('code', [node.page]), ' manual entry for details on the standard options.'];
  hint(node, {
    hName: 'div',
    hProperties: { className: ['standard-options'] },
    hChildren: [element('ul', items), element('p', pointer)],
  });
}

/** remark-rehype takes exactly the first row for the header, and knows no spans. Any other table is given whole. */
function table(node: Table): void {
  const count = headerRowsOf(node);
  const rows = node.children.map((row, index) => {
    const cells = row.children.flatMap(({ children, data }, column) => {
      const align = data?.align ?? node.align?.[column];
      const properties = {
        colSpan: data?.colSpan,
        rowSpan: data?.rowSpan,
        style: align ? `text-align: ${align}` : undefined,
      };
      const content = children.map((child) => toHtml(child, element('br', [])));
      return data?.covered ? [] : element(index < count ? 'th' : 'td', content, properties);
    });
    return element('tr', cells);
  });
  const isUsual =
    count === 1 && node.children.every((row) => row.children.every(({ data }) => !data?.covered && !data?.align));
  const head = count > 0 ? [element('thead', rows.slice(0, count))] : [];
  if (!isUsual) hint(node, { hChildren: [...head, element('tbody', rows.slice(count))] });
}

const hinters: { [Type in RootContent as Type['type']]?: (node: Type) => void } = {
  definitionList: (node) => hint(node, { hName: 'dl' }),
  definitionTerm: term,
  definitionDescription: (node) => hint(node, { hName: 'dd' }),
  synopsis: (node) => hint(node, { hProperties: { className: ['synopsis'] } }),
  indent: (node) => hint(node, { hProperties: { className: ['indent'] } }),
  display: (node) =>
    hint(node, { hName: 'pre', hChildren: node.children.map((child) => toHtml(child, { type: 'text', value: '\n' })) }),
  code: (node) => void (node.data?.example && hint(node, { hProperties: { className: ['language-tcl'] } })),
  underline: (node) => hint(node, { hName: 'u' }),
  versionMark: (node) => hint(node, { hName: 'span' }),
  standardOptions,
  table,
};

const holdsPhrases = new Set(['paragraph', 'heading', 'definitionTerm', 'tableCell', 'versionMark']);

/** The label ends the node's first words. False if it has none that a label could follow. */
function addLabel(node: RootContent, version: string): boolean {
  if (!('children' in node) || node.type === 'display') return false;
  if (!holdsPhrases.has(node.type)) return node.children.length > 0 && addLabel(node.children[0], version);
  (node as Parent).children.push(note('version', [` ${versionLabel(version)}`]));
  return true;
}

/** Neighbours of one version share a label. */
function labelVersions(parent: Parent): void {
  parent.children = parent.children.flatMap((node, index, siblings): RootContent[] => {
    const version = node.type === 'versionMark' ? node.version : node.data?.since;
    if (version === undefined || siblings[index - 1]?.data?.since === version || addLabel(node, version)) return [node];
    const label: RootContent = { type: 'paragraph', children: [note('version', [versionLabel(version)])] };
    // An item of a list can have no paragraph beside it.
    if (node.type !== 'listItem') return [label, node];
    node.children.unshift(label);
    return [node];
  });
}

function visit(node: Root | RootContent): void {
  if ('children' in node) {
    labelVersions(node);
    for (const child of node.children) visit(child);
  }
  if (node.type === 'root') return;
  hinters[node.type]?.(node as never);
  const dataSince = node.type === 'versionMark' ? node.version : node.data?.since;
  if (dataSince !== undefined)
    hint(node, { hProperties: { ...(node.data as Hints | undefined)?.hProperties, dataSince } });
}

const hinted = new WeakSet<Root>();

export function addHtmlHints(tree: Root): undefined {
  if (!hinted.has(tree)) visit(tree);
  hinted.add(tree);
}
