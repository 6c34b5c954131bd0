import { chmodSync, lstatSync, readFileSync, rmSync, statSync, symlinkSync } from 'node:fs';
import { gunzipSync, gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readPage } from '../../roff/index.js';
import { tclWord } from '../engine/engine.js';
import { project, testHere } from '../testing.js';
import { updatePage } from './update.js';

const roff = (code) => `.TH demo n\n.SH EXAMPLE\nBefore.\n.CS\n${code}\n.CE\nAfter.\n`;

async function update(path, options) {
  const page = await readPage(path);
  const { files, left } = await updatePage(page, await testHere([page], options));
  const outcome = { rewritten: files.get(page.path) ?? 0, left };
  const [{ status }] = await testHere([await readPage(path)], options);
  return { ...outcome, status };
}

test.each([
  ['list a b\n    \\fI\\(-> old\\fR', 'list a b\n    \\fI\\(-> a b\\fR'],
  ['list a b => {old}', 'list a b => {a b}'],
  ['list a b => \\fBold\\fR one\nlist', 'list a b => \\fBa b\\fR\nlist'],
  ['list => old', 'list => {}'],
  ['list a\n  \\(->\nlist b\n  \\(-> b', 'list a\n  \\(-> a\nlist b\n  \\(-> b'],
  ['list \\e{ \\(-> old', 'list \\e{ \\(-> \\e{'],
  ['expr 0-2 \\(-> \\-1', 'expr 0-2 \\(-> \\-2'],
  ['format %c 233 \\(-> e', 'format %c 233 \\(-> \\[u00E9]'],
  ['puts a; puts b\n  => old', 'puts a; puts b\n  => a\n     b'],
  ['puts a\n  => \\fIx\\fR\n     \\fIy\\fR', 'puts a\n  => \\fIa\\fR'],
  ['puts a; puts b; puts c\n  => a\n  => x', 'puts a; puts b; puts c\n  => a\n  => b\n  => c'],
  ["% puts .a; list \\&'b\nold\n% list c\nc", "% puts .a; list \\&'b\n\\&.a\n\\&'b\n% list c\nc"],
  ['% list\nold\n% list c\nc', '% list\n% list c\nc'],
  ['puts a; puts b \\(-> prints "old" at once', 'puts a; puts b \\(-> prints "a" and "b" at once'],
  ['puts a; puts b => prints "a"\n => prints "x"', 'puts a; puts b => prints "a"\n => prints "b"'],
  ['puts a => prints "x"\n => prints "y"', 'puts a => prints "a"'],
  ["puts a; puts b => prints 'x'", "puts a; puts b => prints 'a' and 'b'"],
  ['list a ;# Empty return', 'list a ;# Returns "a"'],
  ['puts a; puts b\n# Prints 1', 'puts a; puts b\n# Prints a\n#        b'],
  ['# Prints "old"\nputs a', '# Prints "a"\nputs a'],
  ['# Returns 1\nlist a', '# Returns "a"\nlist a'],
  ['expr 1/0 \\(-> divide by nought', 'expr 1/0 \\(-> divide by zero'],
])('%j', async (before, after) => {
  const { path, read } = project({ 'demo.n': roff(before) });
  expect(await update(path('demo.n'))).toEqual({ rewritten: 1, left: [], status: 'passed' });
  expect(read('demo.n')).toBe(roff(after));
});

test.each([
  ['llength a b \\(-> 2', /raises an error/],
  ['list a \\(-> error "boom"', /expects an error/],
  ['% puts "a\\en% error b"\nold', /cannot be written/],
  ['% format a%cb 7\nold', /cannot be written/],
  ['% puts "a\\erb"\nold', /cannot be written/],
  ['puts "a\\erb" => prints "old"', /cannot be written/],
  ['format a%cb 0xd800 => old', /cannot be written/],
])('leaves %j', async (code, reason) => {
  const { path, read } = project({ 'demo.n': roff(code) });
  const { left } = await update(path('demo.n'));
  expect([left.map((one) => one.reason), read('demo.n')]).toEqual([[expect.stringMatching(reason)], roff(code)]);
});

test("under strict it drops the author's quoting", async () => {
  const { path, read } = project({ 'demo.n': roff('list a b => {a b}') });
  await update(path('demo.n'), { strict: true });
  expect(read('demo.n')).toBe(roff('list a b => a b'));
});

