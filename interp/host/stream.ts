import type { Origin } from './files/file-system.js';
export const DIRECTIONS = ['read', 'write'] as const;
export type Direction = (typeof DIRECTIONS)[number];

/** In the order of their descriptors. */
export const STANDARD_NAMES = ['stdin', 'stdout', 'stderr'] as const;
export type StandardName = (typeof STANDARD_NAMES)[number];

/** A stream with more than this waiting to go out is not writable. */
export const MAX_BACKLOG = 1 << 16;

/** A source or sink of bytes, which are strings of characters below 256. Its methods may throw a `PosixError`. */
export interface Stream {
  /**
   * At most `size` bytes, '' at the end, or undefined if none have arrived: the caller may then `Host.wait` and
   * ask again. With `blocking` the stream may do the waiting itself.
   */
  read(size: number, blocking: boolean): string | undefined;
  /** Takes all the bytes, and queues those that it cannot pass on yet. */
  write(bytes: string, blocking: boolean): void;
  /** Whether a read or write would go ahead without waiting. */
  isReady(direction: Direction): boolean;
  close(): void;
  closeSide?(direction: Direction): void;
  /** Gives the new position. */
  seek?(offset: number, origin: Origin): number;
  truncate?(size: number): void;
  /** Another handle on the same stream, closed separately. */
  duplicate?(): Stream;
  /** Bytes written and not yet passed on. */
  readonly backlog?: number;
  /** The operating system's, for a child process. */
  readonly descriptor?: number;
  /** Wants each write at once, whatever the channel's buffering. */
  readonly isUnbuffered?: boolean;
}
