// The platform has Microsoft's supersets. The national standards are parts of them, with a few signs spelled otherwise.
import { lazy } from '../lazy.js';
import {
  codesIn,
  counterparts,
  derive,
  identical,
  merge,
  pairs,
  respell,
  run,
  type Span,
  withoutHighBits,
} from './charts.js';
import { type Chart, TableCodec } from './table.js';

const HALF_WIDTH_KANA: Span = [0xa1, 0xdf];
const KANA_SHIFT = 0x8e;
const MICROSOFT_TO_JIS = counterparts('～∥－￠￡￢', '〜‖−¢£¬');
const MICROSOFT_TO_GB = counterparts('·—‖', '・―∥');
const JIS_TO_MICROSOFT = new Map(Array.from(MICROSOFT_TO_JIS, ([microsoft, jis]) => [jis, microsoft]));

/** Rows of 94 characters. */
function eucRows(label: string, ...rows: Span[]): Chart {
  return derive(label, eucCodes(rows));
}

function eucCodes(rows: Span[]): number[] {
  return pairs(codesIn(...rows), codesIn([0xa1, 0xfe]));
}

function wideRows(label: string, ...rows: Span[]): Chart {
  return derive(label, pairs(codesIn(...rows), codesIn([0x40, 0xfe])));
}

function withAscii(...charts: Chart[]): Chart {
  return merge(identical(0x7f), ...charts);
}

/** For an encoding that leaves the upper control characters free too. */
function withControls(...charts: Chart[]): Chart {
  return merge(identical(0x9f), ...charts);
}

function kana(): Chart {
  return derive('shift_jis', codesIn(HALF_WIDTH_KANA));
}

function jis0208(): Chart {
  return respell(eucRows('euc-jp', [0xa1, 0xa8], [0xb0, 0xf4]), MICROSOFT_TO_JIS);
}

function eucJp(): Chart {
  const chart = withControls(jis0208(), derive('euc-jp', pairs([KANA_SHIFT], codesIn(HALF_WIDTH_KANA))));
  chart.delete(KANA_SHIFT);
  return chart;
}

function shiftJis(): Chart {
  const rows = wideRows('shift_jis', [0x81, 0x84], [0x88, 0x9f], [0xe0, 0xea]);
  return withAscii(kana(), respell(rows, MICROSOFT_TO_JIS));
}

function cp932(): Chart {
  // Some characters have two codes. The later one here is written.
  return withAscii(kana(), wideRows('shift_jis', [0x87, 0x87], [0xed, 0xfc], [0x81, 0x84], [0x88, 0x9f], [0xe0, 0xea]));
}

function gb2312(): Chart {
  return respell(eucRows('gbk', [0xa1, 0xa9], [0xb0, 0xf7]), MICROSOFT_TO_GB);
}

function ksc5601(): Chart {
  return eucRows('euc-kr', [0xa1, 0xfd]);
}

/** Gives the Hangul syllables that KS C 5601 lacks, in order, the codes that it leaves free. */
function cp949(): Chart {
  const chart = ksc5601();
  const present = new Set(chart.values());
  const syllables = codesIn([0xac00, 0xd7a3]).map((code) => String.fromCharCode(code));
  const codes = pairs(codesIn([0x81, 0xc6]), codesIn([0x41, 0x5a], [0x61, 0x7a], [0x81, 0xfe]));
  const free = codes.filter((code) => code >> 8 < 0xa1 || (code & 0xff) < 0xa1);
  const added = syllables.filter((char) => !present.has(char)).map((char, index) => [free[index], char] as const);
  return withAscii(chart, run(0xa2e6, '€®'), new Map(added));
}

const eucCn = new TableCodec(() => withControls(gb2312()));
const big5 = new TableCodec(() => withControls(wideRows('big5', [0xa1, 0xf9])));

export const eastAsianCodecs = lazy<Record<string, TableCodec>>(() => ({
  jis0201: new TableCodec(() => withControls(run(0x7e, '‾'), kana())),
  jis0208: new TableCodec(() => withoutHighBits(jis0208()), { fallback: 0x2129, aliases: MICROSOFT_TO_JIS }),
  jis0212: new TableCodec(() => withoutHighBits(derive('euc-jp', eucCodes([[0xa2, 0xed]]), [0x8f])), {
    fallback: 0x2244,
  }),
  'euc-jp': new TableCodec(eucJp, { aliases: MICROSOFT_TO_JIS }),
  shiftjis: new TableCodec(shiftJis, { aliases: MICROSOFT_TO_JIS }),
  cp932: new TableCodec(cp932, { aliases: JIS_TO_MICROSOFT }),
  gb1988: new TableCodec(() => withControls(run(0x24, '¥'), run(0x7e, '‾'), kana())),
  'gb2312-raw': new TableCodec(() => withoutHighBits(gb2312()), { fallback: 0x233f }),
  gb2312: eucCn,
  'euc-cn': eucCn,
  cp936: new TableCodec(() => withAscii(run(0x80, '€'), wideRows('gbk', [0x81, 0xfe]))),
  big5,
  cp950: big5,
  ksc5601: new TableCodec(() => withoutHighBits(ksc5601()), { fallback: 0x233f }),
  'euc-kr': new TableCodec(() => withControls(ksc5601())),
  cp949: new TableCodec(cp949),
}));
