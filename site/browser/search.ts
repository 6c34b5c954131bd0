// The bundle behind the search dialog.
import { type Content, html } from '../html.js';
import { counted } from '../model/text.js';
import { NAME_FILE, type NameFile, textFile } from '../search/format.js';
import { type Result, Search } from '../search/results.js';
import { termsOf } from '../search/text.js';
import { fill, find } from './dom.js';
import { load, provide, siteRoot } from './load.js';

export type OpenSearch = (dialog: HTMLDialogElement) => Promise<void>;

function marked(text: string, query: string): Content {
  const parts = text.split(new RegExp(`(${termsOf(query).join('|')})`, 'u'));
  return parts.map((part, index) => (index % 2 === 1 ? html`<mark>${part}</mark>` : part));
}

function option({ url, name, isCode, where, text }: Result, index: number, query: string): Content {
  return html`<a role="option" id="_result-${index}" href="${siteRoot.href + url}" tabindex="-1" aria-selected="false">
    ${isCode ? html`<code>${marked(name, query)}</code>` : html`<strong>${marked(name, query)}</strong>`} <small>${where}</small> <span>${marked(text, query)}</span>
  </a>`;
}

class SearchBox {
  private readonly input: HTMLInputElement;
  private readonly list: HTMLElement;
  private search: Search | undefined;
  private selected = 0;
  private hasText = false;
  /** Enter came before the names did. */
  private isWaitingToGo: boolean;

  constructor(private readonly dialog: HTMLDialogElement) {
    this.isWaitingToGo = dialog.hasAttribute('data-entered');
    this.input = find('input', dialog);
    this.list = find('[role=listbox]', dialog);
    this.input.addEventListener('input', () => this.show(0));
    this.input.addEventListener('keydown', (event) => this.onKey(event));
    // A result on this very page loads nothing that would close the dialog.
    this.list.addEventListener('click', (event) => event.ctrlKey || event.metaKey || dialog.close());
  }

  async load(): Promise<void> {
    const file = await load<NameFile>(NAME_FILE);
    this.search ??= new Search(file);
    this.show(this.selected);
    if (this.isWaitingToGo) this.go();
    const texts = await Promise.all(
      Array.from({ length: file.textFiles }, (_, index) => load<string[]>(textFile(index))),
    );
    this.search.texts = texts.flat();
    this.hasText = true;
    this.show(this.selected);
  }

  private show(selected: number): void {
    if (!this.search) return;
    const query = this.input.value.trim();
    const results = query ? this.search.find(query, find('main').dataset.manual) : [];
    fill(
      this.list,
      results.map((result, index) => option(result, index, query)),
    );
    this.list.hidden = results.length === 0;
    this.input.setAttribute('aria-expanded', String(results.length > 0));
    find('[role=status]', this.dialog).textContent = this.status(query, results.length);
    this.select(selected);
  }

  private status(query: string, count: number): string {
    if (!query) return 'Type a name, a subcommand, an option, or words from the text.';
    if (count > 0) return `${counted(count, 'result')} · ↑ ↓ to choose · Enter to open`;
    return this.hasText ? `Nothing matches “${query}”.` : 'Searching the text…';
  }

  private select(index: number): void {
    const options = this.list.children;
    options[this.selected]?.setAttribute('aria-selected', 'false');
    this.selected = (index + options.length) % options.length || 0;
    const chosen: Element | undefined = options[this.selected];
    chosen?.setAttribute('aria-selected', 'true');
    chosen?.scrollIntoView({ block: 'nearest' });
    this.input.setAttribute('aria-activedescendant', chosen?.id ?? '');
  }

  private go(): void {
    this.isWaitingToGo = !this.search;
    (this.list.children[this.selected] as HTMLElement | undefined)?.click();
  }

  private onKey(event: KeyboardEvent): void {
    const actions = new Map([
      ['ArrowDown', () => this.select(this.selected + 1)],
      ['ArrowUp', () => this.select(this.selected - 1)],
      ['Enter', () => this.go()],
      // A search field would only empty itself.
      ['Escape', () => this.dialog.close()],
    ]);
    const action = event.isComposing ? undefined : actions.get(event.key);
    if (action) event.preventDefault();
    action?.();
  }
}

let box: SearchBox | undefined;

provide<OpenSearch>((dialog) => {
  box ??= new SearchBox(dialog);
  return box.load();
});
