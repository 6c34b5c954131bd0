import type { Stream } from '../../host/stream.js';

/** A channel's stream, which child processes may go on using after the channel is closed. */
export class SharedStream {
  private users = 1;

  constructor(private readonly stream: Stream) {}

  /** A handle that must be closed. */
  lend(): Stream {
    const { stream } = this;
    this.users++;
    return {
      descriptor: stream.descriptor,
      get backlog() {
        return stream.backlog;
      },
      read: (size, blocking) => stream.read(size, blocking),
      write: (bytes, blocking) => stream.write(bytes, blocking),
      isReady: (direction) => stream.isReady(direction),
      duplicate: () => this.lend(),
      close: () => this.release(),
    };
  }

  release(): void {
    if (--this.users === 0) this.stream.close();
  }
}
