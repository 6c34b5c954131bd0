// Puts a site into a folder that may hold an older one, and files of the user's own.
import { existsSync, lstatSync, rmdirSync, rmSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import {
  cannotWrite,
  foldedName,
  isSameFile,
  type Lock,
  makeFolder,
  moveFile,
  withLock,
} from '../../doctest/internal.js';
import type { SiteFiles } from '../files.js';
import type { Root } from '../model/folders.js';
import { type Digests, digest, digestOnDisk, writeManifest } from './manifest.js';
import { ownFiles } from './ownership.js';

/** Where release 0.1.0 kept new files, and left them if it was killed. */
const OLD_STAGE = '.tclman-stage';

interface WriteOptions {
  /** The folders of the sources. */
  roots: readonly Root[];
  /** Leaves the files that the site no longer has. */
  keepStale: boolean;
  /** Gets each file of the author's that stays in place of an optional one. */
  onLeft(file: string): void;
  onProgress(done: number, total: number): void;
}

interface Writing extends WriteOptions {
  out: string;
  lock: Lock;
  /** What earlier builds wrote. */
  old: Digests;
}

interface Staged {
  /** The files that will be tclman's. */
  own: Digests;
  /** Those that wait in the lock's scratch folder, each under its number in this order. */
  changed: Digests;
}

/** Encodes each text over the one before it, since touching fresh memory takes longer than the encoding does. */
function encoder(): (text: string) => Uint8Array {
  let buffer = Buffer.alloc(0);
  return (text) => {
    if (buffer.length < text.length * 3) buffer = Buffer.allocUnsafe(text.length * 4);
    return buffer.subarray(0, buffer.write(text));
  };
}

function foldersOf(path: string): string[] {
  const parent = posix.dirname(path);
  return parent === '.' ? [] : [...foldersOf(parent), parent];
}

/** A link or a file where the site needs a folder would lead the site's files elsewhere. */
function obstacleOn(out: string, path: string): string | undefined {
  return foldersOf(path).find(
    (folder) => lstatSync(join(out, folder), { throwIfNoEntry: false })?.isDirectory() === false,
  );
}

function inTheWay(out: string, path: string): Error {
  return new Error(`${join(out, path)} is in the way, and tclman did not write it: move it, or choose another --out`);
}

/** Where case is folded, the old file of a page that was renamed only in case is also at its new path. New to old. */
function renamedInCase({ out, old }: Writing, files: SiteFiles): Map<string, string> {
  const stale = new Map([...old.keys()].filter((path) => !files.has(path)).map((path) => [foldedName(path), path]));
  const renamed = new Map<string, string>();
  for (const path of files.keys()) {
    const before = stale.get(foldedName(path));
    if (before && isSameFile(join(out, before), join(out, path))) renamed.set(path, before);
  }
  return renamed;
}

/** Makes every file before any is replaced, so that a build that fails has changed nothing. */
function stage(
  { out, old, lock, onLeft, onProgress }: Writing,
  files: SiteFiles,
  renamed: Map<string, string>,
): Staged {
  for (const folder of new Set([...files.keys()].map(posix.dirname))) {
    const obstacle = obstacleOn(out, `${folder}/file`);
    if (obstacle) throw inTheWay(out, obstacle);
  }
  const { own, changed }: Staged = { own: new Map(), changed: new Map() };
  const encode = encoder();
  for (const [done, [path, { make, original, isOptional }]] of [...files].entries()) {
    const content = make();
    const bytes = typeof content === 'string' ? encode(content) : content;
    const [wanted, present] = [digest(bytes), digestOnDisk(join(out, path))];
    const isOwn = present === undefined || (present !== '' && (old.has(path) || renamed.has(path)));
    if (!isOwn && present !== wanted) {
      if (!isOptional) throw inTheWay(out, path);
      onLeft(join(out, path));
      continue;
    }
    if (present !== wanted || renamed.has(path)) {
      writeFileSync(join(lock.scratch, String(changed.size)), bytes);
      changed.set(path, wanted);
    }
    // Only tclman makes the very bytes of a page. The very bytes of a picture may be the author's own file.
    if (isOwn || !original) own.set(path, wanted);
    lock.renew();
    onProgress(done + 1, files.size);
  }
  return { own, changed };
}

/** A file that someone has changed since it was written is theirs. */
function isUntouched(out: string, path: string, written: string): boolean {
  return !obstacleOn(out, path) && (digestOnDisk(join(out, path)) ?? written) === written;
}

/** Folders that it leaves empty go with it, even if it is gone already. */
function remove({ out, lock }: Writing, path: string): void {
  // By way of the scratch folder, so that this fails if the lock has been lost.
  if (existsSync(join(out, path))) moveFile(join(out, path), join(lock.scratch, 'removed'));
  lock.renew();
  try {
    for (const folder of foldersOf(path).reverse()) if (existsSync(join(out, folder))) rmdirSync(join(out, folder));
  } catch {
    // It holds other files.
  }
}

function replaceFiles(writing: Writing, files: SiteFiles): void {
  const { out, old, lock, keepStale } = writing;
  const renamed = renamedInCase(writing, files);
  const { own, changed } = stage(writing, files, renamed);
  // If the build is killed from here on, the next one can tell each file that this one wrote.
  writeManifest(out, lock, old, changed);
  // These go first, since a file or a folder that is there keeps the case of its name.
  for (const path of renamed.values()) {
    remove(writing, path);
    old.delete(path);
  }
  for (const folder of new Set([...changed.keys()].map(posix.dirname))) makeFolder(join(out, folder));
  for (const [number, path] of [...changed.keys()].entries()) {
    moveFile(join(lock.scratch, String(number)), join(out, path));
    lock.renew();
  }
  for (const [path, written] of [...old].filter(([each]) => !files.has(each))) {
    if (keepStale) own.set(path, written);
    else if (isUntouched(out, path, written)) remove(writing, path);
  }
  writeManifest(out, lock, own);
}

/** Waits for any other build into the same folder. */
export async function writeSite(out: string, files: SiteFiles, options: WriteOptions): Promise<void> {
  try {
    await withLock(out, (lock) => {
      rmSync(join(out, OLD_STAGE), { recursive: true, force: true });
      replaceFiles({ ...options, out, lock, old: ownFiles(out, files, options.roots) }, files);
    });
  } catch (error) {
    throw cannotWrite(out, error);
  }
}
