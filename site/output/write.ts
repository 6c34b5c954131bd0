// Puts a site into a folder that may hold an older one, and files of the user's own.
import { createHash } from 'node:crypto';
import {
  existsSync,
  lstatSync,
  mkdirSync,
  readFileSync,
  renameSync,
  rmdirSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import type { SiteFiles } from '../files.js';
import { MANIFEST, type Manifest, readManifest, writeManifest } from './manifest.js';

/** New files wait here until all are made, so that a build that fails has changed nothing. */
const STAGE = '.tclman-stage';

interface WriteOptions {
  /** Leaves the files that the site no longer has. */
  keepStale: boolean;
  onProgress(done: number, total: number): void;
}

function digest(content: string | Uint8Array): string {
  return createHash('sha1').update(content).digest('base64url');
}

/** Encodes each text over the one before it, since touching fresh memory takes longer than the encoding does. */
function encoder(): (text: string) => Uint8Array {
  let buffer = Buffer.alloc(0);
  return (text) => {
    if (buffer.length < text.length * 3) buffer = Buffer.allocUnsafe(text.length * 4);
    return buffer.subarray(0, buffer.write(text));
  };
}

/** Undefined if nothing is there; empty for what is no plain file. */
function digestOnDisk(file: string): string | undefined {
  const stats = lstatSync(file, { throwIfNoEntry: false });
  return stats && (stats.isFile() ? digest(readFileSync(file)) : '');
}

/** Node's own recursive `mkdir` never returns on some file systems that refuse new folders. */
function makeFolder(folder: string): void {
  if (existsSync(folder)) return;
  makeFolder(dirname(folder));
  mkdirSync(folder);
}

function foldersOf(path: string): string[] {
  const parent = dirname(path);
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

/** Returns what the site's files will be, and which of them wait in the stage, under their numbers. */
function stage(
  out: string,
  files: SiteFiles,
  old: Manifest,
  { onProgress }: WriteOptions,
): [Manifest, changed: string[]] {
  const manifest: Manifest = new Map();
  const changed: string[] = [];
  for (const folder of new Set([...files.keys()].map(dirname))) {
    const obstacle = obstacleOn(out, `${folder}/file`);
    if (obstacle) throw inTheWay(out, obstacle);
  }
  const encode = encoder();
  for (const [path, make] of files) {
    const content = make();
    const bytes = typeof content === 'string' ? encode(content) : content;
    const [wanted, present] = [digest(bytes), digestOnDisk(join(out, path))];
    if (present !== undefined && present !== wanted && (present === '' || !old.has(path))) throw inTheWay(out, path);
    if (present !== wanted) writeFileSync(join(out, STAGE, String(changed.push(path) - 1)), bytes);
    manifest.set(path, wanted);
    onProgress(manifest.size, files.size);
  }
  return [manifest, changed];
}

/** Unless someone has changed it since. Folders that it leaves empty go with it. */
function removeStale(out: string, path: string, written: string): void {
  if (obstacleOn(out, path) || digestOnDisk(join(out, path)) !== written) return;
  rmSync(join(out, path));
  try {
    for (const folder of foldersOf(path).reverse()) rmdirSync(join(out, folder));
  } catch {
    // It holds other files.
  }
}

function replaceFiles(out: string, files: SiteFiles, options: WriteOptions): void {
  const old = readManifest(out);
  const [manifest, changed] = stage(out, files, old, options);
  const record = (entries: Manifest): void => {
    writeManifest(join(out, STAGE, MANIFEST), entries);
    renameSync(join(out, STAGE, MANIFEST), join(out, MANIFEST));
  };
  // If the build is killed from here on, the next one still knows every file as its own.
  record(new Map([...old, ...manifest]));
  for (const folder of new Set(changed.map(dirname))) makeFolder(join(out, folder));
  for (const [number, path] of changed.entries()) renameSync(join(out, STAGE, String(number)), join(out, path));
  if (options.keepStale) return;
  for (const [path, written] of old) if (!manifest.has(path)) removeStale(out, path, written);
  record(manifest);
}

export function writeSite(out: string, files: SiteFiles, options: WriteOptions): void {
  if (existsSync(out) && !statSync(out).isDirectory()) throw new Error(`${out} is not a folder`);
  const clear = (): void => rmSync(join(out, STAGE), { recursive: true, force: true });
  clear();
  makeFolder(join(out, STAGE));
  try {
    replaceFiles(out, files, options);
  } finally {
    clear();
  }
}
