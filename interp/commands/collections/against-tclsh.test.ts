import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { tclsh } from '../../../scripts/needs.js';
import { Tcl } from '../../tcl.js';
import { outcomesInTclsh } from '../../testing.js';
import { joinList } from '../../values/list-quoting.js';

const RUNS = 600;

const oneOf = (choices, separator = ' ') => fc.constantFrom(...choices.split(separator));
const several = (item, maxLength, minLength = 0) => fc.array(item, { minLength, maxLength, size: 'max' });
const textOf = (letters, maxLength) => several(fc.constantFrom(...letters), maxLength).map((chars) => chars.join(''));
const listOf = (item, maxLength, minLength = 0) => several(item, maxLength, minLength).map(joinList);
const call = (...parts) => fc.tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part)));

const awkward = textOf('ab0 \t\n{{}}\\\\"[]$;#xu', 7);
const word = textOf('aAbB_017é', 4);
const number = oneOf('0 1 -1 2 7 010 0x8 +2 10 9007199254740993 -9007199254740993 1.5 1e1');
const index = oneOf('0 1 2 3 -1 7 end end-1 end-2 end+1 end-9 1+1 2-1 e 0x1 08 x 1.0 end--1 end-');
const nested = fc.oneof(listOf(fc.oneof(word, listOf(word, 3)), 4), listOf(word, 4), awkward);
const key = oneOf('a b c');
const dictOf = (value) => several(fc.tuple(key, value), 3).map((pairs) => joinList(pairs.flat()));
const dict = fc.oneof(dictOf(fc.oneof(number, dictOf(word))), dictOf(word), oneOf('a|a  1| {a|a {b}c', '|'));
const switches = (choices) => several(oneOf(choices, '|'), 4).map((chosen) => chosen.flatMap((one) => one.split('=')));
const table = fc.oneof(listOf(word, 8), listOf(number, 8), listOf(listOf(oneOf('1 2 3 02'), 2, 2), 6));

const calls = {
  quoting: call('list', several(awkward, 3)),
  parsing: fc.oneof(
    call('lrange', awkward, '0', 'end'),
    call('concat', several(awkward, 3)),
    call('join', awkward, '|'),
  ),
  split: call('split', awkward, several(textOf(' a\\{^]-[', 3), 1)),
  indices: fc.oneof(
    call('lindex', nested, several(fc.oneof(index, listOf(index, 2)), 2)),
    call('lrange', nested, index, index),
    call('linsert', nested, index, several(word, 2)),
    call('lreplace', nested, index, index, several(word, 2)),
    call('edit', nested, 'lset', several(fc.oneof(index, listOf(index, 2)), 2), word),
    call('edit', nested, 'lappend', several(word, 2)),
  ),
  lsort: call(
    'lsort',
    switches(
      '-decr|-dict|-dict|-nocase|-integer|-real|-unique|-indices|-index=0|-index=end|-index=1 0|-stride=2|-command=later',
    ),
    table,
  ),
  'long sorts': call(
    'lsort',
    switches('-decr|-integer|-real|-unique|-indices|-stride=2|-command=later'),
    listOf(oneOf('0 1 01 -1 7 0x7 -4000000000 12345678901234'), 40, 40),
  ),
  'long sorts of text': call(
    'lsort',
    switches('-decr|-dict|-dict|-nocase|-indices|-stride=2'),
    fc
      .tuple(oneOf(`|ab|0|é|${'x'.repeat(70)}|${'1'.repeat(130)}`, '|'), several(word, 60, 60))
      .map(([start, words]) => joinList(words.map((rest) => start + rest))),
  ),
  lsearch: call(
    'lsearch',
    switches(
      '-all|-inline|-not|-exact|-regexp|-sorted|-bisect|-decr|-dict|-nocase|-integer|-real|-start=1|-start=end|-index=0|-index=end|-subindices',
    ),
    table,
    fc.oneof(word, number, oneOf('a* * ?1 2')),
  ),
  dict: fc.oneof(
    call('dict', oneOf('get exists remove replace keys values size'), dict, several(key, 2)),
    call('dict', 'merge', several(dict, 3)),
    call('dict', 'filter', dict, oneOf('key value'), several(oneOf('a b* * 1'), 2)),
    call('edit', dict, oneOf('dict set|dict unset|dict append|dict lappend', '|'), several(key, 3)),
    call('edit', dict, 'dict incr', key, several(oneOf('1 -2 0x8 9007199254740993'), 1)),
  ),
};

// Each call is made through a variable, so that tclsh runs the command itself and not what it compiles it to.
const DRIVER = `
  proc edit {value command args} {list [{*}$command value {*}$args] $value}
  proc later {a b} {expr {[lindex [lsort [list $a $b]] 0] ne $a}}
  proc attempt {words} {if {[catch {{*}$words} result]} {list $result $::errorCode} else {list $result}}`;

describe.skipIf(!tclsh)('agrees with tclsh', () => {
  test.each(Object.entries(calls))('on %s', (_, arbitrary) => {
    const samples = fc.sample(arbitrary, { numRuns: RUNS, seed: 1 }).map((parts) => joinList(parts.flat()));
    const script = `${DRIVER}; join [lmap words {${joinList(samples)}} {attempt $words}] \\u2029`;
    const actual = new Tcl().eval(script).split('\u2029');
    const expected = outcomesInTclsh([script])[0].split('\u2029');
    const results = samples.map((words, i) => ({ words, actual: actual[i], expected: expected[i] }));
    expect(expected).toHaveLength(RUNS);
    expect(results.filter((result) => result.actual !== result.expected).slice(0, 10)).toEqual([]);
  });
});
