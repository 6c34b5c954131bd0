// `fconfigure`.

import { alternatives, Choices, define, wrongArgs } from '../../core/definition.js';
import { BINARY, getEncoding } from '../../encodings/index.js';
import type { Direction } from '../../host/stream.js';
import { DIRECTIONS } from '../../host/stream.js';
import { ambient } from '../../values/ambient.js';
import { elements } from '../../values/collections.js';
import { type Completion, tclError } from '../../values/completion.js';
import { TclList } from '../../values/list.js';
import { toBoolean, toInt } from '../../values/numbers.js';
import { bool, str, type Value } from '../../values/value.js';
import type { Channel, ExtraOptions } from './channel.js';
import { getChannel } from './table.js';

const MAX_BUFFER_SIZE = 1 << 20;
const BUFFERINGS = new Choices('value', ['full', 'line', 'none']);
const TRANSLATIONS = new Choices('value', ['auto', 'binary', 'cr', 'lf', 'crlf', 'platform'], true);

interface Option {
  /** An array has a value for each side that is open. */
  get(channel: Channel): Value | Value[];
  set(channel: Channel, value: Value): void;
}

function badValue(option: string, complaint: string): Completion {
  return tclError(`bad value for ${option}: ${complaint}`);
}

/** A server socket has no side open, and shows the input's settings. */
function perSide(channel: Channel, setting: 'translation' | 'eofCharacter'): Value[] {
  const { reader, writer, sides } = channel;
  if (!sides.write) return [reader[setting]];
  return sides.read ? [reader[setting], writer[setting]] : [writer[setting]];
}

/** One value serves both sides. */
function eachSide(channel: Channel, values: readonly Value[], set: (side: Direction, value: string) => void): void {
  for (const [index, side] of DIRECTIONS.entries()) {
    if (channel.sides[side]) set(side, str(values[index] ?? values[0] ?? ''));
  }
}

function setTranslation(channel: Channel, side: Direction, text: string): void {
  if (text === '') return;
  const name = TRANSLATIONS.find(text);
  if (name === undefined) throw badValue('-translation', `must be one of ${alternatives(TRANSLATIONS.names)}`);
  const translation = name === 'binary' || name === 'platform' ? 'lf' : name;
  if (side === 'read') channel.reader.setTranslation(translation);
  else channel.writer.setTranslation(translation === 'auto' ? (channel.traits.lineEnd ?? 'lf') : translation);
  if (name !== 'binary') return;
  setEofCharacter(channel, side, '');
  channel.setEncoding(BINARY);
}

function setEofCharacter(channel: Channel, side: Direction, character: string): void {
  if (side === 'read') channel.reader.setEofCharacter(character);
  else channel.writer.eofCharacter = character;
}

export function makeBinary(channel: Channel): void {
  eachSide(channel, ['binary'], (side, value) => setTranslation(channel, side, value));
}

