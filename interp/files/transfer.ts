// Copying or renaming one file or folder.

import type { Interp } from '../core/interp.js';
import { attempt, isRefused, PosixError, posix, posixFailure, posixRefusal } from '../host/files/posix.js';
import { absolutePath, normalizePath } from '../paths/resolve.js';
import { dirname } from './names.js';
import { copyTree, removeTree } from './trees.js';

export type Verb = 'copying' | 'renaming';

/** Whether a file of that name would lie in the folder, or below it. */
function isInside(interp: Interp, name: string, folder: string): boolean {
  const parent = attempt(() => interp.host.files.realPath(dirname(interp, name)));
  return parent !== undefined && `${parent}/`.startsWith(normalizePath(interp, folder).replace(/\/?$/, '/'));
}

export function transferOne(interp: Interp, verb: Verb, source: string, target: string, force: boolean): void {
  const { files } = interp.host;
  const [from, to] = [absolutePath(interp, source), absolutePath(interp, target)];
  const action = `error ${verb} "${source}"${source === target ? '' : ` to "${target}"`}`;
  const status = posix(`error ${verb} "${source}"`, () => files.lstat(from));
  const isFolder = status.type === 'directory';
  const old = attempt(() => files.lstat(to));
  if (old !== undefined) {
    if (!force) throw posixFailure(action, new PosixError('EEXIST'));
    if (old.ino === status.ino && old.dev === status.dev) return;
    if (isFolder && old.type !== 'directory') {
      throw posixRefusal(`can't overwrite file "${target}" with directory "${source}"`, 'EISDIR');
    }
    if (old.type === 'directory') {
      if (!isFolder) throw posixRefusal(`can't overwrite directory "${target}" with file "${source}"`, 'EISDIR');
      if (verb === 'copying' || files.list(to).length > 0) throw posixFailure(action, new PosixError('EEXIST'));
    }
  }
  if (isFolder && isInside(interp, to, from)) {
    throw posixRefusal(`${action}: trying to rename a volume or move a directory into itself`, 'EINVAL');
  }
  posix(action, () => {
    if (verb === 'renaming' && !isRefused('EXDEV', () => files.rename(from, to))) return;
    if (old !== undefined) files.remove(to);
    copyTree(interp, from, to);
    if (verb === 'renaming') removeTree(interp, from);
  });
}
