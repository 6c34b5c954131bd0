import { parentPort, workerData } from 'node:worker_threads';
import { Mount } from '../../interp/index.js';
import { nodeFiles } from '../../interp/node/index.js';
import { toSystem } from '../../interp/node/internal.js';
import { runEmbedded } from './embedded.js';
import type { Job, Outcome } from './engine.js';
import { type Footprint, stampOf } from './footprint.js';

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

/** Kept from job to job: a mount remembers the files that it has read. */
let mounts: Record<string, Mount> | undefined;

function answer(job: Job): Reply {
  mounts ??= Object.fromEntries(Object.keys(folders).map((path) => [path, mountAt(path)]));
  if (!isWatched) return { outcomes: runEmbedded(job, { sandbox: { mounts }, libraries }) };
  const files = new Set<string>();
  const outcomes = runEmbedded(job, { sandbox: { mounts, onMountedFile: (path) => files.add(path) }, libraries });
  return { outcomes, footprint: { files: [...files].map(toSystem), stamps: stamps.splice(0) } };
}

parentPort?.on('message', (request: Request) => {
  if (request === 'remount') mounts = undefined;
  else parentPort?.postMessage(answer(request));
});
