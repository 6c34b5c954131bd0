import { describe } from 'vitest';
import { cases } from '../testing.js';

describe('private methods and variables', () => {
  cases([
    ['oo::class create A {private method P {} {return p}; method m {} {my P}}; [A new] m', 'p'],
    [
      'oo::class create A {private method p {} {}; method m {} {}}; [A new] p',
      'error: unknown method "p": must be destroy or m',
    ],
    [
      'oo::class create A {private method p {} {}}; oo::class create B {superclass A; method m {} {my p}}; [B new] m',
      'error: unknown method "p": must be <cloned>, destroy, eval, m, unknown, variable or varname',
    ],
    [
      'oo::class create A {private method p {} {return A}; method m {} {my p}}; oo::class create B {superclass A; method p {} {return B}}; B create b; list [b m] [b p]',
      'A B',
    ],
    ['oo::class create A {private method p {} {self}; method m {o} {$o p}}; A create a; A create b; a m b', '::b'],
    [
      'oo::class create A {private method p {} {}; method m {} {my x}}; [A new] m',
      'error: unknown method "x": must be <cloned>, destroy, eval, m, p, unknown, variable or varname',
    ],
    [
      'oo::class create A {method p {} {return A}}; oo::class create B {superclass A; private method p {} {list [self call] [next]}; method m {} {my p}}; B create b; list [b m] [b p]',
      '{{{{private p ::B method} {method p ::A method}} 0} A} A',
    ],
    [
      'oo::object create o; oo::objdefine o {private {method p {} {return p}; forward f list f}; method m {} {list [my p] [my f]}}; o m',
      'p f',
    ],
    [
      'oo::class create A {method a -unexport {} {}; method B -export {} {}; method c -private {} {}}; lmap s {public unexported private} {info class methods A -scope $s}',
      'B a c',
    ],
    [
      'oo::class create A {method a -unexport {} {}; method c -private {} {}}; list [info class methods A -private] [info class methods A -all -private]',
      'a {<cloned> a destroy eval unknown variable varname}',
    ],
    ['oo::class create A {method a -x {} {}}', 'error: bad export flag "-x": must be -export, -private, or -unexport'],
    ['oo::class create A {method a}', 'error: wrong # args: should be "method name ?option? args body"'],
    ['oo::class create A {private method p {} {}; export p}; info class methods A', 'p'],
    [
      'oo::class create A; info class methods A -scope x',
      'error: bad scope "x": must be private, public, or unexported',
    ],
    [
      'oo::class create A; info class methods A -x',
      'error: bad option "-x": must be -all, -localprivate, -private, or -scope',
    ],
    [
      'oo::class create A {private variable x; method s {} {set x A}; method g {} {set x}}; oo::class create B {superclass A; variable x; method t {} {set x B}}; B create b; b s; b t; b g',
      'A',
    ],
    [
      'oo::class create A {private variable x; constructor {} {set x 1}}; A create a; string equal [info object vars a] [list "[info object creationid A] : x"]',
      '1',
    ],
    [
      'oo::class create A {private variable x; method m {} {set x 1; my variable x; list $x [set [my varname x]] [info vars]}}; [A new] m',
      '1 1 x',
    ],
    [
      'oo::class create A {variable a; private variable b c}; list [info class variables A] [info class variables A -private]',
      'a {b c}',
    ],
    ['oo::class create A {lappend ::r [private]; private {lappend ::r [private] [self]}}; set r', '0 1 ::A'],
    [
      'oo::class create A {private self method p {} {return p}; self method m {} {my p}}; list [A m] [catch {A p}]',
      'p 1',
    ],
    ['oo::object create o; oo::objdefine o self', '::o'],
    [
      'catch {oo::class create A {private {error no}}}; set errorInfo',
      'no\n    while executing\n"error no"\n    (in definition script for class "::A" line 1)\n    invoked from within\n"private {error no}"\n    (in definition script for class "::A" line 1)\n    invoked from within\n"oo::class create A {private {error no}}"',
    ],
  ]);
});

