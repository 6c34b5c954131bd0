// Which files in the output folder a build may replace or remove: those that tclman wrote, and that are no input.
import { existsSync, realpathSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import { isSameFile } from '../../doctest/internal.js';
import type { SiteFiles } from '../files.js';
import { isPictureName } from '../local-files.js';
import { isInside, type Root } from '../model/folders.js';
import { ICON } from '../model/plan.js';
import { type Digests, digestOnDisk, readManifest } from './manifest.js';

/** With links followed, and in the case that the file system has. Empty if nothing is there. */
function realPath(path: string): string {
  return existsSync(path) ? realpathSync.native(path) : '';
}

/** Refuses to lay the site over a folder of sources, where each picture would be its own copy. */
export function checkOut(out: string, paths: readonly string[], roots: readonly Root[]): void {
  if (existsSync(out) && !statSync(out).isDirectory()) throw new Error(`${out} is not a folder`);
  for (const path of paths.filter((each) => statSync(each).isDirectory())) {
    const mirrors = roots.filter(({ source }) => realPath(source) === realPath(path)).map(({ folder }) => folder);
    if (['', ...mirrors].some((folder) => isSameFile(realPath(join(out, folder)), realPath(path)))) {
      throw new Error(`the site would be written over its sources in ${path}: choose another --out`);
    }
  }
}

/** An inexact manifest lists the author's own pictures if the site was ever laid over its sources. */
function authorsPictures(out: string, listed: string[], roots: readonly Root[]): string[] {
  const hasSourceBeside = (path: string): boolean =>
    path.endsWith('.html') && ['.md', '.markdown'].some((ending) => existsSync(join(out, path.slice(0, -5) + ending)));
  const wasOverSources = listed.some(hasSourceBeside);
  const sources = roots.map(({ source }) => realPath(source)).filter((real) => isInside(realPath(out), real + sep));
  const isAmongSources = (path: string): boolean => sources.some((real) => isInside(real, realPath(join(out, path))));
  const pictures = listed.filter((path) => isPictureName(path) && path !== ICON && !path.startsWith('assets/own/'));
  return pictures.filter((path) => wasOverSources || isAmongSources(path));
}

export function ownFiles(out: string, files: SiteFiles, roots: readonly Root[]): Digests {
  const { files: own, pending, isExact } = readManifest(out);
  // One that never arrived counts too, since its folder may have been made.
  for (const [path, wanted] of pending) if ((digestOnDisk(join(out, path)) ?? wanted) === wanted) own.set(path, wanted);
  if (!isExact) for (const path of authorsPictures(out, [...own.keys()], roots)) own.delete(path);
  const originals = [...files.values()].flatMap(({ original }) => (original ? realPath(original) : []));
  const inputs = new Set(originals.filter((real) => isInside(realPath(out), real)));
  if (inputs.size > 0) for (const path of own.keys()) if (inputs.has(realPath(join(out, path)))) own.delete(path);
  return own;
}
