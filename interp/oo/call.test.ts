import { describe } from 'vitest';
import { cases } from '../testing.js';

describe('calling', () => {
  cases([
    ['oo::class create C {method m {} {return 1}}; set o [C create a]; $o m; interp hide {} a; catch {$o m}', '1'],
    [
      'oo::class create C {method m {} {return 1}}; set o [C create a]; $o m; rename a b; proc a x {return 2}; $o m',
      '2',
    ],
    ['oo::class create A {method hi {who} {return "hi $who"}}; [A new] hi you', 'hi you'],
    [
      'oo::class create A {method m {a {b 2} args} {list $a $b $args}}; A create a; list [a m 1] [a m 1 3 4 5]',
      '{1 2 {}} {1 3 {4 5}}',
    ],
    [
      'oo::class create A {method m {a {b 2} args} {}}; A create a; a m',
      'error: wrong # args: should be "a m a ?b? ?arg ...?"',
    ],
    [
      `oo::class create A {method m {} {my Hidden}; method Hidden {} {return in}}
       A create a; list [a m] [catch {a Hidden} m] $m`,
      'in 1 {unknown method "Hidden": must be destroy or m}',
    ],
    ['oo::object create o; o', 'error: wrong # args: should be "o method ?arg ...?"'],
    [
      'oo::object create o; oo::objdefine o method m {} {my nope}; o m',
      'error: unknown method "nope": must be <cloned>, destroy, eval, m, unknown, variable or varname',
    ],
    ['oo::object create o; oo::objdefine o unexport destroy; o x', 'error: object "::o" has no visible methods'],
    [
      'oo::object create o; oo::objdefine o method unknown args {list got $args}; list [o] [o a b]',
      '{got {}} {got {a b}}',
    ],
    [
      'oo::define oo::object deletemethod unknown; oo::object create o; list [catch {o x} m] $m $errorCode',
      '1 {impossible to invoke method "x": no defined method or unknown method} {TCL LOOKUP METHOD x}',
    ],
    ['oo::class create A {method m {} {return 1}}; A create a; a m; oo::define A method m {} {return 2}; a m', '2'],
    [
      `oo::class create A {method m {} {return 1}}; A create a
       A create b; a m; oo::objdefine a method m {} {return 2}
       list [a m] [b m]`,
      '2 1',
    ],
    [
      `oo::class create A {method m {} {return 1}}
       oo::class create B {superclass A; unexport m}; B create b
       oo::objdefine b export m; list [b m] [catch {[B new] m}]`,
      '1 1',
    ],
    [
      `oo::class create A {method __proto__ {} {return p}; method constructor {} {return c}; export __proto__}
       A create a; list [a __proto__] [a constructor]`,
      'p c',
    ],
    ['oo::class create A {method m {} {info level 0}}; A create a; a m', 'a m'],
    ['oo::class create A {method m {} {break}}; A create a; a m', 'error: invoked "break" outside of a loop'],
    ['oo::class create A {method m {} {my m}}; A create a; a m', 'error: too many nested evaluations (infinite loop?)'],
    [
      `oo::class create A {method m {} {error oops}}
       oo::class create B {superclass A; method m {} {next}}
       B create b; catch {b m}
       lsearch -all -inline [split $errorInfo \\n] *(*`,
      '{    (class "::A" method "m" line 1)} {    (class "::B" method "m" line 1)}',
    ],
  ]);
});

describe('next', () => {
  cases([
    [
      `oo::class create A {method m {} {return A}}
       foreach c {B C} {oo::class create $c {superclass A; method m {} {list [self class] {*}[next]}}}
       oo::class create D {superclass B C}; [D new] m`,
      '::B ::C A',
    ],
    [
      `oo::class create A {method m {v} {upvar 1 $v x; incr x}}
       oo::class create B {superclass A; method m {v} {set x 10; next $v; set x}}
       set x 1; list [[B new] m x] $x`,
      '10 2',
    ],
    [
      `oo::class create A {method m {} {error x}}
       oo::class create B {superclass A; method m {} {set v mine; catch next; set v}}
       [B new] m`,
      'mine',
    ],
    [
      `oo::class create A {method m {a} {}}
       oo::class create B {superclass A; method m {} {set v mine; catch next m; list $v $m}}
       [B new] m`,
      'mine {wrong # args: should be "next a"}',
    ],
    [
      'oo::class create A {method m {} {next}}; list [catch {[A new] m} m] $m $errorCode',
      '1 {no next method implementation} {TCL OO NOTHING_NEXT}',
    ],
    ['oo::class create A {constructor {} {next}}; A new', 'error: no next constructor implementation'],
    [
      `oo::class create A {method m {} {return A}}
       oo::class create B {superclass A; method m {} {return B}}
       oo::class create C {superclass B; method m {} {nextto A}}
       [C new] m`,
      'A',
    ],
    [
      'oo::class create A {method m {} {nextto A}}; list [catch {[A new] m} m] $m $errorCode',
      '1 {method implementation by "A" not reachable from here} {TCL OO CLASS_NOT_REACHABLE}',
    ],
    [
      'oo::class create A {destructor {nextto oo::class}}; list [catch {[A new] destroy} m] $m $errorCode',
      '1 {destructor has no non-filter implementation by "oo::class"} {TCL OO CLASS_NOT_THERE}',
    ],
    [
      'oo::object create o; oo::objdefine o method m {} {nextto o}; list [catch {o m} m] $m $errorCode',
      '1 {"o" is not a class} {TCL OO CLASS_REQUIRED}',
    ],
    ['namespace eval oo::Helpers next', 'error: next may only be called from inside a method'],
  ]);
});

