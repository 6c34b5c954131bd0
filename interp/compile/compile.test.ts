// Every table of cases also runs compiled. These are about what only compiled code could get wrong.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Tcl } from '../tcl.js';
import { cases, compilingAtOnce, outcome } from '../testing.js';

const heat = 'for {set n 0} {$n < 200} {incr n} p;';

describe('a command that is inline changes its meaning', () =>
  cases([
    [`proc p {} {llength {a b}}; ${heat} proc llength x {return mine}; p`, 'mine'],
    ['proc p {} {proc llength x {return mine}; llength {a b}}; p', 'mine'],
    [
      'proc p {} {for {set i 0} {$i < 300} {incr i} {set r [llength a]; if {$i == 250} {proc llength x {return mine}}}; set r}; p',
      'mine',
    ],
    [`namespace eval n {proc p {} {list a}; ${heat} proc list x {return mine}; p}`, 'mine'],
    [`proc p {} {string length ab}; ${heat} namespace ensemble configure string -map {length ::list}; p`, 'ab'],
    [`proc p {} {expr {abs(-1)}}; ${heat} proc tcl::mathfunc::abs x {return 7}; p`, '7'],
    [
      `namespace eval n {proc p {} {expr {abs(-1)}}; ${heat} namespace eval tcl::mathfunc {proc abs x {return 7}}; p}`,
      '7',
    ],
    [
      `proc p {} {llength a}; ${heat} trace add execution llength enter {lappend ::log}; p; set log`,
      '{llength a} enter',
    ],
    [`proc q {} {return 1}; proc p {} q; ${heat} proc q {} {return 2}; p`, '2'],
  ]));

describe('a variable changes under compiled code', () =>
  cases([
    ['proc p {} {set x 1; eval {unset x}; info exists x}; p', '0'],
    ['proc p {} {set x 1; trace add variable x write {apply {args {uplevel {set x 9}}}}; incr x}; p', '9'],
    ['proc p {} {set a(k) 1; trace add variable a read {lappend ::log}; set a(k); set ::log}; p', 'a k read'],
    ['set g 1; namespace eval n {set r $g; variable g 2; lappend r $g}', '1 2'],
    [`proc p {} {incr ::n::v}; namespace eval n {}; ${heat} namespace delete n; namespace eval n {}; p`, '1'],
    ['for {set i 0} {$i < 200} {incr i} {unset -nocomplain x; lappend x $i}; set x', '199'],
  ]));

describe('short paths', () =>
  cases(
    [
      [
        'set a(1) x; set a(01) y; set i 1; set r $a($i); unset a($i); list $r [info exists a($i)] [array get a]',
        'x 0 {01 y}',
      ],
      ['set i 0; set a($i) 1; incr a($i); unset a; set a($i) 5; incr a($i); array get a', '0 6'],
      [
        'set i 2; set a($i) 1; set a($i); trace add variable a(2) read {lappend ::log}; set a($i); set ::log',
        'a 2 read',
      ],
      [
        'set i [expr {2 ** 40}]; set a($i) x; set j [expr {1 / 2.0}]; set a($j) y; list $a(1099511627776) $a(0.5)',
        'x y',
      ],
      [
        'incr n 0x10; append s a 1; lappend l {a b}; dict set d a 1; dict incr e k 2; list $n $s $l $d $e',
        '16 a1 {{a b}} {a 1} {k 2}',
      ],
      ['catch {incr n x}; catch {dict incr d k x}; list [info exists n] [info exists d]', '0 0'],
      [
        'dict lappend d a 1; dict lappend d a {2 3}; dict append d b x; dict append d b y; dict unset d c; set d',
        'a {1 {2 3}} b xy',
      ],
      [
        'lmap n {-7 7 2147483648 9007199254740991} {list [expr {$n % 5}] [expr {+$n % 4294967291}]}',
        '{3 4294967284} {2 7} {3 2147483648} {1 10485759}',
      ],
      [
        'lmap v [list [list] [list {}] [dict create] [lrange { } 0 end] 0 { }] {llength $v; list [expr {$v eq {}}] [expr {{} < $v}]}',
        '{1 0} {0 1} {1 0} {1 0} {0 1} {0 1}',
      ],
      ['set m {{a b} {c d}}; list [lindex $m 1 0] [lindex $m 2 0] [lindex $m 0 -1] [lindex $m end end]', 'c {} {} d'],
      ['set n [expr {1 + 1}]; list [expr {$n in {1 2}}] [expr {$n in {02 2.0}}] [catch {expr {$n in "\\{"}}]', '1 0 1'],
      ['set l {a b c d}; lmap i {0+1 3-1 end-1 end--1 -1+1 010-7 end-010 1+-1} {lindex $l $i}', 'b c c {} a b {} a'],
      [
        'list [eval list a 1 [list {b c}] {}] [eval list {a  b} -x] [eval list [list #a]]',
        '{a 1 {b c}} {a b -x} {{#a}}',
      ],
    ].map(([body, result]) => [`proc p {} {${body}}; p`, result]),
  ));

