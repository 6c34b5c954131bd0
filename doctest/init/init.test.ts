import { existsSync } from 'node:fs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { tclsh } from '../../scripts/needs.js';
import { roffPage } from '../check/testing.js';
import { project } from '../testing.js';

const code = (name) =>
  `package provide ${name} 1.0\nnamespace eval ${name} {namespace export twice; proc twice n {expr {2 * $n}}}\n`;
const index = 'package ifneeded demo 1.0 [list source [file join $dir demo.tcl]]\n';
const page = (name) =>
  roffPage(`*${name}::twice* _n_`, `.CS\n${name}::twice 2\n=> 4\n.CE`).replace('require demo', `require ${name}`);

test.each([
  [
    'a module beside its page',
    {
      'modules/demo/demo.tcl': code('demo'),
      'modules/demo/pkgIndex.tcl': index,
      'modules/demo/demo.n': page('demo'),
      'modules/demo/old.1': '.Dd May 1, 2020\n',
      'README.md': '# Demo\n',
    },
    { paths: ['modules/demo/demo.n'], lib: ['modules/demo'] },
  ],
  [
    'a doctools source, and not the page that is made of it',
    {
      'modules/demo/demo.tcl': code('demo'),
      'modules/demo/pkgIndex.tcl': index,
      'modules/demo/demo.man':
        '[manpage_begin demo n 1][titledesc Doubles][require demo][description][include ../common/a.inc][manpage_end]',
      'modules/common/a.inc':
        '[list_begin definitions][call [cmd demo::twice] [arg n]][example {\ndemo::twice 2\n=> 4\n}][list_end]',
      'doc/demo.n': page('demo'),
    },
    { paths: ['modules'], lib: ['modules/demo'] },
  ],
  [
    'a .tm module',
    { 'tm/my/demo-1.0.tm': code('my::demo'), 'doc/demo.n': page('my::demo') },
    { paths: ['doc'], lib: ['tm'] },
  ],
  [
    'modules in folders of their own',
    { 'demo-1.0.tm': code('demo'), 'more/other-1.0.tm': '', 'doc/demo.n': page('demo') },
    { paths: ['doc'], lib: ['.'] },
  ],
  [
    'a package whose index is yet to be made',
    {
      'library/demo.tcl': code('demo'),
      'pkgIndex.tcl.in': index,
      'tests/all.tcl': code('other'),
      'man/demo.n': page('demo'),
    },
    { paths: ['man'], setup: 'tclman.setup.tcl' },
  ],
])('%s', (_, files, config) => {
  const demo = project(files);
  expect(demo.tclman('init').stdout).toContain('1 example: 1 passed');
  expect(JSON.parse(demo.read('tclman.config.json'))).toEqual({
    version: 1,
    ...config,
    baseline: 'tclman.baseline.json',
  });
  const [tested, checked] = [demo.tclman('test'), demo.tclman('check')];
  expect([tested.status, checked.status, checked.stdout]).toEqual([
    0,
    0,
    expect.stringContaining('1 documented (100%)'),
  ]);
});

test('a script that cannot be loaded skips the examples that need it, and fails none', () => {
  const fences = ['jar::twice 2 ;# 4', 'jar::send a', 'jar::post a', 'jar::ok a => 1'].map(
    (code) => `\`\`\`tcl\n${code}\n\`\`\``,
  );
  const demo = project({
    'src/a.tcl':
      'namespace eval jar {proc twice n {times 2 $n}; proc post n {wire $n}; proc ok n {expr {![catch {wire $n}]}}}',
    'src/b.tcl': 'proc jar::times {a b} {expr {$a * $b}}',
    'src/c.tcl': 'package require no_such_thing\nproc jar::send n {}\nproc jar::wire n {}',
    'src/d.tcl': 'proc jar::twice n {}\nexit 1',
    'doc/jar.md': `# Jar\n\n## jar::send *n*\n\n${fences.join('\n\nAnd so on.\n\n')}\n`,
  });
  expect(demo.tclman('init').stdout).toMatch(/2 scripts could not be loaded.*1 passed, 0 ran, 0 failed, 3 skipped/s);
  expect(demo.read('tclman.setup.tcl')).toMatch(/^catch .*c\.tcl\]\} ;# can't find package no_such_thing$/m);
  expect(demo.tclman('check').stdout).not.toContain('missing-command');
});

