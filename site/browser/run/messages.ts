// Between a page and the worker that runs its examples.
import type { ExampleContext, Verdict } from '../../../doctest/index.js';

export interface Library {
  /** Where it lies in the sandbox. Packages are looked for in the first. */
  folders: string[];
  /** Each byte of a file is one character. */
  files: [path: string, bytes: string][];
}

/** A worker gets the libraries once, before any code. */
export type Request = { libraries: Library[] } | { code: string; context: ExampleContext; edited: boolean };

export type Reply = { output: string } | { verdict: Verdict };
