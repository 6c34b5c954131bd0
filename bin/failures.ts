// How the program ends when it cannot do its work: one line on standard error, and exit status 2.
import { printable } from '../roff/internal.js';

/** What a write gives once its reader has gone. Windows says `EOF`, and a socket `ECONNRESET`. */
const READER_LEFT = ['EPIPE', 'EOF', 'ECONNRESET'];

export function report(error: unknown): void {
  const text = error instanceof Error ? (process.env.TCLMAN_DEBUG ? error.stack : error.message) : error;
  process.stderr.write(printable(`tclman: ${text}\n`));
  process.exitCode = 2;
}

/** Node makes a standard stream when it is first used. That takes milliseconds, which `view` and `run` save. */
function onStreamError(name: 'stdout' | 'stderr', listener: (error: NodeJS.ErrnoException) => void): void {
  const original = Object.getOwnPropertyDescriptor(process, name) as PropertyDescriptor;
  Object.defineProperty(process, name, {
    ...original,
    get() {
      Object.defineProperty(process, name, original);
      return process[name].on('error', listener);
    },
  });
}

/** Handles the failures that no caller can catch. The command still finishes its work when its output is lost. */
export function handleStrayFailures(): void {
  let isOutputLost = false;
  onStreamError('stdout', (error) => {
    // A reader that has seen enough, such as `head`, is no failure.
    if (isOutputLost || READER_LEFT.includes(error.code ?? '')) return;
    isOutputLost = true;
    report(error);
    // The command may yet set a status of its own.
    process.on('exit', () => {
      process.exitCode = 2;
    });
  });
  // There is nowhere left to report this one.
  onStreamError('stderr', () => {});
  process.on('uncaughtException', (error) => {
    report(error);
    process.exit();
  });
}
