// What every page loads. Search and Run are bundles of their own, fetched on first use.

import { html } from '../html.js';
import { addExampleButtons } from './buttons.js';
import { append, find } from './dom.js';
import { load } from './load.js';
import { followOutline } from './outline.js';
import type { OpenSearch } from './search.js';
import { listPages } from './sidebar.js';

function switchTheme(): void {
  const { dataset } = document.documentElement;
  const system = matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light';
  const next = (dataset.theme || system) === 'dark' ? 'light' : 'dark';
  // Going back to the system's theme is following it again.
  dataset.theme = next === system ? '' : next;
  try {
    localStorage.setItem('tclman-theme', dataset.theme);
  } catch {
    // The choice then lasts for this page.
  }
}

/** The dialog takes keys at once, so that none is lost while the search itself loads. */
async function search(query?: string): Promise<void> {
  const dialog = document.querySelector('dialog') ?? searchDialog();
  const input = find<HTMLInputElement>('input', dialog);
  if (query) input.value = query;
  if (!dialog.open) dialog.showModal();
  input.select();
  try {
    await (await load<OpenSearch>('assets/search.js'))(dialog);
  } catch (error) {
    find('[role=status]', dialog).textContent = (error as Error).message;
  }
}

function searchDialog(): HTMLDialogElement {
  const dialog = append<HTMLDialogElement>(
    document.body,
    html`<dialog id="_search" aria-label="Search">
      <div class="icon">
        <input type="search" role="combobox" aria-label="Search" aria-controls="_results" aria-expanded="false" aria-autocomplete="list" placeholder="Command, option or any words" autocomplete="off" autocapitalize="off" spellcheck="false">
        <button>Close</button>
      </div>
      <div id="_results" role="listbox" aria-label="Results" tabindex="-1" hidden></div>
      <p role="status"></p>
    </dialog>`,
  );
  dialog.addEventListener('click', ({ target }) => (target as Element).matches('dialog, button') && dialog.close());
  // Enter may come before the search has loaded.
  find('input', dialog).addEventListener('keydown', ({ key }) =>
    dialog.toggleAttribute('data-entered', key === 'Enter'),
  );
  return dialog;
}

function onKey(event: KeyboardEvent): void {
  const isTyping = (event.target as Element).matches('input, textarea');
  const isPlain = !isTyping && !event.ctrlKey && !event.metaKey && !event.altKey;
  if (event.key === 'k' ? event.ctrlKey || event.metaKey : isPlain && (event.key === '/' || event.key === 's')) {
    event.preventDefault();
    search();
  }
}

find('button.theme').addEventListener('click', switchTheme);
for (const button of document.querySelectorAll('button.search')) button.addEventListener('click', () => search());
addEventListener('keydown', onKey);
listPages();
followOutline();
addExampleButtons();
const asked = new URLSearchParams(location.search).get('search');
if (asked) search(asked);
