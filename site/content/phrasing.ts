import type { Image, InlineCode, Link, PhrasingContent, Strong, Text } from 'mdast';
import { pairInlineElements } from '../../roff/internal.js';
import { attribute, type Content, Html, html, markupOf } from '../html.js';
import { literalTarget, summarisedTarget } from '../links/literals.js';
import { proseLinks, seeAlsoLinks } from '../links/prose.js';
import { type Article, GUIDES } from '../model/article.js';
import { textOf } from '../model/text.js';
import { isWebUrl } from '../urls.js';
import { linkTo, type State, withLinks } from './state.js';
import { versionBadge } from './version.js';

type Handlers = {
  [Node in PhrasingContent as Node['type']]?: (
    node: Node,
    state: State,
    siblings: readonly PhrasingContent[],
    index: number,
  ) => Content;
};

function isInSeeAlso({ heading, entry }: State): boolean {
  return !entry && heading?.id === 'see-also';
}

function text({ value }: Pick<Text, 'value'>, state: State): Content {
  if (state.mode === 'tag') return value;
  return withLinks(value, isInSeeAlso(state) ? seeAlsoLinks(value, state) : proseLinks(value, state), state);
}

/** In a man page bold is what one types, unless it is a section's name or reads like a phrase of the prose. */
export function isCode(words: string, { section, places }: Article): boolean {
  if (section === GUIDES) return false;
  if (!/^[A-Z]/.test(words)) return true;
  return (
    !places.headings.has(words.toUpperCase()) &&
    !/^[A-Z][a-z]*(?:[ ,-]+[A-Za-z]+){2}|^[A-Z][A-Za-z ]+[:.!]$/.test(words)
  );
}

/** A line must not end on its dash. */
function isOption(words: string): boolean {
  return words.startsWith('-') && words.length < 26;
}

function literalElement(
  node: Strong | InlineCode,
  asCode: boolean,
  words: string,
  content: Content,
  state: State,
): Content {
  if (state.monospace) return html`<b>${content}</b>`;
  if (node.type === 'inlineCode') return html`<code class="span${isOption(words) && ' whole'}">${content}</code>`;
  if (!asCode) return html`<strong>${content}</strong>`;
  return isOption(words) ? html`<code class="whole">${content}</code>` : html`<code>${content}</code>`;
}

function literal(
  node: Strong | InlineCode,
  state: State,
  siblings: readonly PhrasingContent[],
  index: number,
): Content {
  const words = textOf(node);
  const asCode = node.type === 'inlineCode' || isCode(words, state.article);
  const mayLink = state.mode !== 'tag' && (asCode || /^[A-Z]/.test(words));
  const target = mayLink && findTarget(words, siblings, index, state);
  const content =
    node.type === 'inlineCode' ? words : phrasing(node.children, target ? { ...state, mode: 'tag' } : state);
  const element = literalElement(node, asCode, words, content, state);
  return target ? linkTo(target, element, state) : element;
}

function findTarget(words: string, siblings: readonly PhrasingContent[], index: number, state: State) {
  if (state.mode === 'summary') return summarisedTarget(words, state);
  const listed = isInSeeAlso(state) ? seeAlsoLinks(words, state)[0] : undefined;
  return listed?.end === words.length && listed.start === 0 ? listed.to : literalTarget(words, siblings, index, state);
}

/** A URL that is not safe, or a file that is not in the site, leaves its text. */
function link(node: Link, state: State): Content {
  const content = phrasing(node.children, { ...state, mode: 'tag' });
  const url = isWebUrl(node.url) ? node.url : localUrl(node, state);
  if (url === undefined)
    return /^[^/]*:/.test(node.url) && textOf(node) !== node.url ? [content, ` <${node.url}>`] : content;
  return html`<a href="${url}"${attribute('title', node.title)}>${content}</a>`;
}

function localUrl(node: Link | Image, { surround, article }: State): string | undefined {
  const url = surround.localUrl(node.url, node.type);
  const reason = `"${node.url}" is not part of the site, so the ${node.type} is left out`;
  if (url === undefined) surround.warn({ file: article.page.path, ...node.position?.start, reason });
  return url;
}

/** The site makes no outside request, so an image on the web becomes a link to it. */
function image(node: Image, state: State): Content {
  const alt = node.alt ?? '';
  if (isWebUrl(node.url)) return state.mode === 'tag' ? alt || node.url : linkTo(node.url, alt || node.url, state);
  const url = localUrl(node, state);
  const size = [attribute('width', node.data?.width), attribute('height', node.data?.height)];
  return url === undefined ? alt : html`<img src="${url}" alt="${alt}"${attribute('title', node.title)}${size}>`;
}

export function withoutComments(markup: string): string {
  return markup.replace(/<!--[\s\S]*?(?:-->|$)/g, '');
}

const handlers: Handlers = {
  text,
  strong: literal,
  inlineCode: literal,
  link,
  image,
  emphasis: (node, state) => html`<em>${phrasing(node.children, state)}</em>`,
  underline: (node, state) => html`<u>${phrasing(node.children, state)}</u>`,
  delete: (node, state) => html`<del>${phrasing(node.children, state)}</del>`,
  break: () => html`<br>`,
  html: ({ value }) => (/^<br ?\/?>$/i.test(value) ? html`<br>` : withoutComments(value)),
  versionMark: (node, state) =>
    html`<span class="since">${phrasing(node.children, state)} ${versionBadge(node.version)}</span>`,
  footnoteReference: ({ identifier, label }) =>
    html`<sup><a href="#_note-${encodeURIComponent(identifier)}">[${label ?? identifier}]</a></sup>`,
};

/** doctools writes a link as its text in italics and then its URL in brackets. */
function bracketedUrl(node: PhrasingContent, next: PhrasingContent | undefined): RegExpExecArray | null {
  return node.type === 'emphasis' && next?.type === 'text'
    ? /^ \[((?:https?|ftp):\/\/[^\s\]]+)\]/.exec(next.value)
    : null;
}

export function phrasing(nodes: readonly PhrasingContent[], state: State): Html {
  const paired = pairInlineElements(nodes);
  if (paired === nodes) return phrases(nodes, state);
  let markup = '';
  let pending: PhrasingContent[] = [];
  for (const node of paired) {
    if (node.type !== 'inlineElement') pending.push(node);
    else {
      markup += markupOf([
        phrases(pending, state),
        html`<${node.name}>${phrasing(node.children, state)}</${node.name}>`,
      ]);
      pending = [];
    }
  }
  return new Html(markup + phrases(pending, state).markup);
}

function phrases(nodes: readonly PhrasingContent[], state: State): Html {
  let markup = '';
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index];
    const url = state.mode === 'tag' ? null : bracketedUrl(node, nodes[index + 1]);
    if (url) {
      const rest = textOf(nodes[++index]).slice(url[0].length);
      markup += markupOf([linkTo(url[1], textOf(node), state), text({ value: rest }, state)]);
    } else markup += markupOf(handlers[node.type]?.(node as never, state, nodes, index) ?? textOf(node));
  }
  return new Html(markup);
}
