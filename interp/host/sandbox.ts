import { WaitsForever } from '../core/halts.js';
import { toByteArray } from '../values/bytes.js';
import { tclError } from '../values/completion.js';
import { fileStream } from './file-stream.js';
import { MemoryFileSystem, SANDBOX_HOME } from './files/memory.js';
import type { Mount } from './files/mount.js';
import type { Host } from './host.js';
import { Loopback } from './loopback.js';
import type { Stream } from './stream.js';
import { VirtualClock } from './virtual-clock.js';

/** What of the outside world a script asked for: a process, another host, or standard input. */
export type Need = 'process' | 'network' | 'stdin';

export interface SandboxOptions {
  /** The clock's start, in milliseconds since 1970. */
  startTime?: number;
  /** Read-only folders, by the absolute path at which they appear. */
  mounts?: Readonly<Record<string, Mount>>;
  /** Gets what scripts print, as they print it. */
  onOutput?: (channel: 'stdout' | 'stderr', text: string) => void;
  /** Told of each refusal. The script sees an error whose code is `TCLMAN NEEDS` and the need. */
  onRefusal?: (need: Need) => void;
  /** @internal Told whenever a script reads a mounted file or asks about one, with its path where it came from. */
  onMountedFile?: (origin: string) => void;
}

/** A world of its own, the same on every machine. */
export function sandboxHost(options: SandboxOptions = {}): Host {
  const { startTime = Date.UTC(2024, 0, 15, 12), mounts, onOutput, onRefusal, onMountedFile } = options;
  const clock = new VirtualClock(startTime * 1000);
  const files = new MemoryFileSystem({ mounts, onMountedFile, now: () => clock.time });

  function refuse(need: Need, action: string): never {
    onRefusal?.(need);
    throw tclError(`cannot ${action} in the sandbox`, 'TCLMAN', 'NEEDS', need);
  }

  const refuseInput = () => refuse('stdin', 'read standard input');
  // As a field, the clock is part of a checkpoint.
  const host: Host & { clock: VirtualClock } = {
    clock,
    now: () => clock.tick(),
    seed: 20_240_115,
    env: { HOME: SANDBOX_HOME, USER: 'user' },
    timeZone: 'UTC',
    isSandbox: true,
    pid: 4242,
    platform: { os: 'Linux', osVersion: '6.0', machine: 'x86_64', user: 'user', hostname: 'localhost' },
    executable: '',
    files,
    openStream: (path, access) => fileStream(files.open(path, access)),
    standard: {
      stdin: { read: refuseInput, write() {}, isReady: () => true, close() {} },
      stdout: new Printer((text) => onOutput?.('stdout', text)),
      stderr: new Printer((text) => onOutput?.('stderr', text)),
    },
    network: new Loopback(
      (name) => refuse('network', `reach "${name}"`),
      () => onRefusal?.('network'),
    ),
    processes: () => refuse('process', 'run a program'),
    uptime: () => clock.time,
    wait(until) {
      if (until === Infinity) throw new WaitsForever('nothing can end this wait');
      if (until > clock.time) clock.skipTo(until);
      else clock.tick();
    },
  };
  return host;
}

/** Shows bytes as a UTF-8 terminal would. */
class Printer implements Stream {
  readonly isUnbuffered = true;
  private decoder: InstanceType<typeof TextDecoder> | undefined = undefined;

  constructor(private readonly print: (text: string) => void) {}

  read(): string {
    return '';
  }

  isReady(): boolean {
    return true;
  }

  write(bytes: string): void {
    if (/[\x80-\xff]/.test(bytes)) this.decoder ??= new TextDecoder('utf-8', { ignoreBOM: true });
    this.print(this.decoder?.decode(toByteArray(bytes), { stream: true }) ?? bytes);
  }

  close(): void {}
}
