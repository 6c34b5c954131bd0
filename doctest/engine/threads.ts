// The embedded engine on worker threads, where an example that exhausts memory or never returns harms no other.
import { existsSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import type { TclVersion } from '../../interp/index.js';
import type { Reply, World } from './embedded.thread.js';
import type { Engine, EngineOptions, Job } from './engine.js';
import { installedFolders } from './installed.js';
import { JobMemory } from './memory.js';
import { Thread } from './thread.js';

/** Where the sandbox has the project's folder, for the examples that source its files. */
export const SOURCES = '/sources';

const MOST_THREADS = 8;
const MILLISECONDS_BETWEEN_LOOKS = 200;

/**
 * How many threads the work so far has earned, by the processor time that it took. V8 optimises each thread's code anew,
 * and keeps a second core busy with that for seconds. So at first only every other core gets a thread.
 */
function threadsEarned(seconds: number, cores: number): number {
  const early = Math.min(1 + Math.floor(seconds / 1.5), Math.ceil(cores / 2));
  return Math.min(early + Math.floor(seconds / 60), cores, MOST_THREADS);
}

/** A package that is installed beside Tcl's script library counts on the packages in that, such as msgcat. */
function withScriptLibrary(lib: string[], version: TclVersion): string[] {
  const beside = lib.flatMap((path) => [resolve(path, `tcl${version}`), resolve(path, `../tcl${version}`)]);
  const library = beside.find((path) => existsSync(join(path, 'init.tcl')));
  return [...new Set([...lib.map((path) => resolve(path)), ...(library ? [library] : [])])];
}

function holds(folder: string, file: string): boolean {
  const route = relative(folder, file);
  return route.split(sep)[0] !== '..' && !isAbsolute(route);
}

/** Folders have the same names in the sandbox on every machine, so that reports do too. */
export function layOut({ lib = [], installed, setup, folder, tcl = '8.6' }: EngineOptions): World {
  const all = withScriptLibrary([...lib, ...installedFolders(installed, tcl)], tcl);
  const folders = Object.fromEntries(all.map((path, index) => [`/lib/${index}`, path]));
  const libraries = Object.keys(folders);
  if (setup === undefined) return { folders, libraries };
  const root = folder !== undefined && holds(folder, setup) ? folder : dirname(setup);
  const setupPath = ['/project', ...relative(root, setup).split(sep)].join('/');
  return { folders: { ...folders, '/project': resolve(root) }, libraries, setupPath };
}

export function threadedEngine(options: EngineOptions): Engine {
  const { folder, isWatched } = options;
  const laidOut = layOut(options);
  const world = {
    ...laidOut,
    isWatched,
    folders: { ...laidOut.folders, ...(folder && { [SOURCES]: resolve(folder) }) },
  };
  const threads = [new Thread(world)];
  const memory = isWatched ? new JobMemory() : undefined;
  const opened = process.cpuUsage();
  let earned = 1;
  let lastLook = performance.now();

  function leastBusy(): Thread {
    const best = threads.reduce((one, other) => (other.backlog < one.backlog ? other : one));
    if (performance.now() - lastLook > MILLISECONDS_BETWEEN_LOOKS) {
      earned = threadsEarned(process.cpuUsage(opened).user / 1e6, availableParallelism());
      lastLook = performance.now();
    }
    if (best.backlog === 0 || threads.length >= earned) return best;
    return threads[threads.push(new Thread(world)) - 1];
  }

  const send = (job: Job): Promise<Reply> => leastBusy().run(job);
  return {
    name: 'embedded',
    setupPath: world.setupPath,
    run: async (job) => (memory ? memory.recall(job, send) : (await send(job)).outcomes),
    refresh() {
      if (memory?.refresh() ?? true) for (const thread of threads) thread.remount();
    },
    close: async () => void (await Promise.all(threads.map((thread) => thread.close()))),
  };
}
