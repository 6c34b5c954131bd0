import { attribute, html } from '../html.js';
import type { PageList } from '../pages/sidebar.js';
import { append, find } from './dom.js';
import { load } from './load.js';

/** A site of up to so many pages shows them all. */
const FEW_PAGES = 30;

function isCurrent(url: URL): boolean {
  // Some hosts serve `set.n.html` as `set.n`.
  return url.pathname.replace(/\.html$/, '') === location.pathname.replace(/\.html$/, '');
}

/** Turns a section's link into a list that opens. Its pages are loaded when it first does. */
function makeExpandable(item: HTMLElement, index: number, listUrl: URL, open: boolean): void {
  const link = find('a', item);
  const details = append<HTMLDetailsElement>(item, html`<details><summary></summary></details>`);
  find('summary', details).append(...link.childNodes);
  link.remove();
  const fillList = async (): Promise<void> => {
    const pages = (await load<PageList>(listUrl.href))[index].map(([title, relative]) => {
      const url = new URL(relative, listUrl);
      return html`<li><a href="${url.href}"${attribute('aria-current', isCurrent(url) && 'page')}>${title}</a></li>`;
    });
    if (append(details, html`<ul>${pages}</ul>`).querySelector('[aria-current]')) showCurrent();
  };
  // Without the list, the link to the manual's contents is the way on.
  details.addEventListener('toggle', () => fillList().catch(() => item.replaceChildren(restored(link, details))), {
    once: true,
  });
  details.open = open;
}

function restored(link: HTMLElement, details: HTMLElement): HTMLElement {
  link.append(...find('summary', details).childNodes);
  return link;
}

function showCurrent(): void {
  const sidebar = find('#_sidebar');
  const current = sidebar.querySelector<HTMLElement>('details [aria-current]');
  if (current && current.offsetTop > sidebar.clientHeight * 0.8)
    sidebar.scrollTop = current.offsetTop - sidebar.clientHeight / 2;
}

export function listPages(): void {
  const sidebar = find('#_sidebar');
  const total = [...sidebar.querySelectorAll('small')].reduce((sum, count) => sum + Number(count.textContent), 0);
  for (const list of sidebar.querySelectorAll<HTMLElement>('[data-pages]')) {
    const listUrl = new URL(list.dataset.pages ?? '', location.href);
    for (const [index, item] of [...list.children].entries()) {
      makeExpandable(item as HTMLElement, index, listUrl, total <= FEW_PAGES || item.hasAttribute('data-open'));
    }
  }
  sidebar.addEventListener('toggle', showCurrent);
}
