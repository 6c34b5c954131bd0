import { expect, test } from 'vitest';
import { parsePage } from '../../roff/index.js';
import { fate, project, testHere } from '../testing.js';
import { blocksOf } from './blocks.js';

const fence = (text, label = '') => `\`\`\`${label}\n${text}\n\`\`\`\n`;
const indented = (text) => text.replace(/^(?=.)/gm, '    ');
const roff = (body, section = 'n') => `.TH pots ${section}\n.SH NAME\npots \\- count\n.SH EXAMPLES\n${body}\n`;
const FALSE = 'expr {1 + 1} ;# => 3';

async function results(source, path = 'a.md', options = {}) {
  return testHere([await parsePage(source, path)], options);
}

test.each([
  'tclsh',
  'tcl8.6',
  'tk',
  'wish',
  '{tcl}',
  '{ .tcl }',
  'tcl,linenos',
  'tcl{1}',
  'tcl:a.tcl',
  '{code-block} tcl',
  '',
])('a fence labelled "%s" is tested', async (label) => {
  expect((await results(fence(FALSE, label))).map(fate)).toEqual(['failed']);
});

test.each([
  ['an indented block', 'a.md', `Text\n\n${indented(FALSE)}\n`, 3],
  ['a console session', 'a.md', fence('$ tclsh\n% llength {a b}\n3', 'console'), 4],
  ['a fence in a list', 'a.md', `1. One\n\n${indented(fence(FALSE))}`, 4],
  ['a fence in an admonition', 'a.md', `!!! note\n\n    Text\n\n${indented(fence(FALSE, 'tcl'))}\n    More\n`, 6],
  ['a fence right below an admonition', 'a.md', `!!! note\n${indented(fence(FALSE, 'tcl'))}`, 3],
  ['a fence right below HTML', 'a.md', `<details>\n<summary>A</summary>\n${fence(FALSE, 'tcl')}</details>\n`, 4],
  ['a display', 'a.n', roff('.RS 4n\n.nf\n% llength {a b}\n3\n.fi\n.RE'), 8],
  ['a display with indents', 'a.n', roff('.nf\nif 1 {\n    list a\n} ;# => b\n.fi'), 8],
  ['.EX in another section', 'a.3', roff(`.EX\n${FALSE}\n.EE`, '3'), 6],
])('%s is tested, and its claim has its line', async (_, path, source, line) => {
  const found = await results(source, path);
  expect(found.map(({ status, claims }) => [status, claims[0].line])).toEqual([['failed', line]]);
});

test.each([
  ['', 'cd build\ncmake ..\nmake install', 'commands'],
  ['', 'source venv/bin/activate\nset -e\nexit 1', 'commands'],
  ['', '$ tclsh build.tcl\nbuilt 3 files', 'commands'],
  ['', '% make test\nok', 'commands'],
  ['', 'if (x == 1) {\n  return f(x);\n}', 'commands'],
  ['', 'string = "a"\nlist = [1, 2]\nfor x in list:\n    print(x)', 'commands'],
  ['', '{"a": [1, 2]}', 'commands'],
  ['', 'error: no such file\nfile not found', 'commands'],
  ['', 'set a [list 1]\nproc p {} {', 'syntax'],
  ['python', 'set a 1', 'label'],
  ['text', 'set a 1', 'label'],
  ['sh', 'set a 1', 'label'],
  ['tcllib', 'set a 1', 'label'],
])('"%s" with %j is passed over', async (label, text, reason) => {
  const { examples, passedOver } = blocksOf(await parsePage(fence(text, label), 'a.md'));
  expect([examples, [...passedOver.values()]]).toEqual([[], [reason]]);
});

test.each([
  ['string repeat text count', 'template'],
  ['lindex {a b} <index>', 'template'],
  ['string repeat 1 2 3', 'failed'],
  ['set a [string repeet a 2]', 'failed'],
  ['puts [llength $mine]', 'fragment'],
])('unmarked, %j is %s, also under strict', async (text, expected) => {
  expect((await results(fence(text), 'a.md', { strict: true })).map(fate)).toEqual([expected]);
});

test('a directive right above a block marks it, and one further up waits for the next marked block', async () => {
  const [skip, other] = ['<!-- doctest: skip -->\n', `Text\n\n${fence('list a')}\n${fence(FALSE, 'tcl')}`];
  expect((await results(`${skip}${fence(FALSE)}\n${skip}\n${other}`)).map(fate)).toEqual([
    'directive',
    'ran',
    'directive',
  ]);
  const display = roff(`Text\n.\\" doctest: skip\n.PP\n.nf\n${FALSE}\n.fi\n.CS\n${FALSE}\n.CE`);
  expect((await results(display, 'a.n')).map(fate)).toEqual(['directive', 'failed']);
});

test('--update rewrites a claim in a display', () => {
  const demo = project({ 'doc/a.n': roff('.nf\n  % llength {a b}\n  3\n.fi') });
  expect([demo.tclman('test', '--update').status, demo.read('doc/a.n')]).toEqual([
    0,
    roff('.nf\n  % llength {a b}\n  2\n.fi'),
  ]);
});

test('a baseline of the first release stays green when a block is newly seen', () => {
  const demo = project({ 'doc/a.md': `${fence('set a 1', 'tcl')}\n${fence('puts $a', 'tcl')}` });
  demo.tclman('test', '--baseline', 'b.json', '--record');
  demo.write('b.json', JSON.stringify({ ...JSON.parse(demo.read('b.json')), revision: undefined }));
  demo.edit('doc/a.md', '```tcl\nputs', `${fence('set a 2')}\n${fence('puts [list $mine]')}\n\`\`\`tcl\nputs`);
  expect(demo.tclman('test', '--baseline', 'b.json', '--strict').status).toBe(0);
});