describe('class methods and helpers', () => {
  cases([
    [
      'oo::class create A {classmethod who {x} {list [self] $x}}; oo::class create B {superclass A}; list [A who 1] [B who 2] [[B new] who 3]',
      '{::A 1} {::B 2} {::B 3}',
    ],
    [
      'oo::class create A {classmethod a {} {return a}}; oo::class create B {superclass A; classmethod a {} {list b [next]}}; B a',
      'b a',
    ],
    ['oo::class create A {self method a {} {self}; classmethod a}; [A new] a', '::A'],
    [
      'oo::class create A {classmethod a {} {}}; list [info class methods A] [info class forward A a] [info object methods A]',
      'a {myclass a} {}',
    ],
    ['oo::class create A {classmethod a {x} {}}; A a', 'error: wrong # args: should be "A a x"'],
    ['oo::class create A {classmethod a {}}', 'error: wrong # args: should be "classmethod name ?args body?"'],
    ['oo::class create A {classmethod a {} {self}}; oo::copy A B; B a', '::B'],
    [
      'oo::class create A {initialise {variable n 5; set local 1}; method m {} {classvariable n; incr n}}; [A new] m; list [[A new] m] [info object vars A]',
      '7 n',
    ],
    [
      'oo::class create A {method m {} {classvariable a::b}}; [A new] m',
      'error: bad variable name "a::b": can\'t create a local variable with a namespace separator in it',
    ],
    [
      'oo::class create A {method m {} {classvariable a(b)}}; [A new] m',
      'error: bad variable name "a(b)": can\'t create a scalar variable that looks like an array element',
    ],
    ['oo::class create A {method m {} {callback P 1}; method P {a b} {list $a $b}}; {*}[[A new] m] 2', '1 2'],
    ['oo::class create A {method m {} {string equal [mymethod x y] [list [self namespace]::my x y]}}; [A new] m', '1'],
    ['oo::class create A {method m {} {link P {q P}; list [P 1] [q 2]}; method P {a} {set a}}; [A new] m', '1 2'],
    [
      'oo::class create A {constructor {} {link {::q P}}; method P {} {return p}}; A create a; list [q] [a destroy] [info commands q]',
      'p {} {}',
    ],
    [
      'oo::class create A {method m {} {link {a b c}}}; [A new] m',
      'error: bad link description; must only have one or two elements',
    ],
    ['oo::class create A {self method P {} {self}; method m {} {myclass P}}; [A new] m', '::A'],
  ]);
});

describe('oo::abstract and oo::singleton', () => {
  cases([
    [
      'oo::abstract create A {method m {} {return m}}; oo::class create B {superclass A}; list [catch {A new} m] $m [[B new] m]',
      '1 {unknown method "new": must be destroy} m',
    ],
    ['oo::singleton create S; expr {[S new] eq [S new]}', '1'],
    ['oo::singleton create S; S create s', 'error: unknown method "create": must be destroy or new'],
    [
      'oo::singleton create S; catch {[S new] destroy} m o; list $m [dict get $o -errorcode]',
      '{may not destroy a singleton object} {TCL OO SINGLETON}',
    ],
    ['oo::singleton create S; oo::copy [S new]', 'error: may not clone a singleton object'],
    ['oo::singleton create S; set a [S new]; rename $a {}; info object isa object [S new]', '1'],
  ]);
});

