// Descriptors that may keep a reader waiting: the standard streams, named pipes and terminals.

import { closeSync, constants, fstatSync, openSync, readSync, writeSync } from 'node:fs';
import { type Conversion, fileStream } from '../host/file-stream.js';
import type { OpenFile, OpenOptions } from '../host/files/file-system.js';
import { PosixError } from '../host/files/posix.js';
import { ByteQueue } from '../host/pipe.js';
import type { Direction, StandardName, Stream } from '../host/stream.js';
import { STANDARD_NAMES } from '../host/stream.js';
import { system } from './files.js';
import { isTerminal } from './on-demand.js';

const CHUNK = 1 << 16;
const NATIVE: Conversion = {
  toText: ({ buffer, byteOffset, length }) => Buffer.from(buffer, byteOffset, length).toString('latin1'),
  toArray: (bytes) => Buffer.from(bytes, 'latin1'),
};

/** Nothing can wake a synchronous wait when input comes, so devices are polled. */
export interface Polling {
  /** Set when a poll found nothing. Whoever waits next clears it, and keeps the wait short. */
  isNeeded: boolean;
}

interface Descriptors {
  /** Gives one that blocks, or does not, as far as that can be arranged. */
  get(isBlocking: boolean): number;
  close(): void;
}

/** Gives nothing if the call would block. */
function unlessBlocked(call: () => number): number | undefined {
  try {
    return system(call);
  } catch (error) {
    if (error instanceof PosixError && (error.code === 'EAGAIN' || error.code === 'EINTR')) return undefined;
    throw error;
  }
}

class Device implements Stream {
  private readonly arrived = new ByteQueue();
  private isAtEnd = false;
  private buffer: Buffer | undefined = undefined;

  constructor(
    readonly descriptor: number,
    private readonly descriptors: Descriptors,
    private readonly polling: Polling,
  ) {}

  read(size: number, blocking: boolean): string | undefined {
    if (!this.fetch(size, blocking)) return undefined;
    // A terminal may have more after an end of file.
    this.isAtEnd = false;
    return this.arrived.take(size);
  }

  write(bytes: string): void {
    for (let done = 0, descriptor = this.descriptor; done < bytes.length; ) {
      const count = unlessBlocked(() => writeSync(descriptor, bytes.slice(done, done + CHUNK), null, 'latin1'));
      if (count !== undefined) done += count;
      else {
        descriptor = this.descriptors.get(true);
        // One that was opened NONBLOCK stays so.
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
      }
    }
  }

  isReady(direction: Direction): boolean {
    try {
      return direction === 'write' || this.fetch(CHUNK, false);
    } catch {
      // The read that follows will report it.
      return true;
    }
  }

  close(): void {
    this.descriptors.close();
  }

  private fetch(size: number, blocking: boolean): boolean {
    if (this.arrived.size > 0 || this.isAtEnd) return true;
    this.buffer ??= Buffer.allocUnsafe(CHUNK);
    const { buffer, descriptors } = this;
    const readFrom = (descriptor: number) => readSync(descriptor, buffer, 0, Math.min(size, CHUNK), null);
    let count = unlessBlocked(() => readFrom(blocking ? this.descriptor : descriptors.get(false)));
    if (blocking) count ??= unlessBlocked(() => readFrom(descriptors.get(true)));
    if (count === undefined) this.polling.isNeeded = true;
    else if (count === 0) this.isAtEnd = true;
    else this.arrived.add(buffer.toString('latin1', 0, count));
    return count !== undefined;
  }
}

/** Closing one leaves its descriptor open, since that is Node's too. */
export function standardStream(name: StandardName, polling: Polling): Stream {
  const descriptor = STANDARD_NAMES.indexOf(name);
  const get = (isBlocking: boolean) => {
    // Node has no public way to do this. A file has no handle, and never blocks.
    (process[name] as { _handle?: { setBlocking?(isBlocking: boolean): void } })._handle?.setBlocking?.(isBlocking);
    return descriptor;
  };
  return new Device(descriptor, { get, close() {} }, polling);
}

/** Node cannot change whether a descriptor blocks, so a device is opened a second time to be polled. */
export function streamOf(file: OpenFile, path: string, options: OpenOptions, polling: Polling): Stream {
  const descriptor = file.descriptor as number;
  if (!fstatSync(descriptor).isFIFO() && !isTerminal(descriptor)) return fileStream(file, options.append, NATIVE);
  let polled: number | undefined;
  const get = (isBlocking: boolean) => {
    if (isBlocking) return descriptor;
    polled ??= openSync(path, constants.O_RDONLY | constants.O_NONBLOCK | constants.O_NOCTTY);
    return polled;
  };
  const close = () => {
    if (polled !== undefined) closeSync(polled);
    file.close();
  };
  return new Device(descriptor, { get, close }, polling);
}
