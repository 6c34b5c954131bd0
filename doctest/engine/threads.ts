// The embedded engine on worker threads, where an example that exhausts memory or never returns harms no other.
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { availableParallelism } from 'node:os';
import { dirname, relative, resolve, sep } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { World } from './embedded.thread.js';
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
function layOut({ lib = [], setup, folder }: EngineOptions): World & { setupPath?: string } {
  const folders = Object.fromEntries(lib.map((path, index) => [`/lib/${index}`, resolve(path)]));
  const libraries = Object.keys(folders);
  if (setup === undefined) return { folders, libraries };
  const root = folder !== undefined && !relative(folder, setup).startsWith('..') ? folder : dirname(setup);
  const setupPath = ['/project', ...relative(root, setup).split(sep)].join('/');
  return { folders: { ...folders, '/project': resolve(root) }, libraries, setupPath };
}

function startThread(world: World): Worker {
  const thread = new Worker(createRequire(import.meta.url).resolve('#dist/doctest/engine/embedded.thread.js'), {
    workerData: world,
    execArgv: [],
    resourceLimits: { maxOldGenerationSizeMb: HEAP_MEGABYTES, stackSizeMb: STACK_MEGABYTES },
  });
  // A job's watchdog keeps the process alive while there is work, and reports a thread that has died.
  thread.on('error', () => {}).unref();
  return thread;
}

export function threadedEngine(options: EngineOptions): Engine {
  const { setupPath, ...world } = layOut(options);
  const most = Math.min(availableParallelism(), 8);
  const idle = [startThread(world)];
  let worked = 0;
  const lanes = new Lanes(() => Math.min(most, 1 + Math.floor(worked / MILLISECONDS_PER_THREAD)));

  async function run(job: Job): Promise<Outcome[]> {
    const started = performance.now();
    const thread = idle.pop() ?? startThread(world);
    const stop = new AbortController();
    // Later than the interpreter's own limits, which say more.
    const watchdog = setTimeout(() => stop.abort(), 1000 * (REAL_TIME_FACTOR + 1) * (setupSeconds(job) + job.seconds));
    try {
      thread.postMessage(job);
      const [outcomes] = await once(thread, 'message', { signal: stop.signal });
      idle.push(thread);
      return outcomes;
    } catch (error) {
      await thread.terminate();
      return [...job.setup.map(() => emptyOutcome()), emptyOutcome(troubleOf(error, stop.signal.aborted))];
    } finally {
      clearTimeout(watchdog);
      worked += performance.now() - started;
    }
  }

  return {
    name: 'embedded',
    setupPath,
    run: (job) => lanes.run(() => run(job)),
    close: async () => void (await Promise.all(idle.splice(0).map((thread) => thread.terminate()))),
  };
}
