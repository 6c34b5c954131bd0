// Asking about a file, by its name as a script writes it.
import { caught } from '../core/halts.js';
import type { Interp } from '../core/interp.js';
import type { FileStatus, Permission } from '../host/files/file-system.js';
import { attempt, posix } from '../host/files/posix.js';
import { absolutePath } from './resolve.js';

/** What a name is, or undefined if it is nothing, even for want of a home folder. */
export function statusOf(interp: Interp, name: string, call: 'stat' | 'lstat' = 'stat'): FileStatus | undefined {
  try {
    return attempt(() => interp.host.files[call](absolutePath(interp, name)));
  } catch (thrown) {
    caught(thrown);
    return undefined;
  }
}

export function readStatus(interp: Interp, name: string, call: 'stat' | 'lstat' = 'stat'): FileStatus {
  return posix(`could not read "${name}"`, () => interp.host.files[call](absolutePath(interp, name)));
}

export function allows(interp: Interp, name: string, access: Permission): boolean {
  return statusOf(interp, name) !== undefined && interp.host.files.allows(absolutePath(interp, name), access);
}

export function readLink(interp: Interp, name: string): string {
  return posix(`could not read link "${name}"`, () => interp.host.files.readLink(absolutePath(interp, name)));
}