test.each([
  ['CRLF and a BOM', (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`)],
  ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['Latin-1', (text) => Buffer.from(text, 'latin1')],
  ['no final newline', (text) => Buffer.from(text.trimEnd())],
])('keeps %s', async (_, store) => {
  const { path } = project({ 'demo.n': store(roff('% puts é; puts b\nold')) });
  await update(path('demo.n'));
  expect(readFileSync(path('demo.n'))).toEqual(store(roff('% puts é; puts b\né\nb')));
});

test('keeps gzip, the mode and a link', async () => {
  const { path } = project({ 'real.gz': gzipSync(roff('list a => b')) });
  chmodSync(path('real.gz'), 0o640);
  symlinkSync('real.gz', path('demo.n.gz'));
  await update(path('demo.n.gz'));
  expect(gunzipSync(readFileSync(path('real.gz'))).toString()).toBe(roff('list a => a'));
  expect([statSync(path('real.gz')).mode & 0o777, lstatSync(path('demo.n.gz')).isSymbolicLink()]).toEqual([
    0o640,
    true,
  ]);
});

test('writes Markdown inside its containers, with no roff escapes', async () => {
  const { path, read } = project({ 'a.md': '> ```tcl\n> % puts .\\\\; puts b\n> old\n> ```\n' });
  await update(path('a.md'));
  expect(read('a.md')).toBe('> ```tcl\n> % puts .\\\\; puts b\n> .\\\n> b\n> ```\n');
});

test('leaves a page that was edited during the run', async () => {
  const { path, read, write } = project({ 'demo.n': roff('list a => b') });
  const page = await readPage(path('demo.n'));
  write('demo.n', roff('list c => d'));
  await updatePage(page, await testHere([page]));
  expect(read('demo.n')).toBe(roff('list c => d'));
});

test('does not bring back a page that was removed during the run', async () => {
  const { path } = project({ 'demo.n': roff('list a => b') });
  const page = await readPage(path('demo.n'));
  rmSync(path('demo.n'));
  const { left } = await updatePage(page, await testHere([page]));
  expect(left).toMatchObject([{ reason: expect.stringContaining('changed during the run') }]);
});

test('writes no control character into Markdown, but does write the claims beside it', async () => {
  const page = (last) => `\`\`\`tcl\nformat a%cb 27 ;# => old\nlist a ;# => ${last}\n\`\`\`\n`;
  const { path, read } = project({ 'a.md': page('old') });
  await update(path('a.md'));
  expect(read('a.md')).toBe(page('a'));
});

test('whatever the value, the page ends up true or untouched', async () => {
  const { path, read, write } = project();
  const value = fc.array(fc.constantFrom(...'a|b c| |\n|\n|.CE|\'|\\|\\"|\\fB|"|{|}|% |# |=>|→|-|é|\t'.split('|')), {
    minLength: 1,
  });
  const form = fc.constantFrom('% set x\nold', 'set x \\(-> old', 'puts $x\n=>\nold', 'puts $x ;# Prints "old"');
  const property = fc.asyncProperty(value, form, async (pieces, code) => {
    const source = `.\\" doctest: setup set x ${tclWord(pieces.join(''))}\n${roff(code)}`;
    write('demo.n', source);
    const { rewritten, status } = await update(path('demo.n'));
    if (rewritten === 0) expect(read('demo.n')).toBe(source);
    else expect([status === 'failed', read('demo.n').endsWith('\n.CE\nAfter.\n')]).toEqual([false, true]);
  });
  await fc.assert(property, { seed: 4, numRuns: 100 });
});

const fenced = (code, after = '') => `# Demo\n\n\`\`\`tcl\n${code}\n\`\`\`\n\n${after}\n`;
const followed = (code, after) => `.TH demo n\n.SH EXAMPLE\n.CS\n${code}\n.CE\n${after}\n`;

test.each([
  ['a.md', fenced('expr {2 * 4} ;# 9'), '# 9', '# 8'],
  ['a.md', fenced('puts POT\n# "PAN"\n# and so on for the others'), 'PAN', 'POT'],
  ['a.md', fenced('set s [list pot pan]\n# $s is {pot lid}'), 'lid', 'pan'],
  ['a.md', fenced('puts "Result: 8" ;# Result: 9'), '9', '8'],
  ['a.md', fenced('string toupper abc\nABC\nstring length abcd\n5'), '5', '4'],
  ['a.md', fenced('lindex {pot pan} 0', 'Returns `pan`.'), '`pan`', '`pot`'],
  ['a.md', fenced('string cat a*b *c', 'returns **abc**.'), 'abc', 'a\\*b\\*c'],
  ['a.md', fenced('puts a\nputs b', 'Output:\n\n```\nold\n```'), 'old', 'a\nb'],
  ['a.n', followed('string repeat ab 2', 'will\nreturn \\fBababab\\fR, and'), 'ababab', 'abab'],
  ['a.n', followed('list a b', 'returns\n.QW "a c" .'), 'a c', 'a b'],
  ['a.n', followed('scan 7 %d n', 'returns \\fB1\\fR with \\fB\\-9\\fR stored in \\fIn\\fR.'), '\\-9', '7'],
  ['a.n', followed('binary format c2 {1 65}', 'returns \\fB\\ex01\\ex42\\fR.'), 'x42', 'x41'],
  ['a.n', followed('puts QUIET', 'prints the following:\n.CS\nLOUDER\n.CE'), 'LOUDER', 'QUIET'],
  ['a.n', followed('string repeat ab 2', '.PP\n.nf\n==> ababab\n.fi'), 'ababab', 'abab'],
  [
    'a.man',
    '[manpage_begin a n 1][description]\n[example {list a}]\nreturns [const b].\n[manpage_end]',
    'const b',
    'const a',
  ],
  ['a.md', fenced('list a b c d e f => a x ... f'), 'a x', 'a b'],
  ['a.md', fenced('list a b c d e f => ... c x e ...'), 'c x', 'c d'],
  ['a.md', fenced('expr {acos(-1)} => 3.15...'), '3.15', '3.14'],
])('an implied or shortened result is rewritten in its place: case %#', async (name, source, from, to) => {
  const { path, read } = project({ [name]: source });
  expect(await update(path(name))).toEqual({ rewritten: 1, left: [], status: 'passed' });
  expect(read(name)).toBe(source.replace(from, to));
});
