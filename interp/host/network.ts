import type { PosixError } from './files/posix.js';
import type { Stream } from './stream.js';

export interface Address {
  address: string;
  port: number;
}

export interface Connection extends Stream {
  readonly isConnecting: boolean;
  /** Why it could not be made. */
  readonly failure: PosixError | undefined;
  readonly local: Address | undefined;
  readonly peer: Address | undefined;
}

export interface Listener {
  readonly local: Address;
  readonly hasCaller: boolean;
  /** Only when it has a caller. */
  accept(): Connection;
  close(): void;
}

/** TCP. Port 0 asks for any free one. */
export interface Network {
  /** Returns before the connection is made. */
  connect(to: Address, from: Partial<Address>): Connection;
  /** On all addresses, if none is given. */
  listen(port: number, address: string | undefined): Listener;
}
