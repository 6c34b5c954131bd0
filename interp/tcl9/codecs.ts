// The encodings that Tcl 9 adds, and the one that it drops.
import { type Codec, statelessCodec } from '../encodings/encoding.js';
import { TextBuilder } from '../values/bytes.js';

const REPLACEMENT = 0xfffd;

/** Where each byte of a unit goes, as a shift. */
const LAYOUTS = { '16le': [0, 8], '16be': [8, 0], '32le': [0, 8, 16, 24], '32be': [24, 16, 8, 0] };

/** Units of a fixed size. `codesOf` gives those of a text. */
function units(shifts: readonly number[], codesOf: (text: string) => number[]): Codec {
  const decode = (bytes: string): [string, number] => {
    const used = bytes.length - (bytes.length % shifts.length);
    let text = '';
    for (let at = 0; at < used; at += shifts.length) {
      const code = shifts.reduce((sum, shift, i) => sum + bytes.charCodeAt(at + i) * 2 ** shift, 0);
      text += String.fromCodePoint(code > 0x10ffff ? REPLACEMENT : code);
    }
    return [text, used];
  };
  return statelessCodec(decode, (text) => {
    const bytes = new TextBuilder();
    for (const code of codesOf(text)) for (const shift of shifts) bytes.add((code >> shift) & 0xff);
    return bytes.toString();
  });
}

function codeUnits(text: string): number[] {
  return text.split('').map((unit) => unit.charCodeAt(0));
}

function codePoints(text: string): number[] {
  return Array.from(text, (character) => character.codePointAt(0) as number);
}

function basicPlane(text: string): number[] {
  return codePoints(text).map((code) => (code > 0xffff ? REPLACEMENT : code));
}

export function changeCodecs({ identity, ...codecs }: Record<string, Codec>): Record<string, Codec> {
  // A name that tells no byte order means the machine's.
  for (const [suffix, order] of [
    ['', 'le'],
    ['le', 'le'],
    ['be', 'be'],
  ] as const) {
    codecs[`utf-16${suffix}`] = units(LAYOUTS[`16${order}`], codeUnits);
    codecs[`ucs-2${suffix}`] = units(LAYOUTS[`16${order}`], basicPlane);
    codecs[`utf-32${suffix}`] = units(LAYOUTS[`32${order}`], codePoints);
  }
  const encode = (text: string) => identity.encoder().encode(text).replaceAll('\xc0\x80', '\0');
  return { ...codecs, 'cesu-8': { decoder: identity.decoder, encoder: () => ({ encode }) } };
}
