import type { Interp } from '../../core/interp.js';
import { PerInterp } from '../../core/per-interp.js';
import type { Host } from '../../host/host.js';
import type { Budget } from '../../values/budget.js';
import { Timers } from './timers.js';

/** Something that the loop polls: a channel that is watched, or a server socket. */
export interface EventSource {
  isReady(): boolean;
  fire(): void;
}

/** A look for events takes as long as several turns of a loop. */
const STEPS_PER_ROUND = 8;

export type Cancel = () => void;

/** Which events are served. */
export interface EventKinds {
  files: boolean;
  timers: boolean;
  idle: boolean;
}

const ALL_KINDS: EventKinds = { files: true, timers: true, idle: true };

interface IdleCall {
  readonly generation: number;
  readonly fire: () => void;
}

/** Serves events in tclsh's order: ready channels, then all due timers as one event, and when there are none, idle calls. */
export class EventLoop {
  private readonly sources = new Set<EventSource>();
  /** Sources that were found ready and are yet to be served. */
  private readonly queue = new Set<EventSource>();
  private readonly timers = new Timers();
  private readonly idleCalls = new Set<IdleCall>();
  private idleGeneration = 0;
  private readonly dueTimers: EventSource = { isReady: () => this.isTimerDue(), fire: () => this.fireTimers() };

  constructor(
    private readonly host: Host,
    private readonly budget: Budget,
  ) {}

  watch(source: EventSource): Cancel {
    this.sources.add(source);
    return () => {
      this.sources.delete(source);
      this.queue.delete(source);
    };
  }

  after(milliseconds: number, fire: () => void): Cancel {
    const timer = this.timers.add(this.host.uptime() + milliseconds * 1000, fire);
    return () => this.timers.remove(timer);
  }

  whenIdle(fire: () => void): Cancel {
    const call = { generation: this.idleGeneration, fire };
    this.idleCalls.add(call);
    return () => void this.idleCalls.delete(call);
  }

  /** Serves one event, if there is one. */
  serveReady(kinds = ALL_KINDS): boolean {
    if (this.serveQueued(kinds)) return true;
    this.pause(0);
    if (kinds.files) for (const source of this.sources) if (source.isReady()) this.queue.add(source);
    if (kinds.timers && this.isTimerDue()) this.queue.add(this.dueTimers);
    this.budget.charge(STEPS_PER_ROUND + (this.sources.size >> 2));
    return this.serveQueued(kinds) || (kinds.idle && this.serveIdle());
  }

  /** Serves one event, waiting for it if need be. */
  serveNext(kinds = ALL_KINDS): void {
    while (!this.serveReady(kinds)) this.pause(kinds.timers ? this.timers.next?.due : undefined);
  }

  /** Runs the idle calls that are waiting now, but not those that they add. */
  serveIdle(): boolean {
    if (this.idleCalls.size === 0) return false;
    const generation = this.idleGeneration++;
    for (const call of this.idleCalls) {
      if (call.generation > generation) break;
      this.idleCalls.delete(call);
      this.budget.step();
      call.fire();
    }
    return true;
  }

  /** Lets time pass, serving nothing. */
  sleep(milliseconds: number): void {
    const until = this.host.uptime() + milliseconds * 1000;
    do this.pause(until);
    while (this.host.uptime() < until);
  }

  /** Waits a while for something to change. */
  pause(until = Infinity): void {
    this.budget.step();
    this.host.wait(until);
    // A time limit may have passed, though few steps did.
    if (until > 0) this.budget.check();
  }

  private serveQueued({ files, timers }: EventKinds): boolean {
    for (const source of this.queue) {
      if (!(source === this.dueTimers ? timers : files)) continue;
      this.queue.delete(source);
      // An earlier event may have taken what made it ready.
      if (!source.isReady()) continue;
      this.budget.step();
      source.fire();
      return true;
    }
    return false;
  }

  private isTimerDue(): boolean {
    const { next } = this.timers;
    return next !== undefined && next.due <= this.host.uptime();
  }

  private fireTimers(): void {
    const now = this.host.uptime();
    const { timers } = this;
    const { serial } = timers;
    for (
      let timer = timers.next;
      timer !== undefined && timer.due <= now && timer.serial < serial;
      timer = timers.next
    ) {
      timers.remove(timer);
      this.budget.step();
      timer.fire();
    }
  }
}

/** One for an interpreter and all its children. */
export const eventLoop: PerInterp<EventLoop> = new PerInterp(({ parent, host, budget }: Interp) =>
  parent === undefined ? new EventLoop(host, budget) : eventLoop.of(parent),
);
