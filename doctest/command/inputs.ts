// The files on which the outcome of a test run depends.
import { parseTarget } from './selection.js';
import type { TestCommandOptions } from './test.js';

/** The endings of the files that Tcl loads from a library. */
export const codeEndings = ['.tcl', '.tm', '.msg', '.so', '.dll', '.dylib', 'tclIndex'];

const pageOrInclude = /\.(n[a-z]*|[1-9]\w*|md|markdown|man|macros|inc|gz)$/i;

export function isCodeFile(path: string): boolean {
  return codeEndings.some((ending) => path.toLowerCase().endsWith(ending.toLowerCase()));
}

/** Not a report or a baseline, which a run may itself write into a watched folder. */
export function isSourceFile(path: string): boolean {
  return isCodeFile(path) || pageOrInclude.test(path);
}

export function inputsOf({ paths, lib = [], setup, baseline, record }: TestCommandOptions): string[] {
  const files = [setup, record ? undefined : baseline].filter((file) => file !== undefined);
  return [...paths.map((path) => parseTarget(path).path), ...lib, ...files];
}
