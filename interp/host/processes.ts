import type { Stream } from './stream.js';

export interface Stage {
  words: string[];
  /** `|&`: its standard error goes where its output goes. */
  mergesErrors: boolean;
}

/** Where a pipeline reads or writes: a stream that stays the caller's, a new pipe, or nowhere. */
export type Endpoint = Stream | 'pipe' | undefined;

export interface Pipeline {
  stages: Stage[];
  input: Endpoint;
  output: Endpoint;
  /** 'pipe' is the output's. */
  errors: Endpoint;
  env: Record<string, string>;
  cwd: string;
}

export interface Exit {
  pid: number;
  status: number;
  /** The name of the signal that killed it. */
  signal: string | undefined;
}

export interface Job {
  readonly pids: readonly number[];
  /** Writes to the pipeline's input and reads its output, where those are 'pipe'. */
  readonly pipe: Stream;
  /** Once every process has ended. */
  readonly exits: readonly Exit[] | undefined;
}

export interface Processes {
  /** Throws Tcl's error if a program cannot be run. */
  start(pipeline: Pipeline): Job;
}
