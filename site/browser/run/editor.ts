// A real text field, clear, over the coloured code: undo, input methods and screen readers all work as they do anywhere.
import { annotations } from '../../../doctest/internal.js';
import { highlight } from '../../../interp/internal.js';
import { blanked, classesOf, coloured } from '../../content/colours.js';
import { html } from '../../html.js';
import { append, fill, find } from '../dom.js';

function recolour(code: Element, text: string): void {
  const notes = annotations(text);
  const classes = classesOf(text.length, [...highlight(blanked(text, notes)), ...notes]);
  // A last line that is empty takes no room by itself.
  fill(code, [coloured(text, classes), '\n']);
}

function keepIndentation(field: HTMLTextAreaElement): boolean {
  const line = field.value.slice(0, field.selectionStart).split('\n').at(-1) ?? '';
  const indentation = (/^[ \t]*/.exec(line)?.[0] ?? '') + (line.endsWith('{') ? '    ' : '');
  // Nothing else adds text and keeps the undo history.
  return document.execCommand('insertText', false, `\n${indentation}`);
}

/** Takes the place of `listing`. Tab leaves it, as from any field. */
export function openEditor(listing: HTMLElement, run: () => void): HTMLTextAreaElement {
  const editor = append(
    document.createElement('div'),
    html`<div class="editor"><pre aria-hidden="true"><code></code></pre>
      <textarea aria-label="Tcl code. Control and Enter runs it." spellcheck="false" autocapitalize="off" autocomplete="off" autocorrect="off"></textarea>
    </div>`,
  );
  const [code, field] = [find('code', editor), find<HTMLTextAreaElement>('textarea', editor)];
  field.value = listing.textContent ?? '';
  recolour(code, field.value);
  field.addEventListener('input', () => recolour(code, field.value));
  field.addEventListener('keydown', (event) => {
    if (event.key !== 'Enter' || event.isComposing) return;
    const runs = event.ctrlKey || event.metaKey;
    if (runs) run();
    if (runs || keepIndentation(field)) event.preventDefault();
  });
  listing.replaceWith(editor);
  return field;
}
