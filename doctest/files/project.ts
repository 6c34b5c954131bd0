// The files that are a project's own.
import { dirname } from 'node:path/posix';
import { globSync } from 'tinyglobby';

const foreignFolder = /^(tests?|examples|demos|compat|vendor|third[-_]?party|tclconfig|dist|pkgs)$/i;

/** Whether the file is in a folder whose content is not the project's own, or is a copy of it. */
export function isForeign(path: string): boolean {
  return dirname(path)
    .split('/')
    .some((name) => foreignFolder.test(name));
}

/** Paths from `folder`, sorted. Hidden files are left out. */
export function projectFiles(folder: string, patterns: string[]): string[] {
  const options = { cwd: folder, ignore: ['**/node_modules/**'], followSymbolicLinks: false, deep: 6 };
  return globSync(patterns, options)
    .filter((path) => !isForeign(path))
    .sort();
}
