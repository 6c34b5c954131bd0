import { describe, expect, test } from 'vitest';
import { tcllib } from '../../scripts/needs.js';
import { builtins } from '../builtins.js';
import { controlInliners } from '../compile/inline/control.js';
import { loopInliners } from '../compile/inline/loops.js';
import { valueInliners } from '../compile/inline/values.js';
import { variableInliners } from '../compile/inline/variables.js';
import { LimitError, Tcl } from '../index.js';
import { nodeHost } from '../node/index.js';
import { outcome } from '../testing.js';
import { missingTcl9Feature } from './advice.js';
import { tcl9Builtins } from './index.js';
import { tcl9 } from './testing.js';

function adviceOn(script) {
  try {
    new Tcl().eval(script);
  } catch (error) {
    return missingTcl9Feature(error);
  }
  throw new Error('it is no error under Tcl 8.6');
}

describe('under Tcl 8.6', () => {
  test.each([
    ['lseq 3', 'lseq'],
    ['::const x 1', 'const'],
    ['readFile a', 'readFile'],
    ['dict getdef {} a b', 'dict getdef'],
    ['array for {k v} a {}', 'array for'],
    ['string is dict {}', 'string is dict'],
    ['lsearch -stride 2 {} a', 'lsearch -stride'],
    ['regsub -command a a list', 'regsub -command'],
    ['vwait -timeout 1 x', 'vwait -timeout'],
    ['encoding convertto -profile strict ascii a', 'encoding profiles'],
    ['encoding convertto utf-16 a', 'the encoding utf-16'],
    ['expr {"a" lt "b"}', 'the operator lt'],
    ['expr {isnan(1)}', 'isnan()'],
    ['expr {1_000}', 'the number 1_000'],
    ['incr x 0d10', 'the number 0d10'],
    ['expr {1 # one}', 'comments in expressions'],
    ['package require Tcl 9', 'the version that is required'],
    ['package require tcl::oo', 'the package tcl::oo'],
    ['oo::abstract create A', 'oo::abstract'],
    ['oo::class create A {private method m {} {}}', 'private'],
    ['oo::class create A {method M -export {} {}}', 'method -export'],
    ['oo::class create A {variable -prepend x}', 'the slot operation -prepend'],
    ['oo::class create A {method m {} {classvariable x}}; [A new] m', 'classvariable'],
    ['info class properties oo::class', 'info class properties'],
  ])('%s is an error that names what Tcl 9 has', (script, feature) => {
    expect(adviceOn(script)).toBe(feature);
  });

  test.each([
    'nothing',
    'callback a',
    'private a',
    'string getdef a',
    'lsort -profile a b',
    'lsearch -command a b c',
    'expr {a + 1}',
    'package require Tcl 10',
  ])('%s is an error that Tcl 9 would not mend', (script) => {
    expect(adviceOn(script)).toBeUndefined();
  });
});

test.each([
  ['expr {"010" + 0}', '8', '10'],
  ['string is integer 1_0', '0', '1'],
  ['scan [lindex {a-list-that-is-remembered \\U1F600} 1] %c', '65533', '128512'],
  ['scan [dict get {a-dict-that-is-remembered \\U1F600} a-dict-that-is-remembered] %c', '65533', '128512'],
  ['regexp {^.$} \\ud83d\\ude00', '0', '1'],
  ['scan 4294967297 %d', '4294967297', '2147483647'],
  ['format %x -1', 'ffffffffffffffff', 'ffffffff'],
  ['catch {info consts}', '1', '0'],
  ['catch {encoding convertto identity a}', '0', '1'],
])('%s keeps its meaning in each version when they take turns', (script, older, newer) => {
  for (let round = 0; round < 2; round++) {
    expect([outcome(script), outcome(script, tcl9())]).toEqual([older, newer]);
  }
});

test('what the compiler inlines means the same in Tcl 9', () => {
  const inlined = Object.keys({ ...controlInliners, ...loopInliners, ...valueInliners, ...variableInliners });
  const names = inlined.map((name) => name.replace(/^(\w+) /, 'tcl::$1::'));
  const functions = [...builtins.definitions.keys()].filter((name) => name.startsWith('tcl::mathfunc::'));
  const differs = (name) =>
    (tcl9Builtins().definitions.get(name) ?? builtins.definitions.get(name)) !== builtins.definitions.get(name);
  expect(names.filter((name) => !builtins.definitions.has(name))).toEqual([]);
  // `unset` differs for constants, and is inlined only for elements, which are never constant.
  expect([...names, ...functions].filter(differs)).toEqual(['unset']);
});

test('an unknown version is refused', () => {
  expect(() => new Tcl({ version: '9' as never })).toThrow("version must be '8.6' or '9.0'");
});

test('a safe interpreter reaches no file through the new commands', () => {
  const tcl = tcl9();
  tcl.eval('writeFile secret text; interp create -safe s');
  for (const script of ['readFile secret', 'writeFile secret x', 'tcl::file::home', 'tcl::file::stat secret']) {
    expect(outcome(`s eval {${script}}`, tcl)).toMatch(/^error: (invalid command name|not allowed to invoke)/);
  }
});

test.each([
  'lseq 100_000_000',
  'coroutine c yield; while 1 {coroinject c list}',
  'set s [string repeat \\U1F600 100000]; while 1 {string length [append s x]}',
])('%s is held to the limits', (script) => {
  const tcl = new Tcl({ version: '9.0', limits: { steps: 100_000 } });
  expect(() => tcl.eval(script)).toThrow(LimitError);
});

describe('a package that asks for Tcl 8', () => {
  const source = (name, requirement, more = '') => `package ifneeded ${name} 1 {
    package require Tcl ${requirement}
    ${more}
    namespace eval ${name} {
      variable seesGlobals [info exists tcl_version]
      proc mask {} {format %x [expr {~010}]}
      proc run {script} {uplevel 1 $script}
    }
    package provide ${name} 1
  }\n`;
  const script = `${source('modern', '8.5-')}${source('older', '8.5', 'package require modern')}package require older\n`;

  test.each([
    ['list [older::mask] $older::seesGlobals', 'fffffffffffffff7 1'],
    ['list [modern::mask] $modern::seesGlobals', 'fffffff5 0'],
    ['older::run {expr {010 + 1_0}}', '20'],
    ['proc ten {} {expr {010 + 0}}; namespace eval older ten', '10'],
    ['package require Tcl 8.5; namespace eval later {expr {010}}', '10'],
  ])('keeps its rules to itself: %s', (code, result) => {
    expect([outcome(script + code, tcl9()), outcome(script + code, tcl9(0))]).toEqual([result, result]);
  });

  test.skipIf(!tcllib)('works, as those of Tcllib show', () => {
    const tcl = new Tcl({ version: '9.0', host: nodeHost(), libraries: [tcllib as string], limits: { steps: 1e7 } });
    tcl.eval('package require uuencode; package require crc32; const text Cat');
    expect(tcl.eval('list [uuencode::encode $text] [crc::crc32 -format %x 123456789]')).toBe('0V%T cbf43926');
  });
});
