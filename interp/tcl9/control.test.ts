import { describe } from 'vitest';
import { cases } from './testing.js';

describe('coroinject and coroprobe', () => {
  cases([
    [
      'proc g {} {set x 1; while 1 {lappend ::log [yield]}}; coroutine c g; list [coroprobe c set x] [coroprobe c info coroutine] [coroprobe c info level]',
      '1 ::c 1',
    ],
    ['proc g {} {set x 1; yield; set x}; coroutine c g; coroprobe c set x 5; c', '5'],
    ['proc g {} {yield; return end}; coroutine c g; list [catch {coroprobe c error no} m] $m [c]', '1 no end'],
    [
      'proc g {} {yield}; coroutine c g; catch {coroprobe c error no}; set errorInfo',
      'no\n    while executing\n"error no"\n    (injected coroutine probe command)\n    invoked from within\n"coroprobe c error no"',
    ],
    ['proc g {} {yield}; coroutine c g; coroinject c list; c a', 'yield a'],
    ['proc g {} {yieldto list}; coroutine c g; coroinject c list; c a b', 'yieldto {a b}'],
    ['proc g {} {yield}; coroutine c g; coroinject c list 1; coroinject c list 2; c a', '1 yield {2 yield a}'],
    [
      'proc g {} {catch {yield} m; return "caught $m"}; coroutine c g; coroinject c apply {args {error no}}; c',
      'caught no',
    ],
    ['proc g {} {list [yield]}; coroutine c g; coroinject c apply {args {yield in}}; list [c a] [c b]', 'in b'],
    ['proc g {} {yield; return end}; coroutine c g; coroinject c lappend ::log; rename c {}; info exists log', '0'],
    ['coroutine c apply {{} {coroprobe c list}}', 'error: can only inject a probe command into a suspended coroutine'],
    ['coroutine c apply {{} {coroinject c list}}', 'error: can only inject a command into a suspended coroutine'],
    ['coroprobe set list', 'error: can only inject a probe command into a coroutine'],
    ['coroinject missing list', 'error: can only inject a command into a coroutine'],
    ['coroinject c', 'error: wrong # args: should be "coroinject coroName cmd ?arg1 arg2 ...?"'],
    ['coroprobe c', 'error: wrong # args: should be "coroprobe coroName cmd ?arg1 arg2 ...?"'],
    [
      'coroutine a yield; coroutine b yieldto list; list [tcl::unsupported::corotype a] [tcl::unsupported::corotype b] [coroutine c tcl::unsupported::corotype c]',
      'yield yieldto active',
    ],
    ['tcl::unsupported::corotype set', 'error: can only get coroutine type of a coroutine'],
    ['tcl::unsupported::inject c list', 'error: invalid command name "tcl::unsupported::inject"'],
  ]);
});

describe('vwait', () => {
  cases([
    ['after 10 {set a 1}; vwait a', ''],
    ['after 10 {set a 1}; vwait -- a b', ''],
    ['after 1 {set a 1}; after 5 {set b 2}; vwait -all a b; set b', '2'],
    ['vwait -timeout 5 a', '-1'],
    ['vwait -timeout 5', '-1'],
    ['vwait -extended -timeout 5 a', 'timeleft -1'],
    ['after 1 {set a 1}; expr {[vwait -timeout 5000 a] > 4000}', '1'],
    ['after 1 {set b 1}; after 5 {set a 1}; vwait -all -extended -variable a b', 'variable b variable a'],
    ['after 1 {set a 1}; dict keys [vwait -extended -timeout 5000 a]', 'variable timeleft'],
    ['lassign [chan pipe] r w; string map [list $w W] [vwait -extended -readable $r -writable $w]', 'writable W'],
    ['lassign [chan pipe] r w; after 1 {puts $w x; flush $w}; vwait -readable $r; gets $r', 'x'],
    ['after idle {set a 1}; vwait -noidleevents -timeout 5 a', '-1'],
    ['after 1 {set a 1}; after idle {set b 1}; vwait -notimerevents -extended a b', 'variable b'],
    ['lassign [chan pipe] r w; fileevent $w writable {set a 1}; vwait -nofileevents -timeout 5 a', '-1'],
    [
      'lassign [chan pipe] r w; string map [list $w W] [catch {vwait -readable $w} m; set m]',
      'channel "W" wasn\'t open for reading',
    ],
    ['vwait -notimerevents -timeout 5', 'error: timer events disabled with timeout specified'],
    ['vwait -nofileevents -readable stdin', 'error: file events disabled with channel(s) specified'],
    ['vwait -nofileevents -noidleevents -notimerevents -nowindowevents a', "error: can't wait: would block forever"],
    ['vwait -timeout -1 a', 'error: timeout must be positive'],
    ['vwait -all -timeout', 'error: argument required for "-timeout"'],
    [
      'vwait -x a',
      'error: bad option "-x": must be -all, -extended, -nofileevents, -noidleevents, -notimerevents, -nowindowevents, -readable, -timeout, -variable, -writable, or --',
    ],
    ['vwait', ''],
    ['vwait -all --', ''],
  ]);
});

