// The Markdown copy of a page. It is for reading, so it has none of the dialect that `convert` needs to lose nothing.
import type { Nodes, PhrasingContent, RootContent, Table, TableRow } from 'mdast';
import type { DefinitionItem, DefinitionTerm } from '../../roff/index.js';
import { headerRowsOf } from '../../roff/internal.js';
import { withoutComments } from '../content/phrasing.js';
import { type Article, C_API } from '../model/article.js';
import { childrenOf, textOf } from '../model/text.js';
import { type Copying, escapeText, fenceFor, phrases, versionNote } from './phrases.js';

type Handlers = { [Node in RootContent as Node['type']]?: (node: Node, copying: Copying) => string };

/** As llmstxt.org has it. No source of the site has such a name, so the copy may lie beside any. */
export function copyPath(article: Article): string {
  return `${article.path}.md`;
}

/** What would start another kind of block, and the spaces before it. */
const blockStart = /^\s*(?:(\d+)(?=[.)](?: |$))|(?=[#>=|]|:-|[-+](?![a-z\d])|<!--))|^\s+/i;

function asLine(markdown: string): string {
  const found = blockStart.exec(markdown);
  if (!found) return markdown;
  const rest = markdown.slice(found[0].length);
  if (rest.startsWith('<!---->')) return asLine(rest.slice('<!---->'.length));
  return (found[1] ?? '') + (found[1] || blockStart.test(rest) ? '\\' : '') + rest;
}

function asParagraph(markdown: string): string {
  if (!markdown.includes('\n')) return asLine(markdown);
  return markdown.split('\n').map(asLine).filter(Boolean).join('\n').trimEnd();
}

function oneLine(nodes: readonly PhrasingContent[], copying: Copying, lineBreak = ' '): string {
  return phrases(nodes, copying).replaceAll('  \n', lineBreak).trim();
}

function fenced(text: string, language: string): string {
  const fence = fenceFor(text, 3);
  return `${fence}${language.replace(/[^\w+#.-]/g, '')}\n${text}\n${fence}`;
}

function indented(marker: string, markdown: string, indent = ' '.repeat(marker.length)): string {
  return marker + markdown.replace(/\n(?!\n)/g, `\n${indent}`);
}

function quoted(markdown: string): string {
  return `> ${markdown.replaceAll('\n', '\n> ')}`;
}

function term({ children, option }: DefinitionTerm, copying: Copying): string {
  const names = option && `database name ${option.databaseName}, class ${option.databaseClass}`;
  return oneLine(children, copying) + (names ? ` (${escapeText(names)})` : '');
}

function definition({ children, data }: DefinitionItem, copying: Copying): string {
  const terms = children.flatMap((child) => (child.type === 'definitionTerm' ? term(child, copying) : []));
  const since = data?.since === undefined ? '' : ` ${versionNote(data.since)}`;
  const description = children.flatMap((child) => (child.type === 'definitionDescription' ? child.children : []));
  return indented('- ', joined([asParagraph(terms.join('  \n') + since), blocks(description, copying)]));
}

/** A Markdown table has exactly one row of titles. */
function table(node: Table, copying: Copying): string {
  const cells = ({ children }: TableRow): string[] =>
    children.map((cell) => oneLine(cell.children, copying, '<br>').replaceAll('|', '\\|'));
  const rows = node.children.map(cells);
  const header = rows.splice(0, headerRowsOf(node));
  const columns = Array.from({ length: Math.max(1, ...[...header, ...rows].map((row) => row.length)) });
  const titles = columns.map((_, column) => header.map((row) => row[column] ?? '').join(' '));
  return [titles, columns.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n');
}

const handlers: Handlers = {
  paragraph: (node, copying) => asParagraph(phrases(node.children, copying)),
  heading(node, copying) {
    const level = Math.min(copying.article.places.byNode.get(node)?.level ?? node.depth, 6);
    return `${'#'.repeat(level)} ${oneLine(node.children, copying).replace(/#$/, '\\#')}`;
  },
  code: (node, { article }) =>
    fenced(node.value, node.lang ?? (node.data?.example && article.section !== C_API ? 'tcl' : '')),
  display: (node) => fenced(textOf(node), ''),
  list: (node, copying) =>
    joined(
      node.children.map(({ children, checked }, index) => {
        const task = typeof checked === 'boolean' ? `[${checked ? 'x' : ' '}] ` : '';
        return indented(node.ordered ? `${(node.start ?? 1) + index}. ` : '- ', task + blocks(children, copying));
      }),
    ),
  definitionList: (node, copying) => joined(node.children.map((item) => definition(item, copying))),
  blockquote: ({ children, data }, copying) =>
    quoted((data?.alert ? `[!${data.alert.toUpperCase()}]\n` : '') + blocks(children, copying)),
  table,
  standardOptions: ({ options, page }) =>
    `Standard options, described in ${escapeText(page)}: ${escapeText(options.join(', '))}`,
  footnoteDefinition: (node, copying) =>
    indented(`[^${encodeURIComponent(node.identifier)}]: `, blocks(node.children, copying), '    '),
  thematicBreak: () => '***',
  html: ({ value }) => asParagraph(escapeText(withoutComments(value))),
};

function joined(parts: readonly string[]): string {
  return parts.filter(Boolean).join('\n\n');
}

function blocks(nodes: readonly Nodes[], copying: Copying): string {
  let markdown = '';
  let since: string | undefined;
  for (const node of nodes) {
    const handler = handlers[node.type as keyof Handlers];
    const block = handler ? handler(node as never, copying) : blocks(childrenOf(node), copying);
    const note = node.data?.since !== undefined && node.data.since !== since && `${versionNote(node.data.since)}\n\n`;
    since = node.data?.since;
    if (block) markdown += (markdown && '\n\n') + (note || '') + block;
  }
  return markdown;
}

export function markdownCopy(copying: Copying): string {
  const { title, page, body, places, titleId } = copying.article;
  const { section, names, summary } = page.info;
  const hasNameSection = places.headings.has('NAME') && titleId === undefined;
  const lead = hasNameSection ? '' : [names.join(', '), summary].filter(Boolean).join(' — ');
  const heading = `# ${escapeText(section ? `${title}(${section})` : title)}`;
  return `${joined([heading, asParagraph(escapeText(lead)), blocks(body, copying)])}\n`;
}