describe('oo::configurable', () => {
  cases([
    [
      'oo::configurable create P {property x y; constructor args {my configure -x 0 -y 0 {*}$args}}; [P new -x 3] configure',
      '-x 3 -y 0',
    ],
    ['oo::configurable create P {property alpha beta}; P create p; p configure -a 1; p configure -al', '1'],
    [
      'oo::configurable create P {property x y z}; catch {[P new] configure -q} m o; list $m [dict get $o -errorcode]',
      '{bad property "-q": must be -x, -y, or -z} {TCL LOOKUP INDEX property -q}',
    ],
    [
      'oo::configurable create P {property ab ac}; [P new] configure -a',
      'error: ambiguous property "-a": must be -ab or -ac',
    ],
    ['oo::configurable create P; [P new] configure -a', 'error: bad property "-a": no valid options'],
    [
      'oo::configurable create P {property x}; P create p; p configure -x 1 -x',
      'error: wrong # args: should be "p configure ?-option value ...?"',
    ],
    [
      'oo::configurable create P {property x -kind readable -get {return 1} y -kind writable}; P create p; list [p configure] [catch {p configure -x 1} m] $m [catch {p configure -y} m] $m',
      '{-x 1} 1 {property "-x" is read only} 1 {property "-y" is write only}',
    ],
    [
      'oo::configurable create P {variable x; property x -set {set x [expr {$value * 2}]}}; P create p; list [p configure -x 2] [p configure -x]',
      '{} 4',
    ],
    [
      'oo::configurable create P {property x -get {return -code break}}; [P new] configure -x',
      'error: property getter for -x did a break',
    ],
    ['oo::configurable create P {property -x}', 'error: bad property name "-x": must not begin with -'],
    ['oo::configurable create P {property {a b}}', 'error: bad property name "a b": must be a simple word'],
    [
      'oo::configurable create P {property a::b}',
      'error: bad property name "a::b": must not contain namespace separators',
    ],
    ['oo::configurable create P {property a(b)}', 'error: bad property name "a(b)": must not contain parentheses'],
    ['oo::configurable create P {property x -kind}', 'error: missing kind value to go with -kind option'],
    ['oo::configurable create P {property x -get}', 'error: missing body to go with -get option'],
    ['oo::configurable create P {property x -kind y}', 'error: bad kind "y": must be readable, readwrite, or writable'],
    ['oo::configurable create P {property x -y z}', 'error: bad option "-y": must be -get, -kind, or -set'],
    ['oo::class create P {property x}', 'error: invalid command name "property"'],
    [
      'oo::configurable create P {property y x -kind readable}; oo::configurable create Q {superclass P; property z}; list [info class properties Q] [info class properties Q -all] [info class properties Q -all -writable] [info class properties P]',
      '-z {-x -y -z} {-y -z} {-x -y}',
    ],
    [
      'oo::configurable create P {property x}; P create p; oo::objdefine p property c; list [info object properties p] [info object properties p -all]',
      '-c {-c -x}',
    ],
    [
      'oo::configurable create P {property x; property x -kind readable}; list [info class properties P -writable] [lsort [info class methods P -private]] [info class mixins P]',
      '{} {<ReadProp-x> <WriteProp-x>} ::oo::configuresupport::configurable',
    ],
    ['oo::class create P {::oo::configuresupport::readableproperties -set -a -b}; info class properties P', '-a -b'],
    ['oo::class create P; info class properties P -x', 'error: bad option "-x": must be -all, -readable, or -writable'],
  ]);
});

describe('definition namespaces', () => {
  cases([
    [
      'namespace eval d {proc hello {} {return hi}; namespace path ::oo::define}; oo::class create M {superclass oo::class; definitionnamespace ::d}; M create A; list [oo::define A hello] [info class definitionnamespace M]',
      'hi ::d',
    ],
    [
      'namespace eval d {proc hello {} {return hi}}; oo::class create A {definitionnamespace -instance ::d}; oo::objdefine [A new] hello',
      'hi',
    ],
    [
      'list [info class definitionnamespace oo::class] [info class definitionnamespace oo::object -instance] [info class definitionnamespace oo::configurable]',
      '::oo::define ::oo::objdefine ::oo::configuresupport::configurableclass',
    ],
    ['oo::class create A {definitionnamespace nowhere}', 'error: namespace "nowhere" not found in "::"'],
    ['oo::class create A {definitionnamespace -x ::}', 'error: bad kind "-x": must be -class or -instance'],
  ]);
});

describe('slots and identity', () => {
  cases([
    [
      'oo::class create A {variable a b; variable -prepend c; variable -remove a; variable -appendifnew b d}; info class variables A',
      'c b d',
    ],
    [
      'oo::class create M; oo::class create N; oo::class create A {mixin M N; mixin -remove M}; info class mixins A',
      '::N',
    ],
    [
      'oo::class create A {variable -x}',
      'error: unknown method "-x": must be -append, -appendifnew, -clear, -prepend, -remove or -set',
    ],
    ['expr {[info object creationid [oo::object new]] < [info object creationid [oo::object new]]}', '1'],
    [
      'oo::class create A {private variable x; private method p {} {set x}; method m {} {set x 1; my p}}; oo::copy A B; [B new] m',
      '1',
    ],
  ]);
});
