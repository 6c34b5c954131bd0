import { PosixError } from '../host/files/posix.js';
import type { Address, Connection, Listener, Network } from '../host/network.js';
import type { Bridge } from './bridge.js';
import type { Notice } from './protocol.js';
import { RemoteStream } from './remote-stream.js';

export function nodeNetwork(bridge: Bridge): Network {
  return {
    connect(to, from) {
      const connection = new RemoteStream(bridge);
      connection.isConnecting = true;
      bridge.request(connection.id, 'connect', { to, from });
      return connection;
    },
    listen: (port, address) => new NodeListener(bridge, port, address),
  };
}

class NodeListener implements Listener {
  local!: Address;
  private readonly id: number;
  private readonly callers: Connection[] = [];
  private failure: PosixError | undefined = undefined;
  private isClosed = false;

  constructor(
    private readonly bridge: Bridge,
    port: number,
    address: string | undefined,
  ) {
    this.id = bridge.register((notice) => this.hear(notice));
    bridge.request(this.id, 'listen', { port, address });
    bridge.waitUntil(() => (this.local ?? this.failure) !== undefined);
    if (this.failure === undefined) return;
    bridge.forget(this.id);
    throw this.failure;
  }

  get hasCaller(): boolean {
    return this.callers.length > 0;
  }

  accept(): Connection {
    return this.callers.shift() as Connection;
  }

  /** Returns once the port is free. */
  close(): void {
    this.bridge.request(this.id, 'close', undefined);
    this.bridge.waitUntil(() => this.isClosed);
    this.bridge.forget(this.id);
    for (const caller of this.callers) caller.close();
  }

  private hear(notice: Notice): void {
    if (notice.kind === 'opened') this.local = notice.local;
    else if (notice.kind === 'failed') this.failure = new PosixError(notice.code);
    else if (notice.kind === 'closed') this.isClosed = true;
    else if (notice.kind === 'caller') {
      const { id, local, peer } = notice;
      this.callers.push(Object.assign(new RemoteStream(this.bridge, id), { local, peer }));
    }
  }
}
