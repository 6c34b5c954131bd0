/** Lets only so many tasks run at once, so that a time limit never counts time spent in a queue. */
export class Lanes {
  private running = 0;
  private readonly waiting: (() => void)[] = [];

  constructor(private readonly width: () => number) {}

  async run<Result>(task: () => Promise<Result>, place: 'first' | 'last' = 'last'): Promise<Result> {
    await new Promise<void>((start) => {
      if (place === 'first') this.waiting.unshift(start);
      else this.waiting.push(start);
      this.admit();
    });
    try {
      return await task();
    } finally {
      this.running--;
      this.admit();
    }
  }

  private admit(): void {
    for (; this.running < this.width() && this.waiting.length > 0; this.running++) this.waiting.shift()?.();
  }
}
