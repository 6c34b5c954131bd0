// This process's standard streams, read and written synchronously.
import { readSync, writeSync } from 'node:fs';
import { PosixError } from '../host/files/posix.js';
import { ByteQueue } from '../host/pipe.js';
import type { Stream } from '../host/stream.js';
import { system } from './files.js';

const CHUNK = 1 << 16;

/** Gives nothing if the call would block. */
function unlessBlocked<Result>(call: () => Result): Result | undefined {
  try {
    return system(call);
  } catch (error) {
    if (error instanceof PosixError && (error.code === 'EAGAIN' || error.code === 'EINTR')) return undefined;
    throw error;
  }
}

/** Node has no public way to do this. Files have no handle, and never block. */
function setBlocking(stream: object, isBlocking: boolean): void {
  (stream as { _handle?: { setBlocking?(isBlocking: boolean): void } })._handle?.setBlocking?.(isBlocking);
}

export function standardOutput(name: 'stdout' | 'stderr'): Stream {
  const descriptor = name === 'stdout' ? 1 : 2;
  return {
    descriptor,
    read: () => '',
    write(bytes) {
      for (let done = 0; done < bytes.length; ) {
        const count = unlessBlocked(() => writeSync(descriptor, bytes.slice(done, done + CHUNK), null, 'latin1'));
        if (count === undefined) setBlocking(process[name], true);
        done += count ?? 0;
      }
    },
    isReady: () => true,
    close() {},
  };
}

/** Nothing can wake a synchronous wait when input comes, so it is polled. */
export class StandardInput implements Stream {
  readonly descriptor = 0;
  /** Set when a poll found nothing. Whoever waits next clears it, and keeps the wait short. */
  isAwaited = false;
  private readonly arrived = new ByteQueue();
  private isAtEnd = false;
  private buffer: Buffer | undefined = undefined;

  read(size: number, blocking: boolean): string | undefined {
    if (!this.fetch(size, blocking)) return undefined;
    // A terminal may have more after an end of file.
    this.isAtEnd = false;
    return this.arrived.take(size);
  }

  write(): void {}

  isReady(): boolean {
    try {
      return this.fetch(CHUNK, false);
    } catch {
      // The read that follows will report it.
      return true;
    }
  }

  close(): void {}

  private fetch(size: number, blocking: boolean): boolean {
    if (this.arrived.size > 0 || this.isAtEnd) return true;
    this.buffer ??= Buffer.allocUnsafe(CHUNK);
    const { buffer } = this;
    const read = () => unlessBlocked(() => readSync(0, buffer, 0, Math.min(size, CHUNK), null));
    if (!blocking) setBlocking(process.stdin, false);
    let count = read();
    if (count === undefined && blocking) {
      setBlocking(process.stdin, true);
      count = read();
    }
    if (count === undefined) this.isAwaited = true;
    else if (count === 0) this.isAtEnd = true;
    else this.arrived.add(buffer.toString('latin1', 0, count));
    return count !== undefined;
  }
}
