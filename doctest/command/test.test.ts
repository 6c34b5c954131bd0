import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { readdirSync, rmSync, symlinkSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { cli, groff, mandoc, tclsh } from '../../scripts/needs.js';
import { pageSource, project } from '../testing.js';
import { runTests } from './test.js';

const root = fileURLToPath(new URL('../..', import.meta.url));

const greeter = (config = {}) =>
  project({
    'lib/pkgIndex.tcl': 'package ifneeded greet 1.0 [list source [file join $dir greet.tcl]]',
    'lib/greet.tcl': `package provide greet 1.0
      namespace eval greet {
        proc hello {name} {return "Hello, $name"}
        proc banner {} {puts ==========}
      }`,
    'doc/greet.n': pageSource(
      ['greet::hello Ann\n  \\fI→ Hello, Ann\\fR', 'greet::banner'],
      'package require \\fBgreet 1.0\\fR\n\\fBgreet::hello\\fR \\fIname\\fR\n\\fBgreet::banner\\fR',
    ).replace('→', '\\(->'),
    'tclman.config.json': JSON.stringify({ lib: ['lib'], ...config }),
  });

const json = ({ stdout }) => JSON.parse(stdout).examples;

test('a page that is tested alone is still held to the rest of its manual', () => {
  const { tclman } = project({
    'doc/jar.n': '.TH jar n\n.SH NAME\njar \\- jars\n.SH SYNOPSIS\n\\fBjar open\\fR \\fIname\\fR\n',
    'doc/use.n': pageSource(['jar opne $name']),
    'doc/bad.n': new Uint8Array(8),
  });
  const { status, stdout } = tclman('test', 'doc/use.n', '--reporter', 'json');
  expect([status, json({ stdout })]).toMatchObject([1, [{ file: 'doc/use.n', hint: 'did you mean open?' }]]);
});

describe('a package and its page', () => {
  test('drift turns the run red, and --update green again', () => {
    const { tclman, edit, read, path } = greeter({ baseline: 'baseline.json' });
    expect(tclman('test', '--record').status).toBe(0);

    edit('lib/greet.tcl', 'proc hello', 'proc hi');
    expect(tclman('test', '--update')).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('documents "greet::hello"'),
    });
    edit('lib/greet.tcl', 'proc hi', 'proc hello');

    edit('lib/greet.tcl', '==========', '----------');
    expect(tclman('test')).toMatchObject({ status: 1, stdout: expect.stringContaining('output differs') });

    edit('lib/greet.tcl', 'Hello,', 'Hi,');
    const before = read('doc/greet.n');
    expect(json(tclman('test', '--reporter', 'json'))[0]).toMatchObject({
      file: 'doc/greet.n',
      line: 11,
      status: 'failed',
      reason: null,
      claims: [{ line: 13, expected: 'Hello, Ann', actual: 'Hi, Ann', ok: false }],
    });
    expect([tclman('test', '--update').status, tclman('test').status]).toEqual([0, 0]);
    expect(read('doc/greet.n')).toBe(before.replace('Hello,', 'Hi,'));
    if (groff)
      expect(execFileSync(groff, ['-man', '-Tutf8', '-P-cbou', path('doc/greet.n')]).toString()).toContain('Hi, Ann');
  });

  test.skipIf(!tclsh)('both engines agree on it, and a disagreement fails', () => {
    const { tclman, write } = greeter();
    write('doc/other.n', pageSource(['puts [expr {rand()}]', 'puts [pid]', 'exec true']));
    const examples = json(
      tclman('test', '--engine', 'both', '--tclsh', tclsh, '--allow', 'exec', '--reporter', 'json'),
    );
    expect(examples.map(({ status, disagreement }) => [status, disagreement?.about])).toEqual([
      ['passed', undefined],
      ['ran', undefined],
      ['ran', undefined],
      ['failed', 'output'],
      ['ran', 'status'],
    ]);
  });

  test.each(['embedded', ...(tclsh ? ['tclsh'] : [])])('a setup file may source its code, on %s', (engine) => {
    const { tclman, write, edit } = greeter({ lib: [], setup: 'test/setup.tcl', engine, tclsh });
    write('test/setup.tcl', 'source [file join [file dirname [info script]] .. lib greet.tcl]');
    edit('lib/greet.tcl', 'proc banner', 'proc flag');
    expect(json(tclman('test', '--reporter', 'json')).map(({ status }) => status)).toEqual(['passed', 'failed']);
  });
});

test('a runaway fails its own example only', () => {
  const hog = 'for {set i 0} 1 {incr i} {set a($i) [string repeat x 1000000]$i}';
  const { tclman } = project({ 'a.n': pageSource(['while 1 {}', hog, 'proc p {} p; p', 'list a → a']) });
  const run = tclman('test', 'a.n', '--timeout', '0.2', '--reporter', 'json');
  expect([run.status, ...json(run).map(({ status }) => status)]).toEqual([1, 'failed', 'failed', 'failed', 'passed']);
});

test('lines and shards choose examples', () => {
  const { tclman } = project({ 'a.n': pageSource(['list 1', 'list 2', 'list 3']), 'b.n': pageSource(['list 4']) });
  const chosen = (...args) =>
    json(tclman('test', '--reporter', 'json', ...args)).map(({ file, line }) => `${file}:${line}`);
  expect(chosen('a.n:13:4', 'b.n')).toEqual(['a.n:12', 'b.n:9']);
  expect(chosen('.', '--shard', '2/2')).toEqual(['a.n:12', 'b.n:9']);
});

