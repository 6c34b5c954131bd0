const LONGEST_TICK = 10_000;
const TICKS_PER_SPEED = 16;

/** Time that passes only when a script waits or looks. In microseconds. */
export class VirtualClock {
  private ticks = 0;

  constructor(public time: number) {}

  /** Each look takes a little longer than the last, so that a loop that polls for an hour soon ends. */
  tick(): number {
    this.time += Math.min(1 + Math.floor(this.ticks++ / TICKS_PER_SPEED), LONGEST_TICK);
    return this.time;
  }

  skipTo(time: number): void {
    this.time = time;
    this.ticks = 0;
  }
}
