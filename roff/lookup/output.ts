// Standard output without `process.stdout`, which takes as long to set up as a page takes to read.
import { fstatSync, writeSync } from 'node:fs';

const OUTPUT = 1;

export function isTerminal(): boolean {
  return (process.platform === 'win32' || fstatSync(OUTPUT).isCharacterDevice()) && process.stdout.isTTY === true;
}

/** False if the reader has seen enough and left, as `head` does. */
export function print(text: string): boolean {
  if (isTerminal()) {
    process.stdout.write(text);
    return true;
  }
  const bytes = Buffer.from(text);
  for (let done = 0; done < bytes.length; ) {
    try {
      done += writeSync(OUTPUT, bytes, done);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === 'EPIPE' || code === 'EOF' || code === 'ECONNRESET') return false;
      if (code !== 'EAGAIN') throw error;
      // A pipe that its maker left non-blocking is full.
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
    }
  }
  return true;
}
