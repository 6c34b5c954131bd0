import { existsSync, linkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readPages } from '../../roff/index.js';
import { pageSource, project, testHere } from '../testing.js';
import { Baseline } from './baseline.js';

function manual(files) {
  const { folder, path, ...rest } = project(files);
  async function run(options) {
    const { pages } = await readPages([folder]);
    return [pages, await testHere(pages, options)];
  }
  return {
    ...rest,
    path,
    record: async (options) => Baseline.open(path('base.json'), true).record(...(await run(options))),
    assess: async () => Baseline.open(path('base.json')).assess((await run())[1]),
  };
}

const hidden = (setup, code) => `doctest: setup ${setup}\n${code}`;

test.each([
  ['a known false claim', 'list a → b', 'list a → b', true],
  ['a known error', 'if 1 {error boom}', 'if 1 {error boom}', true],
  ['a known skip', 'puts $x', 'puts $x', true],
  ['a mended claim', 'list a → b', 'list a → a', true],
  ['a completed fragment', 'puts $x', hidden('set x 1', 'puts $x'), true],
  ['new layout and comments', 'if 1 {error  boom}', '# why\n  if 1 {error boom}', true],
  ['a new sound example', 'list a', 'puts b', true],
  ['a new failing example', 'list a', 'if 1 {error boom}', false],
  ['a new skipped example', 'list a', 'puts $x', false],
  ['a claim that turns false', 'list a → a', 'list a → b', false],
  ['a second false claim', 'list a → b\nlist c → c', 'list a → b\nlist c → d', false],
  ['another wrong value', hidden('set x 1', 'set x → 0'), hidden('set x 2', 'set x → 0'), false],
  ['another error', hidden('set x a', 'if 1 {error $x}'), hidden('set x b', 'if 1 {error $x}'), false],
  ['other output', hidden('set x 1', 'puts $x'), hidden('set x 2', 'puts $x'), false],
  ['other error output', hidden('set x 1', 'puts stderr $x'), hidden('set x 2', 'puts stderr $x'), false],
  ['another result', hidden('set x 1', 'incr x'), hidden('set x 2', 'incr x'), false],
  ['a new skip', hidden('set x 1', 'puts $x'), 'puts $x', false],
  ['a failure that turns into a skip', hidden('set x 1', 'if 1 {error $x}'), 'error $x', false],
  ['another kind of skip', 'exec $x', hidden('set x 1', 'exec $x'), false],
])('%s', async (_, before, after, ok) => {
  const { record, assess, write } = manual({ 'a.n': pageSource([before]) });
  await record();
  write('a.n', pageSource([after]));
  expect((await assess()).map((result) => result.ok)).toEqual([ok]);
});

test('prose and moves, even to another page, change nothing', async () => {
  const { record, assess, write, read } = manual({
    'a.n': pageSource(['if 1 {error one}', 'puts $x', 'if 1 {error two}']),
  });
  await record();
  const recorded = read('base.json');
  write('a.n', pageSource(['if 1 {error one}', 'puts $x', 'if 1 {error two}'], 'More\nlines'));
  await record();
  expect(read('base.json')).toBe(recorded);
  write('a.n', pageSource(['puts $x', 'if 1 {error one}']));
  write('b.n', pageSource(['if 1 {error two}']));
  expect((await assess()).map(({ baseline }) => baseline)).toEqual(['same', 'same', 'same']);
});

test('twins may swap places, but not become alike', async () => {
  const twins = (...values) => pageSource(values.map((value) => hidden(`set x ${value}`, 'puts $x')));
  const { record, assess, write } = manual({ 'a.n': twins(1, 2) });
  await record();
  write('a.n', twins(2, 1));
  expect((await assess()).map(({ ok }) => ok)).toEqual([true, true]);
  write('a.n', twins(1, 1));
  expect((await assess()).map(({ ok }) => ok)).toEqual([true, false]);
});

