// What runs Tcl for the doctests. An engine knows nothing of pages or claims.

import type { TclVersion } from '../../interp/index.js';
import type { Installed } from './installed.js';

export type EngineName = 'embedded' | 'tclsh';

/** What the tclsh engine refuses unless it is allowed. */
export type Permission = 'exec' | 'write' | 'network' | 'env';

export interface EngineOptions {
  /** Folders of packages and modules. */
  lib?: string[];
  /** Libraries to look for on the machine, and to add to `lib`. */
  installed?: Installed[];
  /** A Tcl file to run before every example. */
  setup?: string;
  /** The project's folder. Examples can source its files, and a setup file inside it can read the rest. */
  folder?: string;
  tcl?: TclVersion;
  /** The program of the tclsh engine. */
  tclsh?: string;
  allow?: Permission[];
  /** @internal The embedded engine keeps each job's outcomes until `refresh` finds that a file which it used has changed. */
  isWatched?: boolean;
}

export interface Script {
  code: string;
  /** An error in it does not end the job. */
  mayFail?: boolean;
}

/** Scripts to run in turn, as in one new interpreter. */
export interface Job {
  /** These run first, with limits of their own. */
  setup: Script[];
  scripts: Script[];
  /** The time limit. The embedded engine counts steps in proportion to it, so that every machine agrees. */
  seconds: number;
  /** Only the embedded engine can choose its version of Tcl. */
  version?: TclVersion;
  /** The embedded engine runs it on another day, in another time zone and as another process, to show what depends on those. */
  isRetake?: boolean;
}

/** How a script ended, if not well. All but `error` end the job. */
export type Trouble =
  | { kind: 'error'; message: string; code: string[]; info: string }
  | { kind: 'exit'; status: number }
  | { kind: 'waits' }
  /** `isTime` says that a longer timeout would lift the limit. */
  | { kind: 'limit'; message: string; isTime?: boolean }
  | { kind: 'crash'; message: string };

export interface Outcome {
  result: string;
  stdout: string;
  stderr: string;
  /** Both, as a terminal would show them. */
  output: string;
  /** What the script was denied, even if it caught the error. */
  refused?: string;
  trouble?: Trouble;
}

export interface Engine {
  readonly name: EngineName;
  /** Where its scripts find the user's setup file. */
  readonly setupPath?: string;
  /** One outcome for each script that was started, those of `setup` first. */
  run(job: Job): Promise<Outcome[]>;
  /** Takes in what has changed on disk. Call it between runs. */
  refresh?(): void;
  close(): Promise<void>;
}

export const DEFAULT_SECONDS = 10;

/** Steps are the embedded engine's limit. Real time is a last resort, for steps that are slow or a machine that is. */
export const REAL_TIME_FACTOR = 3;

/** What tclsh sets for a script and many a package reads, and one seed for every engine. */
export const PRELUDE = 'set argv0 tclsh; set argv {}; set argc 0; set tcl_interactive 0; expr {srand(20240115)}';

/** Loading packages is not what an example's `timeout` is about. */
export function setupSeconds(job: Job): number {
  return Math.max(job.seconds, 3 * DEFAULT_SECONDS);
}

export function emptyOutcome(trouble?: Trouble): Outcome {
  return { result: '', stdout: '', stderr: '', output: '', trouble };
}

export function endsJob(script: Script, { trouble }: Outcome): boolean {
  return trouble !== undefined && !(trouble.kind === 'error' && script.mayFail);
}

/** A word that Tcl reads as `text`. It is all ASCII and on one line. */
export function tclWord(text: string): string {
  const escaped = text.replace(/[^\w:./-]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`);
  return escaped || '{}';
}
