import { expect, test } from 'vitest';
import { brief, checkDemo } from '../testing.js';

const page = (name, body = '') => `.TH ${name} n\n.SH NAME\n${name} \\- a page\n.SH DESCRIPTION\n${body}\n`;
const lint = async (files, config) => brief(await checkDemo('', files, config));

test.each([
  ['Text.', []],
  ['.RS\nText.', ['5 unbalanced-block']],
  ['.XY text', ['5 unknown-macro']],
  ['A \\[nosuch] character.', ['5 unknown-escape']],
  ['.\\" doctest: skp\n.CS\nlist\n.CE', ['5 bad-directive skp']],
  ['.\\" doctests: skip\n.CS\nlist\n.CE', ['5 bad-directive doctests:']],
  ['.\\" doctest skip\n.CS\nlist\n.CE', ['5 bad-directive doctest']],
  ['.\\" doctests are run in CI', []],
  ['.CS\nset a 1\nputs [list $a\n.CE', ['7 example-syntax']],
  ['.CS\nproc f {} {\n  if 1 {\n    puts "a\n  }\n}\n.CE', ['8 example-syntax']],
  ['.CS\nbutton .b -text {a}b\n.CE', ['6 example-syntax']],
  ['.\\" doctest: skip\n.CS\nputs [list\n.CE', []],
  ['.CS\nif {$a} {\n  ...\n.CE', []],
  ['.CS\nint main() {\n  puts("a");\n.CE', []],
  ['.CS\n{"key": [1, 2]}, more\n.CE', []],
  ['.CS\n% set a {b}c\nextra characters after close-brace\n.CE', []],
])('%j', async (body, expected) => expect(await lint({ 'a.n': page('a', body) })).toEqual(expected));

test('a roff page needs .TH and NAME, and a guide or an alias does not', async () => {
  expect(await lint({ 'a.n': '.SH DESCRIPTION\nText.\n' })).toEqual(['1 missing-name', '1 missing-title']);
  expect(await lint({ 'a.n': '.TH a n\n.SH NAME\na\n' })).toEqual(['2 missing-name']);
  expect(await lint({ 'a.md': '# A guide\n' })).toEqual([]);
});

test('a name is duplicate within one folder and section', async () => {
  expect(await lint({ 'a.n': page('x'), 'b.n': page('x') })).toEqual(['2 duplicate-name x']);
  expect(await lint({ 'v1/a.n': page('x'), 'v2/a.n': page('x'), 'v2/a.1': page('x').replace(' n', ' 1') })).toEqual([]);
});

test.each([
  ['greeting(n), lsort(n), md5(n), http(n), text(n)', []],
  ['greeting(n),\ngreting(n)', ['7 broken-reference greting']],
  ['greeting, lsrot, md5', ['6 broken-reference lsrot']],
  ['lsit(n)', ['6 broken-reference lsit']],
  ['lsortx(n)', ['6 broken-reference lsortx']],
  [
    'strong(n), ncgi(n), matrix(n)',
    ['6 broken-reference strong', '6 unknown-reference ncgi', '6 unknown-reference matrix'],
  ],
  ['md4(n), fopen(3), sscanf(3), Tk_Init(3)', ['6 unknown-reference md4']],
  ['The greetings of RFC 1', []],
])('SEE ALSO %j', async (names, expected) => {
  const files = { 'a.n': page('a', `.SH "SEE ALSO"\n${names}`), 'b.n': page('greeting'), 'c.n': page('md5') };
  expect(await lint(files)).toEqual(expected);
});

test('a Markdown link must lead to a file', async () => {
  const guide = '# A\n\n[b](no-such-page.md#x), [c](https://example.org/c.md), [d](../other/d.md)\n';
  expect(await lint({ 'a.md': guide })).toEqual(['3 broken-reference']);
});

test('the config sets the levels', async () => {
  const files = { 'a.n': page('a', '.XY\n.RS') };
  const { findings } = await checkDemo('', files, { rules: { 'unknown-macro': 'warning', 'unbalanced-block': 'off' } });
  expect(findings).toMatchObject([{ rule: 'unknown-macro', level: 'warning' }]);
});
