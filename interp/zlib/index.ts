import { Choices, type Definition, define, defineGroup, wrongArgs } from '../core/definition.js';
import type { Interp } from '../core/interp.js';
import { setVar } from '../core/variables-by-name.js';
import { toInt } from '../values/numbers.js';
import { str, type Value } from '../values/value.js';
import { Compressor, type Settings } from './compressor.js';
import { Decompressor } from './decompressor.js';
import { adler32, crc32, type Format, GZIP, RAW, streamError, ZLIB } from './formats.js';
import { checkBufferSize, modes, readSettings, toBytes, toLevel } from './options.js';
import { push } from './push.js';
import { stream } from './stream.js';

const GZIP_USAGE = 'data ?-level level? ?-header header?';
const GUNZIP_USAGE = 'data ?-headerVar varName?';
const MIN_BUFFER = 16;
const gunzipOptions = new Choices('option', ['-buffersize', '-headerVar']);

function defineChecksum(checksum: (bytes: string, start?: number) => number): Definition {
  return define('data ?startValue?', (interp, [, data, start]) => {
    interp.budget.touch(str(data).length);
    return checksum(str(data), start === undefined ? undefined : toInt(start));
  });
}

function compress(format: Format, data: Value, settings: Settings): string {
  return new Compressor(format, settings).write(toBytes(data), 'finish');
}

function decompress(decompressor: Decompressor, data: Value): string {
  decompressor.input = toBytes(data);
  const bytes = decompressor.read();
  if (!decompressor.finished) throw streamError();
  return bytes;
}

function defineCompression(format: Format): Definition {
  return define('data ?level?', (_, [, data, level]) =>
    compress(format, data, level === undefined ? {} : { level: toLevel(level) }),
  );
}

function defineDecompression(format: Format): Definition {
  return define('data ?bufferSize?', (_, [, data, size]) => {
    checkBufferSize(size ?? MIN_BUFFER, MIN_BUFFER);
    return decompress(new Decompressor(format), data);
  });
}

function gzip(_: Interp, args: readonly Value[]): string {
  // An early form of the command took a bare level.
  if (args.length === 3 && /^\d$/.test(str(args[2]))) return compress(GZIP, args[1], { level: toLevel(args[2]) });
  if (args.length % 2 === 1) throw wrongArgs(args, GZIP_USAGE);
  return compress(GZIP, args[1], readSettings(modes.gzip.options, args.slice(2)));
}

function gunzip(interp: Interp, args: readonly Value[]): string {
  if (args.length % 2 === 1) throw wrongArgs(args, GUNZIP_USAGE);
  let variable: Value | undefined;
  for (let i = 2; i < args.length; i += 2) {
    if (gunzipOptions.match(args[i]) === '-headerVar') variable = args[i + 1];
    else checkBufferSize(args[i + 1], MIN_BUFFER);
  }
  const decompressor = new Decompressor(GZIP);
  const bytes = decompress(decompressor, args[1]);
  if (variable !== undefined) setVar(interp, str(variable), decompressor.header.with('size', bytes.length));
  return bytes;
}

export const zlib: Definition = defineGroup(
  'command arg ?...?',
  {
    adler32: defineChecksum(adler32),
    compress: defineCompression(ZLIB),
    crc32: defineChecksum(crc32),
    decompress: defineDecompression(ZLIB),
    deflate: defineCompression(RAW),
    gunzip: define(GUNZIP_USAGE, gunzip, {
      options: gunzipOptions,
      max: 5,
      syntax: 'data OPTIONS',
      optionValues: '-buffersize -headerVar:writtenVariable',
    }),
    gzip: define(GZIP_USAGE, gzip, {
      options: modes.gzip.options,
      syntax: 'data OPTIONS | data level',
      optionValues: '*',
    }),
    inflate: defineDecompression(RAW),
    push,
    stream,
  },
  { min: 1 },
  'command',
);
