import { caught } from '../../core/halts.js';
import type { Interp } from '../../core/interp.js';
import { type Encoding, systemEncoding } from '../../encodings/index.js';
import type { Origin } from '../../host/files/file-system.js';
import { PosixError, posixFailure, posixRefusal } from '../../host/files/posix.js';
import type { Direction, Stream } from '../../host/stream.js';
import type { Budget } from '../../values/budget.js';
import type { Completion } from '../../values/completion.js';
import type { Value } from '../../values/value.js';
import { type EventLoop, eventLoop } from '../loop/loop.js';
import { Layer, type Transform } from './layer.js';
import type { Profile } from './profile.js';
import { Reader } from './reader.js';
import { SharedStream } from './shared-stream.js';
import { Watchers } from './watchers.js';
import { type LineEnd, Writer } from './writer.js';

/** In proportion to the memory that it takes. */
const STEPS_PER_LAYER = 64;

export type Buffering = 'full' | 'line' | 'none';

/** The options that a kind of channel, or a transform, adds to `fconfigure`. */
export interface ExtraOptions {
  /** For the message about a bad one. */
  readonly names: readonly string[];
  /** Names and values. */
  all(): readonly Value[];
  /** Gives nothing for an option that it does not have. */
  get(name: string): Value | undefined;
  /** Tells whether it has the option. */
  set?(name: string, value: Value): boolean;
}

/** What sets a kind of channel apart, besides its stream. */
export interface Traits {
  options?: ExtraOptions;
  /** What `auto` translation writes. */
  lineEnd?: LineEnd;
  pids?: readonly number[];
  /** What is written to it counts towards the output limit. */
  isConsole?: boolean;
  /** A server's socket, which has no data of its own. */
  isListener?: boolean;
  /** Only a script can read or write it, so there is no waiting for it, and a child process cannot have it. */
  isReflected?: boolean;
  onWatch?(directions: Direction[]): void;
  onBlocking?(isBlocking: boolean): void;
  afterClose?(isBlocking: boolean): void;
}

export class Channel {
  readonly reader: Reader;
  readonly writer: Writer;
  readonly watchers: Watchers;
  /** The interpreters that know it by its name. */
  readonly holders = new Set<Interp>();
  readonly sides: Record<Direction, boolean>;
  /** For each side that a background copy has taken over, how to stop that. */
  readonly copies: Record<Direction, (() => void) | undefined> = { read: undefined, write: undefined };
  readonly shared: SharedStream;
  /** The top transform, or else `base`. */
  stream: Stream;
  encoding: Encoding;
  profile: Profile | undefined = undefined;
  isBlocking = true;
  buffering: Buffering = 'full';
  bufferSize = 4096;
  private readonly budget: Budget;
  private readonly loop: EventLoop;

  constructor(
    interp: Interp,
    readonly name: string,
    readonly base: Stream,
    sides: readonly Direction[],
    readonly traits: Traits = {},
  ) {
    this.budget = interp.budget;
    this.loop = eventLoop.of(interp);
    this.stream = base;
    this.shared = new SharedStream(base);
    this.sides = { read: sides.includes('read'), write: sides.includes('write') };
    this.encoding = systemEncoding(interp);
    this.reader = new Reader((wanted) => this.pull(wanted), this.budget, this.encoding);
    this.reader.looksAhead = base.seek !== undefined && !traits.isReflected;
    this.writer = new Writer(this.encoding);
    this.writer.setTranslation(traits.lineEnd ?? 'lf');
    this.watchers = new Watchers(this.loop, () => traits.onWatch?.(this.watchers.directions));
    const profile = interp.settings.dialect.channelProfiles?.[name === 'stderr' ? 'replace' : 'strict'];
    if (profile !== undefined) this.setProfile(profile);
  }

  /** The top one first. */
  get layers(): Layer[] {
    const layers: Layer[] = [];
    for (let { stream } = this; stream instanceof Layer; stream = stream.below) layers.push(stream);
    return layers;
  }

  setEncoding(encoding: Encoding): void {
    this.encoding = encoding;
    this.reader.setEncoding(this.profile?.forReading(this) ?? encoding);
    this.writer.setEncoding(encoding);
  }

  setProfile(profile: Profile): void {
    this.profile = profile;
    this.reader.setEncoding(profile.forReading(this));
  }

  setBlocking(isBlocking: boolean): void {
    this.traits.onBlocking?.(isBlocking);
    this.isBlocking = this.reader.isBlocking = isBlocking;
  }

  isReady(direction: Direction): boolean {
    return (direction === 'read' && this.reader.hasInput) || this.stream.isReady(direction);
  }

  /** Throws if a background copy has this side. */
  demandFree(direction: Direction, action: string): void {
    if (this.copies[direction] !== undefined) throw this.failure(action, new PosixError('EBUSY'));
  }

