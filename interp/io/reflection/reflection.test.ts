import { describe } from 'vitest';
import { cases } from '../../testing.js';
import { FILES, withSetup } from '../testing.js';

/** A handler that has the methods given, each a script that sees its arguments as `$a`, and logs its calls. */
const HANDLER = `
  proc handler {methods method name args} {
    if {$method eq "initialize"} {return [list initialize {*}[dict keys $methods]]}
    lappend ::log $method; set a [lindex $args 0]; eval [dict get $methods $method]
  }
  proc channel {mode args} {chan create $mode [list handler [list finalize {} watch {} {*}$args]]}
  proc transform {f args} {chan push $f [list handler [list finalize {} {*}$args]]}`;

describe('reflected channels', () =>
  cases(
    withSetup(HANDLER, [
      [
        'set c [channel read read {lindex {{} a b} [incr ::i]}]; list [read $c] [eof $c] [close $c] $log',
        'ab 1 {} {read read read finalize}',
      ],
      ['set c [channel write write {append ::out [string index $a 0]; list 1}]; puts $c ab; close $c; set out', 'ab\n'],
      ['set c [channel read read {error EAGAIN}]; list [gets $c] [fblocked $c] [eof $c]', '{} 1 0'],
      ['catch {gets [channel read read {error -2}]}; lindex $errorCode 1', 'ENOENT'],
      ['gets [channel read read {error boom}]', 'error: boom'],
      ['gets [channel read read {string repeat x [incr a]}]', 'error: read delivered more than requested'],
      ['set c [channel write write {list 0}]; puts $c a; flush $c', 'error: write wrote nothing'],
      ['tell [channel read read {} seek {list 7}]', '7'],
      ['set c [channel read read {} cget {list 1} cgetall {list -x 1}]; lrange [fconfigure $c] end-1 end', '-x 1'],
      [
        'set c [channel read read {}]; fileevent $c readable {incr n}; chan postevent $c read; update; list $n $log',
        '1 watch',
      ],
      [
        `set c [channel write write {if {[incr ::tries] == 1} {error EAGAIN}; string length [set ::out $a]}]
         fconfigure $c -blocking 0; puts $c a; flush $c; chan postevent $c write; update; set out`,
        'a\n',
      ],
      ['catch {channel write} m; string match {*lacks a "write" method} $m', '1'],
      ['chan create {} x', 'error: bad mode list: is empty'],
    ]),
  ));

describe('transforms', () =>
  cases(
    withSetup(`${FILES}; ${HANDLER}`, [
      ['set f [holding a\\nb\\n]; list [gets $f] [gets [transform $f read {string toupper $a}]]', 'a B'],
      ['read [transform [holding ab] read {append ::held $a; list} drain {string reverse $::held}]', 'ba'],
      ['read [transform [holding abcd] read {set a} limit? {lindex {0 1 2 0} [incr ::i]}]', 'abc'],
      [
        `set f [holding {}]; transform $f write {set a <$a>}; transform $f write {set a} flush {list !}
         puts -nonewline $f a; chan pop $f; chan pop $f; puts -nonewline $f b; seek $f 0; read $f`,
        '<a><!>b',
      ],
      ['close [transform [holding {}] read {} write {} drain {} flush {}]; set log', 'drain flush finalize'],
      ['set f [holding {}]; chan pop $f; eof $f', '0'],
    ]),
  ));

describe('the ends of streams, and failures there', () =>
  cases(
    withSetup(`${HANDLER}; ${FILES}`, [
      [
        'set c [channel read read {lindex {{} a {} b {} c} [incr ::i]}]; transform $c read {set ::kept $a; list} drain {set ::kept}; list [read $c] [eof $c] [read $c] [eof $c]',
        'a 1 b 1',
      ],
      [
        'set f [holding {}]; transform $f write {set a} finalize {error incomplete}; list [catch {close $f} m] $m [chan names $f]',
        '1 incomplete {}',
      ],
      [
        'set f [holding {}]; transform $f write {set a} finalize {error incomplete}; list [chan pop $f] [close $f]',
        'incomplete {}',
      ],
      [
        'set f [holding 1234]; transform $f write {set a} flush {list !}; seek $f 2; chan pop $f; contents $f',
        '31322134',
      ],
      [
        'set c [channel read read {if {[incr ::i] % 2} {error EAGAIN}; lindex {{} a b} [expr {$::i / 2}]}]; fconfigure $c -blocking 0; fcopy $c [holding {}]',
        '2',
      ],
      [
        'catch {fcopy [channel read read {error no}] [holding {}]} m; list [regsub {\\d+} $m {}] $errorCode',
        '{error reading "rc": invalid argument} {POSIX EINVAL {invalid argument}}',
      ],
      [
        'catch {fcopy [holding a] [channel write write {error no}]} m; regsub {\\d+} $m {}',
        'error writing "rc": invalid argument',
      ],
    ]),
  ));
