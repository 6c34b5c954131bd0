import { expect, test } from 'vitest';
import { project } from '../testing.js';

const fence = (text, label = 'tcl') => `\`\`\`${label}\n${text}\n\`\`\`\n\n`;

test('a run ends with what it did not check, and the step that helps most', () => {
  const blocks = ['puts $a', 'puts $b', 'puts $c', 'exec ls', 'package require pots', 'package require pots 2'];
  const demo = project({ 'doc/a.md': blocks.map((text) => fence(text)).join('') + fence('make', 'sh') });
  const ending = (...flags) =>
    demo
      .tclman('test', ...flags)
      .stdout.trimEnd()
      .split('\n')
      .slice(-2);
  expect(ending()).toEqual([
    'not checked: 6 skipped examples, 1 block not taken for Tcl (test --verbose lists them)',
    expect.stringMatching(/^to check up to 2 more: run "tclman init"/),
  ]);
  expect(ending('--lib', '.')[1]).toMatch(/^to check up to 2 more: name the folders .*missing: package pots/);
  expect(demo.tclman('test', '-v').stdout).toContain('ignored doc/a.md:25  is labelled as something other than Tcl');
  expect(JSON.parse(demo.tclman('test', '--reporter', 'json').stdout).passedOver).toEqual([
    { file: 'doc/a.md', line: 25, reason: 'label' },
  ]);
});

test('a run with no examples warns, and fails under --strict', () => {
  const demo = project({ 'doc/a.n': '.TH a n\n.SH EXAMPLES\n.cs\nexpr {1+1} \\(-> 3\n.ce\n' });
  const { status, stderr } = demo.tclman('test');
  expect([status, demo.tclman('test', '--strict').status]).toEqual([0, 1]);
  expect(stderr).toMatch(/a\.n:3:1: \.cs starts no example.*\n.*no examples found/);
});

test('so do recorded examples that are gone, but not those that moved or are not in the run', () => {
  const demo = project({ 'doc/a.md': fence('list a') + fence('list b'), 'doc/b.md': fence('list c') });
  const run = (...args) => demo.tclman('test', '--baseline', 'b.json', ...args);
  run('--record');
  expect(run('doc/b.md', '--strict').status).toBe(0);
  demo.write('doc/a.md', fence('list a'));
  demo.write('doc/b.md', fence('list c') + fence('list b'));
  expect(run('--strict').status).toBe(0);
  demo.write('doc/a.md', fence('list a', 'text'));
  const { status, stderr } = run();
  expect([status, stderr, run('--strict').status]).toEqual([0, expect.stringContaining('is gone: "list a"'), 1]);
  expect([run('--record', '--strict').status, run('--strict').stderr]).toEqual([0, '']);
});
