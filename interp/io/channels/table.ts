// Which interpreter knows which channel, and by what name.

import { unlessFailed } from '../../core/halts.js';
import type { Interp } from '../../core/interp.js';
import { PerInterp } from '../../core/per-interp.js';
import type { Direction, Stream } from '../../host/stream.js';
import { STANDARD_NAMES } from '../../host/stream.js';
import { tclError } from '../../values/completion.js';
import { str, type Value } from '../../values/value.js';
import { Channel, type Traits } from './channel.js';

const FIRST_NUMBER = 3;
/** About what a channel costs, so that the memory limit bounds their number. */
const BYTES_PER_CHANNEL = 8192;

/** All the channels of an interpreter and its children. */
class OpenChannels {
  readonly byName = new Map<string, Channel>();
  reflectedCount = 0;
  transformCount = 0;
  /** No number below it is free. */
  private lowestFree = FIRST_NUMBER;

  /** As in tclsh, a new channel takes the place of a standard one that was closed, or else the lowest free number. */
  freeName(prefix: string, interp: Interp): string {
    const vacant = STANDARD_NAMES.find((name) => !this.byName.has(name));
    if (vacant !== undefined) return vacant;
    const isTaken = (number: number) => this.byName.has(`file${number}`) || this.byName.has(`sock${number}`);
    for (; isTaken(this.lowestFree); this.lowestFree++) interp.budget.step();
    return prefix + this.lowestFree;
  }

  forget(name: string): void {
    this.byName.delete(name);
    const number = /^(?:file|sock)(\d+)$/.exec(name)?.[1];
    if (number !== undefined) this.lowestFree = Math.min(this.lowestFree, Number(number));
  }
}

export const openChannels: PerInterp<OpenChannels> = new PerInterp((interp) => {
  if (interp.parent !== undefined) return openChannels.of(interp.parent);
  const open = new OpenChannels();
  for (const name of STANDARD_NAMES) {
    const sides = [name === 'stdin' ? 'read' : 'write'] as const;
    const channel = new Channel(interp, name, interp.host.standard[name], sides, { isConsole: true });
    channel.buffering = name === 'stderr' ? 'none' : 'line';
    // The root holds them even before it has a table, so that a child that closes one closes it only for itself.
    channel.holders.add(interp);
    open.byName.set(name, channel);
  }
  return open;
});

class ChannelTable {
  readonly channels = new Map<string, Channel>();

  constructor(private readonly interp: Interp) {
    const { parent } = interp;
    const inherited = parent === undefined ? openChannels.of(interp).byName : channelTable.of(parent).channels;
    for (const name of STANDARD_NAMES) {
      const channel = inherited.get(name);
      if (channel !== undefined) this.add(channel);
    }
  }

  add(channel: Channel): void {
    this.channels.set(channel.name, channel);
    channel.holders.add(this.interp);
    const { byName } = openChannels.of(this.interp);
    byName.set(channel.name, channel);
    if (byName.size > STANDARD_NAMES.length) this.interp.budget.allocate(byName.size * BYTES_PER_CHANNEL, 0);
  }

  /** Closes the channel, unless another interpreter has it too. */
  remove(channel: Channel): void {
    this.channels.delete(channel.name);
    channel.holders.delete(this.interp);
    channel.watchers.remove(({ owner }) => owner === this.interp);
    if (channel.holders.size > 0) return;
    openChannels.of(this.interp).forget(channel.name);
    channel.close();
  }

  /** Like `remove`, with nobody to tell of a failure. */
  discard(channel: Channel): void {
    unlessFailed(() => this.remove(channel));
  }

  clear(): void {
    for (const channel of this.channels.values()) this.discard(channel);
  }
}

export const channelTable: PerInterp<ChannelTable> = new PerInterp((interp) => new ChannelTable(interp));

export function addChannel(
  interp: Interp,
  prefix: 'file' | 'sock',
  stream: Stream,
  sides: readonly Direction[],
  traits?: Traits,
): Channel {
  const table = channelTable.of(interp);
  const channel = new Channel(interp, openChannels.of(interp).freeName(prefix, interp), stream, sides, traits);
  table.add(channel);
  return channel;
}

export function findChannel(interp: Interp, name: string): Channel | undefined {
  return channelTable.of(interp).channels.get(name);
}

/** With a `direction`, the channel must be open that way. */
export function getChannel(interp: Interp, name: Value, direction?: Direction): Channel {
  const channel = findChannel(interp, str(name));
  if (channel === undefined) throw tclError(`can not find channel named "${name}"`, 'TCL', 'LOOKUP', 'CHANNEL', name);
  if (direction !== undefined && !channel.sides[direction]) throw tclError(notOpenedFor(channel, direction));
  return channel;
}

export function notOpenedFor({ name }: Channel, direction: Direction): string {
  return `channel "${name}" wasn't opened for ${direction === 'read' ? 'reading' : 'writing'}`;
}

export function shareChannel(from: Interp, name: Value, to: Interp): void {
  channelTable.of(to).add(getChannel(from, name));
}

export function transferChannel(from: Interp, name: Value, to: Interp): void {
  shareChannel(from, name, to);
  if (from !== to) channelTable.of(from).remove(getChannel(from, name));
}

/** For the end of the program: gets out all that any channel holds, and ignores failures. */
export function flushChannels(interp: Interp): void {
  for (const channel of openChannels.of(interp).byName.values()) {
    unlessFailed(() => {
      channel.flush();
      while (channel.pop());
    });
  }
}