describe('a loop goes on compiled', () =>
  cases([
    [
      'for {set i 0} {$i < 200} {incr i} {dict set d $i v$i}; dict for {k v} $d {if {$k == 150} break; incr sum $k}; list $sum $v',
      '11175 v150',
    ],
    [
      'for {set i 0} {$i < 200} {incr i} {dict set d $i 0}; catch {dict for {k v} $d {if {$k == 150} {error x}}}; regexp -inline {\\("dict.*?\\)} $errorInfo',
      '{("dict for" body line 1)}',
    ],
  ]));

test('script text never becomes JavaScript', () => {
  const text = '\'"`);throw 1;//@wait*/\u2028</script>';
  const tcl = compilingAtOnce();
  tcl.call('proc', 'p', '', `set {${text}} {${text}}; switch \${${text}} {{${text}} {return \${${text}}}}`);
  expect(tcl.call('p')).toBe(text);
});

test('compiled and uncompiled code agree on results, errors and errorInfo', () => {
  const name = fc.constantFrom('a', 'b', 'c(1)', 'c($a)', '::g');
  const fill = (template, ...parts) =>
    fc.tuple(...parts).map((values) => template.replace(/%(\d)/g, (_, i) => values[i]));
  const { script } = fc.letrec((self) => ({
    word: fc.oneof(
      { maxDepth: 2 },
      fc.constantFrom('1', '2.5', 'x', '{1 2}', '{}', '$a', '$b', '$c(1)', '<$a>'),
      fill('[%0]', self('command')),
    ),
    command: fc.oneof(
      { maxDepth: 3 },
      ...['set', 'incr', 'append', 'lappend', 'dict incr'].map((command) =>
        fill(`${command} %0 %1`, name, self('word')),
      ),
      ...['unset -nocomplain', 'info exists', 'upvar #0 g'].map((command) => fill(`${command} %0`, name)),
      ...['return', 'error', 'llength', 'yield', 'tailcall list'].map((command) => fill(`${command} %0`, self('word'))),
      fc.constantFrom('break', 'continue', 'expr {$a + $b}', 'lassign $b a b', 'lset b 0 $a'),
      fill('if {$a < 3} {%0} else {%1}', self('script'), self('script')),
      fill('foreach a {1 2} {%0}', self('script')),
      fill('lmap {a b} {1 2 3} {%0}', self('script')),
      fill('catch {%0} b', self('script')),
      fill('try {%0} on break {} {%1}', self('script'), self('script')),
      fill('try {%0} on error {b} {%1} finally {%2}', self('script'), self('script'), self('script')),
      fill('catch {%0} a b', self('script')),
      fill('return -level %0 -code %1 x', fc.nat(2), fc.nat(5)),
      fill('for {set i 0} {$i < 2 && [incr ::turns] < 20} {incr i; %0} {%1}', self('command'), self('script')),
      fill('eval [list if 1 {%0}]', self('script')),
      fill('eval {%0}', self('script')),
      fill('switch $a {1 {%0} default {%1}}', self('script'), self('script')),
    ),
    script: fc.array(self('command'), { maxLength: 3 }).map((commands) => commands.join('\n')),
  }));
  fc.assert(
    fc.property(script, fc.constantFrom('p', 'coroutine k p', 'eval [info body p]'), (body, call) => {
      const program = `proc p {} {set a 1; set b 2; set c(1) 3; set ::g 4\n${body}}; list [catch {${call}} m o] $m $o`;
      expect(outcome(program, compilingAtOnce())).toBe(outcome(program, new Tcl()));
    }),
    { seed: 3, numRuns: 800 },
  );
});
