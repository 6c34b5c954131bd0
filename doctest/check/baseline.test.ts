import { execFile } from 'node:child_process';
import { renameSync } from 'node:fs';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { readPages } from '../../roff/index.js';
import { cli } from '../../scripts/needs.js';
import { readBaseline } from '../baseline/file.js';
import { project } from '../testing.js';
import { newFindings, recordFindings } from './baseline.js';
import { describedPage } from './rules/samples.js';

/** Records `before` and compares `after`. In both, a line `text|message` has a finding. */
async function compare(before, after, newName = 'a.n') {
  const demo = project();
  const path = demo.path('baseline.json');
  const read = async (name, lines) => {
    demo.write(name, lines.map((line) => line.split('|')[0]).join('\n'));
    const { pages } = await readPages([demo.path(name)]);
    const findings = lines.flatMap((text, index) => {
      const message = text.split('|')[1];
      return message ? { file: pages[0].path, line: index + 1, column: 1, rule: 'rule', message } : [];
    });
    return [pages, findings];
  };
  await recordFindings(path, ...(await read('a.n', before)));
  renameSync(demo.path('a.n'), demo.path(newName));
  const { findings, baseline } = newFindings(path, readBaseline(path).check, ...(await read(newName, after)));
  return [findings.map(({ line }) => line), baseline.gone];
}

test.each([
  ['moved lines', ['a', 'b|bad'], ['c', 'd', 'b|bad', 'a'], [], 0],
  ['a reworded message', ['a', 'b|bad', 'c|1.0 has "x"'], ['a', 'b|wrong', 'c|1.1 has "x"'], [], 0],
  ['an edited line that names the same thing', ['a', 'b|no "x"'], ['a', 'c|no "x"'], [], 0],
  ['a new first line', ['a|no title'], ['b|no title', 'a'], [], 0],
  ['another name on the same line', ['a', 'b|no "x"'], ['a', 'b|no "y"'], [2], 1],
  ['one mended and a like one made', ['a', 'b|bad', 'c'], ['a', 'b', 'c|bad'], [3], 1],
  ['a twin above', ['a', 'c', 'b|bad', 'd'], ['a', 'b|bad', 'c', 'b|bad', 'd'], [2], 0],
  ['a twin below', ['a', 'b|bad', 'c'], ['a', 'b|bad', 'c', 'b|bad'], [4], 0],
])('%s', async (_, before, after, lines, gone) => expect(await compare(before, after)).toEqual([lines, gone]));

test('a renamed page keeps its findings', async () => {
  expect(await compare(['a', 'b|bad'], ['a', 'b|bad', 'c|bad'], 'b.n')).toEqual([[3], 0]);
});

const files = {
  'tclman.config.json': '{"paths": ["doc"], "baseline": "base.json"}',
  'doc/a.n': describedPage('.XY\n.CS\nif 1 {error old}\n.CE', 'a'),
  'doc/b.n': describedPage('.RS', 'b'),
};

function check(demo, ...flags) {
  const { status, stdout } = demo.tclman('check', '--reporter', 'json', ...flags);
  return [status, ...JSON.parse(stdout).findings.map(({ file, line }) => `${file}:${line}`)];
}

test('only new findings fail, and --no-baseline shows all', () => {
  const demo = project(files);
  const { status, stdout } = demo.tclman('check', '--record');
  expect([status, stdout]).toEqual([0, expect.stringContaining('base.json accepts 2 findings')]);
  demo.edit('doc/a.n', '.XY', '.ZZ\nText.\n.XY');
  expect(check(demo)).toEqual([1, 'doc/a.n:5']);
  expect(check(demo, '--no-baseline')).toEqual([1, 'doc/a.n:5', 'doc/a.n:7', 'doc/b.n:5']);
});

test("a baseline without a part for check changes nothing, and check keeps an earlier release's part", () => {
  const demo = project(files);
  expect(check(demo)).toEqual([1, 'doc/a.n:5', 'doc/b.n:5']);
  const old = { version: 1, pages: { 'doc/a.n': [{ id: 'x', status: 'failed' }] } };
  demo.write('base.json', JSON.stringify(old));
  expect(check(demo)).toEqual([1, 'doc/a.n:5', 'doc/b.n:5']);
  demo.tclman('check', '--record');
  expect(JSON.parse(demo.read('base.json'))).toEqual({ ...old, check: expect.any(Object) });
});

test('runs of test and check that record at once keep what the others wrote', async () => {
  const demo = project(files);
  const record = (...args) => promisify(execFile)(process.execPath, [cli, ...args, '--record'], { cwd: demo.folder });
  await Promise.all([record('check', 'doc/a.n'), record('test'), record('check', 'doc/b.n')]);
  expect([demo.tclman('test').status, demo.tclman('test', '--record').status, check(demo)]).toEqual([0, 0, [0]]);
});

test('a baseline that is absent or damaged is refused, and left alone', () => {
  const demo = project({ ...files, 'base.json': '{"version": 1, "pages": {},\n"check": {"a.n": [{}]}}' });
  const before = demo.read('base.json');
  expect(demo.tclman('check', '--baseline', 'none.json')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('no such baseline'),
  });
  expect(demo.tclman('check', '--record')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('base.json:2:'),
  });
  expect(demo.tclman('check', '--record', '--no-baseline').stderr).toContain('--record needs');
  expect(demo.read('base.json')).toBe(before);
});
