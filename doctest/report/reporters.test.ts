import { spawnSync } from 'node:child_process';
import { beforeAll, describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { PageError, parsePage } from '../../roff/index.js';
import { prove } from '../../scripts/needs.js';
import { pageSource, project, testBlocks, testHere } from '../testing.js';
import { type Assessed, assess } from './report.js';
import { reporters } from './reporters.js';

let hostile: Assessed[];
beforeAll(async () => {
  const blocks = ['puts "<a>&\\x1b\\x9b\\0\\n::error ::x%0A\\nnot ok" → b', 'exec ls', 'list'];
  hostile = (await testHere([await parsePage(pageSource(blocks), 'a#,"<.n')])).map(assess);
});

test('pretty shows the place, the source, the difference and a way out', async () => {
  const results = await testBlocks(['set x {a b}', 'list $x\n\t→ a b', 'puts a\nputs c\n=>\na\nb', 'exec ls']);
  expect(reporters.pretty(results.map(assess), {})).toBe(`demo.n:14:4: the claim is false
  13 | list $x
  14 |         → a b
     |           ^^^
  expected: a b
  actual:   {a b}
  ran after the example on line 9
  hint: if the code is right, --update rewrites the page

demo.n:20:1: the claim is false
  18 | puts c
  19 | =>
  20 | a
  21 | b
  - expected  + actual
    a
  - b
  + c
  hint: if the code is right, --update rewrites the page

4 examples: 0 passed, 1 ran, 2 failed, 1 skipped
skipped: 1 needs
1 of the skipped analysed without running
2 claims checked, 2 false
not checked: 1 skipped example (test --verbose lists them)
to check up to 1 more: to run programs, use --engine tclsh --allow exec
`);
});

test.each(Object.keys(reporters))('%s lets no control character through', (name) => {
  expect(reporters[name](hostile, { verbose: true }).replaceAll('\n', '')).not.toMatch(/\p{Cc}/u);
});

test('JUnit counts and escapes', () => {
  const xml = reporters.junit(hostile);
  expect(xml).toContain(
    '<testsuite name="a#,&quot;&lt;.n" tests="3" failures="1" errors="0" skipped="1" time="0.000">',
  );
  expect(xml).toContain('<system-out>&lt;a&gt;&amp;');
});

test('TAP keeps output inside its YAML', () => {
  const tap = reporters.tap(hostile);
  expect(tap.split('\n').filter((line) => /^\S/.test(line))).toEqual([
    'TAP version 13',
    '1..3',
    'not ok 1 - a\\#,"<.n:9',
    'ok 2 - a\\#,"<.n:12 # SKIP needs: needs another process',
    'ok 3 - a\\#,"<.n:15',
  ]);
  expect(parse(/---\n(.*)\n {2}\.\.\./s.exec(tap)[1]).problems).toMatchObject([{ line: 10, expected: 'b' }]);
});

test('GitHub gets one command for each problem', () => {
  const commands = reporters.github(hostile).match(/^::.*/gm);
  expect(commands).toEqual([
    expect.stringMatching(/^::error file=a#%2C"<.n,line=10,col=\d+,title=tclman test::.*%0A::error ::x%250A%0A/),
  ]);
});

test('JUnit gives the time of each case, and their sums', () => {
  const seconds = new Map(hostile.map(({ node }, index) => [node, index / 4]));
  const times = reporters.junit(hostile, { seconds }).match(/(?<= time=")[^"]*/g);
  expect(times).toEqual(['0.750', '0.750', '0.000', '0.250', '0.500']);
});

describe('a very long value', () => {
  let long: Assessed[];
  beforeAll(async () => {
    const same = 'a'.repeat(30_000);
    const print = 'puts [string repeat \\u00e9\\x1b\\" 80000] => b';
    const blocks = [
      `format %sY%s [string repeat a 30000] [string repeat z 30000] => ${same}X`,
      print,
      'if 1 {error [string repeat e 240000]}',
    ];
    long = (await testHere([await parsePage(pageSource(blocks), 'a.n')])).map(assess);
  });

  test.each(['tap', 'junit', 'github'])('is cut in %s, around the difference', (name) => {
    const report = reporters[name](long);
    expect(report).toMatch(/characters cut\]a+X.*characters cut\]a+Yz+\[… 29\d+ characters cut/s);
    expect(report.length).toBeLessThan(name === 'junit' ? 200_000 : 20_000);
  });

  test('is whole in JSON', () => {
    expect(JSON.parse(reporters.json(long)).examples[0].claims[0].actual).toHaveLength(60_001);
  });

  test.skipIf(!prove)('is accepted by prove', () => {
    const errors = [new PageError('bad.n', 'it says: "no"')];
    const { path } = project({ 'r.tap': reporters.tap([...long, ...hostile], { errors }) });
    const { stdout } = spawnSync(prove, ['--exec', 'cat', path('r.tap')], { encoding: 'utf8' });
    expect(stdout).toContain('Tests: 7 Failed: 5');
    expect(stdout).not.toContain('Parse errors');
  });
});
