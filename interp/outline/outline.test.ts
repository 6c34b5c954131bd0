import fc from 'fast-check';
import { expect, test } from 'vitest';
import { matchCall } from '../signatures/match.js';
import { signatureOfProcedure } from './definitions.js';
import { highlight } from './highlight.js';
import { outlineScript } from './read.js';

const callsIn = (code) => outlineScript(code).calls.map(({ name }) => name ?? '?');

test.each([
  ['if {[a]} {b} elseif {[c]} then {d} else {e}', 'if a b c d e'],
  ['switch -glob -- [a] {x - y {b} default c}', 'switch a b c'],
  ['switch [a] x {b} y {c}', 'switch a b c'],
  ['try {a} on error {m o} {b} trap X {} {c} finally {d}', 'try a b c d'],
  ['dict for {k v} [a] {b}', 'dict a b'],
  ['apply {{x {y 1}} {a} ::ns} [b]', 'apply b a'],
  ['after 10 [list a [b]]; lsort -command c $l', 'after list b a lsort c'],
  ['coroutine next apply {{} {a}}', 'coroutine apply a'],
  ['oo::class create C {method m {} {a}}; oo::define C method n {} {b}', 'oo::class method a oo::define method b'],
  ['$o run {puts $x}; list {puts $x}; own {set of words}', '? puts list own'],
  ['set a($b[c]) "x [d] {e}"', 'set c d'],
])('the calls of %s', (code, names) => expect(callsIn(code).join(' ')).toBe(names));

test('places are those of the outermost script', () => {
  const code = 'proc f {} {\n  switch $a {\n    b {puts [c \\\n $d]}\n  }\n}';
  const { calls, variables } = outlineScript(code);
  expect([...calls.slice(2), ...variables].map(({ start, end }) => code.slice(start, end))).toEqual([
    'puts [c \\\n $d]',
    'c \\\n $d',
    '$a',
    '$d',
  ]);
});

test('variables are listed by scope, with what is done to them', () => {
  const { definitions, top } = outlineScript(
    'set g 1; proc f {p {q 0}} {upvar $p o; foreach {a b} $q {incr n(1)}; regexp x y -> m; set $a 1}',
  );
  const uses = ({ variables }) => variables.map(({ name, role }) => `${name} ${role}`);
  expect(uses(top.scope)).toEqual(['g writtenVariable']);
  expect(uses(definitions[0].scope)).toEqual([
    'p parameters',
    'q parameters',
    'p substitution',
    'undefined outerVariable',
    'o linkedVariable',
    'q substitution',
    'a writtenVariable',
    'b writtenVariable',
    'n updatedVariable',
    '-> writtenVariable',
    'm writtenVariable',
    'a substitution',
    'undefined writtenVariable',
  ]);
});

test('definitions have their full names', () => {
  const { definitions } = outlineScript('namespace eval a {proc b::c {} {}; proc ::d {} {}; coroutine e f}');
  expect(definitions.map(({ kind, name }) => `${kind} ${name}`)).toEqual([
    'namespace a',
    'procedure a::b::c',
    'procedure d',
    'command a::e',
  ]);
});

test('a body says whether it is reached at once, caught, or only presumed', () => {
  const { calls } = outlineScript('a [b]; while 1 {c}; catch {if 1 {d}}; own {puts $e}');
  const flags = (name) =>
    Object.keys(calls.find((call) => call.name === name).body).filter((key) => {
      return calls.find((call) => call.name === name).body[key] === true;
    });
  expect(['b', 'c', 'd', 'puts'].map(flags)).toEqual([['isImmediate'], [], ['isGuarded'], ['isPresumed']]);
});

test('a problem in a body is found where it is', () => {
  const code = 'proc f {} {dict for {k v} $d {puts "a}}';
  expect(outlineScript(code).problems).toMatchObject([{ message: 'missing "', at: code.indexOf('"') }]);
});

test('a procedure that switches on its first argument has those subcommands', () => {
  const parameters = [{ name: 'op' }, { name: 'args' }];
  const mismatch = (body, text) => matchCall(signatureOfProcedure(parameters, body), [{ text }]).mismatch?.kind;
  const closed = 'switch -- $op {a - b {list} default {error "bad $op"}}';
  expect(['a', 'b', 'c'].map((word) => mismatch(closed, word))).toEqual([undefined, undefined, 'subcommand']);
  for (const open of [
    'switch $op {a {list}}',
    'switch $op {a {list} default {other $op}}',
    `if {$op eq "c"} return; ${closed}`,
  ]) {
    expect(mismatch(open, 'c')).toBeUndefined();
  }
});

test('any text has an outline, and colours that stay inside it', () => {
  const piece = fc.constantFrom(...'{ } [ ] " $ \\ ; # ( ) if proc switch apply expr x {*}'.split(' '), ' ', ' ', '\n');
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 40 }), (pieces) => {
      const code = pieces.join('');
      return highlight(code).every(({ start, end }) => start < end && end <= code.length);
    }),
    { seed: 1, numRuns: 2000 },
  );
  expect(callsIn(`puts ${'['.repeat(100_000)}`)).toEqual([]);
  expect(callsIn(`${'if 1 {'.repeat(3000)}${'}'.repeat(3000)}`).length).toBeLessThan(100);
});
