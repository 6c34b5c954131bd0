import { parentPort, workerData } from 'node:worker_threads';
import { Mount } from '../../interp/index.js';
import { nodeFiles } from '../../interp/node/index.js';
import { runEmbedded } from './embedded.js';
import type { Job } from './engine.js';

export interface World {
  /** Real folders, by their paths in the sandbox. */
  folders: Record<string, string>;
  libraries: string[];
  setupPath?: string;
}

const { folders, libraries, setupPath }: World = workerData;

/** The user named the setup file, so it is there even if it lies in a hidden folder. */
function mountAt(path: string): Mount {
  const shown = setupPath?.startsWith(`${path}/`) ? setupPath.slice(path.length + 1) : undefined;
  return Mount.of(nodeFiles(), folders[path], shown);
}

/** Kept from job to job: a mount remembers the files that it has read and parsed. */
const mounts = Object.fromEntries(Object.keys(folders).map((path) => [path, mountAt(path)]));

parentPort?.on('message', (job: Job) => parentPort?.postMessage(runEmbedded(job, { sandbox: { mounts }, libraries })));
