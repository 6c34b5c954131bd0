// Asking about a file, by its name as a script writes it.
import { unlessFailed } from '../core/halts.js';
import type { Interp } from '../core/interp.js';
import type { FileStatus, FileType, Permission } from '../host/files/file-system.js';
import { attempt, posix } from '../host/files/posix.js';
import { absolutePath } from '../paths/resolve.js';

const TYPE_BITS: Record<FileType, number> = {
  fifo: 0o010000,
  characterSpecial: 0o020000,
  directory: 0o040000,
  blockSpecial: 0o060000,
  file: 0o100000,
  link: 0o120000,
  socket: 0o140000,
};

/** The mode as the system has it: the type, and then the permissions. */
export function fullMode({ type, mode }: FileStatus): number {
  return TYPE_BITS[type] | mode;
}

/** What a name is, or undefined if it is nothing, even for want of a home folder. */
export function statusOf(interp: Interp, name: string, call: 'stat' | 'lstat' = 'stat'): FileStatus | undefined {
  return unlessFailed(() => attempt(() => interp.host.files[call](absolutePath(interp, name))));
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
