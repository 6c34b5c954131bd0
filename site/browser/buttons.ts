// The buttons of each block of code. Only Copy works from here; the others load the runner.
import { html } from '../html.js';
import { append, find } from './dom.js';
import { load } from './load.js';
import type { Act, Action } from './run.js';

/** The code as one would paste it into tclsh. */
function runnableText(example: HTMLElement): string {
  const code = find('code', example).cloneNode(true) as HTMLElement;
  // Pages hold no NUL, so it can stand for a claim until the space before it has gone too.
  for (const claim of code.querySelectorAll('.claim')) claim.replaceWith('\0');
  for (const prompt of code.querySelectorAll('.prompt')) prompt.remove();
  const parts = (code.textContent ?? '').split('\0');
  return parts.map((part) => part.trimEnd()).join('');
}

async function copy(example: HTMLElement, button: HTMLElement): Promise<void> {
  const text = runnableText(example);
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    // A site on plain HTTP has no clipboard API.
    const field = append<HTMLTextAreaElement>(
      document.body,
      html`<textarea class="unseen" aria-label="Code"></textarea>`,
    );
    field.value = text;
    field.select();
    document.execCommand('copy');
    field.remove();
    button.focus();
  }
  button.textContent = 'Copied';
  setTimeout(() => button.replaceChildren('Copy'), 1500);
}

async function act(example: HTMLElement, action: Action): Promise<void> {
  try {
    (await load<Act>('assets/run.js'))(example, action);
  } catch (error) {
    find('.summary', example).textContent = (error as Error).message;
  }
}

export function addExampleButtons(): void {
  for (const example of document.querySelectorAll<HTMLElement>('.example')) {
    const runnable = html`<button data-action="reset" hidden>Reset</button>
      <button data-action="edit">Edit</button><button data-action="run">Run</button>`;
    const buttons = append(
      example.querySelector('.bar') ?? example,
      html`<div class="buttons"><button data-action="copy">Copy</button>${example.dataset.context && runnable}</div>`,
    );
    buttons.addEventListener('click', ({ target }) => {
      const action = (target as HTMLElement).dataset.action as Action | 'copy' | undefined;
      if (action === 'copy') copy(example, target as HTMLElement);
      else if (action) act(example, action);
    });
  }
}
