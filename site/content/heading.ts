import type { Heading, Nodes } from 'mdast';
import { attribute, type Content, html } from '../html.js';
import { type Article, GUIDES } from '../model/article.js';
import type { Place } from '../model/places.js';
import { phrasing } from './phrasing.js';
import type { State } from './state.js';

const properNames = /^(?:TCL|TK|TTK|UNIX|WINDOWS|LINUX|MAC|UNICODE|MOTIF|TCLLIB|INTERNET)$/;
const acronyms =
  /^(?:API|ASCII|ANSI|BOM|C|EOF|FAQ|GIF|GUI|I\/O|ID|IO|IP|ISO|JSON|MIME|OO|OS|POSIX|RE|SQL|UI|URI|URL|UTF|X|XML)$/;

function keepsCapitals(word: string, { page }: Article): boolean {
  const title = `${page.info.summary} ${page.info.manual}`;
  const isInTitle = (): boolean => title.includes(word) && title.split(/\W+/).includes(word);
  return acronyms.test(word) || /[\d_]|^[^AEIOUY]+$/.test(word) || (word.length > 1 && isInTitle());
}

/** A heading in capitals keeps its text, and the style sheet sets it as a sentence but for the words marked here. */
export function headingText(name: string, article: Article): Content {
  if (/\p{Ll}/u.test(name) || article.section === GUIDES) return name;
  const words = name.split(/([A-Z][A-Z\d_/]*)/).map((word, index) => {
    if (index % 2 === 0) return word;
    if (properNames.test(word)) return html`<span class="proper">${word}</span>`;
    return keepsCapitals(word, article) ? html`<span class="caps">${word}</span>` : word;
  });
  return html`<span class="sentence">${words}</span>`;
}

/** For the mouse. A keyboard has the outline, and would tire of one more stop at every entry. */
export function anchorLink({ id }: Place): Content {
  return html`<a class="anchor" href="#${id}" tabindex="-1" aria-hidden="true"></a>`;
}

/** Empty elements to put before a block, for the ids that it has beside those of its places. */
export function otherAnchors(node: Nodes, { article }: State): Content {
  return article.places.otherIds.get(node)?.map((id) => html`<div id="${id}"></div>`);
}

export function heading(node: Heading, state: State): Content {
  const place = state.article.places.byNode.get(node);
  const isPlain = place && node.children.every((child) => child.type === 'text');
  const content = isPlain ? headingText(place.name, state.article) : phrasing(node.children, { ...state, mode: 'tag' });
  const level = Math.min(place?.level ?? node.depth, 6);
  return html`<h${level}${attribute('id', place?.id)}${attribute('class', node.data?.align)}>${content}${place && anchorLink(place)}</h${level}>`;
}