test('recording a part keeps the rest', async () => {
  const { record, read } = manual({ 'a.n': pageSource(['puts 1', 'puts 2']), 'b.n': pageSource(['puts 3']) });
  await record();
  const whole = read('base.json');
  await record({ select: (_, node) => node.value === 'puts 2' });
  expect(read('base.json')).toBe(whole);
});

test.each([[[0, 1]], [[1, 0]]])('twins that are recorded apart, in the order %j, keep their entries', async (order) => {
  const source = pageSource([1, 2].map((value) => hidden(`set x ${value}`, 'puts $x')));
  const [parts, whole] = [manual({ 'a.n': source }), manual({ 'a.n': source })];
  await whole.record();
  for (const wanted of order) {
    let index = 0;
    await parts.record({ select: () => index++ === wanted });
  }
  expect(parts.read('base.json')).toBe(whole.read('base.json'));
});

test('a page that is renamed only in case has one key, also where the old name still finds it', async () => {
  const { record, read, path } = manual({ 'A.n': pageSource(['puts 1']) });
  await record();
  const recorded = read('base.json');
  if (!existsSync(path('a.n'))) linkSync(path('A.n'), path('a.n'));
  await Baseline.open(path('base.json')).record((await readPages([path('a.n')])).pages, []);
  expect(read('base.json')).toBe(recorded.replace('A.n', 'a.n'));
});

test('a first baseline never replaces a file', async () => {
  const { path, read } = project({ 'base.json': '' });
  expect([await Baseline.create(path('base.json'), [], []), read('base.json')]).toEqual([false, '']);
});

test('a file of another version is refused at its line', () => {
  const { path } = project({ 'base.json': '{\n"version": 2,\n"pages": {}}' });
  expect(() => Baseline.open(path('base.json'))).toThrow(/base.json:2:12: "version" must be 1/);
});

test.each([
  ['another reason for a skip', 'puts $x', { status: 'skipped', reason: 'not-tcl' }, true],
  ['a skip that was a failure', 'puts $x', { status: 'failed', faults: ['no x'] }, true],
  ['a skipped block that was not seen', 'puts $x', { id: 'other' }, true],
  ['a fault in other words', 'proc f {} {string lenght a}', { faults: ['older words'] }, true],
  ['the cause of a known error', 'apply {{} {incr a $n}}', { faults: ['can\'t read "n": no such variable'] }, true],
  ['a block that is read in another way', 'expr {1 + 1}\n3', { faults: ['invalid command name "3"'] }, true],
  ['a fault that is newly found', 'proc f {} {string lenght a}', { status: 'ran', faults: undefined }, false],
  ['a skip that once ran', 'puts $x', { status: 'ran', reason: undefined }, false],
  ['another error of Tcl', 'if 1 {error boom}', { faults: ['bang'] }, false],
  ['another wrong value', 'list a → b', { faults: ['b is really c'] }, false],
])("against an earlier release's baseline: %s", async (_, code, recorded, ok) => {
  const { record, assess, read, write } = manual({ 'a.n': pageSource([code]) });
  await record();
  const [entry] = JSON.parse(read('base.json')).pages['a.n'];
  write('base.json', JSON.stringify({ version: 1, pages: { 'a.n': [{ ...entry, ...recorded }] } }));
  expect((await assess()).map((result) => result.ok)).toEqual([ok]);
});

test('a baseline keeps its revision until all of it is recorded anew', async () => {
  const { record, read, write } = manual({ 'a.n': pageSource(['list a']), 'b.n': pageSource(['list b']) });
  await record();
  const { revision, ...old } = JSON.parse(read('base.json'));
  write('base.json', JSON.stringify(old));
  await record({ select: (page) => page.path.endsWith('a.n') });
  expect(JSON.parse(read('base.json')).revision).toBe(1);
  await record();
  expect(JSON.parse(read('base.json')).revision).toBe(revision);
});
