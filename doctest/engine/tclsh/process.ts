// One tclsh process, for one job.
import { endsJob, type Job, type Outcome, setupSeconds, type Trouble } from '../engine.js';
import { HAS_GROUPS, killGroup } from './clean-up.js';
import { childProcesses, type Janitor } from './janitor.js';
import { Records } from './records.js';

export interface Launch {
  program: string;
  driver: string;
  mark: string;
  cwd: string;
  env: NodeJS.ProcessEnv;
  janitor: Janitor;
}

const MOST_OUTPUT = 1 << 20;
const LONGEST_RECORD = 1 << 27;
/** Time that a script asks to wait is added to its limit, up to this many milliseconds. */
const MOST_DELAY = 60_000;
const PATIENCE_AFTER_KILL = 1000;

class Deadline {
  private timer: NodeJS.Timeout | undefined;
  private due = 0;
  private extended = 0;

  constructor(private readonly onPass: () => void) {}

  set(milliseconds: number): void {
    this.clear();
    this.due = performance.now() + milliseconds;
    this.timer = setTimeout(this.onPass, milliseconds);
  }

  extend(milliseconds: number): void {
    if (milliseconds <= 0 || this.extended + milliseconds > MOST_DELAY) return;
    this.extended += milliseconds;
    this.set(this.due - performance.now() + milliseconds);
  }

  clear(): void {
    clearTimeout(this.timer);
  }
}

function isComplete(job: Job, outcomes: Outcome[]): boolean {
  const scripts = [...job.setup, ...job.scripts];
  const last = outcomes.length - 1;
  return outcomes.length === scripts.length || (last >= 0 && endsJob(scripts[last], outcomes[last]));
}

export function runProcess(job: Job, { program, driver, mark, cwd, env, janitor }: Launch): Promise<Outcome[]> {
  const child = childProcesses().spawn(program, [driver], {
    cwd,
    env,
    detached: HAS_GROUPS,
    windowsHide: true,
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  janitor.watch(child);
  const kill = (): void => {
    if (HAS_GROUPS && child.pid !== undefined) killGroup(child.pid);
    else child.kill('SIGKILL');
  };
  let limit: Trouble | undefined;
  const exceed = (what: string): void => {
    limit ??= { kind: 'limit', message: `${what} limit exceeded`, isTime: what === 'time' };
    kill();
    // A program that the example started may have escaped the kill, and would hold the pipes open.
    setTimeout(() => {
      for (const pipe of child.stdio) pipe?.destroy();
    }, PATIENCE_AFTER_KILL).unref();
  };
  const deadline = new Deadline(() => exceed('time'));
  deadline.set(1000 * setupSeconds(job));
  const records = new Records(mark, (kind, [milliseconds]) => {
    if (kind === 'delay') deadline.extend(Number(milliseconds));
    else if (kind !== 'refused' && records.count === job.setup.length) deadline.set(1000 * job.seconds);
  });
  for (const channel of ['stdout', 'stderr'] as const) {
    child[channel].setEncoding('utf8').on('data', (text: string) => {
      if (!limit) records.add(channel, text);
      if (records.printed > MOST_OUTPUT || records.backlog > LONGEST_RECORD) exceed('output');
    });
  }
  child.on('exit', kill);
  return new Promise<Outcome[]>((resolve, reject) => {
    child.on('error', (error) => reject(new Error(`cannot run ${program}: ${error.message}`)));
    child.on('close', (status, signal) => {
      if (records.isReady && isComplete(job, records.finish())) return resolve(records.finish());
      const outcomes = records.finish(
        limit ?? { kind: 'crash', message: `tclsh died (${signal ?? `status ${status}`})` },
      );
      if (records.isReady) return resolve(outcomes);
      const complaint = outcomes[0].stderr.trim().split('\n')[0] || 'it did not run the script';
      reject(new Error(`${program} does not work as a Tcl 8.5 or later: ${complaint}`));
    });
  }).finally(() => deadline.clear());
}