test.each([
  [{ paths: ['a.n:2'] }, /a.n:2:1: there is no example on this line; examples start on lines 9/],
  [{ baseline: 'b.json' }, /write it with --record/],
  [{ baseline: 'a.n', record: true }, /a.n:1:1: not valid JSON/],
  [{ lib: ['absent'] }, /absent:1:1: cannot read the library/],
  [{ setup: 'absent' }, /cannot read the setup file/],
])('%j is refused', async (options, message) => {
  const { path } = project({ 'a.n': pageSource(['list']) });
  const inProject = (_, value) => (typeof value === 'string' ? path(value) : value);
  await expect(runTests(JSON.parse(JSON.stringify({ paths: ['a.n'], ...options }), inProject))).rejects.toThrow(
    message,
  );
});

test.each([
  [['empty'], /no pages found in empty/],
  [['a.n', 'absent.n'], /absent.n:1:1: cannot read/],
  [['a.n', '--shard', '3/2'], /I from 1 to N/],
  [['a.n', '--record'], /--record needs --baseline/],
  [['a.n', '--tclsh', './absent'], /cannot find .\/absent/],
])('test %j is a wrong call', (args, message) => {
  const { tclman } = project({ 'a.n': pageSource(['list']), 'empty/.keep': '' });
  expect(tclman('test', ...args)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
});

test('directives that do nothing are warned of', () => {
  const config = { examples: [{ page: 'a.n', contains: 'gone', directives: ['skip'] }] };
  const { tclman } = project({
    'a.n': `${pageSource(['doctest: skipp\nlist'])}.\\" doctest: skip\n`,
    'tclman.config.json': JSON.stringify(config),
  });
  expect(tclman('test', 'a.n').stderr).toMatch(
    /^a.n:9:1: unknown directive.*\na.n:13:1: no example follows.*\n.*match no example/,
  );
});

/** Gives a function that waits until the process, since the last such wait, has printed a match of `pattern`. */
function started(folder, ...args) {
  const child = spawn(process.execPath, args, { cwd: folder, env: { ...process.env, NO_COLOR: '1' } });
  onTestFinished(() => void child.kill());
  let printed = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (printed += text));
  return async (pattern) => {
    await vi.waitFor(() => expect(printed).toMatch(pattern), 60_000);
    printed = '';
  };
}

test('--watch runs again when a library changes, and when the pages are removed and made again', async () => {
  const { folder, path, edit, write } = greeter();
  const prints = started(folder, cli, 'test', '--watch');
  await prints('0 failed');
  edit('lib/greet.tcl', 'Hello,', 'Hi,');
  await prints('1 failed');
  rmSync(path('doc'), { recursive: true });
  await prints('no pages found');
  for (const claim of ['two', 'three']) {
    write('doc/new.n', pageSource([`list a => ${claim}`]));
    await prints(`expected: ${claim}`);
  }
});

describe('under the vitest plugin', () => {
  const vitest = 'node_modules/vitest/vitest.mjs';
  function withPlugin(config) {
    const demo = greeter(config);
    symlinkSync(`${root}node_modules`, demo.path('node_modules'));
    const plugin = `import { tclman } from '${root}dist/doctest/vitest.js';`;
    demo.write('vitest.config.mjs', `${plugin}\nexport default { plugins: [tclman()] };`);
    const run = () => spawnSync(process.execPath, [vitest, 'run', '--reporter=json'], { cwd: demo.folder });
    return { ...demo, report: () => JSON.parse(run().stdout) };
  }

  test('each example is a test', () => {
    const { write, edit, report } = withPlugin();
    write('doc/more/guide.md', '```tcl\nexec ls\n```\n\n```tcl\npackage require greet\ngreet::banner\n```\n');
    edit('lib/greet.tcl', 'proc banner', 'proc flag');
    expect(report()).toMatchObject({ numPassedTests: 1, numFailedTests: 2, numPendingTests: 1 });
  });

  test('the pages are those of tclman test, and a path that is not there fails', () => {
    const { write, report } = withPlugin({ paths: ['doc', 'absent'] });
    for (const name of ['a.man', 'b (1).3itcl', '.hidden/c.n']) write(`doc/${name}`, pageSource(['list']));
    write('doc/libfoo.so.1', '\x7fELF\0');
    const { testResults, numFailedTests } = report();
    const names = testResults.map(({ name }) => name.replace(/.*\/doc\//, '')).sort();
    expect([names, numFailedTests]).toEqual([['a.man', 'b (1).3itcl', 'greet.n'], 1]);
  });

  test('watch mode follows a library, and takes in a new page', async () => {
    const { folder, edit, write } = withPlugin();
    const prints = started(folder, vitest, '--watch');
    await prints(/2 passed.*for file changes/s);
    edit('lib/greet.tcl', 'Hello,', 'Hi,');
    await prints(/1 failed.*for file changes/s);
    write('doc/new.man', pageSource(['list a => new']));
    await prints('expected: new');
  });
});

describe("tclman's own manual", () => {
  test('is tested when there is no other', () => {
    expect(project().tclman('test', '--strict')).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('own manual'),
    });
  });

  test.skipIf(!groff || !mandoc).each(readdirSync(`${root}man`))('%s renders without a complaint', (name) => {
    expect(spawnSync(groff, ['-man', '-Tutf8', '-ww', '-z', `${root}man/${name}`]).stderr.toString()).toBe('');
    // Tcl's pages have a version where mandoc looks for a date.
    const lint = spawnSync(mandoc, ['-Tlint', '-Wwarning', `${root}man/${name}`]).stdout.toString();
    expect(lint.replace(/.*cannot parse date.*\n/, '')).toBe('');
  });
});
