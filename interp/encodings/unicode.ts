// The encodings that need no table.
import { narrow, TextBuilder } from '../values/bytes.js';
import { type Codec, statelessCodec } from './encoding.js';

const NON_ASCII = /[^\0-\x7f]/;
/** The smallest code that may take this many bytes. */
const SMALLEST = [0, 0, 0x80, 0x800, 0x10000];
/** What marks a first byte that has this many after it. */
const LEAD_BITS = [0, 0xc0, 0xe0, 0xf0];

/** The code that the `length` bytes at `at` stand for, or -1. Tcl accepts surrogates, and its own two-byte NUL. */
function readSequence(bytes: string, at: number, length: number): number {
  let code = bytes.charCodeAt(at) & (0x7f >> length);
  for (let i = 1; i < length; i++) {
    const trail = bytes.charCodeAt(at + i);
    if ((trail & 0xc0) !== 0x80) return -1;
    code = (code << 6) | (trail & 0x3f);
  }
  return (code >= SMALLEST[length] && code <= 0x10ffff) || (code === 0 && length === 2) ? code : -1;
}

function isCutOff(bytes: string, at: number, length: number): boolean {
  return at + length > bytes.length && /^[\x80-\xbf]*$/.test(bytes.slice(at + 1));
}

function decodeUtf8(bytes: string, last: boolean): [string, number] {
  if (!NON_ASCII.test(bytes)) return [bytes, bytes.length];
  const text = new TextBuilder();
  let at = 0;
  while (at < bytes.length) {
    const lead = bytes.charCodeAt(at);
    if (lead < 0xc0 || lead > 0xf4) {
      text.add(lead);
      at++;
      continue;
    }
    const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
    if (!last && isCutOff(bytes, at, length)) break;
    const code = readSequence(bytes, at, length);
    if (code > 0xffff) {
      text.add(0xd7c0 + (code >> 10));
      text.add(0xdc00 + (code & 0x3ff));
    } else text.add(code < 0 ? lead : code);
    at += code < 0 ? 1 : length;
  }
  return [text.toString(), at];
}

/** Unless `joinPairs`, each surrogate takes three bytes of its own. */
function encodeUtf8(text: string, joinPairs: boolean): string {
  if (!NON_ASCII.test(text)) return text;
  const bytes = new TextBuilder();
  for (let at = 0; at < text.length; at++) {
    const code = joinPairs ? (text.codePointAt(at) as number) : text.charCodeAt(at);
    const trails = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    bytes.add(trails === 0 ? code : LEAD_BITS[trails] | (code >> (6 * trails)));
    for (let shift = 6 * (trails - 1); shift >= 0; shift -= 6) bytes.add(0x80 | ((code >> shift) & 0x3f));
    if (code > 0xffff) at++;
  }
  return bytes.toString();
}

function decodeUtf16(bytes: string): [string, number] {
  const text = new TextBuilder();
  const used = bytes.length & ~1;
  for (let at = 0; at < used; at += 2) text.add(bytes.charCodeAt(at) | (bytes.charCodeAt(at + 1) << 8));
  return [text.toString(), used];
}

function encodeUtf16(text: string): string {
  const bytes = new TextBuilder();
  for (let i = 0; i < text.length; i++) {
    bytes.add(text.charCodeAt(i) & 0xff);
    bytes.add(text.charCodeAt(i) >> 8);
  }
  return bytes.toString();
}

function bytesAsText(bytes: string): [string, number] {
  return [bytes, bytes.length];
}

export const binaryCodec = statelessCodec(bytesAsText, narrow);

export const unicodeCodecs: Record<string, Codec> = {
  'utf-8': statelessCodec(decodeUtf8, (text) => encodeUtf8(text, true)),
  unicode: statelessCodec(decodeUtf16, encodeUtf16),
  // How tclsh holds strings in memory.
  identity: statelessCodec(decodeUtf8, (text) => encodeUtf8(text, false).replaceAll('\0', '\xc0\x80')),
  'iso8859-1': statelessCodec(bytesAsText, (text) => text.replace(/[^\0-\xff]/g, '?')),
};
