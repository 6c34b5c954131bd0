export interface Limits {
  /** Loop turns and procedure calls, plus bulk work in proportion to its size. */
  steps: number;
  /** The size of any one value, in bytes. */
  memory: number;
  /** Characters written to the standard channels. */
  output: number;
  /** Real milliseconds. Unlike the others it depends on the machine. */
  time: number;
}

/** Ends the whole evaluation: `catch` does not see it. */
export class LimitError extends Error {
  override readonly name = 'LimitError';

  constructor(readonly limit: keyof Limits) {
    super(`${limit === 'steps' ? 'step' : limit} limit exceeded`);
  }
}

const STEPS_BETWEEN_LOOKS_AT_CLOCK = 10_000;
/** Optimised code is thrown away when it first gets to a check, so there are none without need. */
const MAX_FUEL = 2 ** 30 - 1;
const BYTES_PER_STEP = 32;
export const BYTES_PER_ELEMENT = 8;

/** Steps for what takes much more time or memory than a turn of a loop. So the step limit bounds both. */
export const COSTS = { parse: 15, caught: 25, command: 40, namespace: 40, interp: 5000 };

/** What an interpreter and its children may still spend. */
export class Budget {
  /** Steps until the next check. Hot code counts it down itself and calls `check` below zero. */
  fuel = 0;
  private watcher: (() => void) | undefined = undefined;
  limits: Limits = { steps: Infinity, memory: Infinity, output: Infinity, time: Infinity };
  private granted = 0;
  private written = 0;
  private deadline = Infinity;

  get stepsTaken(): number {
    return this.granted - this.fuel;
  }

  /** Changes some limits, and starts counting anew. */
  reset(limits: Partial<Limits> = {}): void {
    this.limits = { ...this.limits, ...limits };
    this.fuel = this.granted = this.written = 0;
    this.restartClock();
  }

  restartClock(): void {
    this.deadline = this.limits.time === Infinity ? Infinity : performance.now() + this.limits.time;
  }

  /** Has `watcher` called at every step. It stops the script by throwing. */
  watch(watcher: (() => void) | undefined): void {
    this.watcher = watcher;
    this.granted -= this.fuel;
    this.fuel = 0;
  }

  step(): void {
    if (--this.fuel < 0) this.check();
  }

  charge(steps: number): void {
    this.fuel -= steps;
    if (this.fuel < 0) this.check();
  }

  /** Like `charge`, for where nothing may be thrown: the next step finds out. */
  owe(steps: number): void {
    this.fuel -= steps;
  }

  /** For work that is no script's doing. */
  free<Result>(action: () => Result): Result {
    const { fuel } = this;
    this.fuel = MAX_FUEL;
    try {
      return action();
    } finally {
      this.fuel = fuel;
    }
  }

  /** Call before scanning or copying this many bytes. */
  touch(bytes: number): void {
    if (bytes >= BYTES_PER_STEP) this.charge(Math.floor(bytes / BYTES_PER_STEP));
  }

  /** Call before making a value of this size, of which `added` bytes are new. */
  allocate(bytes: number, added: number = bytes): void {
    if (bytes > this.limits.memory) throw new LimitError('memory');
    this.touch(added);
  }

  write(characters: number): void {
    this.written += characters;
    if (this.written > this.limits.output) throw new LimitError('output');
  }

  check(): void {
    const taken = this.stepsTaken;
    if (taken > this.limits.steps) throw new LimitError('steps');
    if (this.deadline !== Infinity && performance.now() > this.deadline) throw new LimitError('time');
    const most = this.watcher !== undefined ? 0 : this.deadline === Infinity ? MAX_FUEL : STEPS_BETWEEN_LOOKS_AT_CLOCK;
    this.fuel = Math.min(most, this.limits.steps - taken) | 0;
    this.granted = taken + this.fuel;
    this.watcher?.();
  }
}
