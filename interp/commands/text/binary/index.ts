import { Choices, type Definition, define, defineEnsemble, wrongArgs } from '../../../core/definition.js';
import { narrow } from '../../../values/bytes.js';
import { toInt } from '../../../values/numbers.js';
import { str } from '../../../values/value.js';
import { scanned } from '../bulk.js';
import { decodeBase64, decodeHex, decodeUu, encodeBase64, encodeHex, encodeUu } from './armour.js';
import { binaryFormat } from './format.js';
import { binaryScan } from './scan.js';

const WRAPPING_USAGE = '?-maxlen len? ?-wrapchar char? data';
const wrappingOptions = new Choices('option', ['-maxlen', '-wrapchar'], true);
const decodingOptions = new Choices('option', ['-strict'], true);

function defineWrapping(encode: (bytes: string, lineLength?: number, separator?: string) => string): Definition {
  return define(
    WRAPPING_USAGE,
    (_, args) => {
      if (args.length % 2 === 1) throw wrongArgs(args, WRAPPING_USAGE);
      let lineLength: number | undefined;
      let separator: string | undefined;
      for (let i = 1; i < args.length - 1; i += 2) {
        if (wrappingOptions.match(args[i]) === '-maxlen') lineLength = toInt(args[i + 1]);
        else separator = str(args[i + 1]);
      }
      return encode(narrow(scanned(args[args.length - 1])), lineLength, separator);
    },
    { options: wrappingOptions, max: Infinity, syntax: 'OPTIONS data', optionValues: '*' },
  );
}

function defineDecoding(decode: (text: string, strict: boolean) => string): Definition {
  return define(
    '?options? data',
    (_, args) => {
      const strict = args.length === 3 && decodingOptions.match(args[1]) === '-strict';
      return decode(scanned(args[args.length - 1]), strict);
    },
    { options: decodingOptions, syntax: 'OPTION? data' },
  );
}

export const binary: Definition = defineEnsemble('tcl::binary', {
  format: define('formatString ?arg ...?', (_, args) => binaryFormat(args)),
  scan: define('value formatString ?varName ...?', binaryScan, {
    syntax: 'value formatString varName:writtenVariable*',
  }),
  encode: defineEnsemble('tcl::binary::encode', {
    hex: define('data', (_, args) => encodeHex(str(args[1]))),
    uuencode: defineWrapping(encodeUu),
    base64: defineWrapping(encodeBase64),
  }),
  decode: defineEnsemble('tcl::binary::decode', {
    hex: defineDecoding(decodeHex),
    uuencode: defineDecoding(decodeUu),
    base64: defineDecoding(decodeBase64),
  }),
});
