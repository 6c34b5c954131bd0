import { describe, expect, test } from 'vitest';
import { Tcl } from '../../tcl.js';
import { cases, outcome } from '../../testing.js';

describe('string', () =>
  cases([
    ['string cat a {} 1 [list b c]', 'a1b c'],
    ['string len word', '4'],
    ['string map {ab X a Y {} Z} aabba', 'YXbY'],
    ['string map -nocase {É e} éÉE', 'eeE'],
    ['string map {a b c} abc', 'error: char map list unbalanced'],
    ['string map - {} a', 'error: bad option "-": must be -nocase'],
    [
      'string equal -length a b',
      'error: wrong # args: should be "string equal ?-nocase? ?-length int? string1 string2"',
    ],
    ['string compare - a b', 'error: bad option "-": must be -nocase or -length'],
    ['string is int -fail 1', 'error: wrong # args: should be "string is integer ?-strict? ?-failindex var? str"'],
    ['list [string is integer -failindex at 4294967296] $at', '0 -1'],
    ['list [string is list -failindex at {a {b}c}] $at', '0 2'],
    ['list [string is digit {}] [string is digit -strict {}] [string is list -strict {}]', '1 0 1'],
    ['list [string is control \\ue000] [string is space \\u200b] [string is punct $]', '1 1 0'],
    ['list [string toupper ßᾳ] [string tolower İΣ] [string totitle ǆAB]', 'ßᾼ iσ ǅab'],
    ['string reverse a\\ud83d\\ude00b', 'b😀a'],
    ['string trim \\ud83d\\ude00\\ud83d\\ude01 \\ud83d\\ude00', '😁'],
    ['string trim "\\0\\u00a0a b\\ufeff"', 'a b'],
    ['string bytelength a\\0é一', '8'],
    [
      `for {set i 0} {$i < 900} {incr i} {append s $i,}
       list [string index $s 1023] [string range $s 1020 1030] [string first 899 $s 3000] [string first 20 $s]`,
      '8 2,283,284,2 3486 50',
    ],
  ]));

describe('format', () =>
  cases([
    ['format {%.0f %.0f %.1f %.2f} 0.5 1.5 0.25 1.005', '0 2 0.2 1.00'],
    ['format {%.0e %g %g %#g} 25 1e-5 100000.5 1', '2e+01 1e-05 100000 1.00000'],
    ['format %.1f 1e22', '10000000000000000000000.0'],
    ['format {%2$s %1$*d} 4 7', '7    7'],
    ['format {%llx %x %hd} -255 -1 65535', '-ff ffffffffffffffff -1'],
    ['format %3000000000d 1', 'error: max size for a Tcl value exceeded'],
    ['format %f NaN', 'error: floating point value is Not a Number'],
  ]));

describe('scan', () =>
  cases([
    ['scan {12:ab cd} {%d:%[a-z]%s%d}', '12 ab cd {}'],
    ['scan {1 2} {%3$d %1$d}', '2 {} 1'],
    ['list [scan {} %d x] [scan a %d x]', '-1 0'],
    ['scan 1 {%1$d%1$d}', 'error: variable is assigned by multiple "%n$" conversion specifiers'],
    ['scan 1 {%1$d%d}', 'error: cannot mix "%" and "%n$" conversion specifiers'],
    ['scan 1 {%2$d%q} a', 'error: "%n$" argument index out of range'],
    ['scan a {%[^]}', 'error: unmatched [ in format string'],
    ['scan a %2c', 'error: field width may not be specified in %c conversion'],
    [
      'array set a {}; list [catch {scan {1 2} {%d %d} a b} message] $message $b',
      '1 {can\'t set "a": variable is array} 2',
    ],
  ]));

describe('binary', () =>
  cases([
    ['binary format a3X2a@5A2 abc - z', 'a-c\0\0z '],
    ['binary scan [binary format q -NaN(1f)] q x; set x', '-NaN(1f)'],
    ['binary scan [binary format f 1e300] f x; set x', '3.4028234663852886e+38'],
    ['binary format c2 1', 'error: number of elements in list does not match count'],
    ['binary format cz x', 'error: bad field specifier "z"'],
    ['binary scan a @', 'error: missing count for "@" field specifier'],
    ['binary encode base64 -maxlen 4 -wrapchar | tclman', 'dGNs|bWFu'],
    ['binary decode base64 -strict dGNsbQ==bQ', 'error: invalid base64 character "=" at position 7'],
    ['binary decode uuencode [binary encode uuencode -maxlen 5 tclman!]', 'tclman!'],
    ['binary decode uuencode -strict "&=&-L\\n"', 'error: short uuencode data'],
    ['binary encode b x', 'error: unknown subcommand "b": must be base64, hex, or uuencode'],
  ]));

describe('tcl::prefix', () =>
  cases([
    ['namespace import tcl::prefix; prefix all {north nose south} no', 'north nose'],
    ['tcl::prefix longest {norths northern south} n', 'north'],
    ['tcl::prefix match {north nose} nor', 'north'],
    ['tcl::prefix match -message way {north nose} n', 'error: ambiguous way "n": must be north or nose'],
    ['tcl::prefix match -exact {north} n', 'error: bad option "n": must be north'],
    ['tcl::prefix match {} n', 'error: bad option "n": no valid options'],
    ['tcl::prefix match -error {} {north} s', ''],
    ['catch {tcl::prefix match -error {-level 0 -errorcode WAY} north s}; set errorCode', 'WAY'],
  ]));

describe('encoding', () =>
  cases([
    ['encoding convertto utf-8 é\\ud83d\\ude00', '\xc3\xa9\xf0\x9f\x98\x80'],
    ['encoding convertfrom cp1252 \\x80\\x81', '€\x81'],
    ['encoding convertto nonesuch a', 'error: unknown encoding "nonesuch"'],
    ['encoding dirs {a b}; encoding dirs', 'a b'],
    ['set old [encoding system]; encoding system cp437; list [encoding convertto é] [encoding system $old]', '\x82 {}'],
  ]));

test.each([
  'string repeat x 10000000000',
  'string map [list x [string repeat y 100000]] [string repeat x 100000]',
  'string map [list x [string repeat y 100000] z z] [string repeat x 100000]',
  'format %2000000000s x',
  'format %.2000000000f 1',
  'scan 1 {%2000000000$d}',
  'binary format x2000000000',
  'binary format @2000000000',
  'binary scan [binary format x20000000] c* all',
  'binary encode base64 -maxlen 1 -wrapchar [string repeat - 100000] [string repeat x 100000]',
])('%s meets the memory limit', (script) => {
  expect(() => new Tcl().eval(`catch {${script}}`)).toThrow('memory limit exceeded');
});

test.each([
  'string last [string repeat a 100000]b [string repeat a 1000000]',
  'string map [list [string repeat a 100000]b x c d] [string repeat a 1000000]',
  'string match *[string repeat a 100000]b [string repeat a 1000000]',
  'string match *\\[[string repeat b 100000]\\] [string repeat a 1000000]',
])('%s meets the step limit', (script) => {
  expect(() => new Tcl({ limits: { steps: 200_000 } }).eval(script)).toThrow('step limit exceeded');
});

test('without a limit, a string is held to the size that Tcl allows', () => {
  expect(outcome('string repeat ab 2000000000', new Tcl({ limits: { memory: Infinity, steps: Infinity } }))).toBe(
    'error: result exceeds max size for a Tcl value (2147483647 bytes)',
  );
});
