// Node's modules that take milliseconds to load, and that a plain script does not need.
import { fstatSync } from 'node:fs';
import { createRequire } from 'node:module';
import { lazy } from '../lazy.js';

const loader = lazy(() => createRequire(import.meta.url));
const tty = lazy(() => loader()('node:tty') as typeof import('node:tty'));
export const threads = lazy(() => loader()('node:worker_threads') as typeof import('node:worker_threads'));

export function systemThreadScript(): string {
  return loader().resolve('#dist/interp/node/system.thread.js');
}

export function isTerminal(descriptor: number): boolean {
  return fstatSync(descriptor).isCharacterDevice() && tty().isatty(descriptor);
}
