// What of the real folders a job has seen, so that its outcomes can be kept until that changes.
import { lstatSync, readdirSync } from 'node:fs';

/** What a worker tells of one job. */
export interface Footprint {
  /** The real paths of the files that the job read or asked about. */
  files: string[];
  /** Each real path that the worker's mounts looked at for the first time, with its stamp from just before. */
  stamps: [path: string, stamp: string][];
}

const FILE = 'file ';

/** Differs if the content may. A folder's content is the names that a mount shows, and an editor's backups are left out. */
export function stampOf(path: string): string {
  try {
    const stats = lstatSync(path);
    const stamp = `${stats.ino} ${stats.mtimeMs} ${stats.ctimeMs} ${stats.size}`;
    if (!stats.isDirectory()) return stats.isFile() ? FILE + stamp : `other ${stamp}`;
    const names = readdirSync(path).filter((name) => !/^[.#]|~$/.test(name));
    return `folder ${names.sort().join('/')}`;
  } catch {
    return '';
  }
}

export function isStampOfFile(stamp: string): boolean {
  return stamp.startsWith(FILE);
}
