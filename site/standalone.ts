import type { Page } from '../roff/index.js';
import { asset } from './assets.js';
import type { Surround } from './content/state.js';
import { Html, html } from './html.js';
import { Catalogue } from './links/catalogue.js';
import { toArticle } from './model/article.js';
import { articleContent, colophon } from './pages/article.js';
import { htmlDocument } from './pages/layout.js';

/** With no site around it, a relative URL stays as the author wrote it. */
const alone: Surround = {
  example: () => undefined,
  localUrl: (url) => (/^[^/?#]*:|^[\s/\\]{2}|^[^!-\uffff]/.test(url) ? undefined : url),
  keywordUrl: () => undefined,
  warn: () => {},
};

/** One page as a complete HTML document, with its style inside it and no script. Its examples are not run. */
export function pageToHtml(page: Page): string {
  const article = toArticle(page, 'page.html', { title: '', folder: '', introduction: undefined, sections: [] });
  return htmlDocument(
    article.title,
    html`<style>${new Html(asset('page.css').toString())}</style>`,
    html`<main><article>${articleContent(article, new Catalogue([article]), alone)}</article>
      <footer>${colophon(article, undefined)}</footer></main>`,
  );
}
