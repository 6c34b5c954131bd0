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
  type Script,
  setupSeconds,
  type Trouble,
} from './engine.js';

export interface EmbeddedOptions {
  sandbox?: SandboxOptions;
  /** Folders of the sandbox that hold packages. */
  libraries?: string[];
  /** In place of those that follow from the time limit. */
  limits?: Partial<Limits>;
  /** Each run is to keep `files`. */
  notesFiles?: boolean;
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

/** A job under way: its interpreter, and what its scripts have given so far. */
export class JobRun {
  readonly outcomes: Outcome[] = [];
  /** Where the mounted files that it has read or asked about came from. */
  readonly files = new Set<string>();
  private readonly tcl: Tcl;
  private current = emptyOutcome();
  private isSetUp = false;
  private stepsOfSetup = 0;

  constructor(
    job: Job,
    private readonly options: EmbeddedOptions,
  ) {
    const host = sandboxHost({
      ...options.sandbox,
      ...(job.isRetake && { startTime: ANOTHER_DAY }),
      onOutput: (channel, text) => {
        this.current[channel] += text;
        this.current.output += text;
        if (this.isSetUp) options.onOutput?.(text, channel);
      },
      onRefusal: (need) => {
        this.current.refused ??= need;
      },
      onMountedFile: options.notesFiles ? (origin) => this.files.add(origin) : undefined,
    });
    const { libraries } = options;
    this.tcl = new Tcl({
      host: job.isRetake ? { ...host, ...ANOTHER_MACHINE } : host,
      libraries,
      version: job.version,
    });
    this.tcl.interp.settings.sharesCode = true;
    this.tcl.eval(PRELUDE);
    this.setLimits(setupSeconds(job));
  }

  get steps(): number {
    return this.stepsOfSetup + this.tcl.interp.budget.stepsTaken;
  }

  /** Goes on with the setup until `count` of its scripts have run. False if one of them ends the job. */
  setUp({ setup }: Job, count = setup.length): boolean {
    this.tcl.interp.budget.restartClock();
    return setup.slice(this.outcomes.length, count).every((script) => this.evaluate(script));
  }

  finish(job: Job): void {
    if (!this.setUp(job)) return;
    this.isSetUp = true;
    this.stepsOfSetup = this.steps;
    this.setLimits(job.seconds);
    job.scripts.every((script) => this.evaluate(script));
  }

  private setLimits(seconds: number): void {
    this.tcl.setLimits({ ...limitsFor(seconds), ...this.options.limits });
  }

  private evaluate(script: Script): boolean {
    this.current = emptyOutcome();
    this.outcomes.push(this.current);
    try {
      this.current.result = this.tcl.eval(script.code);
    } catch (error) {
      this.current.trouble = troubleOf(error);
    }
    return !endsJob(script, this.current);
  }
}

/** Runs each job in a new interpreter, on the calling thread. */
export function embeddedEngine(options: EmbeddedOptions): Engine {
  return {
    name: 'embedded',
    async run(job) {
      const run = new JobRun(job, options);
      run.finish(job);
      return run.outcomes;
    },
    close: async () => {},
  };
}
