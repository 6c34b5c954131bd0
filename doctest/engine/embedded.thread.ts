import { parentPort, workerData } from 'node:worker_threads';
import { Mount } from '../../interp/index.js';
import { nodeFiles } from '../../interp/node/index.js';
import { runEmbedded } from './embedded.js';
import type { Job } from './engine.js';

export interface World {
  /** Real folders, by their paths in the sandbox. */
  folders: Record<string, string>;
  libraries: string[];
}

const { folders, libraries }: World = workerData;
/** Kept from job to job: a mount remembers the files that it has read and parsed. */
const mounts = Object.fromEntries(Object.entries(folders).map(([path, real]) => [path, Mount.of(nodeFiles(), real)]));

parentPort?.on('message', (job: Job) => parentPort?.postMessage(runEmbedded(job, { sandbox: { mounts }, libraries })));
