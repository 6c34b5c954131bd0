import { describe } from 'vitest';
import { cases } from '../testing.js';

describe('objects', () => {
  cases([
    [
      `oo::class create A; oo::class create B {superclass A}
       B create b
       list [info object class b] [info object class b A] [info object class b oo::class]`,
      '::B 1 0',
    ],
    [
      `oo::class create M; oo::object create o
       oo::objdefine o mixin M
       list [info object isa mixin o M] [info object isa typeof o M] [info object class o M] [info object mixins o]`,
      '1 0 1 ::M',
    ],
    [
      `oo::class create A
       lmap c {object class metaclass} {lmap o {nothing set A oo::class} {info object isa $c $o}}`,
      '{0 0 1 1} {0 0 1 1} {0 0 0 1}',
    ],
    ['info object isa ty a', 'error: wrong # args: should be "info object isa typeof objName className"'],
    ['info object isa what a', 'error: bad category "what": must be class, metaclass, mixin, object, or typeof'],
    [
      `namespace eval n {oo::object create o; namespace export o}
       namespace import n::o; info object isa object o`,
      '1',
    ],
    [
      `oo::object create o
       oo::objdefine o {method a {} {}; method B {} {}; forward c list}
       list [info object methods o] [info object methods o -private] [info object methods o -all] [info object methods o -all -private]`,
      '{a c} {a B c} {a c destroy} {<cloned> B a c destroy eval unknown variable varname}',
    ],
    [
      `oo::object create o
       oo::objdefine o {method m {a {b {1 2}} args} {body}; forward f list 1}
       list [info object definition o m] [info object forward o f] [info object methodtype o m] [info object methodtype o f]`,
      '{{a {b {1 2}} args} body} {list 1} method forward',
    ],
    [
      `oo::object create o
       oo::objdefine o {method m {} {}; forward f list}
       lmap q {{definition o f} {forward o m} {methodtype o x}} {catch {info object {*}$q} m; list $m $errorCode}`,
      '{{definition not available for this kind of method} {TCL LOOKUP METHOD f}} {{prefix argument list not available for this kind of method} {TCL LOOKUP METHOD m}} {{unknown method "x"} {TCL LOOKUP METHOD x}}',
    ],
    [
      `oo::object create o
       namespace eval [info object namespace o] {variable a 1 ab 2 c}
       list [lsort [info object vars o]] [info object vars o ?b]`,
      '{a ab} ab',
    ],
    [
      'oo::object create o; list [info object filters o] [info object variables o] [info object call o x]',
      '{} {} {{unknown unknown ::oo::object {core method: "unknown"}}}',
    ],
    ['info object class set', 'error: set does not refer to an object'],
    [
      'info object nothing',
      'error: unknown or ambiguous subcommand "nothing": must be call, class, definition, filters, forward, isa, methods, methodtype, mixins, namespace, variables, or vars',
    ],
  ]);
});

describe('classes', () => {
  cases([
    [
      `oo::class create A {constructor {a {b 1}} {c}; destructor {d}}
       list [info class constructor A] [info class destructor A] [info class constructor oo::object]`,
      '{{a {b 1}} c} d {}',
    ],
    ['info class constructor oo::class', 'error: definition not available for this kind of method'],
    [
      'oo::class create A; A create z; A create b; list [info class instances A] [info class instances A *b]',
      '{::z ::b} ::b',
    ],
    [
      `oo::class create A; oo::class create B {mixin A}
       oo::class create C {superclass A}
       list [info class subclasses A] [info class subclasses A *B]`,
      '{::C ::B} ::B',
    ],
    [
      'oo::class create A {foreach m {one two three four five six} {method $m {} {}}}; info class methods A',
      'six four three five two one',
    ],
    [
      `oo::class create A {method a {} {}; method b {} {}}
       oo::class create B {superclass A; unexport a}
       list [info class methods B -all] [info class methods B -private]`,
      '{b destroy} {}',
    ],
    [
      `oo::class create A {method m {} {}; method F {} {}; filter F}
       oo::class create B {superclass A; forward m x}
       info class call B m`,
      '{filter F ::A method} {method m ::B forward} {method m ::A method}',
    ],
    ['info class methodtype oo::object destroy', 'core method: "destroy"'],
    ['oo::object create o; info class methods o', 'error: "o" is not a class'],
    [
      'oo::class create A {method m {} {dict remove [info frame 0] type line file}}; [A new] m',
      'cmd {info frame 0} method m class ::A level 0',
    ],
  ]);
});
