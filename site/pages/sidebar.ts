// A page holds only the manuals and sections. The list of a manual's pages is one file that the browser fetches once,
// since a copy in every page would make the site grow with the square of their number.
import { attribute, type Content, html } from '../html.js';
import { headingSlug } from '../model/anchors.js';
import { contentsPath, type Manual } from '../model/article.js';
import { HOME } from '../model/plan.js';
import { relativeUrl } from '../urls.js';
import type { Frame, Sheet } from './layout.js';

/** For each section of a manual, its pages: a title, and a URL from the manual's folder. */
export type PageList = [title: string, url: string][][];

/** With more, a page lists only its own, and the home page the rest. */
const MOST_MANUALS = 12;

export function pageListPath(manual: Manual): string {
  return `${manual.folder}pages.js`;
}

export function pageList(manual: Manual): PageList {
  return manual.sections.map(({ articles }) =>
    articles.map(({ title, path }) => [title, relativeUrl(contentsPath(manual), path)]),
  );
}

export function sectionId(title: string): string {
  return `_${headingSlug(title)}`;
}

export function sectionUrl(from: string, manual: Manual, title: string): string {
  return `${relativeUrl(from, contentsPath(manual))}#${sectionId(title)}`;
}

function pageLink(title: string, path: string, from: string): Content {
  return html`<a href="${relativeUrl(from, path)}"${attribute('aria-current', path === from && 'page')}>${title}</a>`;
}

function manualPart(manual: Manual, { path, article }: Sheet, isAlone: boolean): Content {
  if (!manual.folder && manual.sections.length === 0) return undefined;
  const sections = manual.sections.map(
    ({
      title,
      articles,
    }) => html`<li${attribute('data-open', article?.manual === manual && article.section === title && '')}>
      <a href="${sectionUrl(path, manual, title)}">${title} <small>${articles.length}</small></a>
    </li>`,
  );
  return html`${!isAlone && manual.folder && html`<p>${pageLink(manual.title, contentsPath(manual), path)}</p>`}
    <ul class="sections" data-pages="${relativeUrl(path, pageListPath(manual))}">${sections}</ul>`;
}

export function sidebar(sheet: Sheet, { plan, indexes, statusPath }: Frame): Content {
  const { manuals } = plan;
  const listed = manuals.length <= MOST_MANUALS ? manuals : sheet.manual ? [sheet.manual] : [];
  const general = [
    { title: 'Home', path: HOME },
    ...indexes,
    ...(statusPath ? [{ title: 'Status', path: statusPath }] : []),
  ];
  return html`<nav id="_sidebar" popover aria-label="Contents">
    <ul class="general">${general.map(({ title, path }) => html`<li>${pageLink(title, path, sheet.path)}</li>`)}</ul>
    ${listed.map((manual) => manualPart(manual, sheet, manuals.length === 1))}
  </nav>`;
}
