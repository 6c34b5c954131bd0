// What passes between the interpreter's thread and the one that runs its sockets and processes.
import type { MessagePort } from 'node:worker_threads';
import type { Address } from '../host/network.js';
import type { Exit, Stage } from '../host/processes.js';

export interface ThreadData {
  port: MessagePort;
  /** Counts the notices sent, so that the other thread can sleep until there is one more. */
  sent: Int32Array;
}

/** A descriptor, a stream of the thread's by its identifier, or nothing. */
export type Stdio = number | { id: number } | 'ignore';

export interface Spawn {
  stages: Stage[];
  stdio: [Stdio, Stdio, Stdio];
  env: Record<string, string>;
  cwd: string;
}

/** Each is about the stream, server or job that has the identifier sent with it. */
export interface Requests {
  connect: { to: Address; from: Partial<Address> };
  listen: { port: number; address: string | undefined };
  spawn: Spawn;
  write: string;
  /** So many bytes were read, so there is room for more. */
  taken: number;
  endInput: undefined;
  endOutput: undefined;
  close: undefined;
}

export type Request = { [Kind in keyof Requests]: [id: number, kind: Kind, detail: Requests[Kind]] }[keyof Requests];

export type Notice =
  | { kind: 'ready' }
  | { kind: 'opened'; local: Address; peer?: Address }
  /** The caller's identifier is negative, so that both threads can make them. */
  | { kind: 'caller'; id: number; local: Address; peer: Address }
  | { kind: 'started'; pids: number[] }
  | { kind: 'exited'; exits: Exit[] }
  | { kind: 'data'; bytes: string }
  | { kind: 'end' }
  | { kind: 'closed' }
  | { kind: 'written'; count: number }
  /** `program` is the one that could not be run. */
  | { kind: 'failed'; code: string; side?: 'write'; program?: string };