  write(text: string): void {
    this.demandFree('write', 'error writing');
    if (this.profile === undefined) this.put(text, false);
    else this.profile.write(this, text, (fitting) => this.put(fitting, false));
  }

  /** Writes, even during a background copy. */
  put(text: string, asBytes: boolean): void {
    const { writer, buffering } = this;
    if (this.traits.isConsole) this.budget.write(text.length);
    else this.budget.touch(text.length);
    // A file has one position for reading and writing.
    if (this.sides.read && this.stream.seek !== undefined && this.reader.waiting > 0) this.returnUnread();
    if (asBytes) writer.addBytes(text);
    else writer.add(text);
    const isDue = buffering === 'none' || (buffering === 'line' && text.includes('\n')) || this.base.isUnbuffered;
    if (isDue || writer.holds(this.bufferSize)) this.flush('error writing', isDue ? 1 : this.bufferSize);
  }

  flush(action = 'error flushing', blockSize = 1): void {
    try {
      this.send(blockSize);
    } catch (error) {
      throw this.failure(action, error);
    }
  }

  /** Throws a `PosixError`. */
  seek(offset: number, origin: Origin): void {
    if (this.stream.seek === undefined) throw new PosixError('EINVAL');
    this.send();
    const unread = origin === 'current' ? this.reader.waiting : 0;
    this.stream.seek(offset - unread, origin);
    this.reader.takeWaiting();
  }

  /** Throws a `PosixError`. */
  tell(): number {
    if (this.stream.seek === undefined) throw new PosixError('EINVAL');
    return this.stream.seek(0, 'current') - this.reader.waiting + this.writer.waiting;
  }

  /** Stacks a transform on the channel. Gives the stream below it. */
  push(transform: Transform): Stream {
    this.budget.charge(STEPS_PER_LAYER);
    this.flush();
    const below = this.stream;
    this.stream = new Layer(below, transform, this.reader.takeWaiting(), this.sides);
    return below;
  }

  /** Tells whether there was a transform to remove. */
  pop(): boolean {
    const layer = this.stream;
    if (!(layer instanceof Layer)) return false;
    this.flush();
    this.stream = layer.below;
    this.reader.takeWaiting();
    inTurn([() => this.reader.load(layer.finish()), () => layer.transform.close?.()]);
    return true;
  }

  /** Gets all output out, as the end of the channel requires. */
  private finishOutput(): void {
    if (this.sides.write) this.writer.finish();
    this.send();
  }

  closeSide(direction: Direction): void {
    this.copies[direction]?.();
    this.watchers.remove((watcher) => watcher.direction === direction);
    inTurn([
      () => direction === 'write' && this.finishOutput(),
      () => {
        this.sides[direction] = false;
        this.stream.closeSide?.(direction);
      },
    ]);
  }

  close(): void {
    for (const stop of Object.values(this.copies)) stop?.();
    this.watchers.remove(() => true);
    inTurn([
      () => this.finishOutput(),
      ...this.layers.map(() => () => this.pop()),
      () => this.shared.release(),
      () => this.traits.afterClose?.(this.isBlocking),
    ]);
  }

  /** Makes `error reading "file3": …` of a `PosixError`. */
  failure(action: string, error: unknown): unknown {
    return error instanceof PosixError ? posixFailure(`${action} "${this.name}"`, error) : error;
  }

  private send(blockSize = 1): void {
    const bytes = this.writer.take(blockSize);
    if (bytes === '') return;
    this.budget.allocate(this.stream.backlog ?? 0, 0);
    this.stream.write(bytes, this.isBlocking);
  }

  private returnUnread(): void {
    try {
      this.seek(0, 'current');
    } catch (error) {
      // A terminal or a named pipe has no position after all.
      if (!(error instanceof PosixError)) throw error;
    }
  }

  private pull(wanted: number): string | undefined {
    try {
      if (this.stream.seek !== undefined) this.send();
      const size = Math.max(this.bufferSize, wanted);
      for (;;) {
        const bytes = this.stream.read(size, this.isBlocking);
        if (bytes !== undefined || !this.isBlocking || this.traits.isReflected) return bytes;
        this.loop.pause();
      }
    } catch (error) {
      throw this.failure('error reading', error);
    }
  }
}

/** Takes every step of closing, and then throws the first failure. */
function inTurn(steps: (() => unknown)[]): void {
  let failure: Completion | undefined;
  for (const step of steps) {
    try {
      step();
    } catch (error) {
      const completion = error instanceof PosixError ? posixRefusal(error.message, error.code) : caught(error);
      failure ??= completion;
    }
  }
  if (failure !== undefined) throw failure;
}
