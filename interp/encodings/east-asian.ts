// The platform has Microsoft's supersets. The national standards are parts of them, with a few signs spelled otherwise.
import { codesIn, derive, identical, merge, pairs, respell, run, type Span, withoutHighBits } from './charts.js';
import { type Chart, TableCodec } from './table.js';

const HALF_WIDTH_KANA: Span = [0xa1, 0xdf];

/** Rows of 94 characters. */
function eucRows(label: string, rows: Span[], prefix?: number[]): Chart {
  return derive(label, pairs(codesIn(...rows), codesIn([0xa1, 0xfe])), prefix);
}

function wideRows(label: string, ...rows: Span[]): Chart {
  return derive(label, pairs(codesIn(...rows), codesIn([0x40, 0xfe])));
}

function withAscii(...charts: Chart[]): Chart {
  return merge(identical(0x7f), ...charts);
}

function asInJis(chart: Chart): Chart {
  return respell(chart, '～∥－￠￡￢', '〜‖−¢£¬');
}

function kana(): Chart {
  return derive('shift_jis', codesIn(HALF_WIDTH_KANA));
}

function jis0208(): Chart {
  return asInJis(
    eucRows('euc-jp', [
      [0xa1, 0xa8],
      [0xb0, 0xf4],
    ]),
  );
}

function gb2312(): Chart {
  return respell(
    eucRows('gbk', [
      [0xa1, 0xa9],
      [0xb0, 0xf7],
    ]),
    '·—',
    '・―',
  );
}

function ksc5601(): Chart {
  return eucRows('euc-kr', [[0xa1, 0xfd]]);
}

/** Gives the Hangul syllables that KS C 5601 lacks, in order, the codes that it leaves free. */
function unifiedHangul(): Chart {
  const chart = ksc5601();
  const present = new Set(chart.values());
  const missing = codesIn([0xac00, 0xd7a3])
    .map((code) => String.fromCharCode(code))
    .filter((char) => !present.has(char));
  const free = pairs(codesIn([0x81, 0xc6]), codesIn([0x41, 0x5a], [0x61, 0x7a], [0x81, 0xfe])).filter(
    (code) => code >> 8 < 0xa1 || (code & 0xff) < 0xa1,
  );
  return withAscii(chart, new Map(missing.map((char, index) => [free[index], char])));
}

const eucCn = new TableCodec(() => withAscii(gb2312()));
const big5 = new TableCodec(() => withAscii(wideRows('big5', [0xa1, 0xf9])));

export const eastAsianCodecs: Record<string, TableCodec> = {
  jis0201: new TableCodec(() => withAscii(run(0x7e, '‾'), kana())),
  jis0208: new TableCodec(() => withoutHighBits(jis0208()), 0x2129),
  jis0212: new TableCodec(() => withoutHighBits(eucRows('euc-jp', [[0xa2, 0xed]], [0x8f])), 0x2244),
  'euc-jp': new TableCodec(() => withAscii(jis0208(), derive('euc-jp', pairs([0x8e], codesIn(HALF_WIDTH_KANA))))),
  shiftjis: new TableCodec(() =>
    withAscii(kana(), asInJis(wideRows('shift_jis', [0x81, 0x84], [0x88, 0x9f], [0xe0, 0xea]))),
  ),
  cp932: new TableCodec(() =>
    withAscii(kana(), wideRows('shift_jis', [0xed, 0xee], [0xfa, 0xfc], [0x87, 0x87], [0x81, 0x9f], [0xe0, 0xea])),
  ),
  gb1988: new TableCodec(() => withAscii(run(0x24, '¥'), run(0x7e, '‾'), kana())),
  'gb2312-raw': new TableCodec(() => withoutHighBits(gb2312()), 0x233f),
  gb2312: eucCn,
  'euc-cn': eucCn,
  cp936: new TableCodec(() => withAscii(run(0x80, '€'), wideRows('gbk', [0x81, 0xfe]))),
  big5,
  cp950: big5,
  ksc5601: new TableCodec(() => withoutHighBits(ksc5601()), 0x233f),
  'euc-kr': new TableCodec(() => withAscii(ksc5601())),
  cp949: new TableCodec(unifiedHangul),
};
