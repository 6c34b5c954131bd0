// Streams that join two parts of one program.
import { PosixError } from './files/posix.js';
import { type Direction, MAX_BACKLOG, type Stream } from './stream.js';

/** Bytes on their way, first in and first out. */
export class ByteQueue {
  size = 0;
  private arriving = '';
  // Apart from what arrives, so that reads between writes do not copy it all each time.
  private leaving = '';

  add(bytes: string): void {
    this.arriving += bytes;
    this.size += bytes.length;
  }

  take(count: number): string {
    if (this.leaving.length < count) {
      this.leaving += this.arriving;
      this.arriving = '';
    }
    const bytes = this.leaving.slice(0, count);
    this.leaving = this.leaving.slice(count);
    this.size -= bytes.length;
    return bytes;
  }
}

export class Pipe extends ByteQueue {
  readers = 0;
  writers = 0;
}

/** Reads one pipe, writes another, or both. */
export class PipeEnd implements Stream {
  constructor(
    private source: Pipe | undefined,
    private sink: Pipe | undefined,
  ) {
    if (source !== undefined) source.readers++;
    if (sink !== undefined) sink.writers++;
  }

  get backlog(): number {
    return this.sink?.readers ? this.sink.size : 0;
  }

  read(size: number): string | undefined {
    return this.isReady('read') ? (this.source?.take(size) ?? '') : undefined;
  }

  write(bytes: string): void {
    if (!this.sink?.readers) throw new PosixError('EPIPE');
    this.sink.add(bytes);
  }

  isReady(direction: Direction): boolean {
    if (direction === 'write') return this.backlog < MAX_BACKLOG;
    return this.source === undefined || this.source.size > 0 || this.source.writers === 0;
  }

  closeSide(direction: Direction): void {
    if (direction === 'read' && this.source !== undefined) {
      this.source.readers--;
      this.source = undefined;
    } else if (direction === 'write' && this.sink !== undefined) {
      this.sink.writers--;
      this.sink = undefined;
    }
  }

  close(): void {
    this.closeSide('read');
    this.closeSide('write');
  }
}
