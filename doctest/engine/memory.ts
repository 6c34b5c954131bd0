// The embedded engine gives the same outcomes for the same job and files, so it need run only what is new or has changed.
import { basename } from 'node:path';
import type { Reply } from './embedded.thread.js';
import type { Engine, Job, Outcome } from './engine.js';
import { type Footprint, isStampOfFile, stampOf } from './footprint.js';

/** Of the jobs and their outcomes. Past it those that were used longest ago are forgotten. */
const MOST_CHARACTERS = 50_000_000;

interface Remembered extends Pick<Footprint, 'files'> {
  outcomes: Outcome[];
  size: number;
}

export class JobMemory {
  /** In the order of their last use. */
  private readonly jobs = new Map<string, Remembered>();
  private stamps = new Map<string, string>();
  private size = 0;

  async recall(job: Job, run: (job: Job) => Promise<Reply>): Promise<Outcome[]> {
    const key = JSON.stringify(job);
    const known = this.jobs.get(key);
    if (known) {
      this.keep(key, known);
      return known.outcomes;
    }
    const { stamps } = this;
    const { outcomes, footprint } = await run(job);
    // Without a footprint the worker died. With other stamps, the job may have run on files that have since changed.
    if (!footprint || stamps !== this.stamps) return outcomes;
    for (const [path, stamp] of footprint.stamps) if (!stamps.has(path)) stamps.set(path, stamp);
    const size = outcomes.reduce((sum, { result, output }) => sum + result.length + 2 * output.length, key.length);
    this.keep(key, { outcomes, files: footprint.files, size });
    return outcomes;
  }

  /** Forgets the jobs that used a file which has changed. Says whether any has, and then the mounts must be made anew. */
  refresh(): boolean {
    const now = new Map([...this.stamps.keys()].map((path) => [path, stampOf(path)]));
    const changed = new Set([...now.keys()].filter((path) => now.get(path) !== this.stamps.get(path)));
    if (changed.size === 0) return false;
    // Any job may have looked for a name that has come or gone, and all share what the package indexes say.
    const isEdit = (path: string): boolean =>
      [now, this.stamps].every((stamps) => isStampOfFile(stamps.get(path) ?? '')) && basename(path) !== 'pkgIndex.tcl';
    const areEdits = [...changed].every(isEdit);
    for (const [key, { files }] of this.jobs) {
      if (!areEdits || files.some((file) => changed.has(file))) this.forget(key);
    }
    this.stamps = now;
    return true;
  }

  private keep(key: string, remembered: Remembered): void {
    this.forget(key);
    this.jobs.set(key, remembered);
    this.size += remembered.size;
    for (const oldest of this.size > MOST_CHARACTERS ? this.jobs.keys() : []) {
      if (this.size > MOST_CHARACTERS / 2) this.forget(oldest);
    }
  }

  private forget(key: string): void {
    this.size -= this.jobs.get(key)?.size ?? 0;
    this.jobs.delete(key);
  }
}

/** For one page, whose other readings of a block often come down to the same scripts. */
export function withoutRepeats(engine: Engine): Engine {
  if (engine.name !== 'embedded') return engine;
  const known = new Map<string, Promise<Outcome[]>>();
  return {
    ...engine,
    run(job) {
      const key = JSON.stringify(job);
      const outcomes = known.get(key) ?? engine.run(job);
      known.set(key, outcomes);
      return outcomes;
    },
  };
}
