// Files with no layout.
import { html, lines, markupOf } from '../html.js';
import type { Alias } from '../model/plan.js';
import { encodePath, relativeUrl } from '../urls.js';
import { htmlDocument } from './layout.js';

export function redirect({ name, path, article }: Alias): string {
  const place = article.places.mentions.get(name);
  const url = relativeUrl(path, article.path) + (place ? `#${place.id}` : '');
  return htmlDocument(
    name,
    html`<meta http-equiv="refresh" content="0; url=${url}"><link rel="canonical" href="${url}">`,
    html`<main><h1>${name}</h1><p>See <a href="${url}">${article.title}</a>.</p></main>`,
  );
}

export function sitemap(baseUrl: string, paths: readonly string[]): string {
  const urls = paths.map((path) => html`<url><loc>${baseUrl}${encodePath(path)}</loc></url>`);
  const urlset = html`<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">${lines(urls)}</urlset>`;
  return `<?xml version="1.0" encoding="UTF-8"?>\n${markupOf(urlset)}\n`;
}

/** Over `file://` a page can fetch nothing but a script. This one hands its data to the element that loaded it. */
export function dataScript(data: unknown): string {
  return `document.currentScript.data=${JSON.stringify(data)}\n`;
}
