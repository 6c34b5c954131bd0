import { homedir, hostname, machine, type as osName, release, userInfo } from 'node:os';
import { attempt } from '../host/files/posix.js';
import type { Host } from '../host/host.js';
import { Bridge } from './bridge.js';
import { standardStream, streamOf } from './devices.js';
import { nodeFiles, system } from './files.js';
import { nodeNetwork } from './network.js';
import { toSystem } from './paths.js';
import { nodeProcesses } from './processes.js';
import { systemTimeZone, uptime, wallClock } from './time.js';

export interface NodeHostOptions {
  /** This process's environment by default. */
  env?: Readonly<Record<string, string>>;
  /**
   * What `info nameofexecutable` says, and the command line that `exec` runs for that name.
   * @internal
   */
  shell?: { executable: string; command: readonly string[] };
}

/** In milliseconds. A wait ends this often, so that time limits are noticed. */
const LONGEST_WAIT = 50;
const INPUT_POLL = 5;

/** Scripts count on `HOME` and `PATH`. Windows has no `HOME`, and spells the other `Path`. */
function ownEnvironment(): Record<string, string> {
  const env = process.env as Record<string, string>;
  if (process.platform !== 'win32') return env;
  const entries = Object.entries(env).map(([name, value]) => [/^path$/i.test(name) ? 'PATH' : name, value]);
  return { HOME: homedir(), ...Object.fromEntries(entries) };
}

/** The real world: files, processes, sockets, time and the standard streams of this process. */
export function nodeHost(options: NodeHostOptions = {}): Host {
  const { env = ownEnvironment(), shell } = options;
  const bridge = new Bridge();
  const files = nodeFiles();
  const polling = { isNeeded: false };
  return {
    now: wallClock(),
    seed: 1 + Math.floor(Math.random() * 0x7ffffffd),
    env,
    get timeZone() {
      return systemTimeZone();
    },
    isSandbox: false,
    pid: process.pid,
    platform: {
      os: osName(),
      osVersion: release(),
      machine: machine(),
      user: attempt(() => system(() => userInfo().username)) ?? '',
      hostname: hostname(),
    },
    executable: shell?.executable ?? '',
    files,
    openStream: (path, options) => streamOf(files.open(path, options), toSystem(path), options, polling),
    standard: {
      stdin: standardStream('stdin', polling),
      stdout: standardStream('stdout', polling),
      stderr: standardStream('stderr', polling),
    },
    network: nodeNetwork(bridge),
    processes: () => nodeProcesses(bridge, new Map(shell && [[shell.executable, shell.command]])),
    uptime,
    wait(until) {
      const longest = polling.isNeeded ? INPUT_POLL : LONGEST_WAIT;
      polling.isNeeded = false;
      bridge.receive(until === 0 ? 0 : Math.min((until - uptime()) / 1000, longest));
    },
  };
}
