// The record of which files in a folder are tclman's.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

export const MANIFEST = '.tclman-site.json';
const VERSION = 1;

/** The digest of each file as it was written, by its path in the site. */
export type Manifest = Map<string, string>;

function staysInside(path: string): boolean {
  return path.split(/[/\\]/).every((part) => part !== '' && part !== '.' && part !== '..');
}

export function readManifest(out: string): Manifest {
  const file = join(out, MANIFEST);
  if (!existsSync(file)) return new Map();
  try {
    const { version, files } = JSON.parse(readFileSync(file, 'utf8'));
    if (version !== VERSION) throw new Error('another version of tclman wrote it');
    return new Map(Object.entries<string>(files).filter(([path]) => staysInside(path)));
  } catch (error) {
    throw new Error(
      `${file} cannot be read (${(error as Error).message}): remove the old site, or choose another --out`,
    );
  }
}

export function writeManifest(file: string, manifest: Manifest): void {
  const files = Object.fromEntries([...manifest].sort(([a], [b]) => (a < b ? -1 : 1)));
  writeFileSync(file, `${JSON.stringify({ version: VERSION, files }, null, 1)}\n`);
}
