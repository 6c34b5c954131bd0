export interface Timer {
  /** In the host's `uptime`. */
  readonly due: number;
  /** Orders timers that are due together. */
  readonly serial: number;
  readonly fire: () => void;
  /** Its place in the heap. */
  index: number;
}

function precedes(one: Timer, other: Timer): boolean {
  return one.due < other.due || (one.due === other.due && one.serial < other.serial);
}

/** A binary heap with the next timer on top. */
export class Timers {
  /** The `serial` of the next timer to be added. */
  serial = 0;
  private readonly heap: Timer[] = [];

  get next(): Timer | undefined {
    return this.heap[0];
  }

  add(due: number, fire: () => void): Timer {
    const timer = { due, serial: this.serial++, fire, index: this.heap.length };
    this.heap.push(timer);
    this.settle(timer);
    return timer;
  }

  remove(timer: Timer): void {
    if (this.heap[timer.index] !== timer) return;
    const last = this.heap.pop() as Timer;
    if (last === timer) return;
    last.index = timer.index;
    this.heap[last.index] = last;
    this.settle(last);
  }

  private settle(timer: Timer): void {
    const { heap } = this;
    while (timer.index > 0 && precedes(timer, heap[(timer.index - 1) >> 1])) this.swap(timer, (timer.index - 1) >> 1);
    for (let child = timer.index * 2 + 1; child < heap.length; child = timer.index * 2 + 1) {
      if (child + 1 < heap.length && precedes(heap[child + 1], heap[child])) child++;
      if (!precedes(heap[child], timer)) return;
      this.swap(timer, child);
    }
  }

  private swap(timer: Timer, index: number): void {
    const other = this.heap[index];
    other.index = timer.index;
    timer.index = index;
    this.heap[other.index] = other;
    this.heap[index] = timer;
  }
}
