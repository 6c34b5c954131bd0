// Finding and reading the file of an `include` or an `image`.
import { readdirSync, realpathSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve } from 'node:path';
import { PageError } from '../diagnostic.js';
import { fileWithin, projectRoot } from '../files/confine.js';
import { readBytes } from '../files/read.js';
import { withSlashes } from '../files/slashes.js';
import { decodeBytes, encodingWarnings, type StoredText } from '../files/storage.js';
import { limits } from '../limits.js';
import { SourceFile } from './source-file.js';
import { refuse, type State, spend, warn } from './state.js';
import type { Extent } from './tokens.js';

function realPath(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return resolve(path);
  }
}

/**
 * As `dtplite` does, it looks beside the file that names it, and then in the working folder.
 * Projects often run it in the page's.
 */
function find(state: State, name: string, from: string): string | undefined {
  if (state.path === '-') return undefined;
  const folder = dirname(realPath(state.path));
  state.roots ??= [folder, projectRoot(folder)];
  const { roots } = state;
  return [resolve(dirname(realPath(from)), name), resolve(realPath('.'), name), resolve(folder, name)]
    .flatMap((path) => roots.map((root) => fileWithin(root, path)))
    .find((real) => real !== undefined);
}

/** The path to show: the way that the page's own was given, where that leads to the file. */
function shownPath(real: string, name: string, from: string): string {
  const joined = join(dirname(from), name);
  if (realPath(joined) === real) return withSlashes(joined);
  return withSlashes(isAbsolute(from) ? real : relative(realPath('.'), real));
}

function read(state: State, path: string, name: string, at: Extent): StoredText {
  try {
    return decodeBytes(readBytes(path), path);
  } catch (error) {
    if (error instanceof PageError) refuse(state, `[include ${name}]: ${error.reason}`, at);
    throw error;
  }
}

function open(state: State, real: string, name: string, at: Extent): SourceFile {
  const known = state.included.get(real);
  if (known) return known.file;
  const path = shownPath(real, name, at.file.included ?? state.path);
  const text = read(state, path, name, at);
  state.warnings.push(...encodingWarnings(text).map((warning) => ({ ...warning, file: path })));
  const source = state.edited?.get(path) ?? text.source;
  const file = new SourceFile(source, path, state.warnings);
  state.included.set(real, { stored: { path, source, storage: text.storage }, file });
  return file;
}

/** How many folders are searched for drawings, the nearest first. */
const MOST_FOLDERS = 200;

function textFilesBelow(top: string): string[] {
  const [folders, files]: string[][] = [['.'], []];
  for (const folder of folders) {
    try {
      for (const entry of readdirSync(join(top, folder), { withFileTypes: true })) {
        const path = withSlashes(join(folder, entry.name));
        if (entry.name.endsWith('.txt')) files.push(path);
        else if (entry.isDirectory() && !entry.name.startsWith('.') && folders.length < MOST_FOLDERS)
          folders.push(path);
      }
    } catch {
      // A folder that cannot be read offers no drawing.
    }
  }
  return files;
}

/** `name.txt`, anywhere in the page's folder or below. */
export function drawingFile(state: State, name: string, at: Extent): SourceFile | undefined {
  if (state.path === '-') return undefined;
  const folder = dirname(realPath(state.path));
  state.drawings ??= textFilesBelow(folder);
  const path = state.drawings.find((one) => `/${one}`.endsWith(`/${name}.txt`));
  const real = path && fileWithin(folder, join(folder, path));
  if (!real) return undefined;
  const file = open(state, real, path, at);
  spend(state, file.text, at);
  return file;
}

/** Undefined, with a warning, if there is no such file that the page may read. */
export function includedFile(state: State, name: string, at: Extent): SourceFile | undefined {
  if (++state.spent.includes > limits.includes) refuse(state, `more than the limit of ${limits.includes} includes`, at);
  const real = find(state, name, at.file.included ?? state.path);
  if (!real) {
    warn(state, 'missing-include', `[include ${name}]: no such file in this project`, at);
    return undefined;
  }
  const file = open(state, real, name, at);
  if (state.including.includes(file) || real === realPath(state.path)) {
    refuse(state, `[include ${name}] includes itself`, at);
  }
  spend(state, file.text, at);
  return file;
}
