import { listFailure } from '../commands/text/string/is.js';
import { toList } from '../values/collections.js';
import { tclError } from '../values/completion.js';
import type { Dialect, Wording } from '../values/dialect.js';
import { str, type Value } from '../values/value.js';
import { channelProfiles } from './channels.js';
import { changeCodecs } from './codecs.js';

function isLongList(value: Value): boolean {
  return listFailure(value) === undefined && toList(value).length > 1;
}

export const wording: Wording = {
  badOperand(value, kind, operator, side) {
    const isList = isLongList(value);
    const place = `${side ? `${side} ` : ''}operand of "${operator}"`;
    const what = isList ? 'a list' : `${kind} "${value}"`;
    return tclError(`cannot use ${what} as ${place}`, 'ARITH', 'DOMAIN', isList ? 'list' : kind);
  },
  unexpected: (value) => (isLongList(value) ? 'a list' : `"${str(value).slice(0, 50)}"`),
  outOfRange: (index) => tclError(`index "${index}" out of range`, 'TCL', 'VALUE', 'INDEX', 'OUTOFRANGE'),
};

/** Underscores may stand between two digits. */
function digits(digit: string): string {
  return `${digit}(?:_*${digit})*`;
}

const PATCH_LEVEL = '9.0.1';
const DECIMAL = digits('\\d');
const EXPONENT = `e[+-]?${DECIMAL}`;

export const TCL_9: Dialect = {
  version: '9.0',
  patchLevel: PATCH_LEVEL,
  packages: {
    Tcl: PATCH_LEVEL,
    tcl: PATCH_LEVEL,
    'tcl::tommath': PATCH_LEVEL,
    TclOO: '1.3.0',
    'tcl::oo': '1.3.0',
    zlib: '2.0.1',
    'tcl::zlib': '2.0.1',
  },
  integerSyntax: `0x${digits('[\\da-f]')}|0b${digits('[01]')}|0o${digits('[0-7]')}|(?:0d)?${DECIMAL}`,
  doubleSyntax: `(?:${DECIMAL}\\.(?:${DECIMAL})?|\\.${DECIMAL})(?:${EXPONENT})?|${DECIMAL}${EXPONENT}`,
  hasBareOctals: false,
  truncatesIntegers: false,
  scanSizes: { ll: Infinity, L: Infinity, l: 64, q: 64, j: 64, z: 64, t: 64, h: 32, '': 32 },
  wordOperators: ['eq', 'ne', 'in', 'ni', 'lt', 'le', 'gt', 'ge'],
  hasExpressionComments: true,
  hasWideCharacters: true,
  fallsBackToGlobals: false,
  expandsTilde: false,
  changeCodecs,
  channelProfiles,
  wording,
};
