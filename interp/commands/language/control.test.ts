import { describe } from 'vitest';
import { cases } from '../../testing.js';

const inProc = (table) => cases(table.map(([script, result]) => [`proc p {} {${script}}; p`, result]));

describe('conditionals', () =>
  inProc([
    ['if 0 {set x a} elseif no then {set x b} else {set x c}', 'c'],
    ['if 0 {set x a}', ''],
    ['if 1 then', 'error: wrong # args: no script following "then" argument'],
    ['if 0 {} else {} more', 'error: wrong # args: extra words after "else" clause in "if" command'],
    ['switch b {a - b - c {set x 1} default {set x 2}}', '1'],
    ['set s -x; switch -glob -- $s -* {set x option} default {set x word}', 'option'],
    ['switch z {default {set x 1} z {set x 2}}', '2'],
    ['switch -regexp -matchvar m ab {{(a)(x)?} {set m}}', 'a a {}'],
    ['switch a {a -}', 'error: no body specified for pattern "a"'],
    ['case b in {a b} {set x 1} default {set x 2}', '1'],
  ]));

describe('loops', () =>
  inProc([
    ['for {set i 0} {$i < 9} {incr i} {if {$i % 2} continue; if {$i > 5} break; lappend r $i}; set r', '0 2 4'],
    ['set i 0; while 1 {if {[incr i] > 200} {eval break}}; set i', '201'],
    ['for {set i 0} 1 {if {[incr i] == 3} break} {}; set i', '3'],
    ['foreach {a b} {1 2 3} c {x y z} {append r <$a,$b,$c>}; set r', '<1,2,x><3,,y><,,z>'],
    ['llength [lmap x [lrepeat 300 1] {if {[incr n] % 3} continue; set n}]', '100'],
    ['foreach x {1 2} {catch break; lappend r $x}; set r', '1 2'],
    ['foreach x {1 2} {foreach y {3 4} {return $x$y}}', '13'],
    ['foreach {} a {}', 'error: foreach varlist is empty'],
    ['break', 'error: invoked "break" outside of a loop'],
  ]));

describe('evaluation', () =>
  inProc([
    ['set x 1; subst -nocommands {$x [y] \\x41}', '1 [y] A'],
    ['subst {a[continue]b[return c]d[break]e}', 'abcd'],
    ['uplevel #0 {set g 5}; set ::g', '5'],
    ['uplevel 3 {}', 'error: bad level "3"'],
    ['eval list a {b c} {{d e}}', 'a b c {d e}'],
  ]));

describe('a script that runs itself', () =>
  cases([
    ['set s {if 1 $s}; if 1 $s', 'error: too many nested evaluations (infinite loop?)'],
    ['set s {foreach x 1 $s}; coroutine c foreach x 1 $s', 'error: too many nested evaluations (infinite loop?)'],
  ]));

describe('errors', () =>
  inProc([
    ['list [catch {return -level 0 -code 7 x} m] $m', '7 x'],
    ['catch {throw {A B} m} - o; dict get $o -errorcode', 'A B'],
    ['try {throw {A B} m} trap {A C} {} {set x 1} trap A m {set m} finally {set x 3}', 'm'],
    ['try {return early} finally {set x late}', 'early'],
    ['catch {try {error a} on error {} {error b}} - o; dict exists $o -during', '1'],
    ['try {} on ok {} -', 'error: last non-finally clause must not have a body of "-"'],
  ]));

describe('errorInfo', () => {
  const trace = (body) => `proc p {} {${body}}; catch p; set errorInfo`;
  const tail = (line) => `\n    (procedure "p" line ${line})\n    invoked from within\n"p"`;
  cases([
    [trace('\nforeach x 1 {\nif 1 {\nset y [error e]}}'), `e\n    while executing\n"error e"${tail(4)}`],
    [trace('switch a {\nb {}\na {\nerror e}}'), `e\n    while executing\n"error e"${tail(4)}`],
    [trace('try {\nerror e\n} finally {}'), `e\n    while executing\n"error e"${tail(2)}`],
    [
      trace('set s {error e}; eval $s'),
      `e\n    while executing\n"error e"\n    ("eval" body line 1)\n    invoked from within\n"eval $s"${tail(1)}`,
    ],
    [trace('return -code error -errorinfo own e'), 'own\n    invoked from within\n"p"'],
  ]);
});

describe('errorInfo of a list, which tclsh calls without compiling it', () =>
  cases([
    [
      'proc p {} {uplevel 1 [list for {} 1 {} {error no}]}; catch p; set errorInfo',
      'no\n    while executing\n"error no"\n    ("for" body line 1)\n    invoked from within\n"for {} 1 {} {error no}"\n    ("uplevel" body line 1)\n    invoked from within\n"uplevel 1 [list for {} 1 {} {error no}]"\n    (procedure "p" line 1)\n    invoked from within\n"p"',
    ],
    [
      'catch {namespace eval n [list if 1 {error no}]}; set errorInfo',
      'no\n    while executing\n"error no"\n    invoked from within\n"if 1 {error no}"\n    (in namespace eval "::n" script line 1)\n    invoked from within\n"namespace eval n [list if 1 {error no}]"',
    ],
    [
      'catch {eval if 1 [list {error no}]}; set errorInfo',
      'no\n    while executing\n"error no"\n    ("eval" body line 1)\n    invoked from within\n"eval if 1 [list {error no}]"',
    ],
    [
      'catch [list while 1 {error no}]; set errorInfo',
      'no\n    while executing\n"error no"\n    invoked from within\n"catch [list while 1 {error no}]"',
    ],
    ['eval [list catch {error no}]; set errorInfo', 'no\n    while executing\n"error no"'],
  ]));
