// Bytes to text and back. Line ends stay as they are, so that a changed page differs in nothing else.
import { createRequire } from 'node:module';
import { PageError, type Warning } from '../diagnostic.js';
import { limits } from '../limits.js';
import { Locator } from '../positions.js';

/** How a page's text is kept in its file. */
export interface PageStorage {
  /** Latin-1 is read as Windows-1252, which extends it. `mixed` is UTF-8 with some bytes of that in it. */
  encoding: 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252' | 'mixed';
  bom: boolean;
  gzip: boolean;
}

export interface StoredText {
  source: string;
  storage: PageStorage;
  /** In a `mixed` file, the offset of the first character that was not UTF-8. */
  firstStray?: number;
}

const boms: [PageStorage['encoding'], number[]][] = [
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];

const otherFormats: [string, number[]][] = [
  ['compressed with bzip2', [0x42, 0x5a, 0x68]],
  ['compressed with xz', [0xfd, 0x37, 0x7a, 0x58, 0x5a]],
  ['compressed with zstd', [0x28, 0xb5, 0x2f, 0xfd]],
  ['UTF-32', [0xff, 0xfe, 0, 0]],
  ['UTF-32', [0, 0, 0xfe, 0xff]],
];

/** Bytes 0x80 to 0x9f. Some versions of Node's TextDecoder get them wrong, and none encodes them. */
const windows1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** Loaded on demand: most pages are plain, and start-up time counts. */
function zlib(): typeof import('node:zlib') {
  return createRequire(import.meta.url)('node:zlib');
}

function startsWith(bytes: Uint8Array, prefix: number[]): boolean {
  return prefix.every((byte, index) => bytes[index] === byte);
}

function isGzip(bytes: Uint8Array): boolean {
  return startsWith(bytes, [0x1f, 0x8b]);
}

export function tooLarge(path: string, when = ''): PageError {
  return new PageError(path, `larger than the limit of ${limits.fileBytes / 2 ** 20} MiB${when}`);
}

function gunzip(bytes: Uint8Array, path: string): Buffer {
  try {
    return zlib().gunzipSync(bytes, { maxOutputLength: limits.fileBytes });
  } catch (error) {
    if (error instanceof RangeError) throw tooLarge(path, ' when decompressed');
    throw new PageError(path, `damaged gzip file: ${(error as Error).message}`);
  }
}

/** Roughly the text of a file's first bytes: enough to tell what kind of file it is. */
export function previewText(start: Uint8Array): string {
  const head = Buffer.from(start);
  try {
    const bytes = isGzip(head) ? zlib().gunzipSync(head, { finishFlush: zlib().constants.Z_SYNC_FLUSH }) : head;
    const text = bytes.toString('latin1').replace(/^(\xef\xbb\xbf|\xff\xfe|\xfe\xff)/, '');
    return unmarkedUtf16(bytes) ? text.replaceAll('\0', '') : text;
  } catch {
    return '';
  }
}

/** A page starts with ASCII, so in UTF-16 every other byte there is zero. */
function unmarkedUtf16(bytes: Uint8Array): PageStorage['encoding'] | undefined {
  if (bytes[2] && bytes[3] === 0 && bytes[4] && bytes[5] === 0) return 'utf-16le';
  if (bytes[2] === 0 && bytes[3] && bytes[4] === 0 && bytes[5]) return 'utf-16be';
  return undefined;
}

function fromWindows1252(latin1: string): string {
  return latin1.replace(/[\x80-\x9f]/g, (byte) => windows1252.charAt(byte.charCodeAt(0) - 0x80));
}

/** Not UTF-8 throughout. An old page that has been edited since may hold both, and each part is read as what it is. */
function decodeLegacy(bytes: Buffer, gzip: boolean): StoredText {
  const latin1 = bytes.toString('latin1');
  const isMixed = /[\xc2\xc3][\xa0-\xbf]|\xe2[\x80\x86][\x80-\xbf]/.test(latin1);
  if (!isMixed) return { source: fromWindows1252(latin1), storage: { encoding: 'windows-1252', bom: false, gzip } };
  let firstStray: number | undefined;
  const sequence = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;
  const source = latin1.replace(sequence, (found, at: number) => {
    if (found.length > 1) return bytes.toString('utf8', at, at + found.length);
    firstStray ??= bytes.toString('utf8', 0, at).length;
    return fromWindows1252(found);
  });
  return { source, storage: { encoding: 'mixed', bom: false, gzip }, firstStray };
}

function decodeAs(encoding: PageStorage['encoding'], bytes: Buffer): string | undefined {
  if (encoding === 'utf-8') {
    const text = bytes.toString();
    return text.includes('\ufffd') && !Buffer.from(text).equals(bytes) ? undefined : text;
  }
  if (bytes.length % 2) return undefined;
  return (encoding === 'utf-16be' ? Buffer.from(bytes).swap16() : bytes).toString('utf16le');
}

export function decodeBytes(stored: Uint8Array, path: string): StoredText {
  if (stored.length > limits.fileBytes) throw tooLarge(path);
  const gzip = isGzip(stored);
  const bytes = gzip ? gunzip(stored, path) : Buffer.from(stored.buffer, stored.byteOffset, stored.length);
  const other = otherFormats.find(([, magic]) => startsWith(bytes, magic));
  if (other) throw new PageError(path, `the file is ${other[0]}; save it as UTF-8, plain or with gzip`);

  const [marked, bom = []] = boms.find(([, mark]) => startsWith(bytes, mark)) ?? [];
  const known = marked ?? unmarkedUtf16(bytes);
  const encoding = known ?? 'utf-8';
  const source = decodeAs(encoding, bytes.subarray(bom.length));
  if (source === undefined && known) {
    throw new PageError(path, `the file starts as ${known.toUpperCase()} but is not valid in that encoding`);
  }
  const text =
    source === undefined ? decodeLegacy(bytes, gzip) : { source, storage: { encoding, bom: bom.length > 0, gzip } };
  const nul = text.source.indexOf('\0');
  if (nul < 0) return text;
  const { line, column } = new Locator(text.source).point(nul);
  throw new PageError(path, line === 1 ? 'a binary file, not a page' : 'a NUL byte, which no page holds', line, column);
}

export function encodingWarnings({ source, firstStray }: StoredText): Warning[] {
  if (firstStray === undefined) return [];
  const { line, column } = new Locator(source).point(firstStray);
  const reason = `the file is UTF-8, but this byte is not; it is read as ${source[firstStray]} (Windows-1252)`;
  return [{ ruleId: 'mixed-encoding', reason, line, column }];
}

/** `spell` writes in ASCII a character that the encoding lacks. */
export function encodeText(text: string, storage: PageStorage, spell: (character: string) => string): Uint8Array {
  const marked = storage.bom ? `\ufeff${text}` : text;
  let bytes: Buffer;
  if (storage.encoding === 'windows-1252') {
    const narrow = text.replace(/[\u0100-\u{10ffff}]/gu, (character) => {
      const index = windows1252.indexOf(character);
      return index < 0 ? spell(character) : String.fromCharCode(0x80 + index);
    });
    bytes = Buffer.from(narrow, 'latin1');
  } else {
    bytes = Buffer.from(marked, storage.encoding === 'utf-8' ? 'utf8' : 'utf16le');
    if (storage.encoding === 'utf-16be') bytes.swap16();
  }
  return storage.gzip ? zlib().gzipSync(bytes, { level: 9 }) : bytes;
}
