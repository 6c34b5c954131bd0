import type { ExampleContext } from '../../../doctest/index.js';
import { panel, summary, verdictDetails, verdictSummary } from '../../content/verdict.js';
import { type Content, Html } from '../../html.js';
import { fill, find } from '../dom.js';
import { openEditor } from './editor.js';
import { runInWorker } from './worker.js';

interface Report {
  status: string | undefined;
  summary: Content;
  details: Content;
}

/** One example that the reader has started to play with. */
export class Playground {
  private readonly listing: HTMLElement;
  private readonly published: Report;
  private readonly runButton: HTMLElement;
  private field: HTMLTextAreaElement | undefined;
  private running: AbortController | undefined;

  constructor(private readonly example: HTMLElement) {
    const [summary, details] = ['.summary', '.details'].map((part) => new Html(find(part, example).innerHTML));
    this.published = { status: example.dataset.status, summary, details };
    this.listing = find('pre', example);
    this.runButton = this.button('run');
    find('.summary', example).setAttribute('role', 'status');
  }

  edit(): void {
    this.field ??= openEditor(this.listing, () => this.run());
    this.field.focus();
    this.button('edit').hidden = true;
    this.button('reset').hidden = false;
  }

  async run(): Promise<void> {
    const signal = this.begin();
    const code = this.field?.value ?? this.listing.textContent ?? '';
    const edited = code !== this.listing.textContent;
    const context: ExampleContext = JSON.parse(this.example.dataset.context ?? '');
    try {
      const verdict = await runInWorker({ code, context, edited }, signal, this.outputShower(signal));
      const details = [verdictDetails(verdict, code), verdict.trace && panel('Error', verdict.trace, 'stderr')];
      this.show({ status: verdict.status, summary: verdictSummary(verdict), details });
    } catch (error) {
      this.show({ status: 'failed', summary: summary('Could not run', (error as Error).message), details: undefined });
    }
    this.end();
  }

  stop(): void {
    this.end();
    this.example.dataset.status = 'skipped';
    fill(find('.summary', this.example), summary('Stopped'));
  }

  reset(): void {
    this.end();
    this.field?.parentElement?.replaceWith(this.listing);
    this.field = undefined;
    this.show(this.published);
    this.button('reset').hidden = true;
    this.button('edit').hidden = false;
    this.button('edit').focus();
  }

  private button(action: string): HTMLElement {
    return find(`[data-action=${action}]`, this.example);
  }

  /** Run becomes Stop in the same place, so the keyboard's focus stays on it. */
  private begin(): AbortSignal {
    this.running?.abort();
    this.running = new AbortController();
    this.runButton.dataset.action = 'stop';
    this.runButton.textContent = 'Stop';
    this.button('reset').hidden = false;
    this.show({ status: 'running', summary: summary('Running…'), details: undefined });
    return this.running.signal;
  }

  private end(): void {
    this.running?.abort();
    this.running = undefined;
    this.runButton.dataset.action = 'run';
    this.runButton.textContent = 'Run';
  }

  /** Shows what has been printed so far, once a frame. */
  private outputShower(signal: AbortSignal): (text: string) => void {
    let output = '';
    let frame = 0;
    return (text) => {
      output += text;
      cancelAnimationFrame(frame);
      frame = requestAnimationFrame(
        () => signal.aborted || fill(find('.details', this.example), panel('Output', output, 'stdout')),
      );
    };
  }

  private show({ status = '', summary, details }: Report): void {
    this.example.dataset.status = status;
    fill(find('.summary', this.example), summary);
    fill(find('.details', this.example), details);
  }
}
