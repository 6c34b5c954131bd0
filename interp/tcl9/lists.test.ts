import { describe } from 'vitest';
import { cases } from './testing.js';

describe('lseq', () => {
  cases([
    ['lseq 3', '0 1 2'],
    ['lseq 0', ''],
    ['lseq -2', ''],
    ['lseq 3.0', '0 1 2'],
    ['lseq 2.5', 'error: expected integer but got "2.5"'],
    ['lseq 3 0', '3 2 1 0'],
    ['lseq 1 to 5', '1 2 3 4 5'],
    ['lseq 10 .. 1 by -2', '10 8 6 4 2'],
    ['lseq 10 .. 1 -4', '10 6 2'],
    ['lseq 1 10 3', '1 4 7 10'],
    ['lseq 1 10 by 3', '1 4 7 10'],
    ['lseq 6 to 1 by 2', ''],
    ['lseq 3 to 9 by 0', ''],
    ['lseq 3 3', '3'],
    ['lseq 5 by 2', '0 2 4 6 8'],
    ['lseq 3 by 0.5', '0.0 0.5 1.0'],
    ['lseq 1 count 3', '1 2 3'],
    ['lseq 1 count 3 by 0', ''],
    ['lseq 1.5 count 3 2', '1.5 3.5 5.5'],
    ['lseq 1 count 3.0', '1 2 3'],
    ['lseq 1 count 2.5', 'error: expected integer but got "2.5"'],
    ['lseq 1 count -1', ''],
    ['lseq 0 0.5 by 0.1', '0.0 0.1 0.2 0.3 0.4 0.5'],
    ['lseq 1 2.0', '1.0 2.0'],
    ['lseq 0.1 0.35 0.05', '0.1 0.15 0.2 0.25 0.3 0.35'],
    ['lseq 4 3 -0.25', '4.0 3.75 3.5 3.25 3.0'],
    ['lseq 1e-3 3e-3 1e-3', '0.001 0.002 0.003'],
    ['lseq 1e20 3e20 1e20', '1e+20 2e+20 3e+20'],
    ['lseq 0.10 count 3 by 0.20', '0.1 0.3 0.5'],
    ['lseq 1+1 2*3', '2 3 4 5 6'],
    ['set n 3; lseq {$n - 1} 0', '2 1 0'],
    ['lseq 9223372036854775805 9223372036854775807', '9223372036854775805 9223372036854775806 9223372036854775807'],
    ['lseq 0x10 0x12', '16 17 18'],
    ['lseq 1 t 3 b 2', '1 3'],
    ['lseq', 'error: wrong # args: should be "lseq n ??op? n ??by? n??"'],
    ['lseq 1 to', 'error: missing "to" value.'],
    ['lseq 1 by', 'error: missing "by" value.'],
    ['lseq 1 to 5 by', 'error: missing "by" value.'],
    ['lseq to 5', 'error: invalid bareword "to"\nin expression "to";\nshould be "$to" or "{to}" or "to(...)" or ...'],
    ['lseq 1 2 3 4', 'error: bad operation "3": must be .., to, count, or by'],
    ['lseq 1 2 3 4 5 6', 'error: wrong # args: should be "lseq n ??op? n ??by? n??"'],
    ['lseq a', 'error: invalid bareword "a"\nin expression "a";\nshould be "$a" or "{a}" or "a(...)" or ...'],
    ['lseq 1 x 5', 'error: invalid bareword "x"\nin expression "x";\nshould be "$x" or "{x}" or "x(...)" or ...'],
    ['lseq {"a"}', 'error: expected number but got "a"'],
    ['lseq NaN', 'error: expected integer but got "NaN"'],
    ['lseq 1 99999999999999999999', 'error: integer value too large to represent'],
  ]);
});

