// Node's sockets and processes are asynchronous, so they run here while the interpreter's thread waits.
import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { type AddressInfo, connect, createServer, type Server, type Socket } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Readable, Writable } from 'node:stream';
import { workerData } from 'node:worker_threads';
import type { Address } from '../host/network.js';
import type { Exit } from '../host/processes.js';
import type { Notice, Request, Requests, Spawn, Stdio, ThreadData } from './protocol.js';

/** Reading pauses while the interpreter has this much still to take. */
const WINDOW = 1 << 18;
const { port, sent } = workerData as ThreadData;

function tell(id: number, notice: Notice): void {
  port.postMessage([id, notice]);
  Atomics.add(sent, 0, 1);
  Atomics.notify(sent, 0);
}

function codeOf(error: unknown): string {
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

const links = new Map<number, Link>();
const servers = new Map<number, Server>();
let lastCaller = 0;

function linkOf(id: number): Link {
  if (!links.has(id)) links.set(id, new Link(id));
  return links.get(id) as Link;
}

function address(text: string | undefined, port: number | undefined): Address {
  return { address: text?.replace(/^::ffff:(?=\d+\.)/, '') ?? '', port: port ?? 0 };
}

function endsOf(socket: Socket): { local: Address; peer: Address } {
  return {
    local: address(socket.localAddress, socket.localPort),
    peer: address(socket.remoteAddress, socket.remotePort),
  };
}

function adopt(id: number, socket: Socket): void {
  linkOf(id).readFrom(socket);
  linkOf(id).writeTo(socket);
}

function dial(id: number, { to, from }: Requests['connect']): void {
  const local = { localAddress: from.address, localPort: from.port || undefined };
  const socket = connect({ host: to.address, port: to.port, ...local, allowHalfOpen: true });
  adopt(id, socket);
  socket.on('connect', () => tell(id, { kind: 'opened', ...endsOf(socket) }));
}

async function listen(id: number, wanted: Requests['listen']): Promise<void> {
  const server = createServer({ allowHalfOpen: true }, (socket) => {
    tell(id, { kind: 'caller', id: --lastCaller, ...endsOf(socket) });
    adopt(lastCaller, socket);
  });
  await once(server.listen({ port: wanted.port, host: wanted.address }), 'listening');
  // A caller that could not be accepted is no reason to stop listening.
  servers.set(
    id,
    server.on('error', () => {}),
  );
  const bound = server.address() as AddressInfo;
  tell(id, { kind: 'opened', local: address(wanted.address === undefined ? '0.0.0.0' : bound.address, bound.port) });
}

function exitOf(child: ChildProcess): Promise<Exit> {
  return new Promise((resolve) => {
    child.on('exit', (status, signal) =>
      resolve({ pid: child.pid as number, status: status ?? 0, signal: signal ?? undefined }),
    );
  });
}

/** Two sockets joined to each other. Node makes such a pair only for one descriptor of one child. */
async function socketPair(): Promise<Socket[]> {
  const folder = mkdtempSync(join(tmpdir(), 'tclman-'));
  const path = join(process.platform === 'win32' ? '\\\\.\\pipe' : '', folder, 'pair');
  const server = createServer();
  try {
    await once(server.listen(path), 'listening');
    const near = connect(path);
    const [[far]] = await Promise.all([once(server, 'connection'), once(near, 'connect')]);
    return [near, far];
  } finally {
    server.close();
    rmSync(folder, { recursive: true });
  }
}

function isLink(end: Stdio | Writable | 'pipe'): end is { id: number } {
  return typeof end === 'object' && 'id' in end;
}

/** Starts the last stage first, since the one before writes straight to its input. */
async function run(id: number, { stages, stdio, env, cwd }: Spawn): Promise<void> {
  let [input, output, errors]: (Stdio | Writable)[] = stdio;
  let joint: Socket | undefined;
  if (isLink(output) && isLink(errors) && output.id === errors.id) {
    // Two pipes would lose the order in which output and errors were written.
    const pair = await socketPair();
    linkOf(output.id).readFrom(pair[0]);
    output = errors = joint = pair[1];
  }
  const children: ChildProcess[] = [];
  const exits: Promise<Exit>[] = [];
  for (const [index, { words, mergesErrors }] of [...stages.entries()].reverse()) {
    const next = children[0]?.stdin ?? undefined;
    const ends = [index === 0 ? input : 'pipe', next ?? output, (mergesErrors && next) || errors] as const;
    try {
      const child = spawn(words[0], words.slice(1), {
        stdio: ends.map((end) => (isLink(end) ? 'pipe' : end)),
        env,
        cwd,
      });
      if (child.pid === undefined) await once(child, 'spawn');
      children.unshift(child);
      exits.unshift(exitOf(child));
      if (isLink(ends[0])) linkOf(ends[0].id).writeTo(child.stdin as Writable);
      if (isLink(ends[1])) linkOf(ends[1].id).readFrom(child.stdout as Readable);
      if (isLink(ends[2])) linkOf(ends[2].id).readFrom(child.stderr as Readable);
    } catch (error) {
      for (const child of children) child.kill();
      joint?.destroy();
      return tell(id, { kind: 'failed', code: codeOf(error), program: words[0] });
    } finally {
      next?.destroy();
    }
  }
  joint?.destroy();
  tell(id, { kind: 'started', pids: children.map((child) => child.pid as number) });
  tell(id, { kind: 'exited', exits: await Promise.all(exits) });
}

const handlers: { [Kind in keyof Requests]: (id: number, detail: Requests[Kind]) => unknown } = {
  connect: dial,
  listen,
  spawn: run,
  write: (id, bytes) => linkOf(id).write(bytes),
  taken: (id, count) => links.get(id)?.taken(count),
  endInput: (id) => links.get(id)?.endInput(),
  endOutput: (id) => links.get(id)?.sink?.end(),
  close(id) {
    links.get(id)?.close();
    servers.get(id)?.close();
    links.delete(id);
    servers.delete(id);
    tell(id, { kind: 'closed' });
  },
};

tell(0, { kind: 'ready' });
port.on('message', async ([id, kind, detail]: Request) => {
  try {
    await handlers[kind](id, detail as never);
  } catch (error) {
    tell(id, { kind: 'failed', code: codeOf(error) });
  }
});
