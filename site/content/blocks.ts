import type {
  Blockquote,
  FootnoteDefinition,
  List,
  Paragraph,
  PhrasingContent,
  RootContent,
  Table,
  TableRow,
} from 'mdast';
import type { Details, Display, Synopsis } from '../../roff/index.js';
import { alertLabel, asCode, headerRowsOf, isSentence } from '../../roff/internal.js';
import { attribute, type Content, html, lines, separated } from '../html.js';
import { C_API } from '../model/article.js';
import { textOf } from '../model/text.js';
import { definitionList, standardOptions } from './definitions.js';
import { codeBlock } from './example.js';
import { heading, otherAnchors } from './heading.js';
import { phrasing, withoutComments } from './phrasing.js';
import { signature } from './signature.js';
import { linkTo, type State } from './state.js';
import { withTabStops } from './tab-stops.js';
import { versionBadge } from './version.js';

type Handlers = { [Node in RootContent as Node['type']]?: (node: Node, state: State) => Content };

function keywords(state: State): Content {
  const items = state.article.page.info.keywords.map((keyword) => {
    const url = state.surround.keywordUrl(keyword);
    return html`<li>${url ? linkTo(url, keyword, state) : keyword}</li>`;
  });
  return html`<ul class="keywords">${separated(items, ' ')}</ul>`;
}

function paragraph(node: Paragraph, state: State): Content {
  const { places, page } = state.article;
  const listsKeywords =
    state.heading?.id === 'keywords' &&
    textOf(node).replace(/[\s,]/g, '') === page.info.keywords.join('').replace(/\s/g, '');
  if (listsKeywords) return keywords(state);
  // It held only an anchor.
  if (node.children.length === 0) return undefined;
  return html`<p${attribute('id', places.byNode.get(node)?.id)}${attribute('class', node.data?.align)}>${phrasing(node.children, state)}</p>`;
}

function list(node: List, state: State): Content {
  const items = node.children.map(({ children, checked, data }) => {
    const mark = typeof checked === 'boolean' && html`<span class="task">${checked ? '☑' : '☐'}</span>`;
    return html`<li>${mark}${marked(data?.since, blocks(children, state))}</li>`;
  });
  if (!node.ordered) return html`<ul>${lines(items)}</ul>`;
  return html`<ol${attribute('start', node.start !== 1 && node.start)}>${lines(items)}</ol>`;
}

/**
 * A table of nothing but bold words lists names, with no sentence to tell of what kind. They are the page's own
 * entries, or commands if nearly all of them are.
 */
function modeOf({ children: rows }: Table, state: State): State['mode'] {
  const parts = rows.flatMap((row) => row.children.flatMap((cell) => cell.children));
  const names = parts.filter((part) => part.type === 'strong').map(textOf);
  const isList = parts.every((part) => part.type === 'strong' || /^[\s,]*$/.test(textOf(part)));
  if (!isList || names.every((name) => name.startsWith('-'))) return state.mode;
  const { catalogue, article } = state;
  const foreign = names.filter((name) => !article.places.entries.has(name) && catalogue.call(name, article));
  return foreign.length > names.length * 0.6 ? state.mode : 'summary';
}

function tableRow(row: TableRow, tag: 'th' | 'td', { align }: Table, state: State): Content {
  const cells = row.children.map(({ children, data }, column) => {
    if (data?.covered) return undefined;
    const content = phrasing(children, state);
    const name = content.markup ? tag : 'td';
    const side = data?.align ?? align?.[column];
    const spans = [attribute('colspan', data?.colSpan), attribute('rowspan', data?.rowSpan)];
    return html`<${name}${attribute('class', side !== 'left' && side)}${spans}>${content}</${name}>`;
  });
  return html`<tr>${cells}</tr>`;
}

function table(node: Table, outer: State): Content {
  const state: State = { ...outer, mode: modeOf(node, outer) };
  const group = (rows: TableRow[], tag: 'th' | 'td'): Content =>
    lines(rows.map((row) => tableRow(row, tag, node, state)));
  const count = headerRowsOf(node);
  const head = count > 0 && html`<thead>${group(node.children.slice(0, count), 'th')}</thead>`;
  const isSpanned = node.children.some((row) => row.children.some((cell) => cell.data?.covered));
  return html`<div class="table${isSpanned && ' spanned'}" tabindex="0">
    <table>${head}<tbody>${group(node.children.slice(count), 'td')}</tbody></table>
  </div>`;
}

