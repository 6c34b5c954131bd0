// Node's sockets and processes are asynchronous, so they run here while the interpreter's thread waits.
import { workerData } from 'node:worker_threads';
import type { Request, Requests, ThreadData } from './protocol.js';
import { codeOf, linkOf, links, tell } from './thread/links.js';
import { dial, listen, servers } from './thread/sockets.js';
import { run } from './thread/spawn.js';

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
(workerData as ThreadData).port.on('message', async ([id, kind, detail]: Request) => {
  try {
    await handlers[kind](id, detail as never);
  } catch (error) {
    tell(id, { kind: 'failed', code: codeOf(error) });
  }
});
