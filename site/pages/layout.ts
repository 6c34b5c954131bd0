// What every page has around its content.
import { copyPath } from '../copies/page.js';
import { attribute, type Content, html, lines, markupOf } from '../html.js';
import type { Article, Manual } from '../model/article.js';
import { HOME, type Plan } from '../model/plan.js';
import { encodePath, relativeUrl } from '../urls.js';
import type { Index } from './indexes.js';
import { sidebar } from './sidebar.js';

/** What is the same on every page. Each file is given by its path in the site. */
export interface Frame {
  plan: Plan;
  title: string;
  logo: string | undefined;
  /** The user's own. */
  styles: string[];
  /** Changes with tclman's script and style, so that no browser pairs new pages with old ones. */
  assetsVersion: string;
  /** Ends in `/`. */
  baseUrl: string | undefined;
  indexes: Index[];
  /** Only a site whose examples were tested has a status page. */
  statusPath: string | undefined;
}

export interface Sheet {
  path: string;
  /** Empty on the home page. */
  title: string;
  description?: string;
  manual?: Manual;
  article?: Article;
  outline?: Content;
  content: Content;
}

/** Runs before the first paint, so that neither the chosen theme nor the buttons that need a script flash in. */
const early = html`<script>{const{dataset}=document.documentElement;dataset.script='';try{dataset.theme=localStorage.getItem('tclman-theme')??''}catch{}}</script>`;

export function htmlDocument(title: string, head: Content, body: Content): string {
  return `${markupOf(
    lines([
      html`<!doctype html>`,
      html`<html lang="en"><head><meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <title>${title}</title>${head}
      </head>`,
      html`<body>${body}</body></html>`,
    ]),
  )}\n`;
}

function head({ path, description, article }: Sheet, frame: Frame): Content {
  const url = (file: string): string => relativeUrl(path, file);
  const version = `?v=${frame.assetsVersion}`;
  return html`
    ${description && html`<meta name="description" content="${description}">`}
    ${frame.baseUrl && html`<link rel="canonical" href="${frame.baseUrl}${encodePath(path)}">`}
    ${article && html`<link rel="alternate" type="text/markdown" href="${url(copyPath(article))}">`}
    <link rel="icon" href="${url(frame.logo ?? 'assets/icon.svg')}">
    <link rel="stylesheet" href="${url('assets/site.css')}${version}">
    ${frame.styles.map((style) => html`<link rel="stylesheet" href="${url(style)}">`)}
    ${early}
    <script defer src="${url('assets/site.js')}${version}"></script>`;
}

function topBar({ path, outline }: Sheet, { title, logo }: Frame): Content {
  return html`<header class="top">
    <a class="skip" href="#_content">Skip to the content</a>
    <button class="menu icon" popovertarget="_sidebar" aria-label="Contents"></button>
    <a class="brand" href="${relativeUrl(path, HOME)}">
      ${logo && html`<img src="${relativeUrl(path, logo)}" alt="">`}<span>${title}</span>
    </a>
    <button class="search icon" aria-label="Search" aria-keyshortcuts="/" aria-haspopup="dialog"><span>Search</span><kbd>/</kbd></button>
    <button class="theme icon" aria-label="Switch between light and dark"></button>
    ${outline && html`<button class="contents icon" popovertarget="_outline" aria-label="On this page"></button>`}
  </header>`;
}

export function layout(sheet: Sheet, frame: Frame): string {
  const { outline, content, manual } = sheet;
  const body = lines([
    topBar(sheet, frame),
    sidebar(sheet, frame),
    html`<main id="_content"${attribute('data-manual', manual?.folder)}>${content}</main>`,
    outline && html`<nav id="_outline" popover aria-label="On this page"><p>On this page</p>${outline}</nav>`,
  ]);
  return htmlDocument([sheet.title, frame.title].filter(Boolean).join(' — '), head(sheet, frame), body);
}
