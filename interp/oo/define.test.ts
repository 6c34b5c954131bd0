import { describe } from 'vitest';
import { cases } from '../testing.js';

describe('definition scripts', () => {
  cases([
    ['catch {oo::class create A {meth}}; lindex [split $errorInfo \\n] 2', '"method"'],
    ['oo::class create A; oo::define A meth m {} {return 1}; oo::define A {forw f my m}; [A new] f', '1'],
    ['oo::class create A {de x}', 'error: invalid command name "de"'],
    [
      'oo::class create A; oo::define A method m',
      'error: wrong # args: should be "oo::define A method name args body"',
    ],
    [
      `oo::class create A {self method make {} {return made}; self {method other {} {return other}}}
       list [A make] [A other]`,
      'made other',
    ],
    [
      `oo::class create A; catch {oo::define A "\\nself {error x}"}
       lsearch -all -inline [split $errorInfo \\n] *(*`,
      '{    (in definition script for class object "::A" line 1)} {    (in definition script for class "::A" line 2)}',
    ],
    ['oo::object create o; oo::define o {}', 'error: o does not refer to a class'],
    ['oo::objdefine nothing {}', 'error: nothing does not refer to an object'],
    [
      'oo::define::method m {} {}',
      'error: this command may only be called from within the context of an ::oo::define or ::oo::objdefine command',
    ],
    ['oo::object create o; oo::objdefine o {::oo::define::method m {} {}}', 'error: attempt to misuse API'],
    [
      'oo::class create A {A destroy; method m {} {}}',
      'error: this command cannot be called when the object has been deleted',
    ],
    [
      `proc oo::define::getter {name} {uplevel 1 [list method $name {} [list return $name]]}
       oo::class create A {getter x}; [A new] x`,
      'x',
    ],
    [
      'namespace eval n {oo::class create A; oo::class create B {superclass A}}; info class superclasses n::B',
      '::n::A',
    ],
    ['oo::class create A {method m {{}} {}}', 'error: argument with no name'],
  ]);
});

describe('methods', () => {
  cases([
    ['oo::class create A {method a {} {self method}; renamemethod a B}; [A new] B', 'B'],
    [
      `oo::class create A {method a {} {}; method b {} {}}
       lmap d {{renamemethod a b} {renamemethod a a} {renamemethod x y} {deletemethod x}} {catch {oo::define A $d} m; list $m $errorCode}`,
      '{{method called b already exists} {TCL OO RENAME_OVER}} {{cannot rename method to itself} {TCL OO RENAME_TO_SELF}} {{method x does not exist} {TCL LOOKUP METHOD x}} {{method x does not exist} {TCL LOOKUP METHOD x}}',
    ],
    ['oo::class create A {method a {} {}; method b {} {}; deletemethod a b}; info class methods A', ''],
    ['oo::class create A {unexport m; method m {} {return 1}}; [A new] m', '1'],
    ['oo::class create A {constructor {} {error x}; constructor {} {}}; A create a', '::a'],
  ]);
});

describe('classes', () => {
  cases([
    [
      `oo::class create A {method m {} {return A}}
       oo::class create B {method m {} {return B}}; A create o; o m
       oo::objdefine o class B; A destroy; o m`,
      'B',
    ],
    ['oo::object create o; oo::objdefine o class oo::class; o create i', '::i'],
    [
      `oo::class create A; A create a
       oo::objdefine A class oo::object
       list [info commands a] [info object isa class A]`,
      '{} 0',
    ],
    ['oo::class create A; oo::objdefine A class A', 'error: may not change classes into an instance of themselves'],
    ['oo::objdefine oo::class class oo::object', 'error: may not modify the class of the class of classes'],
    [
      `oo::class create A; oo::class create B {superclass A}
       lmap d {{superclass B} {superclass oo::class oo::class} {mixin B} {mixin oo::define::mixin} {superclass oo::define::mixin}} {catch {oo::define A $d} m; list $m $errorCode}`,
      '{{attempt to form circular dependency graph} {TCL OO CIRCULARITY}} {{class should only be a direct superclass once} {TCL OO REPETITIOUS}} {{may not mix a class into itself} {TCL OO SELF_MIXIN}} {{may only mix in classes} {TCL LOOKUP CLASS oo::define::mixin}} {{only a class can be a superclass} {TCL LOOKUP CLASS oo::define::mixin}}',
    ],
    [
      `oo::class create A {superclass oo::class; superclass}
       oo::class create B {superclass}
       list [info class superclasses A] [info class superclasses B]`,
      '::oo::class ::oo::object',
    ],
    ['oo::define oo::object superclass oo::class', 'error: may not modify the superclass of the root object'],
  ]);
});

describe('slots', () => {
  cases([
    ['oo::class create A {variable a b; variable c a}; info class variables A', 'a b c'],
    ['oo::class create A {filter a; filter -set b; filter -append c}; info class filters A', 'b c'],
    [
      `oo::class create M; oo::class create N
       oo::class create A {mixin M; mixin N; mixin -append M}
       info class mixins A`,
      '::N ::M',
    ],
    ['oo::class create A {variable a; variable -clear}; info class variables A', ''],
    ['oo::class create A {variable -sort}', 'error: unknown method "-sort": must be -append, -clear or -set'],
    [
      'oo::class create A; lmap n {a::b a(b)} {catch {oo::define A variable $n} m; set m}',
      '{invalid declared variable name "a::b": must not contain namespace separators} {invalid declared variable name "a(b)": must not refer to an array element}',
    ],
    [
      `oo::class create S {superclass oo::Slot; variable v; method Get {} {return $v}; method Set l {set v $l}}
       S create s; s -set a; s b; s destroy`,
      'a b destroy',
    ],
    ['oo::Slot create s; s a', 'error: unimplemented'],
  ]);
});
