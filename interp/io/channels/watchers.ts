import type { Interp } from '../../core/interp.js';
import type { Direction } from '../../host/stream.js';
import { DIRECTIONS } from '../../host/stream.js';
import type { Value } from '../../values/value.js';
import type { Cancel, EventLoop, EventSource } from '../loop/loop.js';

/** Waits for a channel to be readable or writable. */
export interface Watcher extends EventSource {
  readonly direction: Direction;
  readonly owner: Interp;
  /** For one that `fileevent` set. */
  script?: Value;
}

/** The watchers of one channel. */
export class Watchers {
  private readonly all = new Map<Watcher, Cancel>();

  constructor(
    private readonly loop: EventLoop,
    private readonly onChange: () => void,
  ) {}

  get directions(): Direction[] {
    return DIRECTIONS.filter((direction) => this.matching((watcher) => watcher.direction === direction).length > 0);
  }

  matching(test: (watcher: Watcher) => boolean): Watcher[] {
    return [...this.all.keys()].filter(test);
  }

  add(watcher: Watcher): void {
    this.all.set(watcher, this.loop.watch(watcher));
    this.onChange();
  }

  /** The newest goes first. */
  remove(test: (watcher: Watcher) => boolean): void {
    for (const watcher of this.matching(test).reverse()) {
      this.all.get(watcher)?.();
      this.all.delete(watcher);
      this.onChange();
    }
  }

  /** Fires them now, whether or not they seem ready. */
  notify(directions: readonly Direction[]): void {
    for (const watcher of this.matching(({ direction }) => directions.includes(direction)).reverse()) {
      if (this.all.has(watcher)) watcher.fire();
    }
  }
}
