import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fchownSync,
  fsyncSync,
  lstatSync,
  openSync,
  readFileSync,
  readlinkSync,
  realpathSync,
  type Stats,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { PageError } from '../../roff/index.js';
import { withLock } from './lock.js';
import { cannotWrite, moveFile } from './system.js';

/** Gives the new content for the present one, or undefined to leave the file alone. It may be called more than once. */
type Change = (present: Buffer | undefined) => string | Uint8Array | undefined;

/** The file that `path` leads to, which need not exist. */
function targetOf(path: string): string {
  if (statSync(path, { throwIfNoEntry: false })) return realpathSync(path);
  if (!lstatSync(path, { throwIfNoEntry: false })) return path;
  return targetOf(resolve(realpathSync(dirname(path)), readlinkSync(path)));
}

/** Only root may give a file away, but anyone may keep a group that they are in. */
function keepOwner(descriptor: number, { uid, gid }: Stats): void {
  for (const owner of [uid, -1]) {
    try {
      fchownSync(descriptor, owner, gid);
      return;
    } catch {
      // The file is then the writer's, as after an editor's save.
    }
  }
}

function writeLike(old: Stats | undefined, path: string, content: Uint8Array): void {
  const descriptor = openSync(path, 'w', old && 0o600);
  try {
    writeFileSync(descriptor, content);
    if (old) {
      keepOwner(descriptor, old);
      fchmodSync(descriptor, old.mode);
    }
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

function replace(path: string, target: string, temporary: string, change: Change): boolean {
  const look = (): Stats | undefined => statSync(target, { throwIfNoEntry: false });
  const old = look();
  if (old && !old.isFile()) throw new PageError(path, 'cannot write: it is not a plain file');
  const present = old && readFileSync(target);
  const content = change(present);
  if (content === undefined) return false;
  const bytes = Buffer.from(content);
  if (present?.equals(bytes)) return true;
  if (old && (old.mode & 0o222) === 0) throw new PageError(path, 'cannot write: it is read-only');
  if (old) accessSync(target, constants.W_OK);
  writeLike(old, temporary, bytes);
  // An editor knows nothing of the lock, so the file is looked at once more at the last moment.
  const isAsItWas = look() ? present?.equals(readFileSync(target)) : !present;
  if (!isAsItWas) return replace(path, target, temporary, change);
  moveFile(temporary, target);
  return true;
}

/**
 * Reads, changes and replaces a file while no other tclman can. A reader sees the old content or the new, never a part.
 * The file keeps its mode and owner, and a symbolic link stays one. Gives false if `change` left the file alone.
 */
export async function changeFile(path: string, change: Change): Promise<boolean> {
  try {
    const target = targetOf(path);
    return await withLock(dirname(target), ({ scratch }) => replace(path, target, join(scratch, 'new'), change));
  } catch (error) {
    throw cannotWrite(path, error);
  }
}