describe('self', () => {
  cases([
    [
      `oo::class create A {method m {} {list [self] [self object] [self class] [self method] [self next]}}
       A create a; rename a b; b m`,
      '::b ::b ::A m {}',
    ],
    [
      `oo::class create A {method m {} {self caller}; method n {} {my m}}
       A create a; list [a n] [catch {a m} m] $m`,
      '{::A ::a n} 1 {caller is not an object}',
    ],
    [
      'oo::class create A {constructor {} {set ::r [list [self method] [self call]]}}; A new; set r',
      '<constructor> {{{method <constructor> ::A method}} 0}',
    ],
    [
      `oo::class create A {method m {} {}}; A create a
       oo::objdefine a method m {} {list [self next] [self call]}
       a m`,
      '{::A m} {{{method m object method} {method m ::A method}} 0}',
    ],
    ['oo::class create A {method m {} {expr {[self namespace] eq [namespace current]}}}; [A new] m', '1'],
    [
      `oo::class create A {method m args {self {*}$args}}
       A create a
       lmap w {target x {a b} c} {catch {a m {*}$w} m; set m}`,
      '{not inside a filtering context} {bad subcommand "x": must be call, caller, class, filter, method, namespace, next, object, or target} {wrong # args: should be "self subcommand"} {ambiguous subcommand "c": must be call, caller, class, filter, method, namespace, next, object, or target}',
    ],
  ]);
});

describe('filters and mixins', () => {
  cases([
    [
      `oo::class create A {method m {} {return m}; method F {} {list [self filter] [self target] [next]}; filter F}
       [A new] m`,
      '{::A class F} {::A m} m',
    ],
    [
      `oo::class create A {method m {} {my n}; method n {} {return n}; method F {} {return <[next]>}; filter F}
       [A new] m`,
      '<<n>>',
    ],
    ['oo::class create A {method m {} {return m}; method F {} {return [my m]/[next]}; filter F}; [A new] m', 'm/m'],
    [
      `oo::class create A {method F args {lappend ::r $args; next {*}$args}; method unknown args {return u}; filter F}
       list [[A new] x y] $r`,
      'u {{x y}}',
    ],
    [
      `oo::class create A {method m {} {}; method F {} {error no}; filter F}
       A create a; list [catch {a m}] [catch {a m}]`,
      '1 1',
    ],
    [
      `oo::class create M {method m {} {list M {*}[next]}}
       oo::class create N {method m {} {list N {*}[next]}}
       oo::class create A {mixin M; method m {} {return A}}
       A create a
       oo::objdefine a {mixin N; method m {} {list a {*}[next]}}
       a m`,
      'N M a A',
    ],
    [
      `oo::class create M {constructor {} {lappend ::r M; next}}
       oo::class create A {mixin M; constructor {} {lappend ::r A}}
       A new; set r`,
      'M A',
    ],
    [
      `oo::class create M {method F {} {next}; method G {} {next}; filter F G}
       oo::object create o; oo::objdefine o {mixin M; filter F}
       info object call o destroy`,
      '{filter G ::M method} {filter F ::M method} {method destroy ::oo::object {core method: "destroy"}}',
    ],
  ]);
});

describe('forwards', () => {
  cases([
    ['oo::class create A {forward add lappend ::r x}; [A new] add y z', 'x y z'],
    ['oo::class create A {constructor {} {proc helper {} {return own}}; forward h helper}; [A new] h', 'own'],
    [
      'oo::class create A {forward f my g 1; method g {a b} {}}; A create a; a f',
      'error: wrong # args: should be "a f b"',
    ],
    ['oo::class create A {forward f nope}; [A new] f', 'error: invalid command name "nope"'],
  ]);
});

