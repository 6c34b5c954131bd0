// The home page, and the contents of each manual.
import { attribute, type Content, html, lines, separated } from '../html.js';
import { type Article, articlesOf, C_API, contentsPath, GUIDES, type Manual } from '../model/article.js';
import { HOME } from '../model/plan.js';
import { counted } from '../model/text.js';
import { encodePath, relativeUrl } from '../urls.js';
import type { Frame, Sheet } from './layout.js';
import { outline } from './outline.js';
import { sectionId, sectionUrl } from './sidebar.js';

/** What a contents page has besides its lists. */
export interface Opening {
  /** The rendered `index.md`. */
  introduction: Content;
  /** How many examples passed or ran, if they were tested. */
  working: number;
}

const MOST_NAMES = 1000;

export function listingRow(name: string, url: string, summary: Content): Content {
  return html`<div><dt><a href="${url}">${name}</a></dt><dd>${summary}</dd></div>`;
}

/** Whether the column of names should be wide. */
export function hasLongNames(names: readonly string[]): boolean {
  return names.filter((name) => name.length > 24).length > names.length / 20;
}

function sectionListings(manual: Manual): Content {
  const row = ({ title, path, page }: Article): Content =>
    listingRow(title, relativeUrl(contentsPath(manual), path), page.info.summary);
  return lines(
    manual.sections.map(
      ({ title, articles }) => html`<h2 id="${sectionId(title)}">${title}</h2>
        <dl class="listing${title === GUIDES && ' guides'}${hasLongNames(articles.map((article) => article.title)) && ' wide'}">${lines(articles.map(row))}</dl>`,
    ),
  );
}

function figures(pages: number, { working }: Opening): string {
  return [counted(pages, 'page'), working > 0 && `${counted(working, 'example')} tested and working`]
    .filter(Boolean)
    .join(' · ');
}

/** Commands are a click from the home page, while they are few enough to take in. C functions are a click further. */
function manualCard(manual: Manual, withNames: boolean): Content {
  const sections = manual.sections.map(({ title, articles }) => {
    const names = articles.map((article) => html`<li><a href="${encodePath(article.path)}">${article.title}</a></li>`);
    return html`<h3><a href="${sectionUrl(HOME, manual, title)}">${title} <small>${counted(articles.length, 'page')}</small></a></h3>
      ${withNames && title !== C_API && html`<ul${attribute('class', title === GUIDES && 'guides')}>${separated(names, ' ')}</ul>`}`;
  });
  return html`<section class="card"><h2><a href="${encodePath(contentsPath(manual))}">${manual.title}</a></h2>${sections}</section>`;
}

export function contentsSheet(manual: Manual, opening: Opening): Sheet {
  const heading = html`<header class="title"><h1>${manual.title}</h1><p>${figures(articlesOf(manual).length, opening)}</p></header>`;
  return {
    path: contentsPath(manual),
    title: manual.title,
    manual,
    outline: manual.introduction && outline(manual.introduction),
    content: lines([opening.introduction || heading, sectionListings(manual)]),
  };
}

export function homeSheet({ plan, title, indexes, statusPath }: Frame, opening: Opening): Sheet {
  const own = plan.manuals.find((manual) => !manual.folder);
  const others = plan.manuals.filter((manual) => manual !== own);
  const heading = html`<header class="title hero">
    <h1>${title}</h1>
    <p>${figures(plan.articles.length, opening)}</p>
    <button class="search icon" aria-haspopup="dialog"><span>Search commands, options and text</span><kbd aria-hidden="true">/</kbd></button>
    <ul>${indexes.map((index) => html`<li><a href="${index.path}">${index.title}</a></li>`)}${statusPath && html`<li><a href="${statusPath}">Status</a></li>`}</ul>
  </header>`;
  return {
    path: HOME,
    title: '',
    description: own?.introduction?.page.info.summary,
    manual: own,
    outline: own?.introduction && outline(own.introduction),
    content: lines([
      opening.introduction || heading,
      ...others.map((manual) => manualCard(manual, plan.articles.length <= MOST_NAMES)),
      own && sectionListings(own),
    ]),
  };
}
