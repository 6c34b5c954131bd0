import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { connect, createServer, type Socket } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Readable, Writable } from 'node:stream';
import type { Exit } from '../../host/processes.js';
import type { Spawn, Stdio } from '../protocol.js';
import { codeOf, linkOf, tell } from './links.js';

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
    rmSync(folder, { recursive: true, force: true });
  }
}

function isLink(end: Stdio | Writable | 'pipe'): end is { id: number } {
  return typeof end === 'object' && 'id' in end;
}

/** Starts the last stage first, since the one before writes straight to its input. */
export async function run(id: number, { stages, stdio, env, cwd }: Spawn): Promise<void> {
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
      return tell(id, { kind: 'failed', code: words[0] === '' ? 'ENOENT' : codeOf(error), program: words[0] });
    } finally {
      next?.destroy();
    }
  }
  joint?.destroy();
  tell(id, { kind: 'started', pids: children.map((child) => child.pid as number) });
  tell(id, { kind: 'exited', exits: await Promise.all(exits) });
}
