// The embedded engine on worker threads, where an example that exhausts memory or never returns harms no other.
import { existsSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import type { TclVersion } from '../../interp/index.js';
import type { World } from './embedded.thread.js';
import type { Engine, EngineOptions } from './engine.js';
import { installedFolders } from './installed.js';
import { Thread } from './thread.js';

/** Where the sandbox has the project's folder, for the examples that source its files. */
export const SOURCES = '/sources';

const MOST_THREADS = 8;
/** A thread takes a while to start and to warm up, so only this much work earns one more. */
const MILLISECONDS_PER_THREAD = 3000;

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
  const { folder } = options;
  const laidOut = layOut(options);
  const world = { ...laidOut, folders: { ...laidOut.folders, ...(folder && { [SOURCES]: resolve(folder) }) } };
  const threads = [new Thread(world)];
  let busySince = 0;

  function leastBusy(): Thread {
    const best = threads.reduce((one, other) => (other.backlog < one.backlog ? other : one));
    if (threads.every(({ backlog }) => backlog === 0)) busySince = performance.now();
    const earned = 1 + (performance.now() - busySince) / MILLISECONDS_PER_THREAD;
    if (best.backlog === 0 || threads.length + 1 > Math.min(earned, availableParallelism(), MOST_THREADS)) return best;
    return threads[threads.push(new Thread(world)) - 1];
  }

  return {
    name: 'embedded',
    setupPath: world.setupPath,
    run: (job) => leastBusy().run(job),
    close: async () => void (await Promise.all(threads.map((thread) => thread.close()))),
  };
}
