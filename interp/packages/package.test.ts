import { describe, expect, test } from 'vitest';
import { fileCases } from '../files/testing.js';
import { Mount, sandboxHost, Tcl } from '../index.js';
import { cases, outcome } from '../testing.js';

const OFFERS = 'foreach v {1.0 1.2 1.3b1 2.0a1} {package ifneeded p $v [list package provide p $v]}';

describe('versions', () => {
  cases([
    ['lmap {a b} {1.10 1.9  1.0 1  1.0b2 1.0  1a9 1b0  01 1} {package vcompare $a $b}', '1 0 -1 -1 0'],
    ['package vcompare 1.99999999999999999999 1.99999999999999999998', '1'],
    ['lmap need {1 1.5 1.6 0 0- 1-1.5 1-2 1.5-1.5} {package vsatisfies 1.5 $need}', '1 1 0 0 1 0 1 1'],
    ['list [package vsatisfies 2a0 2] [package vsatisfies 2a0 1-2] [package vsatisfies 3 1 3]', '1 0 1'],
    ['package vcompare 1a1b1 1', 'error: expected version number but got "1a1b1"'],
    ['package vsatisfies 1 1-2-3', 'error: expected versionMin-versionMax but got "1-2-3"'],
  ]);
});

describe('package require', () => {
  cases([
    ['lmap name {Tcl TclOO zlib tcl::tommath} {package require $name}', '8.6.13 1.1.0 2.0.1 8.6.13'],
    [`${OFFERS}; package require p`, '1.2'],
    [`${OFFERS}; package require p 2`, '2.0a1'],
    [`${OFFERS}; package require -exact p 1.0`, '1.0'],
    [`${OFFERS}; package prefer latest; list [package prefer stable] [package require p 1]`, 'latest 1.3b1'],
    [`${OFFERS}; package require -exact p 3`, "error: can't find package p exactly 3"],
    [`${OFFERS}; package present p 1.0`, 'error: package p 1.0 is not present'],
    [`${OFFERS}; package forget p; list [package versions p] [expr {"p" in [package names]}]`, '{} 0'],
    ['package require Tcl 9 7-8', 'error: version conflict for package "Tcl": have 8.6.13, need 9 7-8'],
    ['package provide p 1; package provide p 2', 'error: conflicting versions provided for package "p": 1, then 2'],
    [
      'package ifneeded p 1 {}; package require p',
      'error: attempt to provide package p 1 failed: no version of package p provided',
    ],
    [
      'package ifneeded p 1 {package provide p 2}; package require p',
      'error: attempt to provide package p 1 failed: package p 2 provided instead',
    ],
    [
      'package ifneeded p 1 break; package require p',
      'error: attempt to provide package p 1 failed: bad return code: 3',
    ],
    [
      'package ifneeded p 1 {package require p 1}; package require p',
      'error: circular package dependency: attempt to provide p 1 requires p 1',
    ],
    [
      'package ifneeded p 1 {package provide p 1; error x}; catch {package require p}; list [package provide p] [lindex [split $errorInfo \\n] 3]',
      '{} {    ("package ifneeded p 1" script)}',
    ],
    ['package ifneeded p 1 {package provide p [set v 1]}; apply {{} {package require p}}; set v', '1'],
    [
      'package unknown {lappend asked}; catch {package require p}; catch {package require -exact q 1}; set asked',
      'p 0- q 1-1',
    ],
    ['package ifneeded p 1 {package provide p [yield]}; coroutine c package require p; c 1', '1'],
  ]);
});

