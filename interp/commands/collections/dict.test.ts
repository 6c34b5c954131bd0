import { describe } from 'vitest';
import { cases } from '../../testing.js';

describe('dict', () =>
  cases([
    ['dict create a 1 __proto__ 2 a 3', 'a 3 __proto__ 2'],
    ['dict get {a {b c}} a x', 'error: key "x" not known in dictionary'],
    ['dict size {a}', 'error: missing value to go with key'],
    ['dict set d a b 1; set old $d; dict set d a c 2; dict unset d a b; list $old $d', '{a {b 1}} {a {c 2}}'],
    ['set d {a 1 b 2}; dict unset d a; dict set d a 3', 'b 2 a 3'],
    ['set d {n 9007199254740991}; dict incr d n 2', 'n 9007199254740993'],
    ['dict append d k a b; dict lappend d k c', 'k {ab c}'],
    ['dict merge {a 1 b 2} {a 3} {c 4}', 'a 3 b 2 c 4'],
    ['dict set d', 'error: wrong # args: should be "dict set dictVarName key ?key ...? value"'],
  ]));

describe('dict with a script', () =>
  cases([
    ['dict for {k v} {a 1 b 2 c 3} {if {$v == 1} continue; lappend r $k; break}; set r', 'b'],
    ['dict for k {} {}', 'error: must have exactly two variable names'],
    ['dict map {k v} {a 1 b 2} {append k !; incr v}', 'a! 2 b! 3'],
    [
      'set loop {dict map {k v} {a 1 b 2} {if {$v > 1} break; set v}}; list [eval $loop] [apply [list {} $loop]]',
      '{} {a 1}',
    ],
    ['dict filter {a 1 b 2 c 3} script {k v} {expr {$v != 2}}', 'a 1 c 3'],
    ['set d {a 1 b 2}; dict update d a x b y c z {unset x; incr y; set z 4}; set d', 'b 3 c 4'],
    ['set d {p {a 1}}; catch {dict with d p {incr a; error stop}}; set d', 'p {a 2}'],
    ['set d {a 1}; dict with d {unset d}; catch {set d}', '1'],
    ['coroutine next dict for {k v} {a 1 b 2} {yield $k}; next', 'b'],
  ]));
