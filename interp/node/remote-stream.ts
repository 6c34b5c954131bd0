import { PosixError } from '../host/files/posix.js';
import type { Address, Connection } from '../host/network.js';
import { ByteQueue } from '../host/pipe.js';
import { type Direction, MAX_BACKLOG } from '../host/stream.js';
import type { Bridge } from './bridge.js';
import type { Notice } from './protocol.js';

/** Reads are reported in batches of this size. */
const TAKEN_PER_REPORT = 1 << 15;

/** A socket, or the pipes of a process, that the system thread holds. */
export class RemoteStream implements Connection {
  readonly id: number;
  isConnecting = false;
  failure: PosixError | undefined = undefined;
  local: Address | undefined = undefined;
  peer: Address | undefined = undefined;
  backlog = 0;
  private readonly arrived = new ByteQueue();
  private taken = 0;
  private isAtEnd = false;
  private readError: PosixError | undefined = undefined;
  private writeError: PosixError | undefined = undefined;

  constructor(
    private readonly bridge: Bridge,
    id?: number,
  ) {
    this.id = bridge.register((notice) => this.hear(notice), id);
  }

  read(size: number): string | undefined {
    // A script may poll with no event loop.
    if (!this.isReady('read')) this.bridge.receive();
    return this.take(size);
  }

  /** Reads only what has been delivered. */
  take(size: number): string | undefined {
    if (!this.isReady('read')) return undefined;
    if (this.failure !== undefined) throw new PosixError('ENOTCONN');
    const error = this.arrived.size === 0 ? this.readError : undefined;
    if (error !== undefined) {
      this.readError = undefined;
      throw error;
    }
    const bytes = this.arrived.take(size);
    this.taken += bytes.length;
    if (this.taken >= TAKEN_PER_REPORT) {
      this.bridge.request(this.id, 'taken', this.taken);
      this.taken = 0;
    }
    return bytes;
  }

  write(bytes: string, blocking: boolean): void {
    if (blocking) {
      this.bridge.receive();
      this.bridge.waitUntil(() => this.isReady('write'));
    }
    if (this.failure !== undefined) throw new PosixError('ENOTCONN');
    if (this.writeError !== undefined) throw this.writeError;
    this.backlog += bytes.length;
    this.bridge.request(this.id, 'write', bytes);
  }

  isReady(direction: Direction): boolean {
    if (direction === 'read') return this.arrived.size > 0 || this.isAtEnd;
    return !this.isConnecting && this.backlog < MAX_BACKLOG;
  }

  closeSide(direction: Direction): void {
    this.bridge.request(this.id, direction === 'read' ? 'endInput' : 'endOutput', undefined);
  }

  close(): void {
    this.bridge.request(this.id, 'close', undefined);
    this.bridge.forget(this.id);
  }

  private hear(notice: Notice): void {
    if (notice.kind === 'data') this.arrived.add(notice.bytes);
    else if (notice.kind === 'written') this.backlog -= notice.count;
    else if (notice.kind === 'end') this.isAtEnd = true;
    else if (notice.kind === 'opened') {
      this.isConnecting = false;
      this.local = notice.local;
      this.peer = notice.peer;
    } else if (notice.kind === 'failed') this.fail(new PosixError(notice.code), notice.side ?? 'read');
  }

  private fail(error: PosixError, side: Direction): void {
    if (side === 'write') {
      this.writeError = error;
      return;
    }
    if (this.isConnecting) this.failure = error;
    else if (error.code !== 'EPIPE') this.readError = error;
    this.isConnecting = false;
    this.isAtEnd = true;
  }
}
