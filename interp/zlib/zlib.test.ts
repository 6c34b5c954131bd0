import { deflateRawSync, deflateSync, gunzipSync, gzipSync, inflateRawSync, inflateSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Tcl } from '../tcl.js';
import { cases, outcome } from '../testing.js';
import { Compressor } from './compressor.js';
import { Decompressor } from './decompressor.js';
import { GZIP, RAW, ZLIB } from './formats.js';

describe('zlib', () =>
  cases([
    ['list [zlib crc32 abc] [zlib crc32 c [zlib crc32 ab]] [zlib adler32 abc]', '891568578 891568578 38600999'],
    ['binary encode hex [zlib compress hello]', '789ccb48cdc9c90700062c0215'],
    ['zlib inflate [zlib deflate abc 9]junk', 'abc'],
    ['zlib decompress [string range [zlib compress abcabc] 0 end-2]', 'error: stream error'],
    ['zlib decompress [string replace [zlib compress abc] end end x]', 'error: data error'],
    ['zlib compress abc 10', 'error: level must be 0 to 9'],
    ['zlib gunzip [zlib gzip a] -headerVar h; set h', 'crc 0 os 3 type binary size 1'],
    [
      'zlib gunzip [zlib gzip a -header {filename é comment c crc 1 time 9 os 255 type text}] -headerVar h; set h',
      'comment c crc 1 filename é time 9 type text size 1',
    ],
  ]));

describe('zlib stream', () =>
  cases([
    ['set s [zlib stream deflate]; $s put ab; $s put c; $s finalize; zlib inflate [$s get]', 'abc'],
    ['set s [zlib stream gunzip]; $s put [zlib gzip abc]; list [$s get 1] [$s eof] [$s get] [$s eof]', 'a 0 bc 1'],
    ['[zlib stream inflate] add [[zlib stream deflate] add -flush abc]', 'abc'],
    ['set s [zlib stream deflate]; $s put x; $s reset; zlib inflate [$s add -finalize y]', 'y'],
    ['zlib decompress [[zlib stream compress -dictionary abc] add -finalize abc]', 'error: need dictionary'],
    [
      '[zlib stream decompress -dictionary abc] add [[zlib stream compress -dictionary abc] add -finalize abca]',
      'abca',
    ],
    ['set s [zlib stream gzip]; $s finalize; $s put x', 'error: stream error'],
    ['set s [zlib stream gzip]; $s close; info commands $s', ''],
  ]));

const SCRATCH = 'set f [file tempfile]; fconfigure $f -translation binary';

describe('zlib push', () =>
  cases([
    [`${SCRATCH}; zlib push gzip $f; puts $f abc; chan pop $f; seek $f 0; zlib gunzip [read $f]`, 'abc\n'],
    [
      `${SCRATCH}; puts $f [zlib gzip abc -header {filename n}]rest; seek $f 0; zlib push gunzip $f
       list [read $f] [dict get [fconfigure $f -header] filename] [fconfigure $f -checksum] [chan pop $f] [gets $f]`,
      'abc n 891568578 {} rest',
    ],
    [
      `lassign [chan pipe] in out; zlib push deflate $out; zlib push inflate $in; fconfigure $in -blocking 0
       puts $out abc; flush $out; fconfigure $out -flush sync; gets $in`,
      'abc',
    ],
    [`${SCRATCH}; puts $f plain; seek $f 0; zlib push decompress $f; catch {read $f}`, '1'],
    ['zlib push inflate stdout', 'error: decompression may only be applied to readable channels'],
    [
      `${SCRATCH}; zlib push gzip $f -dictionary a`,
      'error: a compression dictionary may not be set in the gzip format',
    ],
  ]));

const bytesOf = (text) => Buffer.from(text, 'latin1');
/** Long enough at times to cross the 32 KB window, and repetitive enough to be compressed. */
const piece = fc
  .tuple(
    fc.string({ unit: fc.constantFrom('a', 'b', '\0', '\xff', '7'), maxLength: 40 }),
    fc.constantFrom(1, 1, 9, 3000),
  )
  .map(([text, times]) => text.repeat(times));
const level = fc.integer({ min: 0, max: 9 });

describe.each([
  ['raw', RAW, deflateRawSync, inflateRawSync],
  ['zlib', ZLIB, deflateSync, inflateSync],
  ['gzip', GZIP, gzipSync, gunzipSync],
])('%s', (_, format, compress, decompress) => {
  const dictionary = fc.constantFrom('', format === GZIP ? '' : 'abab7\0\xff');
  const withDictionary = (text) => (text === '' ? {} : { dictionary: bytesOf(text) });

  test('the C library reads what is written, however it is flushed', () => {
    const writes = fc.array(fc.tuple(piece, fc.constantFrom(undefined, 'sync', 'full')), { maxLength: 5 });
    fc.assert(
      fc.property(writes, level, dictionary, (pieces, level, dictionary) => {
        const compressor = new Compressor(format, { level, dictionary });
        const written = [...pieces, ['', 'finish']].map(([text, flush]) => compressor.write(text, flush)).join('');
        const read = decompress(bytesOf(written), withDictionary(dictionary)).toString('latin1');
        return read === pieces.map(([text]) => text).join('');
      }),
      { seed: 1, numRuns: 100 },
    );
  });

  test('what the C library wrote is read in pieces, and what follows it is left', () => {
    fc.assert(
      fc.property(piece, level, dictionary, fc.constantFrom(1, 7, 5000), (text, level, dictionary, size) => {
        const written = `${compress(bytesOf(text), { level, ...withDictionary(dictionary) }).toString('latin1')}rest`;
        const decompressor = new Decompressor(format, dictionary);
        const step = Math.max(size, written.length >> 6);
        let read = '';
        for (let at = 0; at < written.length; at += step) {
          decompressor.input += written.slice(at, at + step);
          read += decompressor.read();
        }
        return read === text && decompressor.finished && decompressor.input === 'rest';
      }),
      { seed: 1, numRuns: 100 },
    );
  });
});

test('decompression stops at the memory limit', () => {
  const bomb = deflateSync(Buffer.alloc(16 << 20)).toString('latin1');
  expect(() => new Tcl({ limits: { memory: 1 << 20 } }).call('zlib', 'decompress', bomb)).toThrow('memory limit');
});

test('data that is cut off is an error, though tclsh may let it pass', () => {
  expect(outcome('zlib gunzip [string range [zlib gzip abc] 0 end-1]')).toBe('error: stream error');
});