describe('indexes and modules', () => {
  const index = (
    folder,
    value,
  ) => `put ${folder}/pkgIndex.tcl {package ifneeded p 1 [list source [file join $dir p.tcl]]}
    put ${folder}/p.tcl {package provide p 1; set ::from ${value}}`;
  fileCases([
    [`${index('a/p', 'a')}; ${index('b', 'b')}; lappend auto_path a b; package require p; set from`, 'a'],
    [
      `${index('deep/er/p', 'x')}; put top/pkgIndex.tcl {lappend auto_path deep/er}; lappend auto_path top; package require p`,
      '1',
    ],
    [
      'put pkgIndex.tcl {if {$::on} {package ifneeded p 1 {package provide p 1}}}; lappend auto_path .; set on 0; catch {package require p}; set on 1; package require p',
      '1',
    ],
    [
      'put pkgIndex.tcl {package ifneeded p 1 x; error no}; proc tclLog text {set ::log $text}; lappend auto_path .; catch {package require q}; list $log [package versions p]',
      '{error reading package index file ./pkgIndex.tcl: no} 1',
    ],
    [
      'put m/a/b-1.2.tm {set file [info script]}; put m/a/b-1x.tm; tcl::tm::path add m; list [package require a::b] $file',
      '1.2 m/a/b-1.2.tm',
    ],
    ['put tcl8/8.5/p-2.tm; tcl::tm::roots .; package require p', '2'],
    ['tcl::tm::path add /x /y; tcl::tm::path remove /y; lindex [tcl::tm::path list] 0', '/x'],
    ['tcl::tm::path add /x /x/y', 'error: /x/y is subdirectory of existing module path /x.'],
  ]);

  const mounts = {
    '/lib': Mount.snapshot([
      [
        'p/pkgIndex.tcl',
        'if {![package vsatisfies [package provide Tcl] 8.5]} return\npackage ifneeded p 1 [list package provide p 1]',
      ],
      ['q/pkgIndex.tcl', 'if {[package provide p] ne ""} {package ifneeded q 1 {package provide q 1}}'],
      ['tcl8/m-2.tm', ''],
      ['n-3.tm', ''],
    ]),
  };
  const withLibrary = () => new Tcl({ host: sandboxHost({ mounts }), libraries: ['/lib'] });

  test('a library folder offers packages and modules, to children too', () => {
    expect(withLibrary().eval('lmap name {p m n} {package require $name}')).toBe('1 2 3');
    expect(withLibrary().eval('[interp create] eval {lmap name {p m} {package require $name}}')).toBe('1 2');
  });

  test('under Tcl 9 it offers those that ask for Tcl 8 too', () => {
    const tcl = new Tcl({ host: sandboxHost({ mounts }), libraries: ['/lib'], version: '9.0' });
    expect(tcl.eval('list [package require p] [package require m] [package require Tcl 8.5] $tcl_version')).toMatch(
      /^1 2 9\.0\.\d+ 9\.0$/,
    );
  });

  test('one interpreter does not see what an index made of the state of another', () => {
    expect(outcome('package require p; package require q', withLibrary())).toBe('1');
    expect(outcome('package require q', withLibrary())).toBe("error: can't find package q");
  });

  test('a script that wraps package sees what an index does', () => {
    const spy =
      'rename package real; proc package args {lappend ::seen [lindex $args 0]; uplevel 1 [list real {*}$args]}';
    expect(withLibrary().eval(`${spy}; package require p; set seen`)).toContain('ifneeded');
  });
});

describe('source', () => {
  fileCases([
    ['put a {set x [info script]; return done; error no}; list [source a] $x [info script]', 'done a {}'],
    ['put a {set x 1}; apply {{} {source a; list $x [info exists ::x]}}', '1 0'],
    ['put a "\\xef\\xbb\\xbfset x {\\xc3\\xa9\\r\\n}\\x1aerror no"; source -encoding utf-8 a', 'é\n'],
    ['put a "set x \\xe9"; source -encoding iso8859-1 a', 'é'],
    [
      'put a "\\nerror no"; catch {source a}; lrange [split $errorInfo \\n] 2 3',
      '{"error no"} {    (file "a" line 2)}',
    ],
    ['put a {return -code break}; catch {source a}', '3'],
    ['source no', 'error: couldn\'t read file "no": no such file or directory'],
    ['source .', 'error: couldn\'t read file ".": illegal operation on a directory'],
  ]);
});

describe('variables', () => {
  cases([
    ['list $tcl_version $tcl_patchLevel $tcl_interactive $tcl_platform(platform)', '8.6 8.6.13 0 unix'],
    ['set tcl_precision 3; try {format <%s> [expr {1 / 3.}]} finally {set tcl_precision 0}', '<0.333>'],
    [
      'unset -nocomplain tcl_precision; catch {set tcl_precision 18} message; list $message $tcl_precision',
      '{can\'t set "tcl_precision": improper value for precision} 0',
    ],
    ['set env(GREETING) hi; [interp create] eval {set env(GREETING)}', 'hi'],
    [
      '[interp create -safe] eval {list [info exists env] [info exists tcl_platform(user)] [info commands unknown] [package unknown]}',
      '0 0 {} {}',
    ],
    ['list [tcl::pkgconfig get debug] [llength [tcl::pkgconfig list]]', '0 18'],
  ]);
});

describe('what is left out', () => {
  test.each([
    ['load x.so', 'load'],
    ['unload x.so', 'unload'],
    ['dde services {} {}', 'dde'],
    ['package require registry', 'registry'],
    ['memory info', 'memory'],
  ])('%s says so', (script, name) => {
    const error = { message: expect.stringContaining(`"${name}" is left out`), errorCode: ['TCLMAN', 'NEEDS', name] };
    expect(() => new Tcl().eval(script)).toThrow(expect.objectContaining(error));
  });

  cases([['info commands memory', '']]);
});
