// The record of which files in a folder are tclman's.
import { createHash } from 'node:crypto';
import { existsSync, lstatSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Lock, moveFile } from '../../doctest/internal.js';

const MANIFEST = '.tclman-site.json';
const VERSION = 1;

/** The digest of each file as it was written, by its path in the site. */
export type Digests = Map<string, string>;

export interface Manifest {
  files: Digests;
  /** What a build was about to write. If it was killed, each of these may or may not be there. */
  pending: Digests;
  /** False if release 0.1.0 wrote it, which also listed an author's file that had the bytes that it wanted. */
  isExact: boolean;
}

export function digest(content: Uint8Array): string {
  return createHash('sha1').update(content).digest('base64url');
}

/** Undefined if nothing is there; empty for what is no plain file. */
export function digestOnDisk(file: string): string | undefined {
  const stats = lstatSync(file, { throwIfNoEntry: false });
  return stats && (stats.isFile() ? digest(readFileSync(file)) : '');
}

function staysInside(path: string): boolean {
  return path.split(/[/\\]/).every((part) => part !== '' && part !== '.' && part !== '..');
}

function toDigests(listed: Record<string, string>): Digests {
  return new Map(Object.entries(listed).filter(([path]) => staysInside(path)));
}

export function readManifest(out: string): Manifest {
  const file = join(out, MANIFEST);
  if (!existsSync(file)) return { files: new Map(), pending: new Map(), isExact: true };
  try {
    const { version, files, pending = {}, exact } = JSON.parse(readFileSync(file, 'utf8'));
    if (version !== VERSION) throw new Error('another version of tclman wrote it');
    return { files: toDigests(files), pending: toDigests(pending), isExact: exact === true };
  } catch (error) {
    throw new Error(
      `${file} cannot be read (${(error as Error).message}): remove the old site, or choose another --out`,
    );
  }
}

export function writeManifest(out: string, { scratch }: Lock, files: Digests, pending?: Digests): void {
  const sorted = (digests: Digests): object => Object.fromEntries([...digests].sort(([a], [b]) => (a < b ? -1 : 1)));
  const content = { version: VERSION, exact: true, files: sorted(files), pending: pending && sorted(pending) };
  writeFileSync(join(scratch, MANIFEST), `${JSON.stringify(content, null, 1)}\n`);
  moveFile(join(scratch, MANIFEST), join(out, MANIFEST));
}
