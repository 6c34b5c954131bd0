import { describe } from 'vitest';
import { cases } from './testing.js';

describe('const', () => {
  cases([
    ['const x 1', ''],
    ['const x 1; const x 2; set x', '1'],
    ['const x 1; set x 2', 'error: can\'t set "x": variable is a constant'],
    ['const x 1; catch {set x 2} m o; dict get $o -errorcode', 'TCL WRITE VARNAME'],
    ['const x 1; append x a', 'error: can\'t set "x": variable is a constant'],
    ['const x 1; lappend x a', 'error: can\'t set "x": variable is a constant'],
    ['const x 1; lset x 0 a', 'error: can\'t set "x": variable is a constant'],
    ['const x {a 1}; dict set x a 2', 'error: can\'t set "x": variable is a constant'],
    ['const x 1; unset x', 'error: can\'t unset "x": variable is a constant'],
    ['const x 1; catch {unset x} m o; dict get $o -errorcode', 'TCL UNSET CONST'],
    ['const x 1; unset -nocomplain x; set x', '1'],
    ['const x 1; foreach x {1 2} {}', 'error: can\'t set "x": variable is a constant'],
    ['const x 1; set x(a) 1', 'error: can\'t set "x(a)": variable isn\'t array'],
    ['const x 1; array set x {}', 'error: can\'t array set "x": variable isn\'t array'],
    ['proc p {} {const x 1; set x 2}; p', 'error: can\'t set "x": variable is a constant'],
    ['proc p {n} {const x $n; expr {$x + 1}}; list [p 1] [p 2]', '2 3'],
    ['proc p {} {for {set i 0} {$i < 3} {incr i} {const x $i; lappend r $x}; set r}; p', '0 0 0'],
    ['const x 1; proc p {} {upvar x y; set y 2}; p', 'error: can\'t set "y": variable is a constant'],
    ['namespace eval n {const x 1}; namespace eval n {variable x 2}', 'error: can\'t set "x": variable is a constant'],
    ['namespace eval n {const x 1}; namespace delete n; namespace eval n {set x 2}', '2'],
    ['namespace eval n {}; const n::x 1; set n::x', '1'],
    [
      'set x 1; catch {const x 2} m o; list $m [dict get $o -errorcode]',
      '{can\'t make constant "x": variable already exists} {TCL LOOKUP CONST}',
    ],
    ['array set x {}; const x 1', 'error: can\'t make constant "x": variable is array'],
    ['const x(a) 1', 'error: can\'t make constant "x(a)": name refers to an element in an array'],
    ['set a(b) 1; upvar 0 a(c) x; const x 1', 'error: can\'t make constant "x": name refers to an element in an array'],
    ['const x', 'error: wrong # args: should be "const varName value"'],
    [
      'const x 1; trace add variable x write {lappend ::log}; catch {set x 2}; trace remove variable x write {lappend ::log}; list [info exists log] [catch {set x 2}]',
      '0 1',
    ],
    ['trace add variable x write {lappend ::log}; const x 1; set log', 'x {} write'],
    ['const x 1; set y 2; list [info constant x] [info constant y] [info constant z] [info consts]', '1 0 0 x'],
    ['proc p {} {const a 1; const b 2; set c 3; list [info consts] [info consts b*]}; p', '{a b} b'],
    ['const g 1; namespace eval n {const x 1; list [info consts] [info consts ::n::*]}', '{x g} ::n::x'],
    ['const g 1; proc p {} {global g; list [info consts] [info constant g]}; p', '{} 1'],
  ]);
});

