import { describe, expect, test } from 'vitest';
import { corpus, tcllib, tclsh } from '../../scripts/needs.js';
import { project } from '../testing.js';
import { roffPage } from './testing.js';

const files = {
  'lib/pkgIndex.tcl': 'package ifneeded demo 1.0 [list source [file join $dir demo.tcl]]',
  'lib/demo.tcl': `package provide demo 1.0
namespace eval demo {namespace export hello bye}
proc demo::hello {name} {return "hello $name"}
proc demo::bye {{name all}} {return "bye $name"}
`,
  'doc/demo.n': roffPage(
    '*demo::hello* _name_\n*demo::bye* ?_name_?',
    '.CS\ndemo::hello you\n.CE\n.SH "SEE ALSO"\nmanners(n), puts(n), printf(3)',
  ),
  'doc/manners.n': '.TH manners n\n.SH NAME\nmanners \\- when to greet\n',
};

function check(demo, ...flags) {
  const { status, stdout } = demo.tclman('check', '--reporter', 'json', ...flags);
  return [status, ...JSON.parse(stdout).findings.map(({ file, line, rule }) => `${file}:${line} ${rule}`)];
}

describe.each(['embedded', ...(tclsh ? ['tclsh'] : [])])('on the %s engine', (engine) => {
  const flags = ['--lib', 'lib', '--engine', engine];

  test('a page that is in step with its package is clean', () => {
    const { status, stdout } = project(files).tclman('check', ...flags);
    expect(stdout).toContain('2 commands: 2 documented (100%), 1 exercised by an example (50%)');
    expect(status).toBe(0);
  });

  test.each([
    ['lib/demo.tcl', 'proc demo::bye', 'list', '8 missing-command'],
    ['lib/demo.tcl', 'hello bye}', 'hello bye wave; proc wave {} {}}', '6 undocumented-command'],
    ['lib/demo.tcl', '{name}', '{name title}', '7 signature-mismatch'],
    ['doc/demo.n', 'manners', 'maners', '14 broken-reference'],
  ])('in %s, %s becomes %s', (file, from, to, expected) => {
    const demo = project(files);
    demo.edit(file, from, to);
    expect(check(demo, ...flags)).toEqual([1, `doc/demo.n:${expected}`]);
  });

  test("a built-in command's options are known", () => {
    const synopsis = '*subst* ?*-nobackslashes*? ?*-nocommands*? ?*-novariables*? ?*-quick*? _string_';
    const demo = project({ 'doc/subst.n': roffPage(synopsis, '', 'subst').replace('package require demo', '') });
    expect(check(demo, '--engine', engine)).toEqual([1, 'doc/subst.n:7 missing-command']);
  });

  test.skipIf(!tcllib)('a snit type has methods, some of several words', () => {
    const demo = project({
      'lib/demo-1.0.tm': `package require snit
        snit::type demo {method bark {times} {}; method {tail wag} {} {}; method {tail chase} {} {}; method Think {} {}}
        snit::macro demo::trick {} {}`,
      'doc/demo.n': roffPage(
        '*demo* _dog_\n_dog_ *bark*\n_dog_ *tail wag*\n_dog_ *configure*\n_dog_ *sit*\n*demo::trick*',
      ),
    });
    expect(check(demo, ...flags, '--lib', `${tcllib}/snit`)).toEqual([
      1,
      'doc/demo.n:6 undocumented-command',
      'doc/demo.n:8 signature-mismatch',
      'doc/demo.n:11 missing-command',
    ]);
  });
});

test('--min-coverage takes over from undocumented-command, and is not met by a package that is not found', () => {
  const demo = project(files);
  demo.edit('lib/demo.tcl', 'hello bye}', 'hello bye wave; proc wave {} {}}');
  expect(check(demo, '--lib', 'lib', '--min-coverage', '66')).toEqual([0, 'doc/demo.n:6 undocumented-command']);
  const short = demo.tclman('check', '--lib', 'lib', '--min-coverage', '67', '--reporter', 'github');
  expect(short.stdout).toMatch(/^::warning file=doc\/demo.n,line=6,.*\n::error .*67%25, and it is 66.6%25\n/);
  expect([short.status, check(demo, '--min-coverage', '1')]).toEqual([1, [1]]);
});

test("one page is checked in the light of the config's others, with code from a setup file", () => {
  const demo = project({
    ...files,
    'tclman.config.json': JSON.stringify({ paths: ['doc'], setup: 'lib/demo.tcl' }),
    'doc/demo.n': roffPage('*demo::hello* _name title_'),
    'doc/bye.n': roffPage('*demo::bye*', '', 'bye'),
  });
  expect(check(demo, 'doc/demo.n')).toEqual([1, 'doc/demo.n:7 signature-mismatch']);
});

test('the config cannot name a rule that does not exist', () => {
  const { status, stderr } = project({ ...files, 'tclman.config.json': '{"rules": {"missing": "off"}}' }).tclman(
    'check',
  );
  expect([status, stderr]).toEqual([2, expect.stringContaining('unknown key "missing"')]);
});

test.skipIf(!corpus)("the embedded interpreter has all that Tcl's manual documents", { timeout: 60_000 }, () => {
  const { findings, coverage, uncompared } = JSON.parse(
    project().tclman('check', `${corpus}/tcl8.6`, '--reporter', 'json').stdout,
  );
  expect(findings.filter(({ rule }) => rule === 'missing-command')).toEqual([]);
  expect(coverage.documented).toBeGreaterThan(370);
  // Script packages, commands that are left out, and those that a script or an object defines.
  expect(uncompared.map(({ file }) => /(\w+)\.n$/.exec(file)[1]).join(' ')).toBe(
    'bgerror dde http memory msgcat my platform platform_shell refchan registry safe tcltest transchan',
  );
});
