import { describe, expect, test } from 'vitest';
import { Tcl } from '../tcl.js';
import { cases } from '../testing.js';

const CHILD = 'interp create c;';
const SAFE = 'interp create -safe c;';

describe('children', () => {
  cases([
    [
      'list [interp create] [interp create] [interp create {interp0 x}] [interp children interp0]',
      'interp0 interp1 {interp0 x} x',
    ],
    [`${CHILD} set v 1; c eval {info exists v}`, '0'],
    [`${CHILD} catch {c eval {error a b {C D}}}; list $errorCode [c eval {set errorCode}]`, '{C D} {C D}'],
    [`${CHILD} list [catch {c eval {return 1}}] [catch {c eval break}]`, '0 3'],
    [`${CHILD} interp create c`, 'error: interpreter named "c" already exists, cannot create'],
    [`${CHILD} rename c {}; interp exists c`, '0'],
    [
      `${CHILD} c alias quit interp delete c; c eval {quit; list}`,
      'error: attempt to call eval in deleted interpreter',
    ],
    [`${CHILD} c alias y yield; coroutine k c eval y`, 'error: cannot yield: C stack busy'],
    [`${CHILD} c recursionlimit 20; c eval {proc p {} p; p}`, 'error: too many nested evaluations (infinite loop?)'],
    [`${CHILD} interp limit c`, 'error: wrong # args: should be "interp limit path limitType ?-option value ...?"'],
    [`${CHILD} interp create d; c eval {set env(A) 1}; d eval {array get env A}`, 'A 1'],
    [`${CHILD} c alias a error no; catch {c eval a}; lindex [split $errorInfo \\n] 1`, '    invoked from within'],
    ['interp delete {}', 'error: cannot delete the current interpreter'],
  ]);
});

describe('aliases', () => {
  cases([
    [
      'interp alias {} pair {} list a; list [pair b] [interp alias {} pair] [interp target {} pair]',
      '{a b} {list a} {}',
    ],
    [`${CHILD} interp alias {} a c list; interp target {} a`, 'c'],
    ['proc p {a b} {}; interp alias {} q {} p 1; q', 'error: wrong # args: should be "q b"'],
    ['interp alias {} s {} set; apply {{} {s v 1; info locals}}', 'v'],
    [
      `${CHILD} c alias a list; c eval {rename a b}; list [c alias a list] [c alias a {}] [c eval {info commands b}]`,
      '::a {} {}',
    ],
    [`${CHILD} interp alias {} a c list; interp delete c; info commands a`, ''],
    ['interp alias {} a {} b; interp alias {} b {} a', 'error: cannot define or rename alias "b": would create a loop'],
    ['interp alias {} a {} b; catch {rename a b}; lmap n {a b} {info commands $n}', 'a {}'],
    [`${CHILD} c alias up down; proc down {} {c eval up}; down`, 'error: too many nested evaluations (infinite loop?)'],
  ]);
});

describe('hidden commands and safety', () => {
  cases([
    [`${CHILD} c hide list l; list [c hidden] [catch {c eval list}] [c invokehidden l a]`, 'l 1 a'],
    [`${CHILD} c hide list; c expose list l; c eval l a`, 'a'],
    [`${CHILD} c hide set; c invokehidden -namespace n set v 1; c eval {info vars n::*}`, '::n::v'],
    [
      `${SAFE} c eval {lmap n {cd encoding exec exit fconfigure file glob load open pwd socket source} {info commands $n}}`,
      '{} {} {} {} {} {} {} {} {} {} {} {}',
    ],
    [`${SAFE} c eval {tcl::file::exists .}`, 'error: not allowed to invoke subcommand exists of file'],
    [`${SAFE} c eval {list [info exists env] [interp issafe [interp create]]}`, '0 1'],
    [`${SAFE} c eval {puts a}`, 'error: can not find channel named "stdout"'],
    [
      `${SAFE} c eval {interp invokehidden {} pwd}`,
      'error: not allowed to invoke hidden commands from safe interpreter',
    ],
    [`${SAFE} c eval {interp expose {} pwd}`, 'error: permission denied: safe interpreter cannot expose commands'],
    [`${SAFE} c eval {interp marktrusted {}}`, 'error: permission denied: safe interpreter cannot mark trusted'],
    [`${SAFE} interp share {} stdout c; c eval {chan names}`, 'stdout'],
  ]);
});

