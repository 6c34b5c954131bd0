// Between a page and the worker that runs its examples.
import type { ExampleContext, Verdict } from '../../../doctest/index.js';

export interface Library {
  /** Where it lies in the sandbox. Packages are looked for in the first. */
  folders: string[];
  /** Each byte of a file is one character. */
  files: [path: string, bytes: string][];
}

export interface World {
  libraries: Library[];
  /** Where the setup script believes that it lies. */
  setupPath: string | undefined;
}

/** A worker gets the world once, before any code. */
export type Request = World | { code: string; context: ExampleContext; edited: boolean };

export type Reply = { output: string } | { verdict: Verdict };
