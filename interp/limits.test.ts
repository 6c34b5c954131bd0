import { expect, test } from 'vitest';
import { Tcl } from './tcl.js';
import { compilingAtOnce } from './testing.js';

function limitOf(script, tcl) {
  try {
    return `ended with ${tcl.eval(`while 1 {catch {try {${script}} finally {set escaped 1}}; break}; set escaped`)}`;
  } catch (error) {
    return error.limit ?? error;
  }
}

test.each([
  ['while 1 {}', 'steps'],
  ['while 1 {catch {while 1 {}}}', 'steps'],
  ['proc p {} {tailcall p}; p', 'steps'],
  ['proc p {} {catch p; catch p}; p', 'steps'],
  ['coroutine c while 1 yield; while 1 c', 'steps'],
  ['time {} 2000000000', 'steps'],
  ['set x 3; while 1 {set x [expr {$x * $x}]}', 'steps'],
  ['expr {7 ** 200000000}', 'memory'],
  ['expr {1 << 2000000000}', 'memory'],
  ['string repeat x 1000000000', 'memory'],
  ['set s x; while 1 {append s $s}', 'memory'],
  ['set s x; while 1 {set s $s$s}', 'memory'],
  ['set l x; while 1 {lappend l {*}$l}', /memory|steps/],
  ['set l x; while 1 {set l [list $l $l]; string length $l}', /memory|steps/],
  ['while 1 {puts [string repeat x 1000]}', 'output'],
])('%s meets a limit that no script can catch', (script, limit) => {
  for (const tcl of [new Tcl(), compilingAtOnce()]) {
    tcl.setLimits({ steps: 200_000, memory: 1 << 20 });
    expect(limitOf(script, tcl)).toMatch(limit);
  }
});

test('an interpreter is usable again after a limit', () => {
  const tcl = new Tcl({ limits: { steps: 1000 } });
  expect(() => tcl.eval('proc p {} {while 1 {}}; namespace eval n {uplevel 0 p}')).toThrow('step limit');
  tcl.setLimits();
  expect(tcl.eval('list [info level] [namespace current]')).toBe('0 ::');
});

test.each([
  ['brackets', `${'[list '.repeat(50_000)}${']'.repeat(50_000)}`],
  ['parentheses', `expr {${'('.repeat(50_000)}1${')'.repeat(50_000)}}`],
  ['traces', 'proc t args {set v 1; trace add variable v read t; set v}; t'],
  ['sort commands', 'proc s args {lsort -command s {a b}}; s'],
  ['coroutines', 'proc c {} {coroutine c[incr ::n] c}; c'],
  ['unknown', 'proc unknown args {nothing}; nothing'],
])('endless nesting of %s is an error of Tcl', (_, script) => {
  expect(new Tcl().call('eval', `catch {${script}} message; set message`)).toContain('too many nested evaluations');
});
