import type { FileSystem, OpenOptions } from './files/file-system.js';
import type { Network } from './network.js';
import type { Processes } from './processes.js';
import type { StandardName, Stream } from './stream.js';

/** Everything that an interpreter can reach outside itself. All of it is synchronous. */
export interface Host {
  /** Microseconds since 1970. */
  now(): number;
  /** The first seed of `rand()`. */
  readonly seed: number;
  /** The script sees a copy, as `env`. */
  readonly env: Readonly<Record<string, string>>;
  /** An IANA name. */
  readonly timeZone: string;
  /** An interpreter on such a host has limits unless told otherwise. */
  readonly isSandbox: boolean;
  readonly pid: number;
  /** What `tcl_platform` says of the machine. */
  readonly platform: Readonly<Record<'os' | 'osVersion' | 'machine' | 'user' | 'hostname', string>>;
  /** A name that `exec` runs as a tclsh, or ''. */
  readonly executable: string;
  readonly files: FileSystem;
  /** @internal */
  openStream(path: string, options: OpenOptions): Stream;
  /** @internal */
  readonly standard: Readonly<Record<StandardName, Stream>>;
  /** @internal */
  readonly network: Network;
  /**
   * Throws if the host runs no programs.
   * @internal
   */
  processes(): Processes;
  /**
   * The time for timers, in microseconds. It never goes back.
   * @internal
   */
  uptime(): number;
  /**
   * Returns by that `uptime`, or sooner if a stream may have changed. Throws `WaitsForever` if it knows that it would.
   * @internal
   */
  wait(until: number): void;
}
