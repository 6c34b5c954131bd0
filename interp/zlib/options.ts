// The modes and options that `zlib` commands share.
import { Choices } from '../core/definition.js';
import { narrow } from '../values/bytes.js';
import { toDict } from '../values/collections.js';
import { tclError } from '../values/completion.js';
import { toInt } from '../values/numbers.js';
import { str, type Value } from '../values/value.js';
import type { Settings } from './compressor.js';
import { type Format, GZIP, RAW, ZLIB } from './formats.js';

export type SettingName = '-dictionary' | '-header' | '-level' | '-limit';

export interface Mode {
  format: Format;
  compresses: boolean;
  /** Those of `zlib stream`. */
  options: Choices<SettingName>;
}

export const MAX_BUFFER = 65536;

function mode(format: Format, compresses: boolean, ...options: SettingName[]): Mode {
  return { format, compresses, options: new Choices('option', options) };
}

export const modes: Record<string, Mode> = {
  compress: mode(ZLIB, true, '-dictionary', '-level'),
  decompress: mode(ZLIB, false, '-dictionary'),
  deflate: mode(RAW, true, '-dictionary', '-level'),
  gunzip: mode(GZIP, false),
  gzip: mode(GZIP, true, '-header', '-level'),
  inflate: mode(RAW, false, '-dictionary'),
};

const modeNames = new Choices('mode', Object.keys(modes));

export function toMode(name: Value): Mode {
  return modes[modeNames.match(name)];
}

export function toBytes(value: Value): string {
  return narrow(str(value));
}

function toBounded(value: Value, what: string, least: number, most: number, code: string): number {
  const number = toInt(value);
  if (number < least || number > most) throw tclError(`${what} must be ${least} to ${most}`, 'TCL', 'VALUE', code);
  return number;
}

export function toLevel(value: Value): number {
  return toBounded(value, 'level', 0, 9, 'COMPRESSIONLEVEL');
}

/** Sizes of buffers are hints for the C library, and are only checked. */
export function checkBufferSize(value: Value, least: number, what = 'buffer size'): void {
  toBounded(value, what, least, MAX_BUFFER, 'BUFFERSIZE');
}

/** `words` are options and their values. */
export function readSettings(options: Choices<SettingName>, words: readonly Value[]): Settings {
  const settings: Settings = {};
  for (let i = 0; i < words.length; i += 2) {
    const option = options.match(words[i]);
    const value = words[i + 1];
    if (value === undefined) throw tclError(`value missing for ${option} option`, 'TCL', 'ZIP', 'NOVAL');
    if (option === '-dictionary') settings.dictionary = toBytes(value);
    else if (option === '-header') settings.header = toDict(value);
    else if (option === '-level') settings.level = toLevel(value);
    else checkBufferSize(value, 1, 'read ahead limit');
  }
  return settings;
}