function splitAtBreaks(nodes: readonly PhrasingContent[]): PhrasingContent[][] {
  const parts: PhrasingContent[][] = [[]];
  for (const node of nodes) {
    if (node.type === 'break') parts.push([]);
    else parts[parts.length - 1].push(node);
  }
  return parts;
}

/** Each call has a line of its own, on which a C function's return type joins it. */
function synopsisLines(node: Paragraph, state: State): Content {
  if (isSentence(node))
    return html`<p class="sentences">${phrasing(node.children, { ...state, monospace: false })}</p>`;
  const calls: Content[][] = [];
  let isOpen = false;
  for (const line of splitAtBreaks(node.children)) {
    const content = signature(line, state);
    if (isOpen) calls[calls.length - 1].push(' ', content);
    else calls.push([content]);
    const text = line.map(textOf).join('');
    isOpen = state.article.section === C_API && (/^[\w *]+$/.test(text) || text.endsWith(','));
  }
  return calls.map((call) => html`<p>${call}</p>`);
}

function synopsis(node: Synopsis, state: State): Content {
  const inner: State = { ...state, mode: 'summary', monospace: true };
  const content = node.children.map((child) =>
    child.type === 'paragraph' ? marked(child.data?.since, synopsisLines(child, inner)) : blocks([child], inner),
  );
  return html`<div class="synopsis">${lines(content)}</div>`;
}

function display(node: Display, state: State): Content {
  const { children, data } = node;
  const code = asCode(node);
  if (code && state.surround.example(code)) return codeBlock(code, state);
  const content = withTabStops(phrasing(children, { ...state, monospace: true }), data?.tabStops);
  return html`<pre class="display" tabindex="0">${content}</pre>`;
}

function blockquote({ children, data }: Blockquote, state: State): Content {
  if (!data?.alert) return html`<blockquote>${blocks(children, state)}</blockquote>`;
  return html`<div class="alert alert-${data.alert}" role="note">
    <p class="alert-title">${alertLabel(data.alert)}</p>${blocks(children, state)}
  </div>`;
}

/** The summary is a button, so its words do not become links. */
function details({ open, children: [summary, ...body] }: Details, state: State): Content {
  return html`<details class="disclosure"${open && html` open`}>
    <summary>${phrasing(summary.children, { ...state, mode: 'tag' })}</summary>${blocks(body, state)}
  </details>`;
}

function footnote({ identifier, label, children }: FootnoteDefinition, state: State): Content {
  return html`<div class="footnote" id="_note-${encodeURIComponent(identifier)}"><span>[${label ?? identifier}]</span><div>${blocks(children, state)}</div></div>`;
}

const handlers: Handlers = {
  heading,
  paragraph,
  list,
  table,
  synopsis,
  definitionList,
  standardOptions,
  code: codeBlock,
  footnoteDefinition: footnote,
  display,
  indent: (node, state) => html`<div class="indent">${blocks(node.children, state)}</div>`,
  blockquote,
  details,
  thematicBreak: () => html`<hr>`,
  html: ({ value }) => withoutComments(value).trim() && html`<p class="markup">${withoutComments(value).trim()}</p>`,
};

function marked(version: string | undefined, content: Content): Content {
  return version === undefined ? content : html`<div class="since">${versionBadge(version)}${content}</div>`;
}

/** Neighbours of one version share a mark, which never covers a heading. */
export function blocks(nodes: readonly RootContent[], outer: State): Content {
  const runs: { version: string | undefined; parts: Content[] }[] = [];
  let state = outer;
  for (const node of nodes) {
    if (node.type === 'heading') state = { ...state, heading: state.article.places.byNode.get(node) };
    const version = node.type === 'heading' ? undefined : node.data?.since;
    if (runs.length === 0 || runs[runs.length - 1].version !== version) runs.push({ version, parts: [] });
    runs[runs.length - 1].parts.push(otherAnchors(node, state), handlers[node.type]?.(node as never, state));
  }
  return lines(runs.map(({ version, parts }) => marked(version, lines(parts))));
}
