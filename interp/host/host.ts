import type { FileSystem } from './files/file-system.js';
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
  readonly pid: number;
  /** What `tcl_platform` says of the machine. */
  readonly platform: Readonly<Record<'os' | 'osVersion' | 'machine' | 'user' | 'hostname', string>>;
  readonly files: FileSystem;
  /** @internal */
  readonly standard: Readonly<Record<StandardName, Stream>>;
}
