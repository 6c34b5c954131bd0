// `zlib push`: compression as a transform on a channel.
import { Choices, type Definition, define } from '../core/definition.js';
import type { Interp } from '../core/interp.js';
import type { Channel, ExtraOptions } from '../io/channels/channel.js';
import { getChannel } from '../io/channels/table.js';
import { tclError } from '../values/completion.js';
import { toInt } from '../values/numbers.js';
import { str, type Value } from '../values/value.js';
import { Compressor } from './compressor.js';
import { Decompressor } from './decompressor.js';
import { GZIP } from './formats.js';
import { MAX_BUFFER, readSettings, toBytes, toMode } from './options.js';

const compressingOptions = new Choices('option', ['-dictionary', '-header', '-level']);
const decompressingOptions = new Choices('option', [...compressingOptions.names, '-limit']);

type Getters = [name: string, get: () => Value][];
type Setters = [name: string, set: (value: Value) => void][];

/** What the transform adds to `fconfigure`: the options of every engine, and then its own. */
function channelOptions(engine: Compressor | Decompressor, ownGetters: Getters, ownSetters: Setters): ExtraOptions {
  const getters = new Map<string, () => Value>([['-checksum', () => engine.checksum], ...ownGetters]);
  const setters = new Map(ownSetters);
  if (engine.format !== GZIP) {
    getters.set('-dictionary', () => engine.dictionary);
    setters.set('-dictionary', (value) => {
      engine.dictionary = toBytes(value);
    });
  }
  return {
    names: [...new Set([...getters.keys(), ...setters.keys()])],
    all: () => Array.from(getters, ([name, get]) => [name, get()]).flat(),
    get: (name) => getters.get(name)?.(),
    set(name, value) {
      setters.get(name)?.(value);
      return setters.has(name);
    },
  };
}

function pushCompressor(channel: Channel, compressor: Compressor): void {
  const flush = (value: Value): void => {
    const type = str(value);
    if (type !== 'sync' && type !== 'full') {
      throw tclError(`unknown -flush type "${type}": must be full or sync`, 'TCL', 'VALUE', 'FLUSH');
    }
    channel.flush();
    below.write(compressor.write('', type), channel.isBlocking);
  };
  const below = channel.push({
    write: (bytes) => compressor.write(bytes),
    flush: () => compressor.write('', 'finish'),
    options: channelOptions(compressor, [], [['-flush', flush]]),
  });
}

/** Bytes beyond the compressed data go back to the channel, so there is no need to limit reading ahead. */
function checkReadLimit(value: Value): void {
  if (toInt(value) >= 1 && toInt(value) <= MAX_BUFFER) return;
  throw tclError(`-limit must be between 1 and ${MAX_BUFFER}`, 'TCL', 'VALUE', 'READLIMIT');
}

function pushDecompressor(channel: Channel, decompressor: Decompressor): void {
  const getters: Getters = decompressor.format === GZIP ? [['-header', () => decompressor.header]] : [];
  channel.push({
    read(bytes) {
      decompressor.input += bytes;
      return decompressor.read();
    },
    drain: () => decompressor.read(),
    surplus: () => (decompressor.finished ? decompressor.input : undefined),
    options: channelOptions(decompressor, getters, [['-limit', checkReadLimit]]),
  });
}

function pushTransform(interp: Interp, args: readonly Value[]): string {
  const { format, compresses } = toMode(args[1]);
  const channel = getChannel(interp, args[2]);
  if (compresses && !channel.sides.write) {
    throw tclError('compression may only be applied to writable channels', 'TCL', 'ZIP', 'UNWRITABLE');
  }
  if (!compresses && !channel.sides.read) {
    throw tclError('decompression may only be applied to readable channels', 'TCL', 'ZIP', 'UNREADABLE');
  }
  const settings = readSettings(compresses ? compressingOptions : decompressingOptions, args.slice(3));
  if (format === GZIP && settings.dictionary !== undefined) {
    throw tclError('a compression dictionary may not be set in the gzip format', 'TCL', 'ZIP', 'BADOPT');
  }
  if (compresses) pushCompressor(channel, new Compressor(format, settings));
  else pushDecompressor(channel, new Decompressor(format, settings.dictionary));
  return channel.name;
}

export const push: Definition = define('mode channel ?options...?', pushTransform, {
  options: decompressingOptions,
  syntax: 'mode channel OPTIONS',
  optionValues: '*',
  effect: 'contained',
});
