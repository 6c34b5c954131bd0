// Tcl's encodings, for `encoding`, channels and `source`. Bytes are a string of characters below 256.

import type { Interp } from '../core/interp.js';
import { PerInterp } from '../core/per-interp.js';
import { tclError } from '../values/completion.js';
import { PerDialect } from '../values/per-dialect.js';
import { eastAsianCodecs } from './east-asian.js';
import type { Codec } from './encoding.js';
import { escapeCodecs } from './iso2022.js';
import { singleByteCodecs } from './single-byte.js';
import { binaryCodec, unicodeCodecs } from './unicode.js';

export type { Decoder, Encoder } from './encoding.js';

export class Encoding {
  constructor(
    readonly name: string,
    readonly codec: Codec,
  ) {}

  /** A whole text at once. */
  decode(bytes: string): string {
    return this.codec.decoder().decode(bytes, true);
  }

  encode(text: string): string {
    return this.codec.encoder().encode(text, true);
  }
}

/** The usual one, which can be had without making all the others. */
export const UTF_8 = new Encoding('utf-8', unicodeCodecs['utf-8']);

/** Only channels have it. */
export const BINARY = new Encoding('binary', binaryCodec);

export const encodings = new PerDialect<ReadonlyMap<string, Encoding>>(({ changeCodecs }) => {
  const codecs = { ...unicodeCodecs, ...singleByteCodecs(), ...eastAsianCodecs(), ...escapeCodecs() };
  const all = Object.entries(changeCodecs?.(codecs) ?? codecs);
  return new Map(all.map(([name, codec]) => [name, name === UTF_8.name ? UTF_8 : new Encoding(name, codec)]));
});

export function getEncoding(name: string): Encoding {
  const encoding = name === UTF_8.name ? UTF_8 : encodings.current.get(name);
  if (encoding === undefined) throw tclError(`unknown encoding "${name}"`, 'TCL', 'LOOKUP', 'ENCODING', name);
  return encoding;
}

interface EncodingSettings {
  system: Encoding;
}

const settings: PerInterp<EncodingSettings> = new PerInterp((interp) =>
  interp.parent === undefined ? { system: UTF_8 } : settings.of(interp.parent),
);

/** `encoding system`, which an interpreter shares with its children. */
export function systemEncoding(interp: Interp): Encoding {
  return settings.of(interp).system;
}

export function setSystemEncoding(interp: Interp, encoding: Encoding): void {
  settings.of(interp).system = encoding;
}
