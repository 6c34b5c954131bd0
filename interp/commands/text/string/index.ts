import { Choices, type Definition, type Definitions, define, wrongArgs } from '../../../core/definition.js';
import { toInt } from '../../../values/numbers.js';
import { lowerCase, titleCase, upperCase } from '../../../values/unicode.js';
import type { Value } from '../../../values/value.js';
import { defineStringIs, stringClasses } from './is.js';
import { stringMap } from './map.js';
import {
  convertCase,
  stringByteLength,
  stringCat,
  stringIndex,
  stringLength,
  stringRange,
  stringRepeat,
  stringReplace,
  stringReverse,
} from './parts.js';
import {
  stringCompare,
  stringEqual,
  stringFirst,
  stringLast,
  stringMatch,
  stringWordEnd,
  stringWordStart,
} from './search.js';
import { stringTrim, stringTrimLeft, stringTrimRight } from './trim.js';

const COMPARISON_USAGE = '?-nocase? ?-length int? string1 string2';
const comparisonOptions = new Choices('option', ['-nocase', '-length']);
const caseOptions = new Choices('option', ['-nocase']);

/** These commands take a lone `-` for no abbreviation, not even an ambiguous one. */
function matchOption<Name extends string>(options: Choices<Name>, word: Value): Name {
  return (word === '-' || word === '' ? new Choices(options.kind, options.names, true) : options).match(word);
}

function defineComparison(compare: typeof stringCompare): Definition {
  return define(
    COMPARISON_USAGE,
    (_, args) => {
      const first = args.length - 2;
      let nocase = false;
      let length = -1;
      for (let i = 1; i < first; i++) {
        if (matchOption(comparisonOptions, args[i]) === '-nocase') nocase = true;
        else if (++i < first) length = toInt(args[i]);
        else throw wrongArgs(args, COMPARISON_USAGE);
      }
      return compare(args[first], args[first + 1], nocase, length);
    },
    { options: comparisonOptions, syntax: 'OPTIONS string1 string2', optionValues: '-length' },
  );
}

function defineWithNocase(usage: string, run: (first: Value, second: Value, nocase?: boolean) => Value): Definition {
  return define(
    `?-nocase? ${usage}`,
    (_, args) =>
      args.length === 3
        ? run(args[1], args[2])
        : run(args[2], args[3], matchOption(caseOptions, args[1]) === '-nocase'),
    { options: caseOptions, syntax: `OPTION? ${usage}` },
  );
}

function defineConversion(convert: (text: string) => string): Definition {
  return define('string ?first? ?last?', (_, args) => convertCase(convert, args[1], args[2], args[3]));
}

export const stringSubcommands: Definitions = {
  bytelength: define('string', (_, args) => stringByteLength(args[1])),
  cat: define('?string ...?', (_, args) => stringCat(args.slice(1))),
  compare: defineComparison(stringCompare),
  equal: defineComparison(stringEqual),
  first: define('needleString haystackString ?startIndex?', (_, args) => stringFirst(args[1], args[2], args[3])),
  index: define('string charIndex', (_, args) => stringIndex(args[1], args[2])),
  is: defineStringIs(stringClasses),
  last: define('needleString haystackString ?startIndex?', (_, args) => stringLast(args[1], args[2], args[3])),
  length: define('string', (_, args) => stringLength(args[1])),
  map: defineWithNocase('charMap string', stringMap),
  match: defineWithNocase('pattern string', stringMatch),
  range: define('string first last', (_, args) => stringRange(args[1], args[2], args[3])),
  repeat: define('string count', (_, args) => stringRepeat(args[1], args[2])),
  replace: define('string first last ?string?', (_, args) => stringReplace(args[1], args[2], args[3], args[4])),
  reverse: define('string', (_, args) => stringReverse(args[1])),
  tolower: defineConversion(lowerCase),
  toupper: defineConversion(upperCase),
  totitle: defineConversion(titleCase),
  trim: define('string ?chars?', (_, args) => stringTrim(args[1], args[2])),
  trimleft: define('string ?chars?', (_, args) => stringTrimLeft(args[1], args[2])),
  trimright: define('string ?chars?', (_, args) => stringTrimRight(args[1], args[2])),
  wordend: define('string index', (_, args) => stringWordEnd(args[1], args[2])),
  wordstart: define('string index', (_, args) => stringWordStart(args[1], args[2])),
};
