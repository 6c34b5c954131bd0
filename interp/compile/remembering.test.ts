import { describe } from 'vitest';
import { withSetup } from '../io/testing.js';
import { cases } from '../testing.js';

// Compiled code remembers frames, commands, variables and names. Each case lets it, and then changes what they mean.
const OFTEN = 'proc often script {for {set i 0} {$i < 80} {incr i} {set last [uplevel 1 $script]}; return $last}';

describe('a frame that is used again', () =>
  cases(
    withSetup(OFTEN, [
      [
        'proc p {} {set seen [list [info exists a] [info exists b] [info exists g]]; set a 1; set b(1) 1; global g; set g 1; return $seen}; often p',
        '0 0 0',
      ],
      ['proc p name {set seen [info locals]; set $name 1; return $seen}; often {p x}; often {p [incr n]}', 'name'],
      [
        'proc p {} {for {set i 0} {$i < 100} {incr i} {set v$i $i}; list [llength [info locals]] $v99}; often p',
        '101 99',
      ],
      [
        'proc p {} {set a 1; trace add variable a unset {incr ::n;#}; set b(1) 1; trace add variable b(1) unset {incr ::n;#}}; often p; set n',
        '160',
      ],
      [
        'proc p n {set own($n) $n; if {$n} {p [expr {$n - 1}]}; list [array get own] [info level] [info level 0]}; often {p 3}',
        '{3 3} 1 {p 3}',
      ],
      [
        'proc peek {} {uplevel 1 {catch {set v} r; set r}}; proc p has {if {$has} {set v yes}; peek}; often {p 1}; p 0',
        'can\'t read "v": no such variable',
      ],
      ['proc p tail {if {$tail} {tailcall list a}; return b}; often {p 1}; p 0', 'b'],
      [
        'oo::class create C {variable v; constructor x {set v $x}; method m {} {eval {set v}}}; C create a 1; C create b 2; often {list [a m] [b m]}',
        '1 2',
      ],
      [
        'oo::class create C {method m name {set $name 1}}; C create a; often {a m v}; oo::define C variable v; a m v; info object vars a',
        'v',
      ],
    ]),
  ));

describe('a call that goes straight to a procedure', () =>
  cases(
    withSetup(OFTEN, [
      ['proc q {} {return old}; proc p {} {q}; often p; proc q {} {return new}; p', 'new'],
      ['proc q {} {}; proc p {} {q}; often p; proc q x {}; p', 'error: wrong # args: should be "q x"'],
      ['proc q {} {}; proc p {} {q}; often p; trace add execution q enter {lappend ::seen}; p; set seen', 'q enter'],
      ['proc q {} {llength a}; proc p {} {q}; often p; proc llength x {return own}; p', 'own'],
      [
        'proc q {a {b 0}} {list $a $b}; proc p words {q {*}$words}; often {p 1}; list [p {1 2}] [catch {p {}} m] $m',
        '{1 2} 1 {wrong # args: should be "q a ?b?"}',
      ],
      ['proc q args {}; proc p {} {q [incr ::n]}; list [often p] $n', '{} 80'],
      [
        'oo::class create C {method a {} {return 1}; method b {} {return 2}}; C create o; proc p m {o $m}; often {p a}; p b',
        '2',
      ],
      [
        'oo::class create C {method m {} {return 1}}; C create o; proc p {} {o m}; often p; oo::define C method m {} {return 2}; p',
        '2',
      ],
      [
        'oo::class create C {method m {} {return 1}}; C create o; proc p {} {o m}; often p; oo::objdefine o method m {} {list [next] 2}; p',
        '1 2',
      ],
      [
        'oo::class create C {method m {} {return 1}; method f args {list <[next]>}}; C create o; proc p {} {o m}; often p; oo::objdefine o filter f; p',
        '<1>',
      ],
      [
        'oo::class create C {method m {} {return 1}}; C create o; proc p {} {o m}; often p; oo::objdefine o unexport m; p',
        'error: unknown method "m": must be destroy',
      ],
    ]),
  ));

describe('a link to a variable of a namespace', () =>
  cases(
    withSetup(OFTEN, [
      ['namespace eval n {proc p {} {variable v; incr v}}; often n::p; unset n::v; list [n::p] $n::v', '1 1'],
      [
        'namespace eval n {}; proc p {} {variable ::n::v; incr v}; often p; namespace delete n; namespace eval n {variable v 5}; p',
        '6',
      ],
      [
        'namespace eval n {}; proc p {} {variable ::n::v; incr v}; often p; namespace delete n; p',
        'error: can\'t access "::n::v": parent namespace doesn\'t exist',
      ],
      [
        'set a 1; set b 2; namespace eval n {upvar #0 a v; proc p {} {variable v; set v}}; often n::p; namespace eval n {upvar #0 b v}; n::p',
        '2',
      ],
      [
        'namespace eval a {}; namespace eval b {}; proc p n {namespace upvar $n v x; incr x}; often {p a}; list [p b] [p a]',
        '1 81',
      ],
      ['namespace eval a {}; proc p {} {namespace upvar a v x; incr x}; often p; unset a::v; list [p] $a::v', '1 1'],
      [
        'namespace eval a {}; proc p {} {namespace upvar a v x; incr x}; often p; namespace delete a; p',
        'error: namespace "a" not found in "::"',
      ],
      [
        'oo::class create C {variable v; method m {} {incr v}}; C create o; proc p {} {o m}; often p; unset [info object namespace o]::v; list [p] [info object vars o]',
        '1 v',
      ],
    ]),
  ));

describe('a name that is joined from parts', () =>
  cases(
    withSetup(OFTEN, [
      ['proc p {name k} {upvar 1 $name a; set a($k,1)}; set x(k,1) 1; set y(k,1) 2; often {p x k}; p y k', '2'],
      ['proc p k {global a; set a($k,1)}; set a(k,1) 1; often {p k}; unset a; set a(k,1) 2; p k', '2'],
      [
        'proc p k {global a; set a($k,1)}; set a(k,1) 1; often {p k}; trace add variable a read {incr ::n;#}; p k; set n',
        '1',
      ],
      [
        'proc p {a b} {set ::t($a,$b) $a/$b}; often {often {p [incr ::n] x}}; list [array size t] $t(6400,x)',
        '6400 6400/x',
      ],
      [
        'proc p {a b} {incr ::t(<$a$b>)}; often {p 1 23; p 12 3; p 01 2}; lsort -stride 2 [array get t]',
        '<012> 80 <123> 160',
      ],
    ]),
  ));

describe('a mapping of string map', () =>
  cases(
    withSetup(OFTEN, [
      [
        'set m {a 1 B 2}; often {list [string map $m aAbB] [string map -nocase $m aAbB] [lmap i {1 2 3 4 5} {string map [list a $i $i b] a3}]}',
        '1Ab2 1122 {13 23 3b 43 53}',
      ],
    ]),
  ));
