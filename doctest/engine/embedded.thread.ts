import { parentPort, workerData } from 'node:worker_threads';
import { Mount } from '../../interp/index.js';
import { nodeFiles } from '../../interp/node/index.js';
import { toSystem } from '../../interp/node/internal.js';
import type { Job, Outcome } from './engine.js';
import { type Footprint, stampOf } from './footprint.js';
import { SharedSetups } from './setups.js';

export interface World {
  /** Real folders, by their paths in the sandbox. */
  folders: Record<string, string>;
  libraries: string[];
  setupPath?: string;
  /** Each reply is to have the job's footprint. */
  isWatched?: boolean;
}

/** `remount` has the worker forget what it has read of the real folders. */
export type Request = Job | 'remount';

export interface Reply {
  outcomes: Outcome[];
  footprint?: Footprint;
}

// Nothing here shows a stack, and taking one is most of what an error costs.
Error.stackTraceLimit = 0;

const { folders, libraries, setupPath, isWatched }: World = workerData;

/** Those that no reply has had yet. */
const stamps: Footprint['stamps'] = [];

function stamping(files: ReturnType<typeof nodeFiles>): typeof files {
  const stamp = (path: string) => stamps.push([toSystem(path), stampOf(toSystem(path))]);
  return {
    ...files,
    list(path) {
      stamp(path);
      return files.list(path);
    },
    lstat(path) {
      // What a folder holds matters only once it is listed.
      if (files.lstat(path).type !== 'directory') stamp(path);
      return files.lstat(path);
    },
  };
}

/** The user named the setup file, so it is there even if it lies in a hidden folder. */
function mountAt(path: string): Mount {
  const shown = setupPath?.startsWith(`${path}/`) ? setupPath.slice(path.length + 1) : undefined;
  return Mount.of(isWatched ? stamping(nodeFiles()) : nodeFiles(), folders[path], shown);
}

function open(): SharedSetups {
  const mounts = Object.fromEntries(Object.keys(folders).map((path) => [path, mountAt(path)]));
  return new SharedSetups({ sandbox: { mounts }, libraries, notesFiles: isWatched });
}

/** Kept from job to job, with the files that its mounts have read. */
let setups: SharedSetups | undefined;

function answer(job: Job): Reply {
  setups ??= open();
  const { outcomes, files } = setups.run(job);
  return isWatched
    ? { outcomes, footprint: { files: [...files].map(toSystem), stamps: stamps.splice(0) } }
    : { outcomes };
}

parentPort?.on('message', (request: Request) => {
  if (request === 'remount') setups = undefined;
  else parentPort?.postMessage(answer(request));
});
