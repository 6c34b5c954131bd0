import { describe, expect, test } from 'vitest';
import { cases, outcome } from '../../testing.js';

describe('variables', () =>
  cases([
    ['set __proto__ 1; set constructor(toString) 2; list $__proto__ $constructor(toString)', '1 2'],
    ['proc p {} {incr n; incr n 9007199254740991; incr a(x) -2; list $n $a(x)}; p', '9007199254740992 -2'],
    ['proc p {} {set x 1; set x(a) 2}; p', `error: can't set "x(a)": variable isn't array`],
    ['proc p {} {foreach n {a b} {upvar 1 $n v; set v $n}}; p; list $a $b', 'a b'],
    ['proc p {} {upvar a(k) v; append v x y}; p; set a(k)', 'xy'],
    ['proc p {} {set g 1; global g}; p', 'error: variable "g" already exists'],
    ['namespace eval n {variable v 1; proc p {} {variable v; unset v; set v 2}}; n::p; set n::v', '2'],
  ]));

describe('procedures', () =>
  cases([
    ['proc p {a {b 2} args} {list $a $b $args}; list [p 1] [p 1 3 4 5]', '{1 2 {}} {1 3 {4 5}}'],
    ['proc p {a {b 2} args} {}; p', 'error: wrong # args: should be "p a ?b? ?arg ...?"'],
    ['apply {{a b} {}} 1', 'error: wrong # args: should be "apply lambdaExpr a b"'],
    ['namespace eval n {}; apply {{} {namespace current} n}', '::n'],
    ['proc p {} {return -code break}; foreach x {1 2} {p}; set x', '1'],
    ['proc down n {if {$n == 0} {return [info level]}; tailcall down [incr n -1]}; down 5000', '1'],
    ['proc down n {expr {$n == 0 ? 0 : 1 + [down [incr n -1]]}}; down 900', '900'],
    ['proc p {} {p}; catch p m; set m', 'too many nested evaluations (infinite loop?)'],
    ['set s {eval $s}; catch $s m; set m', 'too many nested evaluations (infinite loop?)'],
    ['interp recursionlimit {} 30000; proc down n {if {$n} {down [incr n -1]}; set n}; down 20000', '19999'],
  ]));

describe('coroutines', () =>
  cases([
    [
      'proc g {} {foreach x {a b} {expr {[yield $x] + 1}}; return end}; list [coroutine c g] [c 1] [c 2] [info commands c]',
      'a b end {}',
    ],
    ['proc g {} {try {uplevel 0 {yield 1}} finally {yield 2}}; list [coroutine c g] [c]', '1 2'],
    ['proc g {} {yieldto string cat first}; list [coroutine c g] [c 1 2]', 'first {1 2}'],
    ['coroutine c yield; c 1 2', 'error: wrong # args: should be "c ?arg?"'],
    ['coroutine c apply {{} {c}}', 'error: coroutine "c" is already running'],
    ['yield', 'error: yield can only be called in a coroutine'],
    [
      'proc g {} {set v 1; trace add variable v unset {lappend ::log}; yield}; coroutine c g; rename c {}; set log',
      'v {} unset',
    ],
    [
      `rename ::coroutine ::real
       proc coroutine {name args} {
         proc $name args "tailcall $name.inner \\$args"
         uplevel 1 [list ::real $name.inner {*}$args]
       }
       proc g {} {set got [yield [info coroutine]]; list $got [info coroutine] [info level]}
       list [coroutine c g] [c 1 2] [info coroutine]`,
      '::c.inner {{1 2} ::c.inner 1} {}',
    ],
    ['coroutine c -arguments {x} list', 'error: invalid command name "-arguments"'],
  ]));

describe('tclman::coroargs', () => {
  const start = 'package require tclman::coroargs; coroutine c -arguments {x {y 2} args} apply {{} {yield [yield]}};';
  test.each([
    ['c 1', '1 2 {}'],
    ['c 1 3 4 5', '1 3 {4 5}'],
    ['c', 'error: wrong # args: should be "c x ?y? ?arg ...?"'],
    ['catch c; c 1', '1 2 {}'],
  ])('%s', (script, result) => expect(outcome(start + script)).toBe(result));
});
