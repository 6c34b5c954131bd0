// Runs each job in a real tclsh, in a scratch folder of its own.
import { randomUUID } from 'node:crypto';
import { mkdirSync, mkdtempSync, realpathSync, writeFileSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { findProgram, withSlashes } from '../../../roff/internal.js';
import type { Engine, EngineOptions, Job, Outcome } from '../engine.js';
import { installedFolders } from '../installed.js';
import { Lanes } from '../lanes.js';
import { removeFolder } from './clean-up.js';
import { driverScript } from './driver.js';
import { Janitor } from './janitor.js';
import { runProcess } from './process.js';

const HOME = '/home/user';
/** Those without a dot are Windows's. */
const usualNames = ['tclsh', 'tclsh8.6', 'tclsh9.0', 'tclsh86', 'tclsh86t', 'tclsh90'];
/** What Tcl, Tk and shared libraries need to be found and to start. Windows spells its names in any case. */
const keptVariables = /^(PATH|LD_\w+|DYLD_\w+|TCL\w*|TCL\d\.\d_TM_PATH|TK\w*|DISPLAY|XAUTHORITY)$/;
const keptOnWindows = /^(Path|PathExt|SystemRoot|ComSpec)$/i;

function findTclsh(given: string | undefined): string {
  for (const name of given ? [given] : usualNames) {
    const found = findProgram(name);
    if (found) return found;
  }
  throw new Error(
    `cannot find ${given ?? 'tclsh'} for the tclsh engine: install Tcl, or name its program with --tclsh PATH`,
  );
}

function environment(scratch: string, isInherited: boolean): NodeJS.ProcessEnv {
  const isWindows = process.platform === 'win32';
  const kept = Object.entries(process.env).filter(
    ([name]) => isInherited || keptVariables.test(name) || (isWindows && keptOnWindows.test(name)),
  );
  const temporary = isWindows ? { TEMP: scratch, TMP: scratch } : {};
  return { TZ: 'UTC', ...Object.fromEntries(kept), HOME: scratch, TMPDIR: scratch, ...temporary };
}

function tclPath(path: string): string {
  return withSlashes(resolve(path));
}

/** The folder has another name each time, so it goes by the one that the sandbox has. */
function withUsualHome(outcomes: Outcome[], scratch: string): Outcome[] {
  let text = JSON.stringify(outcomes);
  for (const path of new Set([scratch, tclPath(scratch)]))
    text = text.replaceAll(JSON.stringify(path).slice(1, -1), HOME);
  return JSON.parse(text);
}

export function tclshEngine({ tclsh, lib: own = [], installed, setup, allow = [] }: EngineOptions): Engine {
  // A tclsh has its own script library.
  const lib = [...own, ...installedFolders(installed?.filter((name) => name !== 'tcl'))];
  const program = findTclsh(tclsh);
  // Only the native call spells out Windows's short names, such as RUNNER~1, as Tcl does.
  const root = realpathSync.native(mkdtempSync(join(tmpdir(), 'tclman-')));
  const janitor = new Janitor(root);

  async function run(job: Job): Promise<Outcome[]> {
    const folder = mkdtempSync(join(root, 'job-'));
    try {
      const [scratch, driver] = [join(folder, 'home'), join(folder, 'driver.tcl')];
      const mark = `tclman-${randomUUID()}:`;
      mkdirSync(scratch);
      writeFileSync(driver, driverScript(job, { mark, scratch: tclPath(scratch), lib: lib.map(tclPath), allow }));
      const env = environment(scratch, allow.includes('env'));
      return withUsualHome(await runProcess(job, { program, driver, mark, cwd: scratch, env, janitor }), scratch);
    } finally {
      removeFolder(folder);
    }
  }

  const lanes = new Lanes(availableParallelism);
  // Examples tend to listen on the same few ports, so those with sockets take turns.
  const sockets = new Lanes(() => 1);
  return {
    name: 'tclsh',
    setupPath: setup && tclPath(setup),
    run(job) {
      const hasSocket = [...job.setup, ...job.scripts].some(({ code }) => /\bsocket\b/.test(code));
      const start = (): Promise<Outcome[]> => lanes.run(() => run(job));
      return hasSocket ? sockets.run(start) : start();
    },
    close: async () => janitor.close(),
  };
}
