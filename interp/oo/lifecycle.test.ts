import { describe, expect, test } from 'vitest';
import { Tcl } from '../tcl.js';
import { cases, outcome } from '../testing.js';

describe('creating', () => {
  cases([
    ['oo::class create A; namespace eval n {list [A create a] [A create b::c] [A create ::d]}', '::n::a ::n::b::c ::d'],
    [
      `oo::class create A; set o [A new]
       list [string match ::oo::Obj* $o] [expr {$o eq [info object namespace $o]}]`,
      '1 1',
    ],
    ['oo::object create set', 'error: can\'t create object "set": command already exists with that name'],
    ['oo::object create {}', 'error: object name must not be empty'],
    ['oo::class new', 'error: unknown method "new": must be create or destroy'],
    ['oo::class create A {constructor {x} {}}; list [catch {A create a} m] $m [info commands a]', '0 ::a a'],
    ['oo::class create A; A create a extra words', '::a'],
    [
      `oo::class create A {constructor {} {error bad}; destructor {set ::r cleaned}}
       list [catch {A create a}] $r [lsearch -inline [split $errorInfo \\n] *(*]`,
      '1 cleaned {    (class "::A" constructor line 1)}',
    ],
    [
      'oo::class create A {constructor {} {my destroy}}; list [catch {A new} m] $m $errorCode',
      '1 {object deleted in constructor} {TCL OO STILLBORN}',
    ],
    ['oo::class create A {constructor {} {return -code break}}; list [catch {A create a}] [info commands a]', '1 {}'],
    [
      `oo::class create Meta {superclass oo::class; method kind {} {return meta}}
       Meta create A {method m {} {return 1}}
       list [A kind] [[A new] m]`,
      'meta 1',
    ],
  ]);
});

describe('deleting', () => {
  cases([
    ['set o [oo::object new]; rename $o p; list [catch {$o destroy}] [p destroy]', '1 {}'],
    ['set o [oo::object create n::o]; namespace delete n; namespace eval n {proc o {} {return new}}; $o', 'new'],
    ['set o [oo::object create o]; interp create i; i eval {proc o {} {return other}}; i eval [list $o]', 'other'],
    ['set o [oo::object create o]; interp hide {} o; catch {$o destroy}', '1'],
    ['oo::class create A {destructor {return bye}}; A create a; list [a destroy] [info commands a]', 'bye {}'],
    [
      `oo::class create A {destructor {error bad}}; A create a
       list [catch {a destroy}] [info commands a] [lsearch -inline [split $errorInfo \\n] *(*]`,
      '1 {} {    (class "::A" destructor line 1)}',
    ],
    [
      `oo::class create A {variable v; constructor {} {set v 1}; destructor {lappend ::r [self] $v}}
       A create a; set ns [info object namespace a]; rename a {}
       list $r [namespace exists $ns]`,
      '{::a 1} 0',
    ],
    [
      `oo::class create A {destructor {lappend ::r [self]}}
       A create a; namespace delete [info object namespace a]
       list $r [info commands a]`,
      '::a {}',
    ],
    ['oo::class create A {destructor {lappend ::r [self]}}; A create n::a; namespace delete n; set r', '::n::a'],
    ['oo::class create A {destructor {lappend ::r [self]}}; A create a; proc a {} {}; set r', '::a'],
    ['oo::class create A {destructor {lappend ::r once; my destroy}}; [A new] destroy; set r', 'once'],
    [
      `oo::class create A {destructor {lappend ::r [self]}}
       oo::class create B {superclass A}; A create a1; B create b
       A create a2; A destroy; list $r [info commands B]`,
      '{::b ::a2 ::a1} {}',
    ],
    [
      `oo::class create M; oo::class create A {mixin M}
       oo::object create o; oo::objdefine o mixin M; M destroy
       list [info commands A] [info commands o]`,
      '{} {}',
    ],
    [
      `oo::class create M {destructor {set ::r ran}}
       oo::object create o; oo::objdefine o mixin M; o destroy
       list [info exists r] [info class instances M]`,
      '0 {}',
    ],
    ['oo::class create A {variable v; method m {} {set v 1; my destroy; set v}}; A create a; a m', '1'],
    [
      `oo::class create A {method m {} {}}
       oo::class create B {superclass A; method m {} {my destroy; next}}
       [B new] m`,
      'error: no next method implementation',
    ],
    ['oo::class create A {constructor {} {[self class] destroy}}; A new', 'error: object deleted in constructor'],
    ['oo::object create o; rename [info object namespace o]::my ::mine; o destroy; info commands mine', ''],
    [
      `oo::class create A {destructor {error late}}
       proc bgerror m {set ::r $m}; rename [A new] {}; update; set r`,
      'late',
    ],
    ['oo::class create A; oo::class destroy; list [info commands A] [info commands oo::object]', '{} {}'],
    ['oo::class create A; A create a; oo::object destroy; list [info commands a] [info commands oo::class]', '{} {}'],
  ]);
});

describe('pathological scripts', () => {
  test.each([
    [
      `oo::class create A; A create a
       oo::objdefine a {mixin A; class oo::object}
       A destroy; info commands a`,
      '',
    ],
    ['oo::class create A {constructor {} {A new}}; A new', 'error: too many nested evaluations (infinite loop?)'],
    ['oo::class create A {forward f my f}; [A new] f', 'error: too many nested evaluations (infinite loop?)'],
    [
      'oo::define oo::object deletemethod unknown; oo::object create o; o',
      'error: wrong # args: should be "o method ?arg ...?"',
    ],
  ])('%s', (script, result) => expect(outcome(script)).toBe(result));

  test('objects count towards the memory limit', () => {
    const tcl = new Tcl({ limits: { memory: 1 << 20 } });
    expect(() => tcl.eval('while 1 {oo::object new}')).toThrow('memory limit exceeded');
  });
});

test('the first object has the name that it has in tclsh', () => {
  expect(outcome('oo::class create A; A new')).toBe('::oo::Obj12');
});

describe('copying', () => {
  cases([
    [
      `oo::class create A {variable v w; constructor {} {set v 1; set w(k) 2; proc p {{a 3}} {return $a}}; method m {} {list [incr v] $w(k) [p]}}
       A create a; oo::copy a b; list [a m] [a m] [b m]`,
      '{2 2 3} {3 2 3} {2 2 3}',
    ],
    [
      `oo::object create o
       oo::objdefine o {method m {} {self}; unexport destroy}
       oo::copy o p; list [p m] [info object methods p -all]`,
      '::p m',
    ],
    ['oo::class create A {constructor {} {set ::r [self class]}}; oo::copy A B; A destroy; B new; set r', '::B'],
    [
      `oo::class create A {method <cloned> {from} {set ::r [list $from [self]]}}
       oo::copy [A create a] b ::home
       list $r [info object namespace b]`,
      '{::a ::b} ::home',
    ],
    [
      `oo::class create A {method <cloned> {from} {error no}}
       list [catch {oo::copy [A create a] b}] [info commands b] [lsearch -all -inline [split $errorInfo \\n] *(*]`,
      '1 {} {{    (class "::A" method "<cloned>" line 1)} {    (while performing post-copy callback)}}',
    ],
    ['oo::copy oo::object x ::oo', 'error: ::oo refers to an existing namespace'],
    ['oo::copy oo::class', 'error: may not clone the class of classes'],
  ]);
});
