import { once } from 'node:events';
import { type AddressInfo, connect, createServer, type Server, type Socket } from 'node:net';
import type { Address } from '../../host/network.js';
import type { Requests } from '../protocol.js';
import { linkOf, tell } from './links.js';

export const servers = new Map<number, Server>();
let lastCaller = 0;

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

export function dial(id: number, { to, from }: Requests['connect']): void {
  const local = { localAddress: from.address, localPort: from.port || undefined };
  const socket = connect({ host: to.address, port: to.port, ...local, allowHalfOpen: true });
  adopt(id, socket);
  socket.on('connect', () => tell(id, { kind: 'opened', ...endsOf(socket) }));
}

export async function listen(id: number, wanted: Requests['listen']): Promise<void> {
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
