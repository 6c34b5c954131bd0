import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { tclsh } from '../../scripts/needs.js';
import { cases, outcomesInTclsh } from '../testing.js';
import { encodings, getEncoding } from './index.js';

const SAMPLE = 'Tcl é ß € ж α ש ก あ カ 漢字 汉 한글';

describe('sequences', () =>
  cases([
    ['encoding convertfrom shiftjis a\\x82\\xa0\\x82\\x20\\x82', 'aあ\x82 '],
    ['encoding convertto shiftjis \\uff5e\\u301c', '\x81\x60\x81\x60'],
    ['encoding convertto cp949 똠', '\x8c\x63'],
    ['encoding convertto jis0208 aあ', '!)$"'],
    ['encoding convertto iso2022-jp aあ', 'a\x1b$B$"\x1b(B'],
    ['encoding convertfrom iso2022-jp {a\x1b$@$"\x1b(Jb}', 'aあb'],
    ['encoding convertfrom iso2022-kr \\x1b\\$)Ca\\x0e0!\\x0fb', 'a가b'],
  ]));

test.skipIf(!tclsh)('every encoding writes and reads common text as in tclsh', () => {
  // tclsh's big5 has kana and Cyrillic where Microsoft's has none, and no euro.
  const names = [...encodings.current.keys()].filter((name) => name !== 'big5');
  const written = outcomesInTclsh(names.map((name) => `encoding convertto ${name} {${SAMPLE}}`));
  const read = outcomesInTclsh(
    names.map((name) => `encoding convertfrom ${name} [encoding convertto ${name} {${SAMPLE}}]`),
  );
  expect(names.map((name) => [name, getEncoding(name).encode(SAMPLE)])).toEqual(
    names.map((name, at) => [name, written[at]]),
  );
  expect(names.map((name, at) => getEncoding(name).decode(written[at]))).toEqual(read);
});

test.each(['utf-8', 'unicode', 'euc-jp', 'iso2022-jp', 'iso2022-kr'])('%s decodes the same in pieces', (name) => {
  const encoding = getEncoding(name);
  const bytes = encoding.encode(`${SAMPLE}😀`);
  const cuts = fc.array(fc.nat(bytes.length)).map((places) => [0, ...places.sort((a, b) => a - b)]);
  fc.assert(
    fc.property(cuts, (starts) => {
      const decoder = encoding.codec.decoder();
      const pieces = starts.map((start, at) => decoder.decode(bytes.slice(start, starts[at + 1])));
      expect(pieces.join('')).toBe(encoding.decode(bytes));
      expect(decoder.pending).toBe('');
    }),
    { seed: 1 },
  );
});

test('the start of a character waits, and at the end stands for itself', () => {
  const decoder = getEncoding('utf-8').codec.decoder();
  expect([decoder.decode('a\xe2\x82'), decoder.pending, decoder.decode('', true)]).toEqual([
    'a',
    '\xe2\x82',
    '\xe2\x82',
  ]);
});