test.skipIf(!tclsh)('an extension in C gets the tclsh engine', () => {
  const makefile = 'PKG_ENV = A=1 \\\n\tDEMO_LIBRARY=`@CYGPATH@ $(srcdir)/library`\n';
  const demo = project({
    'configure.ac': 'TEA_ADD_SOURCES([demo.c])\n',
    'Makefile.in': makefile,
    'doc/demo.n': page('demo'),
  });
  expect(demo.tclman('init').stdout).toContain('not built yet');
  expect(JSON.parse(demo.read('tclman.config.json'))).toMatchObject({ lib: ['.'], engine: 'tclsh' });
  expect(demo.read('tclman.setup.tcl')).toContain(
    'set env(DEMO_LIBRARY) [file join [file dirname [info script]] library]',
  );
  expect(demo.read('tclman.baseline.json')).toContain('"needs"');
});

test('nothing is overwritten, and what is missing is added', () => {
  const config = '{ "paths": ["doc"], "baseline": "known.json" }';
  const demo = project({ 'doc/demo.n': page('demo'), 'tclman.config.json': config });
  expect(demo.tclman('init').stdout).toMatch(/^kept tclman.config.json.*\nwrote known.json/);
  demo.write('known.json', 'mine');
  expect([demo.tclman('init').status, demo.read('tclman.config.json'), demo.read('known.json')]).toEqual([
    0,
    config,
    'mine',
  ]);
});

test('without pages it writes nothing, and says what is wrong with those that it found', () => {
  const demo = project({ 'demo.man': '[manpage_begin demo n 1.0\n' });
  const { status, stderr } = demo.tclman('init');
  expect([status, stderr, existsSync(demo.path('tclman.config.json'))]).toEqual([
    2,
    expect.stringContaining('demo.man:1:1: missing close-bracket'),
    false,
  ]);
});

const readme = '# demo\n\n```tcl\npackage require demo\ndemo::twice 4 ;# => 9\n```\n';

test('a README with examples is taken beside the docs, and its failure is shown', () => {
  const demo = project({
    'demo.tcl': code('demo'),
    'pkgIndex.tcl': index,
    'README.md': readme,
    'CHANGELOG.md': readme,
    'docs/plans.md': '# Plans\n',
  });
  expect(demo.tclman('init').stdout).toMatch(/README.md:5:21: the claim is false.*actual: +8/s);
  expect(JSON.parse(demo.read('tclman.config.json')).paths).toEqual(['README.md', 'docs']);
});

test('a library that the examples need is found where it is installed, and the config names no folder', () => {
  const machine = project({
    'tcllib9.9/pkgIndex.tcl': 'package ifneeded rows 1.0 {package provide rows 1.0}\n',
  });
  vi.stubEnv('TCLLIBPATH', `{${machine.folder}}`);
  onTestFinished(() => void vi.unstubAllEnvs());
  const demo = project({
    'demo.tcl': `package require rows\n${code('demo')}`,
    'pkgIndex.tcl': index,
    'README.md': readme,
  });
  expect(demo.tclman('init').stdout).toMatch(/Tcllib, found on this machine.*the claim is false/s);
  const { installed, lib } = JSON.parse(demo.read('tclman.config.json'));
  expect([installed, lib]).toEqual([expect.arrayContaining(['tcllib']), ['.']]);
  expect(demo.tclman('test').stdout).toContain('1 known failure');
});

test('a package for Tcl 9 gets that version', () => {
  const demo = project({
    'demo.tcl': `package require Tcl 9\n${code('demo')}`,
    'pkgIndex.tcl': index,
    'README.md': readme,
  });
  expect(demo.tclman('init').stdout).toMatch(/need Tcl 9.0.*the claim is false/s);
});
