// File operations that behave the same on every system.
import { existsSync, lstatSync, mkdirSync, renameSync } from 'node:fs';
import { dirname } from 'node:path';
import { getSystemErrorMap } from 'node:util';
import { PageError } from '../../roff/index.js';

const RENAME_TRIES = 100;
const RENAME_PAUSE_MILLISECONDS = 20;

export function errorCode(error: unknown): string {
  return (error as NodeJS.ErrnoException).code ?? '';
}

/** A system error as a `PageError` about `path`, without the names of temporary files. Any other error stays as it is. */
export function cannotWrite(path: string, error: unknown): unknown {
  const [, reason] = getSystemErrorMap().get((error as NodeJS.ErrnoException).errno ?? 0) ?? [];
  return reason ? new PageError(path, `cannot write: ${reason}`) : error;
}

/** Node's own recursive `mkdir` never returns on some file systems that refuse new folders. */
export function makeFolder(folder: string): void {
  if (existsSync(folder)) return;
  if (dirname(folder) !== folder) makeFolder(dirname(folder));
  try {
    mkdirSync(folder);
  } catch (error) {
    if (errorCode(error) !== 'EEXIST') throw error;
  }
}

/** Replaces `to` in one step. Windows refuses that while another process reads the file, so there it is tried again. */
export function moveFile(from: string, to: string): void {
  for (let tries = 1; ; tries++) {
    try {
      renameSync(from, to);
      return;
    } catch (error) {
      const isBusy = process.platform === 'win32' && ['EPERM', 'EACCES', 'EBUSY'].includes(errorCode(error));
      if (!isBusy || tries === RENAME_TRIES) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RENAME_PAUSE_MILLISECONDS);
    }
  }
}

/** Equal for two names that some file system takes for one. */
export function foldedName(path: string): string {
  return path.normalize().toLowerCase();
}

export function isSameFile(one: string, other: string): boolean {
  const [a, b] = [one, other].map((path) => existsSync(path) && lstatSync(path, { bigint: true }));
  return a && b && a.dev === b.dev && a.ino === b.ino;
}