describe('variables', () => {
  cases([
    [
      `oo::class create A {variable n; constructor {} {set n 0}; method up {} {incr n}}
       A create a; A create b; a up; list [a up] [b up]`,
      '2 1',
    ],
    [
      `oo::class create A {variable n; method set {n} {set n}; method has {} {info exists n}}
       A create a; list [a set 1] [a has]`,
      '1 0',
    ],
    [
      `oo::class create A {variable n; constructor {} {set n 1}}
       oo::class create B {superclass A; method has {} {info exists n}}
       [B new] has`,
      '0',
    ],
    ['oo::class create A {variable n; constructor {} {set n 1}; method get {name} {set $name}}; [A new] get n', '1'],
    [
      `oo::class create A {variable n; method m {} {set n 1; unset n; set n 2; my n}; method n {} {set n}}
       [A new] m`,
      '2',
    ],
    [
      `oo::class create A {variable n k; method m {} {set x 1; list [lsort [info vars]] [info locals]}}
       [A new] m`,
      '{k n x} x',
    ],
    [
      `oo::class create A {variable n; method m {} {my variable n; variable n; set n(a) 1; array get n}}
       [A new] m`,
      'a 1',
    ],
    [
      `proc bump {} {upvar 1 n v; incr v}
       oo::class create A {variable n; method m {} {bump}}
       A create a; a m; a m`,
      '2',
    ],
    [
      `oo::class create A {variable n; method m {} {incr n}}
       A create a; for {set i 0} {$i < 500} {incr i} {a m}
       oo::define A variable -clear
       list [a m] [set [info object namespace a]::n]`,
      '1 500',
    ],
    [
      `oo::class create A {method m {} {my variable n; incr n}}
       A create a; a m; list [a m] [info object vars a]`,
      '2 n',
    ],
    [
      'oo::class create A {export variable}; A create a; lmap n {a::b a(b)} {catch {a variable $n} m; set m}',
      '{variable name "a::b" illegal: must not contain namespace separator} {can\'t define "a(b)": name refers to an element in an array}',
    ],
    [
      `oo::class create A {export varname; self export createWithNamespace}
       A createWithNamespace a ::ns
       list [a varname x] [a varname y(1)] [a varname ::g]`,
      '::ns::x ::ns::y(1) ::g',
    ],
    [
      `oo::class create A {export varname eval; self export createWithNamespace}
       A createWithNamespace a ::ns; a eval {upvar #0 g x}
       set [a varname x] 1; set g`,
      '1',
    ],
    [
      `oo::class create A {export varname; self export createWithNamespace}
       A createWithNamespace a ::ns; a varname no::x`,
      'error: can\'t refer to "::ns::no::x": parent namespace doesn\'t exist',
    ],
    [
      'oo::class create A {export eval}; A create a; a eval set x 1; list [catch {a eval self}] [a eval {set x}]',
      '1 1',
    ],
    [
      `oo::class create A {method m {} {my eval {error x}}}
       A create a; catch {a m}
       lsearch -all -inline [split $errorInfo \\n] *(*`,
      '{    (in "my eval" script line 1)} {    (class "::A" method "m" line 1)}',
    ],
  ]);
});

describe('coroutines and tail calls', () => {
  cases([
    [
      `oo::class create A {method m {} {yield 1; return 3}}
       oo::class create B {superclass A; method m {} {set v 4; list [next] $v}}
       list [coroutine c [B new] m] [c]`,
      '1 {3 4}',
    ],
    [
      `oo::class create A {constructor {} {yield made}; destructor {yield gone}}
       list [coroutine c A create a] [c] [coroutine c a destroy] [c] [info commands a]`,
      'made ::a gone {} {}',
    ],
    [
      `oo::class create A {method down {n} {if {$n == 0} {return [info level]}; tailcall my down [incr n -1]}}
       [A new] down 5000`,
      '1',
    ],
    [
      `oo::class create A {constructor {} {tailcall set ::r done}}
       proc make {} {tailcall A create a}; list [make] $r`,
      '::a done',
    ],
    [
      `oo::class create A {method m {} {tailcall list a}}
       oo::class create B {superclass A; method m {} {list [next] b}}
       [B new] m`,
      'a b',
    ],
    ['oo::class create A {method m {} {}; method F {} {tailcall set ::r tail}; filter F}; [A new] m', 'tail'],
  ]);
});
