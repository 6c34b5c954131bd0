// What surrounds deflated data in each format.
import { lazy } from '../lazy.js';
import { type Completion, tclError } from '../values/completion.js';
import type { Value } from '../values/value.js';

export interface Format {
  name: 'raw' | 'zlib' | 'gzip';
  initialChecksum: number;
  checksum(bytes: string, start: number): number;
  trailer(checksum: number, size: number): string;
}

const ADLER_MODULUS = 65521;
const CRC_POLYNOMIAL = 0xedb88320;
const crcTable = lazy(() => Int32Array.from({ length: 256 }, (_, byte) => crcOfByte(byte)));

function crcOfByte(byte: number): number {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? CRC_POLYNOMIAL : 0);
  return crc;
}

export function crc32(bytes: string, start = 0): number {
  const table = crcTable();
  let crc = ~start;
  for (let i = 0; i < bytes.length; i++) crc = table[(crc ^ bytes.charCodeAt(i)) & 0xff] ^ (crc >>> 8);
  return ~crc >>> 0;
}

export function adler32(bytes: string, start = 1): number {
  let low = (start & 0xffff) % ADLER_MODULUS;
  let high = (start >>> 16) % ADLER_MODULUS;
  for (let i = 0; i < bytes.length; i++) {
    low = (low + (bytes.charCodeAt(i) & 0xff)) % ADLER_MODULUS;
    high = (high + low) % ADLER_MODULUS;
  }
  return high * 0x10000 + low;
}

export function bigEndian(word: number): string {
  return String.fromCharCode(word >>> 24, (word >> 16) & 0xff, (word >> 8) & 0xff, word & 0xff);
}

export function littleEndian(word: number): string {
  return Array.from(bigEndian(word)).reverse().join('');
}

export function readBigEndian(bytes: string): number {
  return Array.from(bytes).reduce((word, byte) => word * 256 + byte.charCodeAt(0), 0);
}

export function readLittleEndian(bytes: string): number {
  return readBigEndian(Array.from(bytes).reverse().join(''));
}

export const RAW: Format = { name: 'raw', initialChecksum: 1, checksum: (_, start) => start, trailer: () => '' };
export const ZLIB: Format = { name: 'zlib', initialChecksum: 1, checksum: adler32, trailer: bigEndian };
export const GZIP: Format = {
  name: 'gzip',
  initialChecksum: 0,
  checksum: crc32,
  trailer: (checksum, size) => littleEndian(checksum) + littleEndian(size),
};

export function zlibError(message: string, ...code: Value[]): Completion {
  return tclError(message, 'TCL', 'ZLIB', ...code);
}

export function dataError(): Completion {
  return zlibError('data error', 'DATA');
}

export function streamError(): Completion {
  return zlibError('stream error', 'STREAM');
}
