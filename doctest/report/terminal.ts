import { printable } from '../../roff/index.js';
import type { ExampleResult } from '../result.js';

const REDRAW_MILLISECONDS = 80;
const CLEAR_LINE = '\r\x1b[2K';

export function isInteractive(stream: NodeJS.WriteStream): boolean {
  return Boolean(stream.isTTY) && process.env.TERM !== 'dumb';
}

export function wantsColor(stream: NodeJS.WriteStream): boolean {
  const { NO_COLOR, FORCE_COLOR } = process.env;
  return !NO_COLOR && (FORCE_COLOR ? FORCE_COLOR !== '0' : isInteractive(stream));
}

/** One line that is redrawn as examples end. It shows only on a terminal. */
export class Progress {
  private drawn = -Infinity;
  private failed = 0;

  constructor(private readonly stream: NodeJS.WriteStream) {}

  update({ file, status }: ExampleResult, done: number, total: number): void {
    if (status === 'failed') this.failed++;
    this.show(`${done}/${total} examples${this.failed > 0 ? `, ${this.failed} failed` : ''}  ${file}`);
  }

  show(line: string): void {
    if (!isInteractive(this.stream) || performance.now() - this.drawn < REDRAW_MILLISECONDS) return;
    this.drawn = performance.now();
    this.stream.write(CLEAR_LINE + printable(line.replace(/\s/g, ' ')).slice(0, (this.stream.columns || 80) - 1));
  }

  clear(): void {
    if (this.drawn > -Infinity) this.stream.write(CLEAR_LINE);
  }
}
