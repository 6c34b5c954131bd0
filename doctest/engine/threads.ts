// The embedded engine on worker threads, where an example that exhausts memory or never returns harms no other.
import { createRequire } from 'node:module';
import { availableParallelism } from 'node:os';
import { dirname, relative, resolve, sep } from 'node:path';
import { Tinypool } from 'tinypool';
import type { Task } from './embedded.thread.js';
import {
  type Engine,
  type EngineOptions,
  emptyOutcome,
  type Job,
  type Outcome,
  REAL_TIME_FACTOR,
  setupSeconds,
  type Trouble,
} from './engine.js';
import { Lanes } from './lanes.js';

const HEAP_MEGABYTES = 1024;
const STACK_MEGABYTES = 4;
/** A thread takes a while to start and to warm up, so only this much work earns one more. */
const MILLISECONDS_PER_THREAD = 1500;

function troubleOf(error: unknown, timedOut: boolean): Trouble {
  if (timedOut) return { kind: 'limit', message: 'time limit exceeded' };
  if (/OUT_OF_MEMORY|out of memory/.test(`${(error as NodeJS.ErrnoException).code} ${error}`)) {
    return { kind: 'limit', message: 'memory limit exceeded' };
  }
  return { kind: 'crash', message: `the embedded interpreter crashed: ${error}` };
}

/** Folders have the same names in the sandbox on every machine, so that reports do too. */
function layOut({ lib = [], setup, folder }: EngineOptions): Omit<Task, 'job'> & { setupPath?: string } {
  const folders = Object.fromEntries(lib.map((path, index) => [`/lib/${index}`, resolve(path)]));
  const libraries = Object.keys(folders);
  if (setup === undefined) return { folders, libraries };
  const root = folder !== undefined && !relative(folder, setup).startsWith('..') ? folder : dirname(setup);
  const setupPath = ['/project', ...relative(root, setup).split(sep)].join('/');
  return { folders: { ...folders, '/project': resolve(root) }, libraries, setupPath };
}

export function threadedEngine(options: EngineOptions): Engine {
  const { setupPath, ...world } = layOut(options);
  const most = Math.min(availableParallelism(), 8);
  const pool = new Tinypool({
    filename: createRequire(import.meta.url).resolve('#dist/doctest/engine/embedded.thread.js'),
    minThreads: 1,
    maxThreads: most,
    idleTimeout: 60_000,
    resourceLimits: { maxOldGenerationSizeMb: HEAP_MEGABYTES, stackSizeMb: STACK_MEGABYTES },
  });
  let worked = 0;
  const lanes = new Lanes(() => Math.min(most, 1 + Math.floor(worked / MILLISECONDS_PER_THREAD)));

  async function run(job: Job): Promise<Outcome[]> {
    const started = performance.now();
    const stop = new AbortController();
    // Later than the interpreter's own limits, which say more.
    const watchdog = setTimeout(() => stop.abort(), 1000 * (REAL_TIME_FACTOR + 1) * (setupSeconds(job) + job.seconds));
    try {
      return await pool.run({ job, ...world } satisfies Task, { signal: stop.signal });
    } catch (error) {
      return [...job.setup.map(() => emptyOutcome()), emptyOutcome(troubleOf(error, stop.signal.aborted))];
    } finally {
      clearTimeout(watchdog);
      worked += performance.now() - started;
    }
  }

  return { name: 'embedded', setupPath, run: (job) => lanes.run(() => run(job)), close: () => pool.destroy() };
}
