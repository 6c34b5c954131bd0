import fc from 'fast-check';
import { expect, test } from 'vitest';
import { tclsh } from '../../scripts/needs.js';
import { outcome, outcomesInTclsh } from '../testing.js';

const CLASSES = ['A', 'B', 'C', 'D', 'E'];
const METHODS = ['m', 'n', 'F'];

const anyClass = fc.constantFrom(...CLASSES);
const anyMethod = fc.constantFrom(...METHODS);
const listOf = (item) => fc.uniqueArray(item, { maxLength: 2 }).map((items) => items.join(' '));

const definition = fc.oneof(
  { weight: 4, arbitrary: anyMethod.map((name) => `method ${name} args {step}`) },
  listOf(anyClass).map((names) => `mixin -set ${names}`),
  listOf(anyMethod).map((names) => `filter -set ${names}`),
  fc.tuple(fc.constantFrom('export', 'unexport', 'deletemethod'), anyMethod).map((words) => words.join(' ')),
);

// tclsh corrupts its memory when an object stops mixing in its own class.
const objectDefinition = definition.filter((text) => !text.includes('A'));

const classDefinition = fc.oneof(
  { weight: 5, arbitrary: definition },
  { weight: 2, arbitrary: listOf(anyClass).map((names) => `superclass -set ${names}`) },
  fc.constantFrom('destructor {step}', 'constructor {} {step}', 'method unknown args {step}'),
);

const change = fc.oneof(
  { weight: 8, arbitrary: fc.tuple(anyClass, classDefinition).map(([name, text]) => `oo::define ${name} {${text}}`) },
  { weight: 2, arbitrary: objectDefinition.map((text) => `oo::objdefine o {${text}}`) },
  // Calls in between show that no stale chain is used afterwards.
  anyMethod.map((name) => `o ${name}`),
);

const SET_UP = `
  proc step {} {lappend ::log [uplevel 1 {self call}]; catch {lappend ::log [uplevel 1 {self filter}]}; catch {uplevel 1 next}; return}
  foreach c {${CLASSES.join(' ')}} {oo::class create $c}
  A create o`;

const OBSERVATIONS = [
  ...METHODS.flatMap((name) => [`o ${name}`, `info class call A ${name}`]),
  // Without a change in between, tclsh would reuse for `my` the chain of the call from outside.
  'oo::define oo::object method other {} {}',
  ...METHODS.map((name) => `[info object namespace o]::my ${name}`),
  'info object methods o -all',
  'info class methods A -all -private',
  'A create p',
  'o destroy',
];

function scriptOf(changes) {
  const commands = [...changes, ...OBSERVATIONS].map((command) => `catch {${command}} r; lappend log $r`);
  return [SET_UP, ...commands].join('\n');
}

test.skipIf(!tclsh)('random hierarchies give the call chains that tclsh gives', () => {
  const samples = fc.sample(fc.array(change, { minLength: 15, maxLength: 40 }), { seed: 1, numRuns: 150 });
  const scripts = samples.map(scriptOf);
  const expected = outcomesInTclsh(scripts);
  for (const [index, script] of scripts.entries()) expect(outcome(script), script).toBe(expected[index]);
});
