// The sandbox's network: one machine, in memory.
import { PosixError } from './files/posix.js';
import type { Address, Connection, Listener, Network } from './network.js';
import { Pipe, PipeEnd } from './pipe.js';

const LOCAL = '127.0.0.1';
const ANY = '0.0.0.0';
const FIRST_FREE_PORT = 49_152;
const MAX_CALLERS = 4096;

function isThisMachine(name: string): boolean {
  return /^(?:|localhost|127(?:\.\d+){3}|0\.0\.0\.0|::1?)$/i.test(name);
}

class LoopbackConnection extends PipeEnd implements Connection {
  readonly isConnecting = false;
  private isReset = false;

  constructor(
    readonly local: Address,
    readonly peer: Address | undefined,
    source?: Pipe,
    sink?: Pipe,
  ) {
    super(source, sink);
  }

  get failure(): PosixError | undefined {
    return this.peer === undefined ? new PosixError('ECONNREFUSED') : undefined;
  }

  override read(size: number): string | undefined {
    if (this.peer === undefined) throw new PosixError('ENOTCONN');
    return super.read(size);
  }

  /** TCP learns that its peer has gone only from the answer to a write, so the first one succeeds. */
  override write(bytes: string): void {
    if (this.peer === undefined) throw new PosixError('ENOTCONN');
    try {
      super.write(bytes);
    } catch (error) {
      if (this.isReset) throw error;
      this.isReset = true;
    }
  }
}

export class Loopback implements Network {
  /** By port, the connections that wait to be accepted there. */
  private readonly callers = new Map<number, Connection[]>();
  private nextPort = FIRST_FREE_PORT;

  /** `onVacantPort` is told of a call to a port where nothing listens, which only fails as it would anywhere. */
  constructor(
    private readonly refuse: (name: string) => never,
    private readonly onVacantPort: () => void,
  ) {}

  connect(to: Address, from: Partial<Address>): Connection {
    for (const name of [to.address, from.address ?? LOCAL]) if (!isThisMachine(name)) this.refuse(name);
    const client = { address: LOCAL, port: from.port || this.freePort() };
    const callers = this.callers.get(to.port);
    if (callers === undefined) this.onVacantPort();
    if (callers === undefined || callers.length >= MAX_CALLERS) return new LoopbackConnection(client, undefined);
    const server = { address: LOCAL, port: to.port };
    const [up, down] = [new Pipe(), new Pipe()];
    callers.push(new LoopbackConnection(server, client, up, down));
    return new LoopbackConnection(client, server, down, up);
  }

  listen(wanted: number, address = ANY): Listener {
    if (!isThisMachine(address)) this.refuse(address);
    if (this.callers.has(wanted)) throw new PosixError('EADDRINUSE');
    const port = wanted || this.freePort();
    const callers: Connection[] = [];
    this.callers.set(port, callers);
    return {
      local: { address: address === ANY ? ANY : LOCAL, port },
      get hasCaller() {
        return callers.length > 0;
      },
      accept: () => callers.shift() as Connection,
      close: () => {
        for (const caller of callers) caller.close();
        this.callers.delete(port);
      },
    };
  }

  private freePort(): number {
    for (let tries = FIRST_FREE_PORT; tries <= 0xffff; tries++) {
      const port = this.nextPort;
      this.nextPort = port === 0xffff ? FIRST_FREE_PORT : port + 1;
      if (!this.callers.has(port)) return port;
    }
    throw new PosixError('EADDRNOTAVAIL');
  }
}
