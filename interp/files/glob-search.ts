// Finding the files that a glob pattern names.
import type { Interp } from '../core/interp.js';
import { attempt, posix } from '../host/files/posix.js';
import { absolutePath, expandTilde, startsAtHome } from '../paths/resolve.js';
import { tclError } from '../values/completion.js';
import { globMatch } from '../values/glob.js';
import { statusOf } from './status.js';

export interface Search {
  /** What every result starts with: nothing, or a folder and a slash. */
  base: string;
  /** Only names that start with a dot match. */
  hidden?: boolean;
  accepts?: (name: string) => boolean;
}

function unbalanced(which: string): never {
  throw tclError(`unmatched ${which}-brace in file name`, 'TCL', 'OPERATION', 'GLOB', 'BALANCE');
}

/** The patterns that the first `{a,b}` stands for, or nothing if there is none. */
function expandBrace(pattern: string): string[] | undefined {
  const cuts: number[] = [];
  let depth = 0;
  for (let at = 0; at < pattern.length; at++) {
    const char = pattern[at];
    if (char === '\\') at++;
    else if ((char === '{' && depth++ === 0) || (char === ',' && depth === 1)) cuts.push(at);
    else if (char === '}' && --depth < 0) unbalanced('close');
    else if (char === '}' && depth === 0) {
      const [before, after] = [pattern.slice(0, cuts[0]), pattern.slice(at + 1)];
      const heads = cuts.map((cut, index) => before + pattern.slice(cut + 1, cuts[index + 1] ?? at));
      // `{,a}/b` does not name the root folder.
      return heads.map((head) => (head === '' ? after.replace(/^\/+/, '') : head + after));
    }
  }
  return depth > 0 ? unbalanced('open') : undefined;
}

export function escapeGlob(text: string): string {
  return text.replace(/[\\*?[\]{}]/g, '\\$&');
}

/** Adds the matches to `found`. */
export function search(interp: Interp, pattern: string, options: Search, found: string[] = []): string[] {
  const pending = [options.base === '' ? expandTildeInPattern(interp, pattern) : pattern];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    interp.budget.step();
    interp.budget.touch(next.length);
    const alternatives = expandBrace(next);
    if (alternatives === undefined) for (const name of searchFlat(interp, next, options)) found.push(name);
    else for (const alternative of alternatives.reverse()) pending.push(alternative);
  }
  return found;
}

function expandTildeInPattern(interp: Interp, pattern: string): string {
  return pattern.replace(/^~[^/]*/, (user) => escapeGlob(expandTilde(interp, user.replace(/\\(.)/gs, '$1'))));
}

function searchFlat(interp: Interp, pattern: string, { base, hidden, accepts }: Search): string[] {
  const segments = pattern.split(/(?:\\?\/)+/);
  const wantsFolder = segments.length > 1 && segments.at(-1) === '';
  let paths = [base === '' && segments.length > 1 && segments[0] === '' ? '/' : base];
  const steps = segments.filter((segment) => segment !== '');
  if (steps.length === 0 && paths[0] === '') paths = ['.'];
  steps.forEach((segment, index) => {
    const isLast = index === steps.length - 1 && !wantsFolder;
    paths = paths.flatMap((folder) => {
      const names = matchesIn(interp, folder, segment, isLast && hidden === true);
      const joined = names.map((name) => (folder === '' && startsAtHome(name) ? './' : folder) + name);
      if (isLast) return joined;
      return joined.filter((path) => statusOf(interp, path)?.type === 'directory').map((path) => `${path}/`);
    });
  });
  return paths.filter((path) => statusOf(interp, path, 'lstat') !== undefined && (accepts?.(path) ?? true));
}

function matchesIn(interp: Interp, folder: string, segment: string, hidden: boolean): string[] {
  interp.budget.step();
  if (!/[*?[]/.test(segment.replace(/\\./gs, ''))) {
    const name = segment.replace(/\\(.)/gs, '$1');
    return hidden && name[0] !== '.' ? [] : [name];
  }
  const { files } = interp.host;
  const path = absolutePath(interp, folder || '.');
  if (attempt(() => files.stat(path))?.type !== 'directory') return [];
  const names = posix(`couldn't read directory "${folder.replace(/(?<=.)\/$/, '')}"`, () => files.list(path));
  const wantsDot = hidden || /^\\?\./.test(segment);
  interp.budget.charge(names.length);
  return ['.', '..', ...names].filter((name) => (name[0] === '.') === wantsDot && globMatch(segment, name));
}
