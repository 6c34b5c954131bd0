import { blocks } from '../content/blocks.js';
import { otherAnchors } from '../content/heading.js';
import { linkTo, type State, type Surround } from '../content/state.js';
import { attribute, type Content, html, lines, separated } from '../html.js';
import type { Catalogue } from '../links/catalogue.js';
import { namesOf } from '../links/inventory.js';
import { type Article, contentsPath } from '../model/article.js';
import { relativeUrl } from '../urls.js';
import type { Frame, Sheet } from './layout.js';
import { outline } from './outline.js';
import { sectionUrl } from './sidebar.js';

/** The other names that the page documents. */
function names(article: Article, state: State): Content {
  const all = namesOf(article);
  const items = all.map(([name, place]) => {
    const code = html`<code>${name}</code>`;
    return html`<li>${place ? linkTo({ article, place }, code, state) : code}</li>`;
  });
  return all.length > 1 && html`<ul class="names">${separated(items, ' ')}</ul>`;
}

/** The title, and the page below it. */
export function articleContent(article: Article, catalogue: Catalogue, surround: Surround): Content {
  const state: State = {
    article,
    catalogue,
    entry: undefined,
    heading: undefined,
    surround,
    blocks,
    mode: 'prose',
    monospace: false,
  };
  const { section, summary } = article.page.info;
  const hasNameSection = article.places.headings.has('NAME') && article.titleId === undefined;
  return lines([
    article.page.tree.children
      .filter((node) => article.places.otherIds.has(node) && !article.body.includes(node))
      .map((node) => otherAnchors(node, state)),
    html`<header class="title">
      <h1${attribute('id', article.titleId)}>${article.title}${/^\w+$/.test(section) && html`<small>(${section})</small>`}</h1>
      ${!hasNameSection && [summary && html`<p>${summary}</p>`, names(article, state)]}
    </header>`,
    blocks(article.body, state),
  ]);
}

/** What `.TH` says of where the page belongs. */
function provenance({ page: { info } }: Article): Content {
  const parts = [info.manual, `${info.source} ${info.version}`.trim()].filter(Boolean);
  return parts.length > 0 && html`<span>${parts.join(' · ')}</span>`;
}

export function colophon(article: Article, editUrl: string | undefined): Content {
  return html`<p class="colophon">${provenance(article)}${editUrl && html` <a href="${editUrl}">Edit this page</a>`}</p>`;
}

function breadcrumbs({ path, manual, section }: Article, frame: Frame): Content {
  const title = manual.folder ? manual.title : frame.title;
  return html`<p class="crumbs">
    <a href="${relativeUrl(path, contentsPath(manual))}">${title}</a> <a href="${sectionUrl(path, manual, section)}">${section}</a>
  </p>`;
}

function neighbours(article: Article): Content {
  const link = (other: Article | undefined, relation: string, label: string): Content =>
    other &&
    html`<a rel="${relation}" href="${relativeUrl(article.path, other.path)}"><small>${label}</small> ${other.title}</a>`;
  const { previous, next } = article;
  return (
    (previous || next) &&
    html`<p class="neighbours">${link(previous, 'prev', 'Previous')}${link(next, 'next', 'Next')}</p>`
  );
}

export function articleSheet(article: Article, content: Content, editUrl: string | undefined, frame: Frame): Sheet {
  const { path, title, manual, page } = article;
  return {
    path,
    title: page.info.section ? `${title}(${page.info.section})` : title,
    description: page.info.summary,
    manual,
    article,
    outline: outline(article),
    content: lines([
      breadcrumbs(article, frame),
      html`<article>${content}</article>`,
      html`<footer>${neighbours(article)}${colophon(article, editUrl)}</footer>`,
    ]),
  };
}