describe('the interpreter', () => {
  cases([
    ['case a a {}', 'error: invalid command name "case"'],
    [
      'list [info tclversion] [package vsatisfies [info patchlevel] 9.0] [package vsatisfies [package require tcl] 9]',
      '9.0 1 1',
    ],
    [
      'list [package require tcl::oo] [package require TclOO] [package require tcl::zlib] $oo::patchlevel',
      '1.3.0 1.3.0 2.0.1 1.3.0',
    ],
    ['interp create c; c eval {lseq 2}', '0 1'],
    [
      'proc p {} {}; interp alias {} a {} p; interp create i; coroutine c yield; oo::object create o; namespace eval n {namespace export q; proc q {} {}}; namespace import n::q; lmap x [list p a i c o q set string [info object namespace o]::my [info object namespace o]::myclass] {info cmdtype $x}',
      'proc alias interp coroutine object import native ensemble privateObject privateClass',
    ],
    ['info cmdtype missing', 'error: unknown command "missing"'],
  ]);
});

describe('files and channels', () => {
  cases([
    ['glob /no/such*', ''],
    ['file tildeexpand a/~', 'a/~'],
    ['expr {[file tildeexpand ~/a] eq "[file home]/a"}', '1'],
    [
      'list [file join a ~b] [file split a/~b] [file pathtype ~] [file tail ~] [file dirname ~] [file exists ~]',
      'a/~b {a ~b} relative ~ . 0',
    ],
    [
      'set d [file tempdir]; set r [list [file isdirectory $d] [string match tcl_* [file tail $d]]]; file delete $d; set r',
      '1 1',
    ],
    ['close [file tempfile f]; writeFile $f a\\nb\\n; set r [readFile $f]; file delete $f; set r', 'a\nb\n'],
    [
      'close [file tempfile f]; writeFile $f binary \\xff\\r\\n; set r [binary encode hex [readFile $f binary]]; file delete $f; set r',
      'ff0d0a',
    ],
    [
      'close [file tempfile f]; writeFile $f a\\nb\\nc\\nd; foreachLine l $f {if {$l eq "b"} continue; if {$l eq "d"} break; lappend r $l}; file delete $f; set r',
      'a c',
    ],
    [
      'close [file tempfile f]; writeFile $f a\\nb; proc p {f} {foreachLine l $f {return $l}}; set r [list [p $f] [llength [chan names file*]]]; file delete $f; set r',
      'a 0',
    ],
    ['close [file tempfile f]; set r [dict get [file stat $f] size]; file delete $f; set r', '0'],
    ['readFile /no/such', 'error: couldn\'t open "/no/such": no such file or directory'],
    [
      'close [file tempfile f]; catch {readFile $f b} m; catch {readFile $f x} m; file delete $f; set m',
      'bad mode "x": must be binary or text',
    ],
    ['readFile', 'error: wrong # args: should be "readFile filename ?mode?"'],
    ['writeFile a', 'error: wrong # args: should be "writeFile filename ?mode? data"'],
    ['writeFile /no/such b c', 'error: couldn\'t open "/no/such": no such file or directory'],
    ['foreachLine a', 'error: wrong # args: should be "foreachLine varName filename body"'],
    ['lassign [chan pipe] r w; fconfigure $w -translation binary; list [chan isbinary $r] [chan isbinary $w]', '0 1'],
  ]);
});

describe('clock add and wide channels', () => {
  cases([
    ['clock format [clock add 0 3 weekdays -gmt 1] -gmt 1 -format %a%d', 'Tue06'],
    ['clock format [clock add 172800 -1 weekdays -gmt 1] -gmt 1 -format %a%d', 'Thu01'],
    [
      'lmap d {0 2 3} {lmap n {-6 -5 -1 0 1 5 6 10} {clock format [clock add [expr {$d * 86400}] $n weekdays -gmt 1] -gmt 1 -format %d}}',
      '{24 25 31 01 02 08 09 15} {25 26 01 03 05 09 12 16} {25 26 01 04 05 09 12 16}',
    ],
    [
      'lassign [chan pipe] r w; foreach c [list $r $w] {fconfigure $c -encoding utf-32be}; puts $w a\\U1F600\\n\\U1F600\\U1F601z; close $w; list [gets $r l] $l [read $r 2]',
      '2 a😀 😀😁',
    ],
    [
      'set d [file tempdir]; try {string range [file attributes $d -permissions] end-2 end} finally {file delete $d}',
      '700',
    ],
    ['set d [file tempdir /tmp/]; file delete $d; file dirname $d', '/tmp'],
  ]);
});
