// Stacked channels.

import type { Origin } from '../../host/files/file-system.js';
import { ByteQueue } from '../../host/pipe.js';
import type { Direction, Stream } from '../../host/stream.js';
import type { ExtraOptions } from './channel.js';

/** Changes the bytes that pass through a channel. Without `read` or `write`, that way is left as it is. */
export interface Transform {
  /** Takes bytes from below, and gives what it can make of them so far. */
  read?(bytes: string): string;
  /** The input has ended: gives what it still holds. */
  drain?(): string;
  /** The most bytes that `read` should get next: 0 ends the input, and below that there is no limit. */
  limit?(): number;
  /** Once its input has come to an end of its own, the bytes that followed. */
  surplus?(): string | undefined;
  /** Takes bytes from above, and gives what is to go down now. */
  write?(bytes: string): string;
  /** The output has ended, or is about to move: gives what it still holds. */
  flush?(): string;
  /** The position moves: forgets the input. Without this the channel cannot seek. */
  clear?(): void;
  close?(): void;
  readonly options?: ExtraOptions;
}

/** A transform on top of a stream. */
export class Layer implements Stream {
  readonly seek: Stream['seek'];
  private transformed = new ByteQueue();
  private isDrained = false;
  /** The input ended, and the reader is to hear so once it has taken what the transform still held. */
  private owesEnd = false;

  /** `unread` was read from `below` before the transform came. */
  constructor(
    readonly below: Stream,
    readonly transform: Transform,
    private unread: string,
    private readonly sides: Readonly<Record<Direction, boolean>>,
  ) {
    if (below.seek !== undefined && transform.clear !== undefined)
      this.seek = (offset, origin) => this.move(offset, origin);
  }

  get backlog(): number | undefined {
    return this.below.backlog;
  }

  read(size: number, blocking: boolean): string | undefined {
    const { transform } = this;
    if (this.owesEnd && this.transformed.size === 0) {
      this.owesEnd = false;
      return '';
    }
    while (this.transformed.size === 0 && transform.surplus?.() === undefined) {
      const limit = transform.limit?.() ?? -1;
      const bytes = limit === 0 ? '' : this.readBelow(limit > 0 ? Math.min(limit, size) : size, blocking);
      if (bytes === undefined) return undefined;
      if (bytes === '') {
        this.transformed.add(this.drain());
        this.owesEnd = this.transformed.size > 0;
        break;
      }
      this.isDrained = false;
      this.transformed.add(transform.read?.(bytes) ?? bytes);
    }
    return this.transformed.take(size);
  }

  write(bytes: string, blocking: boolean): void {
    this.writeBelow(this.transform.write?.(bytes) ?? bytes, blocking);
  }

  isReady(direction: Direction): boolean {
    const hasInput =
      this.owesEnd || this.transformed.size > 0 || this.unread !== '' || this.transform.surplus?.() !== undefined;
    return (direction === 'read' && hasInput) || this.below.isReady(direction);
  }

  /** Ends the transform. Gives the bytes that it had from below and did not use. */
  finish(): string {
    if (this.sides.read) this.drain();
    if (this.sides.write) this.writeBelow(this.transform.flush?.() ?? '', true);
    return (this.transform.surplus?.() ?? '') + this.unread;
  }

  /** The channel removes its layers before it closes what is below them. */
  close(): void {}

  private readBelow(size: number, blocking: boolean): string | undefined {
    if (this.unread === '') return this.below.read(size, blocking);
    const bytes = this.unread.slice(0, size);
    this.unread = this.unread.slice(size);
    return bytes;
  }

  private writeBelow(bytes: string, blocking: boolean): void {
    if (bytes !== '') this.below.write(bytes, blocking);
  }

  private drain(): string {
    if (this.isDrained) return '';
    this.isDrained = true;
    return this.transform.drain?.() ?? '';
  }

  private move(offset: number, origin: Origin): number {
    const seekBelow = (by: number) => this.below.seek?.(by, origin) as number;
    const unread = origin === 'current' ? this.unread.length : 0;
    if (offset === 0 && origin === 'current') return seekBelow(0) - unread;
    this.transform.clear?.();
    this.transformed = new ByteQueue();
    this.unread = '';
    this.isDrained = this.owesEnd = false;
    // tclsh throws away what the transform held for the old position.
    if (this.sides.write) this.transform.flush?.();
    return seekBelow(offset - unread);
  }
}
