import {
  ExitSignal,
  LimitError,
  type Limits,
  SANDBOX_LIMITS,
  type SandboxOptions,
  sandboxHost,
  Tcl,
  TclError,
  WaitsForever,
} from '../../interp/index.js';
import {
  DEFAULT_SECONDS,
  type Engine,
  emptyOutcome,
  endsJob,
  type Job,
  type Outcome,
  PRELUDE,
  REAL_TIME_FACTOR,
  setupSeconds,
  type Trouble,
} from './engine.js';

export interface EmbeddedOptions {
  sandbox?: SandboxOptions;
  /** Folders of the sandbox that hold packages. */
  libraries?: string[];
  /** In place of those that follow from the time limit. */
  limits?: Partial<Limits>;
  /** Gets what the example prints, as it prints it. */
  onOutput?: (text: string, channel: 'stdout' | 'stderr') => void;
}

const ANOTHER_MACHINE = { pid: 5317, timeZone: 'Asia/Tokyo' };
const ANOTHER_DAY = Date.UTC(2025, 6, 26, 17, 43, 29, 517);

function limitsFor(seconds: number): Limits {
  const steps = Math.ceil((SANDBOX_LIMITS.steps * seconds) / DEFAULT_SECONDS);
  return { ...SANDBOX_LIMITS, steps, time: Math.max(seconds, 1) * 1000 * REAL_TIME_FACTOR };
}

function troubleOf(error: unknown): Trouble {
  if (error instanceof TclError) {
    return { kind: 'error', message: error.message, code: error.errorCode, info: error.errorInfo };
  }
  if (error instanceof LimitError) {
    return { kind: 'limit', message: error.message, isTime: error.limit === 'steps' || error.limit === 'time' };
  }
  if (error instanceof ExitSignal) return { kind: 'exit', status: error.status };
  if (error instanceof WaitsForever) return { kind: 'waits' };
  return { kind: 'crash', message: `the embedded interpreter crashed: ${error}` };
}

export function runEmbedded(job: Job, { sandbox, libraries, limits, onOutput }: EmbeddedOptions): Outcome[] {
  const outcomes: Outcome[] = [];
  let current = emptyOutcome();
  const host = sandboxHost({
    ...sandbox,
    ...(job.isRetake && { startTime: ANOTHER_DAY }),
    onOutput(channel, text) {
      current[channel] += text;
      current.output += text;
      if (outcomes.length > job.setup.length) onOutput?.(text, channel);
    },
    onRefusal(need) {
      current.refused ??= need;
    },
  });
  const tcl = new Tcl({ host: job.isRetake ? { ...host, ...ANOTHER_MACHINE } : host, libraries, version: job.version });
  tcl.interp.settings.sharesCode = true;
  tcl.eval(PRELUDE);
  for (const [scripts, seconds] of [
    [job.setup, setupSeconds(job)],
    [job.scripts, job.seconds],
  ] as const) {
    tcl.setLimits({ ...limitsFor(seconds), ...limits });
    for (const script of scripts) {
      current = emptyOutcome();
      outcomes.push(current);
      try {
        current.result = tcl.eval(script.code);
      } catch (error) {
        current.trouble = troubleOf(error);
      }
      if (endsJob(script, current)) return outcomes;
    }
  }
  return outcomes;
}

/** Runs jobs on the calling thread. */
export function embeddedEngine(options: EmbeddedOptions): Engine {
  return { name: 'embedded', run: async (job) => runEmbedded(job, options), close: async () => {} };
}
