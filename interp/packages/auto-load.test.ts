import { describe, expect, test } from 'vitest';
import { fileCases } from '../files/testing.js';
import { sandboxHost, Tcl } from '../index.js';
import { cases } from '../testing.js';

const LIBRARY = `put lib/a.tcl {
  incr ::loads
  package provide a 1.0
  proc top {} {return top}
  proc {odd $name} {} {return odd}
  namespace eval ns {namespace export inner; proc inner {} {upvar 1 x x; set x 1}}
}; lappend auto_path lib`;

describe('auto-loading', () => {
  fileCases([
    [`${LIBRARY}; auto_mkindex lib; list [top] [{odd $name}] $loads`, 'top odd 1'],
    [`${LIBRARY}; auto_mkindex lib; namespace eval ns {}; apply {{} {inner; set x} ::ns}`, '1'],
    [`${LIBRARY}; auto_mkindex lib; namespace eval ns {}; namespace import ns::*; info commands inner`, 'inner'],
    [`${LIBRARY}; auto_mkindex lib; top; auto_reset; list [info commands top] [top] $loads`, '{} top 2'],
    [`${LIBRARY}; auto_mkindex lib; set auto_noload 1; top`, 'error: invalid command name "top"'],
    [
      'put lib/a.tcl "proc a {} {return 1}\\n proc b {} {}"; auto_mkindex_old lib; lappend auto_path lib; list [a] [auto_load b]',
      '1 0',
    ],
    [
      'put lib/tclIndex nonsense; lappend auto_path lib; auto_load x',
      "error: lib/tclIndex isn't a proper Tcl index file",
    ],
    ['set auto_index(x) x; x', 'error: self-referential recursion in "unknown" for command "x"'],
    [`${LIBRARY}; pkg_mkIndex lib; list [package require a] [info exists loads]`, '1.0 1'],
    [
      'put p/a.tcl "set f \\[open [pwd]/log w]; puts \\$f a; after 0 {puts \\$f b; close \\$f}"; pkg_mkIndex p; update; get log',
      'a\n',
    ],
    [`${LIBRARY}; pkg_mkIndex -lazy lib; list [package require a] [info exists loads] [top]`, '1.0 0 top'],
    [
      'put app1/start.tcl {set started 1}; lappend auto_path .; tcl_findLibrary app 1 1.0 start.tcl APP_LIBRARY app_library; list $started [file tail $app_library]',
      '1 app1',
    ],
    [
      'put bin/tool; put bin/data; file attributes bin/tool -permissions +x; set env(PATH) no:bin; list [auto_execok tool] [auto_execok data]',
      'bin/tool {}',
    ],
  ]);

  cases([
    [
      'lmap {name space} {a :: a ::n ::a ::n b::a ::n :::b::::a ::} {auto_qualify $name $space}',
      'a {::n::a a} a {::n::b::a ::b::a} ::b::a',
    ],
    [
      'catch {nothing 1}; list $errorCode [lrange [split $errorInfo \\n] 1 2]',
      '{TCL LOOKUP COMMAND nothing} {{    while executing} {"nothing 1"}}',
    ],
    [
      'proc unknown [info args unknown] "incr ::calls; [info body unknown]"; list [tcl_endOfWord {a b} 0] $calls',
      '1 1',
    ],
    ['list [info commands history] [auto_load history] [info commands history]', '{} 1 history'],
    [
      'pkg::create -name a -version 1 -source f -source {g {x y}}',
      'package ifneeded a 1 [list source [file join $dir f]]\\n[list tclPkgSetup $dir a 1 {{g source {x y}}}]',
    ],
    ['set tcl_interactive 1; set auto_noexec 1; llen {a b}', '2'],
    ['set tcl_interactive 1; set auto_noexec 1; lre', 'error: ambiguous command name "lre": lrepeat lreplace lreverse'],
    ['set tcl_interactive 1; proc tclLog text {}; history add {list a}; history add x; list [!!] [^a^b]', 'a b'],
  ]);
});

describe('the library', () => {
  const EVENTS = 'foreach script {{set a 1} {list b} current} {history add $script}';
  cases([
    [`${EVENTS}; history`, '     1  set a 1\n     2  list b\n     3  current'],
    [
      `${EVENTS}; list [history event] [history event 1] [history event se] [history nextid]`,
      '{list b} {set a 1} {set a 1} 4',
    ],
    [`${EVENTS}; list [history redo 1] [history event 0]`, '1 {set a 1}'],
    [`${EVENTS}; history keep 2; history change x 2; history info 5`, '     2  x\n     3  current'],
    [`${EVENTS}; history event 9`, 'error: event "9" hasn\'t occured yet'],
    [`${EVENTS}; history clear; history add {expr 6 * 7} exec`, '42'],
    ['lmap at {0 2 3 6} {tcl_endOfWord "ab, cd." $at}', '2 6 6 -1'],
    [
      'lmap at {0 4 end} {list [tcl_startOfNextWord "ab, cd." $at] [tcl_startOfPreviousWord "ab, cd." $at]}',
      '{4 -1} {-1 0} {-1 4}',
    ],
    [
      'lmap at {0 3 6} {list [tcl_wordBreakAfter "ab, cd." $at] [tcl_wordBreakBefore "ab, cd." $at]}',
      '{2 -1} {4 2} {-1 6}',
    ],
    ['auto_load tcl_endOfWord; set tcl_wordchars {\\S}; set tcl_nonwordchars {\\s}; tcl_endOfWord "a,b c" 0', '3'],
    ['list [lindex [timerate {incr n} 1000 5] 2] $n', '5 5'],
    ['parray nothing', 'error: "nothing" isn\'t an array'],
  ]);

  test('parray aligns the elements that match', () => {
    let output = '';
    const tcl = new Tcl({ host: sandboxHost({ onOutput: (_, text) => (output += text) }) });
    tcl.eval('array set a {bcd 1 b {2 3} z 4}; parray a b*');
    expect(output).toBe('a(b)   = 2 3\na(bcd) = 1\n');
  });
});

describe('history that is gone', () =>
  cases([
    [
      'history keep 1; history add a; history add b; history keep 3; list [history event -1] [history event 1] [history info]',
      '{} {} {     2  b}',
    ],
    [
      'history keep 1; history add a; history add b; history keep 2; history event -2',
      'error: event "-2" is too far in the past',
    ],
  ]));
