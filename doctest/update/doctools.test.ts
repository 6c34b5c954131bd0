import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readPage } from '../../roff/index.js';
import { project, testHere } from '../testing.js';
import { updatePage } from './update.js';

const r = String.raw;
const page = (name, body) => `[manpage_begin ${name} n 1][titledesc {A page}][description]\n${body}\n[manpage_end]\n`;

async function updated(part, encoding = 'utf8') {
  const demo = project({ 'a.man': page('a', '[vset V 9][include a.inc]'), 'a.inc': Buffer.from(part, encoding) });
  const read = await readPage(demo.path('a.man'));
  const { left } = await updatePage(read, await testHere([read]));
  expect(demo.read('a.man')).toBe(read.source);
  return { text: readFileSync(demo.path('a.inc'), encoding), left: left.map(({ reason }) => reason) };
}

describe('--update writes a claim with the quoting of its place', () => {
  test.each([
    ['[example {\nset a {[$x] {y}}\n=> OLD\n}]', '[$x] {y}'],
    ['[example_begin]\nset a {[lb]$x[rb]}\n=> OLD\n[example_end]', '[lb]$x[rb]'],
    ['[example_begin]\nset a {x $y}\n=> [const OLD]\n[example_end]', r`x\ \$y`],
    [`[example "\n${r`set a {\[\$x\] y}`}\n=> OLD\n"]`, r`\[\$x\] y`],
    [`[example {\n${r`set a x\x5c`}\n=> OLD\n}]`, 'x\\\\'],
    [`[example {\r\n% puts a${r`\n`}b\r\nOLD\r\n}]\r\n`, 'a\r\nb'],
  ])('%j', async (part, written) => {
    expect(await updated(part)).toEqual({ text: part.replace('OLD', () => written), left: [] });
  });

  test('in the encoding of its own file', async () => {
    const part = 'déjà [example {\nset a é\n=> OLD\n}]';
    expect((await updated(part, 'latin1')).text).toBe(part.replace('OLD', 'é'));
  });

  test.each([
    [`[example {\n${r`set a \x7bx`}\n=> OLD\n}]`, 'cannot be written'],
    ['[example_begin]\nset a 1\n=> [vset V]\n[example_end]', 'comes from a variable'],
  ])('or leaves it: %j', async (part, why) => {
    expect(await updated(part)).toEqual({ text: part, left: [expect.stringContaining(why)] });
  });
});

describe('pages that share an included file', () => {
  const shared = 'Shared.\n[example_begin]\nexpr {[vset N] + 1}\n=> 2\n[include code.inc][example_end]\n';
  const sharing = (b) =>
    project({
      'tclman.config.json': '{ "paths": ["lib/a", "lib/b"] }',
      'lib/a/a.man': page('a', '[vset N 1][include ../common/sum.inc]'),
      'lib/b/b.man': page('b', `[vset N ${b}][include ../common/sum.inc]\n[example {\nset b 1\n=> 1\n}]`),
      'lib/common/sum.inc': shared,
      'lib/common/code.inc': 'string length abc\n=> 3\n',
    });

  test('reports name that file, and a run can be limited to a line of it', () => {
    const demo = sharing(1);
    demo.edit('lib/common/code.inc', '=> 3', '=> 4');
    expect(demo.tclman('test').stdout).toMatch(/^lib\/common\/code\.inc:2:4: the claim is false\n +1 \| string length/);
    const { examples } = JSON.parse(demo.tclman('test', 'lib/common/code.inc:2:4', '--reporter', 'json').stdout);
    const place = {
      file: 'lib/common/sum.inc',
      line: 2,
      claims: [{ line: 4 }, { file: 'lib/common/code.inc', line: 2 }],
    };
    expect(examples).toMatchObject([
      { ...place, page: 'lib/a/a.man' },
      { ...place, page: 'lib/b/b.man' },
    ]);
  });

  test('without a config, its pages may be named with it', () => {
    const demo = sharing(1);
    demo.write('tclman.config.json', '{}');
    expect(demo.tclman('test', 'lib/common/code.inc:2', 'lib/a/a.man')).toMatchObject({ status: 0, stderr: '' });
  });

  test('a claim there is updated once, along with those of each page', () => {
    const demo = sharing(1);
    const before = demo.read('lib/b/b.man');
    demo.edit('lib/common/sum.inc', '=> 2', '=> 200');
    demo.edit('lib/b/b.man', '=> 1', '=> 7');
    const { status, stderr } = demo.tclman('test', '--update');
    expect([status, demo.read('lib/common/sum.inc'), demo.read('lib/b/b.man')]).toEqual([0, shared, before]);
    expect(stderr).toBe('tclman: updated 1 claim in lib/common/sum.inc\ntclman: updated 1 claim in lib/b/b.man\n');
  });

  test('a claim that is true in one of them is left', () => {
    const demo = sharing(5);
    const { status, stderr } = demo.tclman('test', '--update');
    expect([status, demo.read('lib/common/sum.inc')]).toEqual([1, shared]);
    expect(stderr).toMatch(/^lib\/common\/sum\.inc:4:1: not updated: the value is another where lib\/a\/a\.man/);
  });

  test('a finding there is reported once, with its line', () => {
    const demo = sharing(1);
    demo.edit('lib/common/sum.inc', 'Shared.', 'Shared [emph by both].');
    const { status, stdout } = demo.tclman('check');
    expect([status, stdout.match(/^.*error:.*\n.*/gm)]).toEqual([
      1,
      ['lib/common/sum.inc:1:8: error: wrong # args: should be [emph text] [bad-markup]\n  1 | Shared [emph by both].'],
    ]);
  });

  test('a rule of the config may name it', () => {
    const demo = sharing(5);
    const examples = [{ page: 'lib/common/sum.inc', line: 3, directives: ['skip'] }];
    demo.write('tclman.config.json', JSON.stringify({ paths: ['lib'], examples }));
    const { status, stdout, stderr } = demo.tclman('test');
    expect([status, stderr, stdout]).toEqual([0, '', expect.stringMatching(/1 passed, 0 ran, 0 failed, 2 skipped/)]);
  });
});
