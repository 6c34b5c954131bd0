import { writeSync } from 'node:fs';
import * as os from 'node:os';
import { attempt } from '../host/files/posix.js';
import type { Host } from '../host/host.js';
import type { Stream } from '../host/stream.js';
import { nodeFiles, system } from './files.js';

export interface NodeHostOptions {
  /** This process's environment by default. */
  env?: Readonly<Record<string, string>>;
}

function standard(descriptor: number): Stream {
  return { read: () => '', write: (bytes) => void writeSync(descriptor, bytes, null, 'latin1'), close() {} };
}

/** The real world: files, processes, sockets, time and the standard streams of this process. */
export function nodeHost({ env = process.env as Record<string, string> }: NodeHostOptions = {}): Host {
  return {
    now: () => Math.floor((performance.timeOrigin + performance.now()) * 1000),
    seed: 1 + Math.floor(Math.random() * 0x7ffffffd),
    env,
    get timeZone() {
      return Intl.DateTimeFormat().resolvedOptions().timeZone;
    },
    pid: process.pid,
    platform: {
      os: os.type(),
      osVersion: os.release(),
      machine: os.machine(),
      user: attempt(() => system(() => os.userInfo().username)) ?? '',
      hostname: os.hostname(),
    },
    files: nodeFiles(),
    standard: { stdin: standard(0), stdout: standard(1), stderr: standard(2) },
  };
}
