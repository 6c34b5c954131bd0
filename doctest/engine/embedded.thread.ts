import { Mount } from '../../interp/index.js';
import { nodeFiles } from '../../interp/node/index.js';
import { runEmbedded } from './embedded.js';
import type { Job, Outcome } from './engine.js';

export interface Task {
  job: Job;
  /** Real folders, by their paths in the sandbox. The same for every task of a thread. */
  folders: Record<string, string>;
  libraries: string[];
}

/** Kept from job to job: a mount remembers the files that it has read and parsed. */
let mounts: Record<string, Mount> | undefined;

export default function run({ job, folders, libraries }: Task): Outcome[] {
  mounts ??= Object.fromEntries(Object.entries(folders).map(([path, real]) => [path, Mount.of(nodeFiles(), real)]));
  return runEmbedded(job, { sandbox: { mounts }, libraries });
}