describe('limits', () => {
  const soon =
    'set t [expr {[clock milliseconds] + 150}]; c limit time -seconds [expr {$t/1000}] -milliseconds [expr {$t%1000}];';
  cases([
    [
      `${CHILD} c limit commands -value 5000; c eval {while 1 {catch {while 1 {eval [list list]}}}}`,
      'error: command count limit exceeded',
    ],
    [`${CHILD} ${soon} c eval {after 20000}`, 'error: time limit exceeded'],
    [`${CHILD} ${soon} catch {c eval {vwait forever}}`, '1'],
    [`${CHILD} ${soon} c eval {catch {while 1 {}}}`, 'error: time limit exceeded'],
    [`${CHILD} ${soon} catch {c eval {while 1 {}}}; c limit time -seconds {}; c eval list free`, 'free'],
    [
      `${CHILD} c limit commands -value 0 -command {incr n; c limit commands -value {}}; list [c eval {eval [list list a]}] $n`,
      'a 1',
    ],
    [
      `${CHILD} c limit time -seconds 5 -milliseconds 1500; c limit time`,
      '-command {} -granularity 10 -milliseconds 500 -seconds 6',
    ],
    [`${CHILD} after 1 {interp cancel c}; c eval {after 60000 {set v 1}; vwait v}`, 'error: eval canceled'],
    [`${CHILD} c limit commands -granularity 0`, 'error: granularity must be at least 1'],
    [`${CHILD} c alias stop interp cancel c; c eval {catch {stop; while 1 {list}} m; set m}`, 'eval canceled'],
    [
      `${CHILD} c alias stop interp cancel -unwind c why; list [catch {c eval {catch stop; list on}} m] $m [c eval list again]`,
      '1 why again',
    ],
  ]);

  test('the memory limit bounds the recursion limit', () => {
    const tcl = new Tcl({ limits: { memory: 4 << 20 } });
    expect(() => tcl.eval('interp recursionlimit {} 1000000000; proc p {} p; p')).toThrow('too many nested');
  });

  test.each([
    ['catch {[interp create] eval {while 1 {}}}', 'step'],
    ['while 1 {interp create}', 'memory'],
  ])("%s spends the parent's budget", (script, limit) => {
    expect(() => new Tcl({ limits: { steps: 1e5, memory: 1 << 20 } }).eval(script)).toThrow(`${limit} limit exceeded`);
  });
});

describe('what a child is told, and tells', () =>
  cases([
    [
      'interp create c; c hide llength; catch {c invokehidden llength}; set errorInfo',
      'wrong # args: should be "llength list"\n    while executing\n"llength"\n    invoked from within\n"c invokehidden llength"',
    ],
    [
      'proc p {} {error no}; interp hide {} p; catch {interp invokehidden {} -namespace n p}; set errorInfo',
      'no\n    while executing\n"error no"\n    (procedure "p" line 1)\n    invoked from within\n"p"\n    invoked from within\n"interp invokehidden {} -namespace n p"',
    ],
    [
      'namespace eval n {namespace export p; proc p {a b} {}}; namespace import n::p; interp alias {} q {} p 1; q',
      'error: wrong # args: should be "p a b"',
    ],
    [
      'interp create -safe c; c alias note set ::seen; c eval {proc bgerror m {note $m}; after 0 {error late}}; c hide bgerror; update; set seen',
      'late',
    ],
    [
      'set env(TCL_PKG_PREFER_LATEST) 1; interp create c; unset env(TCL_PKG_PREFER_LATEST); list [package prefer] [c eval package prefer]',
      'stable latest',
    ],
    [
      'set env(TCLLIBPATH) /a; set env(TCL8_6_TM_PATH) /b; interp create c; set r [c eval {list [expr {"/a" in $auto_path}] [expr {"/b" in [tcl::tm::path list]}]}]; array unset env TCL*PATH; set r',
      '1 1',
    ],
  ]));
