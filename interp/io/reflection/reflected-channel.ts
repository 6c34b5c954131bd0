// `chan create` and `chan postevent`: channels written in Tcl.

import { Choices, define } from '../../core/definition.js';
import { caught } from '../../core/halts.js';
import { PerInterp } from '../../core/per-interp.js';
import type { Origin } from '../../host/files/file-system.js';
import { PosixError } from '../../host/files/posix.js';
import type { Direction, Stream } from '../../host/stream.js';
import { DIRECTIONS } from '../../host/stream.js';
import { narrow } from '../../values/bytes.js';
import { elements } from '../../values/collections.js';
import { tclError } from '../../values/completion.js';
import { TclList } from '../../values/list.js';
import { parseInteger, toInt, toWide } from '../../values/numbers.js';
import { bool, str, type Value } from '../../values/value.js';
import { Channel, type ExtraOptions } from '../channels/channel.js';
import { channelTable, openChannels } from '../channels/table.js';
import { Handler, toDirections } from './handler.js';

const METHODS = new Choices('method', [
  'blocking',
  'cget',
  'cgetall',
  'configure',
  'finalize',
  'initialize',
  'read',
  'seek',
  'watch',
  'write',
]);
type Method = (typeof METHODS.names)[number];

/** A handler may fail with the negative of a system error's number. These are Linux's. */
const ERROR_NUMBERS: Record<number, string> = {
  1: 'EPERM',
  2: 'ENOENT',
  5: 'EIO',
  9: 'EBADF',
  11: 'EAGAIN',
  13: 'EACCES',
  22: 'EINVAL',
  28: 'ENOSPC',
  32: 'EPIPE',
};

class Reflected implements Stream {
  readonly channel: Channel;
  readonly seek: Stream['seek'];
  /** What the handler was last told to watch for. */
  watched: Direction[] = [];
  /** What the handler was not ready to take. */
  private unwritten = '';

  constructor(
    private readonly handler: Handler<Method>,
    makeChannel: (stream: Reflected) => Channel,
  ) {
    if (handler.has('seek')) this.seek = (offset, origin) => this.move(offset, origin);
    this.channel = makeChannel(this);
  }

  get backlog(): number {
    return this.unwritten.length;
  }

  read(wanted: number): string | undefined {
    const size = Math.min(wanted, this.channel.bufferSize);
    const answer = this.transfer('read', size);
    if (answer === undefined) return undefined;
    if (str(answer).length > size) throw tclError('read delivered more than requested');
    return narrow(str(answer));
  }

  write(bytes: string): void {
    let rest = this.unwritten + bytes;
    this.unwritten = '';
    while (rest !== '') {
      const piece = rest.slice(0, this.channel.bufferSize);
      const answer = this.transfer('write', piece);
      if (answer === undefined) break;
      const count = toInt(answer);
      if (count < 0) throw new PosixError('EINVAL');
      if (count === 0) throw tclError('write wrote nothing');
      if (count > piece.length) throw tclError('write wrote more than requested');
      rest = rest.slice(count);
    }
    this.unwritten = rest;
    this.watch();
  }

  /** Only `chan postevent` says so. */
  isReady(): boolean {
    return false;
  }

  close(): void {
    if (this.unwritten !== '') this.write('');
    this.handler.call('finalize');
  }

  watch(): void {
    const { directions } = this.channel.watchers;
    const wanted = DIRECTIONS.filter((side) => directions.includes(side) || (side === 'write' && this.backlog > 0));
    if (wanted.join() === this.watched.join()) return;
    this.watched = wanted;
    this.handler.inform('watch', new TclList(wanted));
  }

  post(events: Direction[]): void {
    if (events.includes('write') && this.backlog > 0) this.write('');
    this.channel.watchers.notify(events.filter((event) => event === 'read' || this.backlog === 0));
  }

  /** Gives nothing if the handler would block. */
  private transfer(method: Direction, argument: Value): Value | undefined {
    try {
      return this.handler.call(method, argument);
    } catch (thrown) {
      const failure = caught(thrown);
      const number = Number(parseInteger(failure.value) ?? 0);
      if (str(failure.value) !== 'EAGAIN' && number >= 0) throw failure;
      const code = number < 0 ? (ERROR_NUMBERS[-number] ?? 'EIO') : 'EAGAIN';
      if (code === 'EAGAIN') return undefined;
      throw new PosixError(code);
    }
  }

  private move(offset: number, origin: Origin): number {
    const position = Number(toWide(this.handler.call('seek', offset, origin)));
    if (position < 0) throw tclError('Tried to seek before origin');
    return position;
  }
}

function optionsOf(handler: Handler<Method>): ExtraOptions {
  return {
    names: [],
    all() {
      const pairs = handler.has('cgetall') ? elements(handler.call('cgetall')) : [];
      if (pairs.length % 2 === 0) return pairs;
      const count = `${pairs.length} element${pairs.length === 1 ? '' : 's'}`;
      throw tclError(`Expected list with even number of elements, got ${count} instead`);
    },
    get: (name) => (handler.has('cget') ? handler.call('cget', name) : undefined),
    set(name, value) {
      if (handler.has('configure')) handler.call('configure', name, value);
      return handler.has('configure');
    },
  };
}

/** The channels whose handlers an interpreter runs, wherever the channels have gone. */
const reflectedChannels = new PerInterp(() => new Map<string, Reflected>());

export const create = define(
  'mode cmdprefix',
  (interp, [, mode, prefix]) => {
    const sides = toDirections(mode, 'mode');
    const name = `rc${openChannels.of(interp).reflectedCount++}`;
    const handler = new Handler<Method>(interp, prefix, name);
    handler.initialize(sides, METHODS, ['initialize', 'finalize', 'watch']);
    for (const side of sides) if (!handler.has(side)) throw handler.fault(`lacks a "${side}" method`);
    handler.demandPair('cget', 'cgetall');
    handler.demandPair('cgetall', 'cget');
    const reflected = new Reflected(
      handler,
      (stream) =>
        new Channel(interp, name, stream, sides, {
          isReflected: true,
          options: optionsOf(handler),
          onWatch: () => stream.watch(),
          onBlocking: (isBlocking) => handler.has('blocking') && handler.call('blocking', bool(isBlocking)),
          afterClose: () => reflectedChannels.of(interp).delete(name),
        }),
    );
    reflectedChannels.of(interp).set(name, reflected);
    channelTable.of(interp).add(reflected.channel);
    return name;
  },
  { syntax: 'mode cmdprefix:commandPrefix' },
);

export const postevent = define('channel eventspec', (interp, [, name, eventspec]) => {
  const reflected = reflectedChannels.of(interp).get(str(name));
  if (reflected === undefined) {
    throw tclError(`can not find reflected channel named "${name}"`, 'TCL', 'LOOKUP', 'CHANNEL', name);
  }
  const events = toDirections(eventspec, 'event');
  if (!events.every((event) => reflected.watched.includes(event))) {
    throw tclError(`tried to post events channel "${name}" is not interested in`);
  }
  reflected.post(events);
  return '';
});
