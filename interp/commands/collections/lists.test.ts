import { describe, expect, test } from 'vitest';
import { Tcl } from '../../tcl.js';
import { cases } from '../../testing.js';

describe('lists', () =>
  cases([
    ['list #a {} {b c} \\{ #d', '{#a} {} {b c} \\{ #d'],
    ['llength {a {b}c}', 'error: list element in braces followed by "c" instead of space'],
    ['lindex {{a b} {c d}} {end 0}', 'c'],
    ['set m {{a  b} c}; list [lindex $m 0 1] [lindex $m 0] [lappend m d]', 'b {a  b} {{a  b} c d}'],
    ['lindex {a b} 5 x', 'error: bad index "x": must be integer?[+-]integer? or end?[+-]integer?'],
    ['lrange { a  "b c" d } 0 end-1', 'a {b c}'],
    ['linsert {a b} end-1 x y', 'a x y b'],
    ['lreplace {a b c} 1 0 x', 'a x b c'],
    ['lrepeat 2 a {b c}', 'a {b c} a {b c}'],
    ['lrepeat -1 a', 'error: bad count "-1": must be integer >= 0'],
    ['lreverse {a {b c} d}', 'd {b c} a'],
    ['list [lassign {1 2 3} a b] [lassign {4} c d] $a $b $c $d', '3 {} 1 2 4 {}'],
    ['set a {x  y}; list [lappend a] [lappend new] [lappend a z]', '{x  y} {} {x y z}'],
    ['lappend a 1; set b $a; lappend a 2; lappend b 3; lset a 0 4; list $a $b', '{4 2} {1 3}'],
    ['trace add variable a read {lappend ::seen}; lappend a(k) 1; set seen', 'a k read'],
    ['array set a {}; lappend a 1', `error: can't set "a": variable is array`],
    ['set m {{1 2} {3 4}}; lset m 1 end+1 5', '{1 2} {3 4 5}'],
    ['set m {1 2}; list [catch {lset m 3 x} message] $message $m', '1 {list index out of range} {1 2}'],
    ['join [split a,b\\;c {,;}] -', 'a-b-c'],
    ['split { a}', '{} a'],
    ['concat [list a] [list #b]', 'a {#b}'],
    ['concat { a } {} {b {c}}', 'a b {c}'],
  ]));

describe('lsort', () =>
  cases([
    ['lsort -dictionary {x10 X9 x9 x09 b}', 'b X9 x9 x09 x10'],
    ['lsort -integer -unique {3 0x3 1}', '1 0x3'],
    ['lsort -real -decreasing [list [expr 2] [expr 10] [expr -1]]', '10 2 -1'],
    [
      'for {set i 0} {$i < 40} {incr i} {lappend l [expr {$i * 7 % 20 << 40}]}; lindex [lsort -integer -unique -decreasing $l] end-1',
      '1099511627776',
    ],
    ['for {set i 0} {$i < 40} {incr i} {lappend l [expr {$i * 7 % 20}]}; lrange [lsort -real $l] 3 6', '1 2 2 3'],
    ['lsort -stride 2 -index 1 -indices {a z b y}', '2 3 0 1'],
    ['lsort -command {apply {{a b} {expr {$a > $b}}}} {5 3 9 1 7}', '1 3 5 7 9'],
    ['lsort -command list {a b}', 'error: -compare command returned non-integer result'],
    ['lsort -index 1 {{a b} c}', 'error: element 1 missing from sublist "c"'],
    ['lsort -index end+1 {a}', 'error: index "end+1" cannot select an element from any list'],
    [
      'catch {lsort -command error {a {}}}; set errorInfo',
      'a\n    while executing\n"error a {}"\n    (-compare command)\n    invoked from within\n"lsort -command error {a {}}"',
    ],
  ]));

describe('lsearch', () =>
  cases([
    ['lsearch -all -inline -not {a1 b2 a3} a*', 'b2'],
    ['lmap x {1 01 1.0 9007199254740993} {lsearch [list [expr 1.0] [expr 1] [expr 2**53+1]] $x}', '1 -1 0 2'],
    ['lsearch -regexp -nocase -start 1 {Ab c aB} ^ab', '2'],
    ['lsearch -sorted -integer {1 3 3 5} 0x3', '1'],
    ['lsearch -bisect -real {1 3 3 5} 4.5', '2'],
    ['lsearch -all -index 1 -subindices {{a b} {c b}} b', '{0 1} {1 1}'],
    ['lsearch -bisect -all {} a', 'error: -bisect is not compatible with -all or -not'],
  ]));

describe('limits', () => {
  const steps = (script) => {
    const tcl = new Tcl();
    tcl.eval(script);
    return tcl.interp.budget.stepsTaken;
  };

  test.each([
    'lappend l $i; lindex $l end',
    'lappend l $i; lset l [expr {$i / 2}] x',
    'lappend l $i $i; set l [lreplace $l end end]',
    'dict set d $i x; dict incr d count; dict lappend d all $i; dict get $d $i',
  ])('%s takes linear steps', (body) => {
    const loop = (count) => steps(`for {set i 0} {$i < ${count}} {incr i} {${body}}`);
    expect(loop(10_000)).toBeLessThan(12 * loop(1000));
  });

  test.each([
    'lsort -nocase [lrepeat 100000 [join [lrepeat 100000 x]]]',
    'while 1 {append s {x }; llength $s}',
    'while 1 {lappend l x; string length $l}',
  ])('%s pays for the text that it reads', (script) => {
    expect(() => new Tcl({ limits: { steps: 200_000 } }).eval(script)).toThrow('step limit');
  });

  test.each([
    'lrepeat 100000000 x',
    'set l [list x]; while 1 {set l [linsert $l 0 {*}$l]}',
    'join [lrepeat 9999 x] [lrepeat 9999 y]',
  ])('%s is stopped', (script) =>
    expect(() => new Tcl({ limits: { memory: 1 << 20 } }).eval(`catch {${script}}`)).toThrow('memory limit'),
  );
});
