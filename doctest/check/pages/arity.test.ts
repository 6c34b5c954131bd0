import { expect, test } from 'vitest';
import { aritiesOf } from './arity.js';

const readings = (text) => [...new Set(aritiesOf(text).map(({ min, max }) => `${min}-${max === Infinity ? '' : max}`))];

test.each([
  ['', ['0-0']],
  ['a b ?c?', ['2-3']],
  ['?-force? ?-as name? a', ['1-4']],
  ['a ?b ?c??', ['1-3']],
  ['a ?b ?', ['1-2']],
  ['a ?b ...?', ['1-']],
  ['a ?b ... ?', ['1-']],
  ['a ?b?...', ['1-']],
  ['{key value} body', ['2-2']],
  ['<name> ?on|off?', ['1-2']],
  ['path...', ['1-', '0-']],
  ['a options', ['2-2', '1-']],
  ['a [b]', ['2-2', '1-2']],
  ['list of pairs', []],
  ['-file name | data', []],
  ['a ?b', []],
  ['$queue 3', []],
])('%s', (text, expected) => expect(readings(text)).toEqual(expected));