describe('lpop, lremove and ledit', () => {
  cases([
    ['set l {a b c}; list [lpop l] $l', 'c {a b}'],
    ['set l {a b c}; list [lpop l 0] $l', 'a {b c}'],
    ['set l {a {b c d} e}; list [lpop l 1 end-1] $l', 'c {a {b d} e}'],
    ['set l {a b c}; lpop l 3', 'error: index "3" out of range'],
    [
      'set l {a b c}; catch {lpop l -1} m o; list $m [dict get $o -errorcode]',
      '{index "-1" out of range} {TCL VALUE INDEX OUTOFRANGE}',
    ],
    ['set l {}; lpop l', 'error: index "end" out of range'],
    ['set l {a {b c}}; lpop l 2 0', 'error: index "2" out of range'],
    ['set l {a {b c}}; lpop l {1 0}', 'error: bad index "1 0": must be integer?[+-]integer? or end?[+-]integer?'],
    ['lpop missing', 'error: can\'t read "missing": no such variable'],
    ['lpop', 'error: wrong # args: should be "lpop listvar ?index?"'],
    ['lremove {a b c d e} end-1 1 1 9 -1', 'a c e'],
    ['lremove {a  b}', 'a  b'],
    ['lremove {a b} x', 'error: bad index "x": must be integer?[+-]integer? or end?[+-]integer?'],
    ['lremove', 'error: wrong # args: should be "lremove list ?index ...?"'],
    ['set l {a b c}; list [ledit l 1 1 x y] $l', '{a x y c} {a x y c}'],
    ['set l {a b}; ledit l end+1 end+1 c', 'a b c'],
    ['set l {a b}; ledit l -1 -1 c', 'c a b'],
    ['ledit missing 0 0', 'error: can\'t read "missing": no such variable'],
    ['ledit l 0', 'error: wrong # args: should be "ledit listVar first last ?element ...?"'],
  ]);
});

describe('lsearch -stride', () => {
  cases([
    ['lsearch -stride 2 {a b c d} c', '2'],
    ['lsearch -stride 2 {a b c d} b', '-1'],
    ['lsearch -stride 2 -index 1 {a b c d} d', '2'],
    ['lsearch -stride 2 -index end -inline {a b c d} d', 'c d'],
    ['lsearch -stride 2 -all -inline {a 1 b 2 a 3} a', 'a 1 a 3'],
    ['lsearch -stride 2 -all -not {a 1 b 2 a 3} a', '2'],
    ['lsearch -stride 2 -index 1 -subindices {a b c d} d', '3'],
    ['lsearch -stride 2 -index {1 1} -subindices -all {a {b c} d {e c}} c', '{1 1} {3 1}'],
    ['lsearch -stride 2 -index {1 1} -subindices -all -inline {a {b c} d {e c}} c', 'c c'],
    ['lsearch -stride 2 -index 1 -subindices -inline {a b c d} d', 'd'],
    ['lsearch -stride 2 -start 1 {a 1 a 2} a', '0'],
    ['lsearch -stride 2 -start end {a 1 a 2} a', '2'],
    ['lsearch -stride 2 -sorted -integer {1 a 3 b 5 c} 5', '4'],
    ['lsearch -stride 2 -bisect -integer {1 a 3 b 5 c} 4', '2'],
    ['lsearch -stride 1 -index 1 {{a b} {c d}} d', '1'],
    ['lsearch -index 0 -inline -subindices {{a 1} {b 2}} b', 'b'],
    ['lsearch -stride 0 {a b} a', 'error: stride length must be at least 1'],
    ['lsearch -stride 2 {a b c} a', 'error: list size must be a multiple of the stride length'],
    [
      'lsearch -stride 2 -index 2 {a b} a',
      'error: when used with "-stride", the leading "-index" value must be within the group',
    ],
    ['lsearch -stride {a b} a', 'error: "-stride" option must be followed by stride length'],
    [
      'lsearch -x {a b} a',
      'error: bad option "-x": must be -all, -ascii, -bisect, -decreasing, -dictionary, -exact, -glob, -increasing, -index, -inline, -integer, -nocase, -not, -real, -regexp, -sorted, -start, -stride, or -subindices',
    ],
  ]);
});

describe('indices', () => {
  cases([
    ['lindex {a b} 4294967296', ''],
    ['lrange {a b c} 1 99999999999999999999', 'b c'],
    ['lindex {a b c} end-4294967297', ''],
    ['lindex {a b c d e f g h i j k} 010', 'k'],
    ['lindex {a b} 1_0-9', 'b'],
    [
      'set l {a b}; catch {lset l 5 x} m o; list $m [dict get $o -errorcode]',
      '{index "5" out of range} {TCL VALUE INDEX OUTOFRANGE}',
    ],
    ['lsort -index -2 {a b}', 'error: index "-2" out of range'],
  ]);
});

describe('dict getdef', () => {
  cases([
    ['dict getdef {a 1} a 0', '1'],
    ['dict getdef {a 1} b 0', '0'],
    ['dict getwithdefault {a {b 2}} a b 0', '2'],
    ['dict getdef {a {b 2}} x y 0', '0'],
    ['dict getdef {a b} a b 0', 'error: missing value to go with key'],
    ['dict getdef {a 1} a', 'error: wrong # args: should be "dict getdef dictionary ?key ...? key default"'],
  ]);
});
