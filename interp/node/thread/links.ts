import type { Readable, Writable } from 'node:stream';
import { workerData } from 'node:worker_threads';
import type { Notice, ThreadData } from '../protocol.js';

/** Reading pauses while the interpreter has this much still to take. */
const WINDOW = 1 << 18;
const { port, sent } = workerData as ThreadData;

export function tell(id: number, notice: Notice): void {
  port.postMessage([id, notice]);
  Atomics.add(sent, 0, 1);
  Atomics.notify(sent, 0);
}

export function codeOf(error: unknown): string {
  const { code = 'EIO' } = error as NodeJS.ErrnoException;
  if (code === 'ENOTFOUND' || code.startsWith('EAI_')) return 'EHOSTUNREACH';
  return code.startsWith('ERR_') ? 'EINVAL' : code;
}

/** What the interpreter sees as one stream. */
class Link {
  sink: Writable | undefined = undefined;
  private readonly sources = new Set<Readable>();
  private untaken = 0;

  constructor(private readonly id: number) {}

  readFrom(source: Readable): void {
    this.sources.add(source);
    source.on('data', (chunk: Buffer) => {
      this.untaken += chunk.length;
      if (this.untaken >= WINDOW) source.pause();
      tell(this.id, { kind: 'data', bytes: chunk.toString('latin1') });
    });
    source.on('error', (error) => tell(this.id, { kind: 'failed', code: codeOf(error) }));
    source.on('end', () => {
      this.sources.delete(source);
      if (this.sources.size === 0) tell(this.id, { kind: 'end' });
    });
  }

  writeTo(sink: Writable): void {
    // The write that failed reports it.
    this.sink = sink.on('error', () => {});
    sink.on('close', () => this.refuseWrites());
  }

  write(bytes: string): void {
    const done = (error?: Error | null) => {
      if (error) this.refuseWrites();
      tell(this.id, { kind: 'written', count: bytes.length });
    };
    if (this.sink === undefined) done();
    else this.sink.write(bytes, 'latin1', done);
  }

  taken(count: number): void {
    this.untaken -= count;
    if (this.untaken < WINDOW) for (const source of this.sources) source.resume();
  }

  endInput(): void {
    for (const source of this.sources) {
      // A socket that still has output to send can only throw its input away.
      if (source === (this.sink as unknown)) source.removeAllListeners('data').resume();
      else source.destroy();
    }
  }

  close(): void {
    const { sink } = this;
    this.endInput();
    if (sink?.writableLength === 0) sink.destroy();
    else sink?.end(() => sink.destroy());
  }

  private refuseWrites(): void {
    tell(this.id, { kind: 'failed', code: 'EPIPE', side: 'write' });
  }
}

export const links = new Map<number, Link>();

export function linkOf(id: number): Link {
  if (!links.has(id)) links.set(id, new Link(id));
  return links.get(id) as Link;
}
