import type { Code, RootContent } from 'mdast';
import type { ExampleContext, Verdict } from '../../doctest/index.js';
import type { Diagnostic } from '../../roff/index.js';
import { type Content, html } from '../html.js';
import type { OutsideTarget, Target } from '../links/catalogue.js';
import type { Scope } from '../links/literals.js';
import type { TextLink } from '../links/prose.js';
import { encodePath, relativeUrl } from '../urls.js';

/** What the site knows of a block of Tcl. */
export interface Example {
  node: Code;
  /** What Run needs. */
  context: ExampleContext;
  /** Absent when the examples were not tested. */
  verdict?: Verdict;
  /** The anchor by which the status page leads to it. */
  id?: string;
}

/** What a page needs of the site around it. */
export interface Surround {
  example(node: Code): Example | undefined;
  /** The URL for a link or an image that the author wrote with a relative path. */
  localUrl(url: string, kind: 'link' | 'image'): string | undefined;
  keywordUrl(keyword: string): string | undefined;
  warn(diagnostic: Diagnostic): void;
}

/** Passed down while a page is rendered. A part that changes it passes a copy. */
export interface State extends Scope {
  surround: Surround;
  /** Renders blocks, for the handlers that hold some. */
  blocks(nodes: readonly RootContent[], state: State): Content;
  /** `tag`: a heading, a term or a link, whose words never link. `summary`: bold words lead to the page's own entries. */
  mode: 'prose' | 'tag' | 'summary';
  /** Whether bold is set in the font of code already. */
  monospace: boolean;
}

function outsideUrl({ site, page, anchor }: OutsideTarget, from: Scope['article']): string {
  const root = /^(?:\/|https?:)/i.test(site.url) ? '' : relativeUrl(from.path, '');
  return root + site.url + encodePath(page.path.replace(/^\/+/, '')) + (anchor && `#${anchor}`);
}

export function urlOf(target: Target, from: Scope['article']): string {
  if (!target.article) return outsideUrl(target, from);
  const { article, place } = target;
  const anchor = place ? `#${place.id}` : '';
  return article === from && place ? anchor : relativeUrl(from.path, article.path) + anchor;
}

export function linkTo(to: TextLink['to'], content: Content, state: Scope): Content {
  return html`<a href="${typeof to === 'string' ? to : urlOf(to, state.article)}">${content}</a>`;
}

export function withLinks(text: string, links: readonly TextLink[], state: Scope): Content {
  if (links.length === 0) return text;
  const parts: Content[] = [];
  let from = 0;
  for (const { start, end, to } of links) {
    parts.push(text.slice(from, start), linkTo(to, text.slice(start, end), state));
    from = end;
  }
  return [parts, text.slice(from)];
}
