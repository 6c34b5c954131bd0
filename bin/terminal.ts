// How the commands talk to a person: colour, a line of progress, and notes on standard error.
import type { Diagnostic } from '../roff/index.js';
import { formatDiagnostic, printable } from '../roff/internal.js';

const REDRAW_MILLISECONDS = 80;
const CLEAR_LINE = '\r\x1b[2K';
const CLEAR_SCREEN = '\x1b[2J\x1b[H';

let drawn = -Infinity;

function isInteractive(stream: NodeJS.WriteStream): boolean {
  return Boolean(stream.isTTY) && process.env.TERM !== 'dumb';
}

export function wantsColor(): boolean {
  const { NO_COLOR, FORCE_COLOR } = process.env;
  return !NO_COLOR && (FORCE_COLOR ? FORCE_COLOR !== '0' : isInteractive(process.stdout));
}

export function clearScreen(): void {
  if (isInteractive(process.stdout)) process.stdout.write(CLEAR_SCREEN);
}

/** One line that is redrawn as work goes on. It shows only on a terminal. */
export function showProgress(line: string): void {
  if (!isInteractive(process.stderr) || performance.now() - drawn < REDRAW_MILLISECONDS) return;
  drawn = performance.now();
  process.stderr.write(CLEAR_LINE + printable(line.replace(/\s/g, ' ')).slice(0, (process.stderr.columns || 80) - 1));
}

export function clearProgress(): void {
  if (drawn > -Infinity) process.stderr.write(CLEAR_LINE);
  drawn = -Infinity;
}

/** An `onResult` that shows how far the examples have got. */
export function exampleProgress(): (result: { file: string; status: string }, done: number, total: number) => void {
  let failed = 0;
  return ({ file, status }, done, total) => {
    if (status === 'failed') failed++;
    showProgress(`${done}/${total} examples${failed > 0 ? `, ${failed} failed` : ''}  ${file}`);
  };
}

export function note(line: string): void {
  clearProgress();
  process.stderr.write(printable(`${line}\n`));
}

export function warn(diagnostic: Diagnostic): void {
  note(formatDiagnostic(diagnostic));
}

/** For a command that goes on after the error. */
export function complain(error: unknown): void {
  note(`tclman: ${error instanceof Error ? error.message : error}`);
}
