import { expect, test } from 'vitest';
import { parsePage } from '../../roff/index.js';
import { fate, pageSource, testBlocks, testHere } from '../testing.js';

/** What became of the last block, and which blocks it ran after, from 0. */
async function last(blocks, options) {
  const results = await testBlocks(blocks, options);
  const { after } = results.at(-1);
  return [fate(results.at(-1)), after.map((line) => results.findIndex((result) => result.line === line))];
}

test.each([
  ['starts fresh', ['set x 1', 'info exists x → 0'], ['passed', []]],
  ['does not collide', ['oo::class create c', 'oo::class create c'], ['ran', []]],
  ['ignores a redefinition', ['proc list args {}', 'list a → a'], ['passed', []]],
  ['takes only what it misses', ['set x 1', 'proc list args {}', 'list $x → 1'], ['passed', [0]]],
  ['takes the nearest', ['set x 1', 'set x 2', 'set x → 1'], ['failed', [1]]],
  ['takes several', ['set x 1', 'proc p {a} {incr a}', 'p $x → 2'], ['passed', [0, 1]]],
  ['takes what those need', ['set x 1', 'set y [incr x $x]', 'set y → 2'], ['passed', [0, 1]]],
  ['passes over a mere use', ['set x {a b}', 'lset x 0 j', 'lset x 1 k → a k'], ['passed', [0]]],
  ['or goes on from it', ['set x {a b}', 'lset x 0 j', 'lset x 1 k → j k'], ['passed', [0, 1]]],
  ['misses what incr would make', ['set x 5', 'incr x → 6'], ['passed', [0]]],
  ['unless its claims hold without', ['set x 5', 'incr x → 1'], ['passed', []]],
  ['misses an array', ['array set a {k v}', 'array get a → k w'], ['failed', [0]]],
  ['but not one that nothing makes', ['list a', 'array size a → 1'], ['failed', []]],
  [
    'sees a change to the class of its object',
    ['oo::class create c\nc create o', 'oo::define c method m {} {return 1}', 'o m → 1'],
    ['passed', [0, 1]],
  ],
  ['passes over a namesake', ['set list a', 'list b', 'puts $list'], ['ran', [0]]],
  ['finds an import', ['namespace path ::tcl::mathop', '+ 1 2 → 3'], ['passed', [0]]],
  ['finds a file', ['close [open a.txt w]', 'file size a.txt → 0'], ['passed', [0]]],
  ['uses the start of a fragment', ['proc p {} {return 1}\np $y', 'p → 1'], ['passed', [0]]],
  ['but not half a value', ['set x 0\nset x [exec date]', 'set x → today'], ['needs', []]],
  [
    'nor a block that it collides with',
    ['oo::object create o\nset x 1', 'oo::object create o\nputs $x'],
    ['fragment', []],
  ],
  ['nor a skipped one', ['doctest: skip\nset x 1', 'puts $x'], ['fragment', []]],
  ['looks behind an expected error', ['set x a', 'expr {$x + 1} → error "not a number"'], ['passed', [0]]],
  ['knows the output of the last', ['puts "error in line 1"', 'error in line 1'], ['not-tcl', []]],
  ['obeys fresh', ['set x 1', 'doctest: fresh\nputs $x'], ['fragment', []]],
  ['obeys continue', ['set x 1', 'doctest: continue\nincr x', 'doctest: continue\nincr x → 3'], ['passed', [0, 1]]],
  ['inherits a hidden setup', ['doctest: setup set x 1\nlist', 'set x → 1'], ['passed', [0]]],
  [
    'runs a page-wide setup once',
    ['doctest: page setup incr x\nincr x', 'doctest: continue\nset x → 2'],
    ['passed', [0]],
  ],
])('a block %s', async (_, blocks, expected) => expect(await last(blocks)).toEqual(expected));

test('the output of earlier blocks is not its own', async () => {
  expect((await testBlocks(['puts a; set x b', 'puts $x'])).map(({ stdout }) => stdout)).toEqual(['a\n', 'b\n']);
});

test('a false claim comes with what would mend the example', async () => {
  const [bare, changed] = await testBlocks(['list a # => a', 'incr y → 1\nincr y 2 → 2']);
  expect([bare.hint, changed.hint]).toEqual([expect.stringMatching(/;#/), expect.stringMatching(/isolate/)]);
});

test('the config attaches directives by text or by line', async () => {
  const examples = [
    { page: 'demo.n', contains: 'one', directives: ['skip'] },
    { page: '.', line: 12, directives: ['error'] },
    { page: 'other.n', directives: ['skip'] },
  ];
  const results = await testBlocks(['if 1 {error one}', 'if 1 {error two}', 'if 1 {error three}'], { examples });
  expect(results.map(fate)).toEqual(['directive', 'passed', 'failed']);
});

test('a chosen example runs the earlier ones that it needs, and reports alone', async () => {
  const page = await parsePage(pageSource(['set x 1', 'set x → 1']), 'demo.n');
  const results = await testHere([page], { select: (_, node) => node.value.includes('→') });
  expect(results.map(fate)).toEqual(['passed']);
});

test('Markdown follows the same rules', async () => {
  const text = [
    '# Guide',
    '```tcl\nset x 1\n```',
    '```sh\nmake\n```',
    '- item\n\n  ```tcl\n  incr x $x ;# => 3\n  ```',
    '<!-- doctest: setup\nset y 2\n-->',
    '```tcl\n% set y\n2\n```',
  ].join('\n\n');
  const results = await testHere([await parsePage(text, 'guide.md')]);
  expect(results.map((result) => [fate(result), result.claims[0]?.line])).toEqual([
    ['ran', undefined],
    ['failed', 14],
    ['passed', 23],
  ]);
});
