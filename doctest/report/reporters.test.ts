import { beforeAll, expect, test } from 'vitest';
import { parse } from 'yaml';
import { parsePage } from '../../roff/index.js';
import { pageSource, testBlocks, testHere } from '../testing.js';
import { type Assessed, assess } from './report.js';
import { reporters } from './reporters.js';

let hostile: Assessed[];
beforeAll(async () => {
  const blocks = ['puts "<a>&\\x1b\\x9b\\0\\n::error ::x%0A\\nnot ok" → b', 'exec ls', 'list'];
  hostile = (await testHere([await parsePage(pageSource(blocks), 'a#,"<.n')])).map(assess);
});

test('pretty shows the place, the source, the difference and a way out', async () => {
  const results = await testBlocks(['set x {a b}', 'list $x\n\t→ a b', 'puts a\nputs c\n=>\na\nb', 'exec ls']);
  expect(reporters.pretty(results.map(assess), {})).toBe(`1 skipped: to run programs, use --engine tclsh --allow exec

demo.n:14:4: the claim is false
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
2 claims checked, 2 false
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
