// The headers of RFC 1950 (zlib) and RFC 1952 (gzip). A reader gives undefined until all of its header is there.
import { Choices } from '../core/definition.js';
import { getEncoding } from '../encodings/index.js';
import { TclDict } from '../values/dict.js';
import { toBoolean, toInt, toWide } from '../values/numbers.js';
import { bool, str, type Value } from '../values/value.js';
import { adler32, bigEndian, crc32, dataError, littleEndian, readBigEndian, readLittleEndian } from './formats.js';

export interface Header {
  length: number;
  /** The Adler-32 of the dictionary that the data needs. */
  dictionaryId?: number;
  fields?: TclDict;
}

const DEFLATE = 8;
const DEFLATE_IN_32K = 0x7800;
const HAS_DICTIONARY = 0x20;
/** The first two bytes of a zlib header are a multiple of this. */
const ZLIB_CHECK = 31;

const GZIP_MAGIC = '\x1f\x8b\x08';
const GZIP_FIXED_LENGTH = 10;
const [IS_TEXT, HAS_CRC, HAS_EXTRA, HAS_NAME, HAS_COMMENT] = [1, 2, 4, 8, 16];
const UNIX = 3;
const UNKNOWN_SYSTEM = 255;
const dataTypes = new Choices('type', ['binary', 'text'], true);

export function writeZlibHeader(level: number, dictionary: string): string {
  const effort = level < 2 ? 0 : level < 6 ? 1 : level === 6 ? 2 : 3;
  const start = DEFLATE_IN_32K | (effort << 6) | (dictionary === '' ? 0 : HAS_DICTIONARY);
  const header = bigEndian(start + ZLIB_CHECK - (start % ZLIB_CHECK)).slice(2);
  return dictionary === '' ? header : header + bigEndian(adler32(dictionary));
}

export function readZlibHeader(bytes: string): Header | undefined {
  if (bytes.length < 2) return undefined;
  const start = readBigEndian(bytes.slice(0, 2));
  if (start % ZLIB_CHECK !== 0 || ((start >> 8) & 0x8f) !== DEFLATE) throw dataError();
  if ((start & HAS_DICTIONARY) === 0) return { length: 2 };
  return bytes.length < 6 ? undefined : { length: 6, dictionaryId: readBigEndian(bytes.slice(2, 6)) };
}

function terminated(text: Value | undefined): string {
  return text === undefined ? '' : `${getEncoding('iso8859-1').encode(str(text).split('\0', 1)[0])}\0`;
}

/** `fields` has the keys of `zlib gzip -header`. */
export function writeGzipHeader(level: number, fields: TclDict = TclDict.of(['os', UNIX])): string {
  const name = terminated(fields.get('filename'));
  const comment = terminated(fields.get('comment'));
  const hasCrc = toBoolean(fields.get('crc') ?? 0);
  const flags =
    (dataTypes.match(fields.get('type') ?? 'binary') === 'text' ? IS_TEXT : 0) |
    (hasCrc ? HAS_CRC : 0) |
    (name === '' ? 0 : HAS_NAME) |
    (comment === '' ? 0 : HAS_COMMENT);
  const time = littleEndian(Number(toWide(fields.get('time') ?? 0)));
  const effort = level === 9 ? 2 : level < 2 ? 4 : 0;
  const origin = String.fromCharCode(effort, toInt(fields.get('os') ?? 0) & 0xff);
  const header = GZIP_MAGIC + String.fromCharCode(flags) + time + origin + name + comment;
  return hasCrc ? header + headerCrc(header) : header;
}

function headerCrc(header: string): string {
  return littleEndian(crc32(header)).slice(0, 2);
}

export function readGzipHeader(bytes: string): Header | undefined {
  if (!GZIP_MAGIC.startsWith(bytes.slice(0, GZIP_MAGIC.length))) throw dataError();
  const flags = bytes.charCodeAt(3);
  let length = GZIP_FIXED_LENGTH;
  if (flags & HAS_EXTRA) length += 2 + readLittleEndian(bytes.slice(length, length + 2));
  const readText = (): string => {
    const start = length;
    length = bytes.indexOf('\0', start) + 1 || Infinity;
    return bytes.slice(start, length - 1);
  };
  const name = flags & HAS_NAME ? ['filename', readText()] : [];
  const comment = flags & HAS_COMMENT ? ['comment', readText()] : [];
  if (flags & HAS_CRC) length += 2;
  if (length > bytes.length) return undefined;
  if (flags & HAS_CRC && !bytes.startsWith(headerCrc(bytes.slice(0, length - 2)), length - 2)) throw dataError();

  const pairs: Value[] = [...comment, 'crc', bool((flags & HAS_CRC) !== 0), ...name];
  const system = bytes.charCodeAt(9);
  const time = readLittleEndian(bytes.slice(4, 8));
  if (system !== UNKNOWN_SYSTEM) pairs.push('os', system);
  if (time !== 0) pairs.push('time', time);
  return { length, fields: TclDict.of([...pairs, 'type', flags & IS_TEXT ? 'text' : 'binary']) };
}
