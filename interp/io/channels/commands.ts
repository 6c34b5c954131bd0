// The plain operations on a channel.

import { Choices, define, wrongArgs, wrongArgsOfEither } from '../../core/definition.js';
import type { Interp } from '../../core/interp.js';
import { setVar } from '../../core/variables-by-name.js';
import { attempt, PosixError } from '../../host/files/posix.js';
import { Pipe, PipeEnd } from '../../host/pipe.js';
import { DIRECTIONS } from '../../host/stream.js';
import { tclError } from '../../values/completion.js';
import { globMatch } from '../../values/glob.js';
import { TclList } from '../../values/list.js';
import { parseInteger, toWide } from '../../values/numbers.js';
import { bool, str, type Value } from '../../values/value.js';
import { lengthOf } from '../../values/wide-text.js';
import type { Channel } from './channel.js';
import type { Reader } from './reader.js';
import { addChannel, channelTable, getChannel } from './table.js';

const NO_NEWLINE = new Choices('option', ['-nonewline'], true);
const ORIGINS = new Choices('origin', ['start', 'current', 'end']);
const SIDES = new Choices('direction', DIRECTIONS);
const BUFFERS = new Choices('mode', ['input', 'output']);

function readerOf(interp: Interp, name: Value): Reader {
  const channel = getChannel(interp, name, 'read');
  channel.demandFree('read', 'error reading');
  return channel.reader;
}

function during(action: string, channel: Channel, operation: () => void): string {
  try {
    for (const side of DIRECTIONS) channel.demandFree(side, `error during ${action} on`);
    operation();
    return '';
  } catch (error) {
    throw channel.failure(`error during ${action} on`, error);
  }
}

const PUTS_USAGE = '?-nonewline? ?channelId? string';

export const puts = define(
  PUTS_USAGE,
  (interp, args) => {
    if (args.length === 2) getChannel(interp, 'stdout', 'write').write(`${str(args[1])}\n`);
    else if (str(args[1]) === '-nonewline') {
      getChannel(interp, args.length === 3 ? 'stdout' : args[2], 'write').write(str(args[args.length - 1]));
    } else if (args.length === 3) getChannel(interp, args[1], 'write').write(`${str(args[2])}\n`);
    // Tcl 6 had the flag last.
    else if (str(args[3]) === 'nonewline') getChannel(interp, args[1], 'write').write(str(args[2]));
    else throw wrongArgs(args, PUTS_USAGE);
    return '';
  },
  {
    options: NO_NEWLINE,
    syntax: "'-nonewline'? string | OPTIONS channelId string | channelId string 'nonewline'",
    takesDashesForOptions: true,
    effect: 'pure',
  },
);

export const gets = define(
  'channelId ?varName?',
  (interp, args) => {
    const line = readerOf(interp, args[1]).readLine();
    if (args.length === 2) return line ?? '';
    setVar(interp, str(args[2]), line ?? '');
    return line === undefined ? -1 : lengthOf(line);
  },
  { syntax: 'channelId varName:writtenVariable?' },
);

function toCount(value: Value): number {
  const count = parseInteger(value);
  if (typeof count === 'number' && count >= 0) return count;
  throw tclError(`expected non-negative integer but got "${value}"`, 'TCL', 'VALUE', 'NUMBER');
}

export const read = define(
  'channelId ?numChars?',
  (interp, args) => {
    const trims = args.length > 1 && str(args[1]) === '-nonewline';
    if (args.length < (trims ? 3 : 2) || args.length > 3) {
      throw wrongArgsOfEither(args, 'channelId ?numChars?', '?-nonewline? channelId');
    }
    const reader = readerOf(interp, args[trims ? 2 : 1]);
    if (args.length === 2) return reader.read(Infinity);
    if (!trims && str(args[2]) !== 'nonewline') return reader.read(toCount(args[2]));
    const text = reader.read(Infinity);
    return text.endsWith('\n') ? text.slice(0, -1) : text;
  },
  { min: 0, max: Infinity, options: NO_NEWLINE, syntax: 'OPTIONS channelId numChars?', takesDashesForOptions: true },
);

export const eof = define('channelId', (interp, args) => bool(getChannel(interp, args[1]).reader.isAtEnd));

export const blocked = define('channelId', (interp, args) =>
  bool(getChannel(interp, args[1], 'read').reader.isBlocked),
);

export const flush = define('channelId', (interp, args) => {
  const channel = getChannel(interp, args[1], 'write');
  channel.demandFree('write', 'error flushing');
  channel.flush();
  return '';
});

export const seek = define(
  'channelId offset ?origin?',
  (interp, [, name, offset, origin = 'start']) => {
    const channel = getChannel(interp, name);
    return during('seek', channel, () => channel.seek(Number(toWide(offset)), ORIGINS.match(origin)));
  },
  { syntax: "channelId offset ('start' | 'current' | 'end')?" },
);

export const tell = define('channelId', (interp, args) => attempt(() => getChannel(interp, args[1]).tell()) ?? -1);

export const truncate = define('channelId ?length?', (interp, [, name, length]) => {
  const channel = getChannel(interp, name);
  if (length !== undefined && toWide(length) < 0) throw tclError('cannot truncate to negative length of file');
  return during('truncate', channel, () => {
    const size = length === undefined ? channel.tell() : Number(toWide(length));
    if (!channel.sides.write || channel.stream.truncate === undefined) throw new PosixError('EINVAL');
    channel.seek(0, 'current');
    channel.stream.truncate(size);
  });
});

export const close = define('channelId ?direction?', (interp, [, name, direction]) => {
  const channel = getChannel(interp, name);
  const side = direction === undefined ? undefined : SIDES.match(direction);
  if (side !== undefined && !channel.sides[side]) {
    throw tclError(`Half-close of ${side}-side not possible, side not opened or already closed`);
  }
  if (side === undefined || !(channel.sides.read && channel.sides.write)) channelTable.of(interp).remove(channel);
  else if (channel.stream !== channel.base) throw tclError('half-close not applicable to stack of transformations');
  else if (channel.stream.closeSide === undefined) throw tclError(`half-close of channel "${name}" not supported`);
  else channel.closeSide(side);
  return '';
});

export const pending = define('mode channelId', (interp, args) => {
  const buffer = BUFFERS.match(args[1]);
  const { sides, reader, writer } = getChannel(interp, args[2]);
  if (buffer === 'input') return sides.read ? reader.waiting : -1;
  return sides.write ? writer.waiting : -1;
});

export const names = define('?pattern?', (interp, [, pattern = '*']) => {
  const all = [...channelTable.of(interp).channels.keys()];
  return new TclList(all.filter((name) => globMatch(str(pattern), name)));
});

export const pipe = define('', (interp) => {
  const between = new Pipe();
  const reading = addChannel(interp, 'file', new PipeEnd(between, undefined), ['read']);
  const writing = addChannel(interp, 'file', new PipeEnd(undefined, between), ['write']);
  return new TclList([reading.name, writing.name]);
});