const OPTIONS: Record<string, Option> = {
  '-blocking': {
    get: (channel) => bool(channel.isBlocking),
    set: (channel, value) => channel.setBlocking(toBoolean(value)),
  },
  '-buffering': {
    get: (channel) => channel.buffering,
    set(channel, value) {
      const buffering = BUFFERINGS.find(value);
      if (buffering === undefined) throw badValue('-buffering', `must be one of ${alternatives(BUFFERINGS.names)}`);
      channel.buffering = buffering;
    },
  },
  '-buffersize': {
    get: (channel) => channel.bufferSize,
    set(channel, value) {
      channel.bufferSize = Math.max(1, Math.min(toInt(value), MAX_BUFFER_SIZE));
    },
  },
  '-encoding': {
    get: ({ encoding, profile }) => (encoding === BINARY && profile !== undefined ? 'iso8859-1' : encoding.name),
    set(channel, value) {
      const name = str(value);
      channel.setEncoding(name === '' || name === 'binary' ? BINARY : getEncoding(name));
    },
  },
  '-eofchar': {
    get: (channel) => perSide(channel, 'eofCharacter'),
    set(channel, value) {
      const characters = elements(value).map((element) => str(element).slice(0, 1));
      if (characters.length > 2) throw badValue('-eofchar', 'should be a list of zero, one, or two elements');
      if (characters.some((character) => character === '\0' || character > '\x7f')) {
        throw badValue('-eofchar', 'must be non-NUL ASCII character');
      }
      eachSide(channel, characters, (side, character) => setEofCharacter(channel, side, character));
    },
  },
  '-profile': {
    get: ({ profile }) => profile?.name ?? '',
    set(channel, value) {
      const profiles = ambient.settings.dialect.channelProfiles ?? {};
      channel.setProfile(profiles[new Choices('profile name', Object.keys(profiles), true).match(value)]);
    },
  },
  '-translation': {
    get: (channel) => perSide(channel, 'translation'),
    set(channel, value) {
      const names = elements(value);
      if (names.length < 1 || names.length > 2) throw badValue('-translation', 'must be a one or two element list');
      eachSide(channel, names, (side, name) => setTranslation(channel, side, name));
    },
  },
};
export const optionsWithProfile = new Choices('option', Object.keys(OPTIONS));
const options = new Choices(
  'option',
  optionsWithProfile.names.filter((name) => name !== '-profile'),
);

function optionsOf({ profile }: Channel): Choices<string> {
  return profile === undefined ? options : optionsWithProfile;
}

/** Those of the top transform first. */
function extrasOf(channel: Channel): ExtraOptions[] {
  return [...channel.layers.map(({ transform }) => transform.options), channel.traits.options].filter(
    (extra) => extra !== undefined,
  );
}

function badOption(channel: Channel, name: Value, extras: ExtraOptions[]): Completion {
  const names = [...optionsOf(channel).names, ...extras.flatMap((extra) => extra.names)];
  return tclError(`bad option "${name}": should be one of ${alternatives(names)}`);
}

function allOptions(channel: Channel): Value {
  const own = optionsOf(channel).names.flatMap((name) => {
    const value = OPTIONS[name].get(channel);
    return [name, !Array.isArray(value) ? value : value.length === 1 ? value[0] : new TclList(value)];
  });
  return new TclList([...own, ...extrasOf(channel).flatMap((extra) => extra.all())]);
}

function getOption(channel: Channel, name: Value): Value {
  const own = optionsOf(channel).find(name);
  if (own !== undefined) {
    const value = OPTIONS[own].get(channel);
    return Array.isArray(value) ? new TclList(value) : value;
  }
  const extras = extrasOf(channel);
  for (const extra of extras) {
    const value = extra.get(str(name));
    if (value !== undefined) return value;
  }
  throw badOption(channel, name, extras);
}

function setOption(channel: Channel, name: Value, value: Value): void {
  if (channel.copies.read ?? channel.copies.write) {
    throw tclError('unable to set channel options: background copy in progress');
  }
  const own = optionsOf(channel).find(name);
  const extras = own === undefined ? extrasOf(channel).filter((extra) => extra.set !== undefined) : [];
  if (own !== undefined) OPTIONS[own].set(channel, value);
  else if (!extras.some((extra) => extra.set?.(str(name), value))) throw badOption(channel, name, extras);
}

const USAGE = 'channelId ?-option value ...?';

export const fconfigure = define(
  USAGE,
  (interp, args) => {
    if (args.length > 3 && args.length % 2 === 1) throw wrongArgs(args, USAGE);
    const channel = getChannel(interp, args[1]);
    if (args.length === 2) return allOptions(channel);
    if (args.length === 3) return getOption(channel, args[2]);
    for (let i = 2; i < args.length; i += 2) setOption(channel, args[i], args[i + 1]);
    return '';
  },
  // Each kind of channel adds options of its own.
  { options, syntax: 'channelId (OPTIONS | OPTION)', optionValues: '*', hasOtherOptions: true },
);
