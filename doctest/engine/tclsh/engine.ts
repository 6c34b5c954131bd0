// Runs each job in a real tclsh, in a scratch folder of its own.
import type { ChildProcess } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { accessSync, constants, mkdirSync, mkdtempSync, realpathSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { delimiter, join, resolve } from 'node:path';
import type { Engine, EngineOptions, Job, Outcome } from '../engine.js';
import { Lanes } from '../lanes.js';
import { driverScript } from './driver.js';
import { kill, runProcess } from './process.js';

const HOME = '/home/user';
const usualNames = ['tclsh', 'tclsh8.6', 'tclsh9.0'];
/** What Tcl, Tk and shared libraries need to be found and to start. */
const keptVariables = /^(PATH|LD_\w+|DYLD_\w+|TCL\w*|TCL\d\.\d_TM_PATH|TK\w*|DISPLAY|XAUTHORITY|SystemRoot)$/;
const signals = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function findProgram(given: string | undefined): string {
  const folders = /[\\/]/.test(given ?? '') ? ['.'] : (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  const names = (given ? [given] : usualNames).flatMap((name) =>
    process.platform === 'win32' ? [name, `${name}.exe`] : name,
  );
  const found = names.flatMap((name) => folders.map((folder) => resolve(folder, name))).find(isProgram);
  if (found) return found;
  throw new Error(
    `cannot find ${given ?? 'tclsh'} for the tclsh engine: install Tcl, or name its program with --tclsh PATH`,
  );
}

function environment(scratch: string, isInherited: boolean): NodeJS.ProcessEnv {
  const kept = Object.entries(process.env).filter(([name]) => isInherited || keptVariables.test(name));
  return { TZ: 'UTC', ...Object.fromEntries(kept), HOME: scratch, TMPDIR: scratch };
}

export function tclshEngine({ tclsh, lib = [], setup, allow = [] }: EngineOptions): Engine {
  const program = findProgram(tclsh);
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'tclman-')));
  const running = new Set<ChildProcess>();
  const remove = (folder: string): void => rmSync(folder, { recursive: true, force: true, maxRetries: 2 });

  async function run(job: Job): Promise<Outcome[]> {
    const folder = mkdtempSync(join(root, 'job-'));
    const [scratch, driver] = [join(folder, 'home'), join(folder, 'driver.tcl')];
    const mark = `tclman-${randomUUID()}:`;
    mkdirSync(scratch);
    writeFileSync(driver, driverScript(job, { mark, scratch, lib: lib.map((path) => resolve(path)), allow }));
    try {
      const outcomes = await runProcess(job, {
        program,
        driver,
        mark,
        cwd: scratch,
        running,
        env: environment(scratch, allow.includes('env')),
      });
      // The folder has another name each time, so it goes by the one that the sandbox has.
      return JSON.parse(JSON.stringify(outcomes).replaceAll(JSON.stringify(scratch).slice(1, -1), HOME));
    } finally {
      remove(folder);
    }
  }

  // The processes are in groups of their own, which a terminal's interrupt does not reach.
  const cleanUp = (signal?: NodeJS.Signals | number): void => {
    process.off('exit', cleanUp);
    for (const name of signals) process.off(name, cleanUp);
    for (const child of running) kill(child);
    remove(root);
    if (typeof signal === 'string') process.kill(process.pid, signal);
  };
  process.on('exit', cleanUp);
  for (const name of signals) process.on(name, cleanUp);

  const lanes = new Lanes(availableParallelism);
  // Pages like the same few ports.
  const sockets = new Lanes(() => 1);
  return {
    name: 'tclsh',
    setupPath: setup && resolve(setup),
    run(job) {
      const hasSocket = [...job.setup, ...job.scripts].some(({ code }) => /\bsocket\b/.test(code));
      const start = (): Promise<Outcome[]> => lanes.run(() => run(job));
      return hasSocket ? sockets.run(start) : start();
    },
    close: async () => cleanUp(),
  };
}
