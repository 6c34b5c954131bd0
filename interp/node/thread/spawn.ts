import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import type { Readable, Writable } from 'node:stream';
import type { Exit } from '../../host/processes.js';
import type { Spawn, Stdio } from '../protocol.js';
import { codeOf, linkOf, tell } from './links.js';
import { openPipe, type Pipe } from './pipes.js';

function exitOf(child: ChildProcess): Promise<Exit> {
  return new Promise((resolve) => {
    child.on('exit', (status, signal) =>
      resolve({ pid: child.pid as number, status: status ?? 0, signal: signal ?? undefined }),
    );
  });
}

function isLink(end: Stdio | Writable | 'pipe'): end is { id: number } {
  return typeof end === 'object' && 'id' in end;
}

/** Starts the last stage first, since the one before writes straight to its input. */
export async function run(id: number, { stages, stdio, env, cwd }: Spawn): Promise<void> {
  let [input, output, errors]: (Stdio | Writable)[] = stdio;
  let pipe: Pipe | undefined;
  if (isLink(output)) {
    try {
      pipe = await openPipe();
    } catch (error) {
      return tell(id, { kind: 'failed', code: codeOf(error), program: stages[0].words[0] });
    }
    linkOf(output.id).readFrom(pipe.reading);
    // Two pipes would lose the order in which output and errors were written.
    if (isLink(errors) && errors.id === output.id) errors = pipe.writing;
    output = pipe.writing;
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
      if (isLink(ends[2])) linkOf(ends[2].id).readFrom(child.stderr as Readable);
    } catch (error) {
      for (const child of children) child.kill();
      pipe?.closeWriting();
      return tell(id, { kind: 'failed', code: words[0] === '' ? 'ENOENT' : codeOf(error), program: words[0] });
    } finally {
      next?.destroy();
    }
  }
  pipe?.closeWriting();
  tell(id, { kind: 'started', pids: children.map((child) => child.pid as number) });
  tell(id, { kind: 'exited', exits: await Promise.all(exits) });
}
