// The interpreter's side of system.thread.ts.

import type { MessagePort } from 'node:worker_threads';
import { systemThreadScript, threads } from './on-demand.js';
import type { Notice, Requests, ThreadData } from './protocol.js';

const PATIENCE_AT_START = 60_000;
/** How long the end of the program waits for a peer that takes nothing of what was written to it. */
const PATIENCE_AT_EXIT = 5000;

/** Starts the thread only when a script first needs it. */
export class Bridge {
  /** Run after each look at the notices. */
  readonly chores = new Set<() => void>();
  private readonly sent = new Int32Array(new SharedArrayBuffer(4));
  private received = 0;
  private port: MessagePort | undefined = undefined;
  private readonly listeners = new Map<number, (notice: Notice) => void>();
  private lastId = 0;
  private unwritten = 0;

  /** Gives the identifier whose notices go to `listener`. */
  register(listener: (notice: Notice) => void, id = ++this.lastId): number {
    this.listeners.set(id, listener);
    return id;
  }

  forget(id: number): void {
    this.listeners.delete(id);
  }

  request<Kind extends keyof Requests>(id: number, kind: Kind, detail: Requests[Kind]): void {
    this.port ??= this.start();
    if (kind === 'write') this.unwritten += (detail as string).length;
    this.port.postMessage([id, kind, detail]);
  }

  /** Delivers the notices that have come, after waiting up to `milliseconds` for one. Tells whether there were any. */
  receive(milliseconds = 0): boolean {
    // What a script wrote since the last look may be what a process is waiting for.
    for (const chore of this.chores) chore();
    if (milliseconds > 0) Atomics.wait(this.sent, 0, this.received, milliseconds);
    const sent = Atomics.load(this.sent, 0);
    if (sent === this.received) return false;
    for (; this.received !== sent; this.received = (this.received + 1) | 0) {
      const envelope = threads().receiveMessageOnPort(this.port as MessagePort) as { message: [number, Notice] };
      const [id, notice] = envelope.message;
      if (notice.kind === 'written') this.unwritten -= notice.count;
      this.listeners.get(id)?.(notice);
    }
    for (const chore of this.chores) chore();
    return true;
  }

  waitUntil(isDone: () => boolean): void {
    while (!isDone()) this.receive(Infinity);
  }

  private start(): MessagePort {
    const { MessageChannel, Worker } = threads();
    const { port1, port2 } = new MessageChannel();
    const workerData: ThreadData = { port: port2, sent: this.sent };
    const script = systemThreadScript();
    new Worker(script, { workerData, transferList: [port2], execArgv: [], stdout: true, stderr: true }).unref();
    // Its failure would be an event, which this thread is not free to hear.
    if (Atomics.wait(this.sent, 0, 0, PATIENCE_AT_START) === 'timed-out') throw new Error(`${script} did not start`);
    process.once('exit', () => this.drain());
    return port1;
  }

  private drain(): void {
    this.receive();
    for (let since = performance.now(); this.unwritten > 0 && performance.now() < since + PATIENCE_AT_EXIT; ) {
      const before = this.unwritten;
      this.receive(PATIENCE_AT_EXIT);
      if (this.unwritten < before) since = performance.now();
    }
  }
}
