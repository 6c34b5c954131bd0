import { expect, test } from 'vitest';
import { matchCall } from '../signatures/match.js';
import { signatureOfProcedure } from './definitions.js';

const signatureOf = (names, body) =>
  signatureOfProcedure(
    names.split(' ').map((name) => ({ name })),
    body,
  );
const arms = '{a - b {list} default {error bad}}';

test.each([
  ['op args', 'set op [tcl::prefix match {a b} $op]', true],
  ['op args', 'set all {a b}; tcl::prefix match -message word $all $op', true],
  ['args', `set op [lindex $args 0]; switch $op ${arms}`, true],
  ['args', `set args [lassign $args op]; switch $op ${arms}`, true],
  ['args', `lassign $args op; switch $op ${arms}`, true],
  ['op args', 'switch $op {a {} default {set m bad; return -code error $m}}', true],
  ['op args', 'switch $op {a {} default {if {[other]} return; error bad}}', false],
  ['op args', 'tcl::prefix match -error {} {a b} $op', false],
  ['op args', `catch {switch $op ${arms}}`, false],
  ['op args', `if {$::x} {set y [switch $op ${arms}]}`, false],
  ['op args', 'switch -glob $op {a* {} default {error bad}}', false],
  ['args', `set args [linsert $args 0 a]; switch [lindex $args 0] ${arms}`, false],
])('proc {%s} {%s} refuses another subcommand: %s', (parameters, body, isRefused) => {
  expect(matchCall(signatureOf(parameters, body), [{ text: 'c' }]).mismatch !== undefined).toBe(isRefused);
});

const options = '{-a - -b {} default {error bad}}';

test.each([
  [`foreach {o v} $args {switch -- $o ${options}}`, false],
  [
    `while {[string match -* [set o [lindex $args 0]]]} {switch -- $o ${options}; set args [lrange $args 1 end]}`,
    false,
  ],
  ['set known {{a "A"} {b.arg 1 "B"}}; cmdline::getoptions args $known', false],
  ['cmdline::getKnownOptions args {a b}', true],
  [`foreach {o v} $args {if {$o eq "-c"} continue; switch -- $o ${options}}`, true],
  [`foreach o $args {switch -- $o ${options}}; other {*}$args`, true],
  ['foreach o $args {switch -- $o {-a - -b {}}}', true],
])('%s may take other options: %s', (body, hasOthers) => {
  const signature = signatureOf('args', body);
  expect([...signature.options.keys()].slice(0, 2)).toEqual(['-a', '-b']);
  expect(signature.hasOtherOptions).toBe(hasOthers);
});

test('a call is ruled out by its options only if every one is sure to be looked at', () => {
  const mismatch = (body) => matchCall(signatureOf('args', body), [{ text: '-c' }, { text: '1' }]).mismatch?.kind;
  const loop = `foreach {o v} $args {switch -- $o ${options}}`;
  expect([loop, `if {$::x} {${loop}}`, `shift args; ${loop}`].map(mismatch)).toEqual(['option', undefined, undefined]);
});
