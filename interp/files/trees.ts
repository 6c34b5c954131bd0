// Copying and removing whole folders. A symbolic link is taken as itself, and never followed.
import type { Interp } from '../core/interp.js';
import type { FileSystem } from '../host/files/file-system.js';
import { attempt } from '../host/files/posix.js';

const CHUNK = 1 << 16;

export function removeTree(interp: Interp, path: string): void {
  const { files } = interp.host;
  interp.budget.step();
  const { type, mode } = files.lstat(path);
  if (type === 'directory') {
    if ((mode & 0o700) !== 0o700) attempt(() => files.change(path, { mode: mode | 0o700 }));
    for (const name of files.list(path)) removeTree(interp, `${path}/${name}`);
  }
  files.remove(path);
}

/** `to` must not exist. */
export function copyTree(interp: Interp, from: string, to: string): void {
  const { files } = interp.host;
  interp.budget.step();
  const { type, mode, atime, mtime, size } = files.lstat(from);
  if (type === 'link') {
    files.link(files.readLink(from), to, 'symbolic');
    return;
  }
  if (type === 'directory') {
    const names = files.list(from);
    files.makeFolder(to);
    for (const name of names) copyTree(interp, `${from}/${name}`, `${to}/${name}`);
  } else {
    interp.budget.touch(size);
    copyBytes(files, from, to, size);
  }
  files.change(to, { mode, atime, mtime });
}

function copyBytes(files: FileSystem, from: string, to: string, size: number): void {
  const source = files.open(from, { read: true });
  try {
    const target = files.open(to, { write: true, create: true, truncate: true, mode: 0o600 });
    try {
      // Counted, since a device may have no end.
      for (let done = 0; done < size; done += CHUNK) target.write(source.read(CHUNK));
    } finally {
      target.close();
    }
  } finally {
    source.close();
  }
}
