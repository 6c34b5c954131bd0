import { createRequire } from 'node:module';
import { Worker } from 'node:worker_threads';
import type { Reply, Request, World } from './embedded.thread.js';
import { emptyOutcome, type Job, REAL_TIME_FACTOR, setupSeconds, type Trouble } from './engine.js';

const HEAP_MEGABYTES = 1024;
const STACK_MEGABYTES = 4;

function troubleOf(error: NodeJS.ErrnoException): Trouble {
  if (error.code === 'ERR_WORKER_OUT_OF_MEMORY') return { kind: 'limit', message: 'memory limit exceeded' };
  return { kind: 'crash', message: `the embedded interpreter crashed: ${error}` };
}

/** A worker that runs jobs in turn. If it dies or hangs, the job at hand fails and a new worker takes the rest. */
export class Thread {
  private readonly queue: { job: Job; resolve(reply: Reply): void }[] = [];
  private worker: Worker;
  private isClosed = false;
  private watchdog: NodeJS.Timeout | undefined;

  constructor(
    private readonly world: World,
    private readonly heapMegabytes = HEAP_MEGABYTES,
  ) {
    this.worker = this.start();
  }

  get backlog(): number {
    return this.queue.length;
  }

  /** The job is sent at once, so that the worker never waits for the next. */
  run(job: Job): Promise<Reply> {
    return new Promise((resolve) => {
      if (this.queue.push({ job, resolve }) === 1) this.watch();
      this.worker.postMessage(job);
    });
  }

  /** Jobs that are sent from now on see the real folders as they are then. */
  remount(): void {
    this.worker.postMessage('remount' satisfies Request);
  }

  async close(): Promise<void> {
    clearTimeout(this.watchdog);
    this.isClosed = true;
    await this.worker.terminate();
  }

  private start(): Worker {
    const worker = new Worker(createRequire(import.meta.url).resolve('#dist/doctest/engine/embedded.thread.cjs'), {
      workerData: this.world,
      execArgv: [],
      resourceLimits: {
        maxOldGenerationSizeMb: this.heapMegabytes,
        maxYoungGenerationSizeMb: 48,
        stackSizeMb: STACK_MEGABYTES,
      },
    });
    worker.on('message', (reply: Reply) => worker === this.worker && this.finish(reply));
    worker.on('error', (error) => worker === this.worker && this.abandon(troubleOf(error)));
    // The watchdog keeps the process alive while there is work.
    worker.unref();
    return worker;
  }

  /** It fires later than the interpreter's own limits, which say more. */
  private watch(): void {
    clearTimeout(this.watchdog);
    const job = this.queue[0]?.job;
    if (!job || this.isClosed) return;
    const seconds = (REAL_TIME_FACTOR + 1) * (job.seconds + (job.setup.length > 0 ? setupSeconds(job) : 1));
    this.watchdog = setTimeout(
      () => this.abandon({ kind: 'limit', message: 'time limit exceeded', isTime: true }),
      1000 * seconds,
    );
  }

  private finish(reply: Reply): void {
    this.queue.shift()?.resolve(reply);
    this.watch();
  }

  private abandon(trouble: Trouble): void {
    if (this.queue.length === 0) return;
    void this.worker.terminate();
    this.worker = this.start();
    this.finish({ outcomes: [...this.queue[0].job.setup.map(() => emptyOutcome()), emptyOutcome(trouble)] });
    for (const { job } of this.queue) this.worker.postMessage(job);
  }
}
