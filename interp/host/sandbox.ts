import type { Host } from './host.js';

export interface SandboxOptions {
  /** The clock's start, in milliseconds since 1970. */
  startTime?: number;
}

/** A world of its own, the same on every machine. */
export function sandboxHost({ startTime = Date.UTC(2024, 0, 15, 12) }: SandboxOptions = {}): Host {
  return { now: () => startTime * 1000, seed: 20_240_115, env: {}, timeZone: 'UTC' };
}
