// Pipes for the output of processes. Node makes only sockets, and only for one descriptor of one child.
import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, constants, mkdtempSync, openSync, rmSync } from 'node:fs';
import { connect, createServer, Socket } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export interface Pipe {
  reading: Socket;
  /** For the children. Close it once they have started. */
  writing: number | Socket;
  closeWriting(): void;
}

/** Making them takes a process, so several are made at once. */
const FIFOS_AT_ONCE = 8;
const fifos: [reading: number, writing: number][] = [];

function makeFifos(folder: string): void {
  const paths = Array.from({ length: FIFOS_AT_ONCE }, (_, index) => join(folder, `${index}`));
  if (spawnSync('mkfifo', paths, { stdio: 'ignore' }).status !== 0) return;
  for (const path of paths) {
    fifos.push([openSync(path, constants.O_RDONLY | constants.O_NONBLOCK), openSync(path, constants.O_WRONLY)]);
  }
}

async function socketPair(folder: string): Promise<Pipe> {
  const path = join(process.platform === 'win32' ? '\\\\.\\pipe' : '', folder, 'pair');
  const server = createServer();
  try {
    await once(server.listen(path), 'listening');
    const reading = connect(path);
    const [[writing]] = await Promise.all([once(server, 'connection'), once(reading, 'connect')]);
    return { reading, writing, closeWriting: () => writing.destroy() };
  } finally {
    server.close();
  }
}

/** On Linux a real pipe, since a program there cannot open `/dev/stdout` if that is a socket. */
export async function openPipe(): Promise<Pipe> {
  if (fifos.length === 0) {
    const folder = mkdtempSync(join(tmpdir(), 'tclman-'));
    try {
      if (process.platform === 'linux') makeFifos(folder);
      if (fifos.length === 0) return await socketPair(folder);
    } finally {
      rmSync(folder, { recursive: true, force: true });
    }
  }
  const [fd, writing] = fifos.pop() as [number, number];
  return { reading: new Socket({ fd, writable: false }), writing, closeWriting: () => closeSync(writing) };
}
