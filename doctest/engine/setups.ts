// Most jobs start as an earlier one did, by loading the same packages. Such a job goes on from a checkpoint of that
// interpreter, which puts back all that was done to it since.
import { Checkpoint } from '../../interp/internal.js';
import { type EmbeddedOptions, JobRun } from './embedded.js';
import { endsJob, type Job, type Outcome, setupSeconds } from './engine.js';

/** Making a checkpoint takes about as long as so many steps, and restoring it a tenth of that. */
const STEPS_OF_SAVING = 30_000;
/** Of all the checkpoints that are kept. The newest is kept whatever its size. */
const MOST_SIZE = 600_000;
/** Long strings take memory that a checkpoint's size does not show, but making them takes steps. */
const STEPS_PER_SIZE = 20;
/** After a job with more steps, what it left in a kept interpreter may be much, and is let go at once. */
const MANY_STEPS = 100_000;
/** Of the scripts that are remembered. Past it all starts anew. */
const MOST_CHARACTERS = 5_000_000;

/** The scripts that a setup has begun with. */
class Start {
  readonly next = new Map<string, Start>();
  hasHiddenState = false;
  /** Those that a checkpoint here would have spared so far. */
  repeatedSteps = 0;
}

interface Saved {
  run: JobRun;
  checkpoint: Checkpoint;
  outcomes: Outcome[];
  steps: number;
  size: number;
}

export class SharedSetups {
  private root = new Start();
  private characters = 0;
  /** In the order of their last use. */
  private readonly saved = new Map<Start, Saved>();
  private size = 0;
  /** The one whose interpreter ran the last job. */
  private last: Saved | undefined;

  constructor(private readonly options: EmbeddedOptions) {}

  /** Gives what a new interpreter would. The run is good until the next call. */
  run(job: Job): JobRun {
    if (this.last && this.last.run.steps - this.last.steps > MANY_STEPS) this.last.checkpoint.restore();
    const known = this.knownStarts(job);
    this.last = this.resume(job, known);
    const run = this.last?.run ?? new JobRun(job, this.options);
    const before = run.steps;
    if (!run.setUp(job, known.length)) return run;
    const shared = known.at(-1);
    if (shared?.hasHiddenState === false) {
      shared.repeatedSteps += Math.max(0, run.steps - before - STEPS_OF_SAVING / 10);
      if (shared.repeatedSteps >= STEPS_OF_SAVING) this.save(shared, run, run.steps - before);
    }
    run.finish(job);
    return run;
  }

  /** One for each script of the setup, as far as an earlier job had the same. It notes the rest for later jobs. */
  private knownStarts(job: Job): Start[] {
    if (this.characters > MOST_CHARACTERS) [this.root, this.characters] = [new Start(), 0];
    const kind = JSON.stringify([job.version, !!job.isRetake, setupSeconds(job)]);
    const known: Start[] = [];
    let start = this.root;
    for (const text of [kind, ...job.setup.map(({ code }) => code)]) {
      const next = start.next.get(text);
      if (next !== undefined) known.push(next);
      else {
        start.next.set(text, new Start());
        this.characters += text.length;
      }
      start = start.next.get(text) as Start;
    }
    return known.slice(1);
  }

  private resume({ setup }: Job, starts: Start[]): Saved | undefined {
    for (const start of starts.toReversed()) {
      const saved = this.saved.get(start);
      // The same script may have been allowed to fail in the earlier job, and not in this.
      if (saved === undefined || saved.outcomes.some((outcome, index) => endsJob(setup[index], outcome))) continue;
      this.saved.delete(start);
      this.saved.set(start, saved);
      saved.checkpoint.restore();
      return saved;
    }
    return undefined;
  }

  private save(start: Start, run: JobRun, newSteps: number): void {
    const checkpoint = Checkpoint.of(run);
    start.repeatedSteps = 0;
    start.hasHiddenState = checkpoint === undefined;
    if (checkpoint === undefined) return;
    const size = checkpoint.size + Math.round(newSteps / STEPS_PER_SIZE);
    for (const [oldest, saved] of this.saved) {
      if (this.size + size <= MOST_SIZE) break;
      this.saved.delete(oldest);
      this.size -= saved.size;
    }
    this.last = { run, checkpoint, outcomes: [...run.outcomes], steps: run.steps, size };
    this.saved.set(start, this.last);
    this.size += size;
  }
}
