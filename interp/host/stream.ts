export type Direction = 'read' | 'write';

/** A source or sink of bytes, which are strings of characters below 256. */
export interface Stream {
  /**
   * At most `size` bytes, '' at the end, or undefined if none have arrived: the caller may then `Host.wait` and
   * ask again. With `blocking` the stream may do the waiting itself.
   */
  read(size: number, blocking: boolean): string | undefined;
  /** Takes all the bytes, and queues those that it cannot pass on yet. */
  write(bytes: string): void;
  /** Whether a read or write would go ahead without waiting. Always, if absent. */
  isReady?(direction: Direction): boolean;
  close(): void;
  /** Wants each write at once, whatever the channel's buffering. */
  readonly isUnbuffered?: boolean;
}

export type StandardName = 'stdin' | 'stdout' | 'stderr';
