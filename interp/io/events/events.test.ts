import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { cases } from '../../testing.js';
import { Timers } from '../loop/timers.js';

describe('events', () =>
  cases([
    ['after idle {lappend l i; after 9 {lappend l b; set d 1}}; after 0 lappend l a; vwait d; set l', 'a i b'],
    ['after 0 {lappend l a; after 0 lappend l c}; after 0 lappend l b; vwait l; set l', 'a b'],
    ['after 0 lappend l t; after idle {lappend l a; after idle lappend l b}; update idletasks; set l', 'a b'],
    ['after 0 {after 0 {set a 1; after 0 set b 1}; vwait b; lappend l inner}; vwait a; lappend l outer', 'inner outer'],
    ['set a(x) 1; after 0 unset a(x); vwait a(x); after 0 set a(y) 1; vwait a; array names a', 'y'],
    ['proc p {} {after 0 set x 1; vwait x; info exists x}; list [p] $x', '0 1'],
    ['after 9 a; after 9 b  c; after cancel b c; after cancel nothing; after info [after info]', 'a timer'],
    ['after info after#x', 'error: event "after#x" doesn\'t exist'],
    ['after 1.5', 'error: bad argument "1.5": must be cancel, idle, info, or an integer'],
    ['set a 1; vwait a(x)', 'error: can\'t trace "a(x)": variable isn\'t array'],
    ['coroutine c apply {{} {after 0 [info coroutine]; yield; set ::d done}}; vwait d; set d', 'done'],
    ['interp create c; c eval {after 0 set x 1}; update; c eval set x', '1'],
    ['interp create c; c alias note set x; c eval {after 0 note 1}; interp delete c; update; info exists x', '0'],
  ]));

describe('background errors', () =>
  cases([
    [
      'proc bgerror m {set ::e $::errorInfo}; after 0 {error a}; vwait e; set e',
      'a\n    while executing\n"error a"\n    ("after" script)',
    ],
    ['proc bgerror m {set ::e $m}; after 0 break; vwait e; set e', 'invoked "break" outside of a loop'],
    ['proc bgerror m {lappend ::e $m; return -code break}; after 0 error a; after 0 error b; update; set e', 'a'],
    ['interp bgerror {} {lappend e}; after 0 {error a {} C}; update; dict get [lindex $e 1] -errorcode', 'C'],
  ]));

test('timers come out by time, then by age, whichever were removed', () => {
  const property = fc.property(fc.array(fc.tuple(fc.nat(9), fc.boolean()), { size: 'medium' }), (rows) => {
    const timers = new Timers();
    const added = rows.map(([due]) => timers.add(due, () => {}));
    for (const timer of added) if (rows[timer.serial][1]) timers.remove(timer);
    for (const timer of added.filter(({ serial }) => !rows[serial][1]).sort((a, b) => a.due - b.due)) {
      expect(timers.next).toBe(timer);
      timers.remove(timer);
    }
    expect(timers.next).toBeUndefined();
  });
  fc.assert(property, { seed: 1 });
});