describe('array default', () => {
  cases([
    ['array default set a 0; list [array exists a] $a(x) [info exists a(x)] [array size a]', '1 0 0 0'],
    ['array default set a 5; incr a(x); append a(y) z; lappend a(z) w; list $a(x) $a(y) $a(z)', '6 5z {5 w}'],
    ['array default set a {k 1}; dict set a(x) j 2; dict incr a(y) k; list $a(x) $a(y)', '{k 1 j 2} {k 2}'],
    ['array default set a {1 2}; lset a(x) 0 3', '3 2'],
    ['proc p {} {array default set a 5; incr a(x); incr a(x); list $a(x) $a(y) [info exists a(y)]}; p', '7 5 0'],
    [
      'array default set a 1; list [array default exists a] [array default get a] [array default unset a] [array default exists a]',
      '1 1 {} 0',
    ],
    ['array default set a 1; unset a; set a(x) 1; set a(y)', 'error: can\'t read "a(y)": no such element in array'],
    ['array default set a 1; upvar 0 a(x) y; set y', '1'],
    ['array default set a 1; trace add variable a read {lappend ::log}; list $a(x) $log', '1 {a x read}'],
    ['array default exists a', '0'],
    ['array default unset a', ''],
    ['array default get a', 'error: "a" isn\'t an array'],
    ['array set a {}; array default get a', 'error: array has no default value'],
    ['set a 1; array default exists a', 'error: "a" isn\'t an array'],
    ['set a 1; array default set a 1', 'error: can\'t array default set "a": variable isn\'t array'],
    ['set a 1; array default unset a', 'error: "a" isn\'t an array'],
    ['array default set a(b) 1', 'error: can\'t array default set "a(b)": variable isn\'t array'],
    ['array default x a', 'error: bad option "x": must be get, set, exists, or unset'],
    ['array default', 'error: wrong # args: should be "array default option arrayName ?value?"'],
  ]);
});

describe('array for', () => {
  cases([
    ['array set a {x 1 y 2 z 3}; array for {k v} a {lappend r $k $v}; set r', 'x 1 y 2 z 3'],
    [
      'array set a {x 1 y 2 z 3}; array for {k v} a {if {$k eq "x"} continue; if {$k eq "z"} break; lappend r $k}; set r',
      'y',
    ],
    ['array set a {x 1}; array for {k v} a {set a(y) 2}', 'error: array changed during iteration'],
    ['array set a {x 1 y 2}; array for {k v} a {set a(y) 5; lappend r $v}; set r', '1 5'],
    ['array set a {x 1 y 2}; array for {k v} a {unset a(y)}', 'error: array changed during iteration'],
    [
      'array set a {x 1}; catch {array for {k v} a {error no}}; set errorInfo',
      'no\n    while executing\n"error no"\n    ("array for" body line 1)\n    invoked from within\n"array for {k v} a {error no}"',
    ],
    ['array set a {x 1 y 2}; coroutine c array for {k v} ::a {yield $k}; c', 'y'],
    ['array for {k v} a {}', 'error: "a" isn\'t an array'],
    ['array for k a {}', 'error: must have two variable names'],
    ['array for', 'error: wrong # args: should be "array for {key value} arrayName script"'],
  ]);
});

describe('variable lookup', () => {
  cases([
    ['set x 1; namespace eval n {set x 2}; list $x $n::x', '1 2'],
    ['set x 1; namespace eval n {set x}', 'error: can\'t read "x": no such variable'],
    ['set x 1; namespace eval n {info exists x}', '0'],
    ['namespace eval a {variable v 1}; namespace eval b {set a::v}', 'error: can\'t read "a::v": no such variable'],
    [
      'namespace eval a {variable v 1}; namespace eval b {proc p {} {set a::v}; p}',
      'error: can\'t read "a::v": no such variable',
    ],
    ['set x 1; namespace eval n {list [namespace which -variable x] [info vars x]}', '{} {}'],
    ['set x 1; namespace eval n {for {set x 0} {$x < 3} {incr x} {}}; set x', '1'],
  ]);
});

describe('what is gone', () => {
  cases([
    ['set tcl_precision 3; expr {1 / 3.}', '0.3333333333333333'],
    ['info exists tcl_precision', '0'],
    ['trace variable x w y', 'error: bad option "variable": must be add, info, or remove'],
    ['trace x', 'error: bad option "x": must be add, info, or remove'],
  ]);
});
