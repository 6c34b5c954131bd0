import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { unified } from 'unified';
import { describe, expect, test } from 'vitest';
import { formatDiagnostic } from '../diagnostic.js';
import { withSlashes } from '../files/slashes.js';
import { findPages, parsePage, readPage, roffParse, toText } from '../index.js';
import { limits } from '../limits.js';
import { outlineOf } from '../outline/outline.js';
import { textOf } from '../outline/words.js';
import { codePlace, fileOf, sourceOf } from '../places.js';
import { allNodes, folderWith, outline } from '../testing.js';
import { doctoolsPage, samplePage } from './testing.js';

const r = String.raw;
const read = (source) => parsePage(source, 'jar.man');
const examplesOf = (page) => allNodes(page.tree).filter((node) => node.data?.example);
const messagesOf = (page) => page.messages.map(({ line, column, ruleId }) => `${line}:${column} ${ruleId}`);

async function body(text) {
  const page = await read(doctoolsPage(text));
  expect(page.messages.map(formatDiagnostic)).toEqual([]);
  return page.tree.children.slice(3).map(outline).join('');
}

describe('markup', () => {
  test.each([
    ['one\n\n  two[para]three[nl]', 'p(one two)p(three)'],
    ['[cmd a] [arg b] [opt [arg c]] [file d]', 'p(*a* _b_ ?_c_? "_d_")'],
    ['[cmd "a [arg b] c"][emph { d }]e', 'p(*a* _b_ *c* _d_ e)'],
    [r`[lb]x] $y \n {[const a\ b\u00e9] [mdash][][comment {[no]}]`, r`p([x] $y \n {*a bé* —)`],
    ['[const 007] [const 0x10] [const 1e3]', 'p(*007* *0x10* *1e3*)'],
    ['[vset A [cmd x]][vset B "[vset A]y"][vset B]', 'p(*x*y)'],
    ['[uri https://a.example {A b }], [uri here.html c]', 'p(<https://a.example>(_A b_), _c_ [here.html])'],
    ['[sectref k] [sectref k it][subsection {Key s} k]', 'p(*Key s* *it*)h3(KEY S)'],
    [
      '[list_begin enum][enum]a[list_begin bullet][bullet]b[list_end]c[enum][list_end]',
      'ol1(li(p(a)ul(li(p(b)))p(c))li())',
    ],
    ['[list_begin definitions][def a]\n[def b]c[para]d[list_end]', 'dl(item(dt(a)dt(b)dd(p(c)p(d))))'],
    ['[list_begin arguments][arg_def int n in]a[list_end]', 'dl(item(dt(int _n_ (in))dd(p(a))))'],
    ['[list_begin options][opt_def -a [arg b]]c[list_end]', 'dl(item(dt(*-a* _b_)dd(p(c))))'],
    ['[example {\n\n  a [b]  \n\n\tc\n }]', 'example(  a [b]\n\n\tc)'],
    ['[example {a \\\n   b \\\\\n c}]', 'example(a  b \\\n c)'],
    ['[example_begin]\na [lb][arg b][rb] \\\n c\n[example_end]', 'example(a [b] \\\n c)'],
    ['[image shelf {A shelf}]', 'p(IMAGE: shelf A shelf)'],
  ])('%j', async (text, expected) => expect(await body(text)).toBe(expected));

  test('a page declares its names, packages, calls, options and references, each at its place', async () => {
    const page = await read(samplePage);
    expect(page.info).toEqual({
      title: 'jar',
      section: 'n',
      version: '1.2',
      source: 'jar',
      manual: 'Kitchen things',
      names: ['jar'],
      summary: 'Keep things in jars',
      keywords: ['glass', 'storage'],
    });
    const { requirements, forms, options, references } = outlineOf(page);
    const lineOf = ({ line }) => samplePage.split('\n')[line - 1];
    expect(requirements.map(({ name, version, place }) => [name, version, lineOf(place)])).toEqual([
      ['Tcl', '8.6', '[require Tcl 8.6]'],
      ['jar', '1.2', '[require jar [opt [vset VERSION]]]'],
    ]);
    const calls = forms.filter(({ kind }) => kind === 'synopsis').map(({ words }) => words);
    expect(calls.map(textOf)).toEqual(['::jar::fill name ?amount?', 'jarName empty', 'jarName drain']);
    expect(lineOf(calls[0][1]).slice(calls[0][1].column - 1)).toMatch(/^name\]/);
    expect(options.map(({ names, isWidgetOption }) => [...names, isWidgetOption])).toEqual([
      ['-label', false],
      ['-lid', true],
    ]);
    expect(references.map(({ name, place }) => [name, place.column])).toEqual([
      ['bottle', 18],
      ['tin', 11],
    ]);
  });

  test('a comment holds a directive, and the code of a setup', async () => {
    const page = await read(doctoolsPage('[comment {doctest: setup\nset a [list 1]}]\n[example a][example b]'));
    expect(examplesOf(page).map(({ data }) => data.directives)).toEqual([
      [{ text: 'setup', body: ['set a [list 1]'], line: 2 }],
      [],
    ]);
  });

  test('the unified parser reads it too', async () => {
    expect(unified().use(roffParse).parse(samplePage).children).toEqual((await read(samplePage)).tree.children);
  });

  test.each([
    ['CRLF', (text) => Buffer.from(text.replaceAll('\n', '\r\n'))],
    ['CR', (text) => Buffer.from(text.replaceAll('\n', '\r'))],
    ['a BOM', (text) => Buffer.from(`\ufeff${text}`)],
    ['Latin-1', (text) => Buffer.from(text, 'latin1')],
    ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ])('a page and its include read the same with %s', async (_, save) => {
    const folder = folderWith({ 'jar.man': save('[comment {é}]\n[include all.inc]\n'), 'all.inc': save(samplePage) });
    const [saved, clean] = [await readPage(join(folder, 'jar.man')), await read(samplePage)];
    const placesOf = ({ tree }) => allNodes(tree).map(({ position: { start } }) => `${start.line}:${start.column}`);
    expect([outline(saved.tree), placesOf(saved), saved.messages]).toEqual([outline(clean.tree), placesOf(clean), []]);
    for (const node of examplesOf(saved)) {
      for (const { 0: word, index } of node.value.matchAll(/[a-z]+/g)) {
        const { file, offset } = codePlace(saved, node, index);
        expect(sourceOf(saved, file).slice(offset, offset + word.length)).toBe(word);
      }
    }
  });
});

describe('bad markup', () => {
  test.each([
    ['a [exec rm x] b', '2:3 unknown-macro', 'a [exec rm x] b'],
    ['[cmd {*}{a}]', '2:1 unknown-macro', '{*}{a}'],
    ['[emph two words]', '2:1 bad-markup', 'two words'],
    ['[para text]', '2:1 bad-markup', 'text'],
    ['[list_begin tkoptions][tkoption_def -a][list_end]', '2:23 bad-markup', '-a'],
    ['[var $x]', '2:6 bad-markup', '$x'],
    ['[subst {[exec a]}]', '2:1 bad-markup', '[exec a]'],
    ['[vset NONE]', '2:1 bad-markup', 'NONE'],
    ['[list_begin table][def a]b[list_end]', '2:1 bad-markup', 'b'],
    ['[list_begin itemized]\n early[item][list_end]', '3:2 bad-markup', 'early'],
    ['[list_begin itemized][def tag]b[list_end]', '2:22 bad-markup', 'tag'],
    ['[call lonely]b', '2:1 bad-markup', 'lonely'],
    ['[require late]', '2:1 bad-markup', 'late'],
    ['[manpage_end] more', '2:15 bad-markup', 'more'],
    ['[list_begin enum][enum]a[section B]', '2:1 unbalanced-block', 'B'],
    ['a[list_end]', '2:2 unbalanced-block', 'a'],
    ['[example_begin]code[section B]', '2:1 unbalanced-block', 'code'],
    ['a[example_end]', '2:2 unbalanced-block', 'a'],
    ['[sectref Nowhere]', '2:1 broken-reference', 'Nowhere'],
    ['a[include none.inc]', '2:2 missing-include', 'a'],
  ])('%j is warned of, and its text is kept', async (text, message, kept) => {
    const page = await read(doctoolsPage(text));
    expect(messagesOf(page)).toEqual([message]);
    expect(toText(page.tree).split('NAME')[1]).toContain(kept);
  });

  test('a page needs its description and its end', async () => {
    expect(messagesOf(await read('[manpage_begin a n 1]\ntext'))).toEqual(['1:1 unbalanced-block', '2:1 bad-markup']);
  });

  test.each([
    ['\n[example {if {a}]', /^jar\.man:3:10: missing close-brace in \[example/],
    ['[cmd a', /^jar\.man:2:1: missing close-bracket/],
    ['[emph\t"a"b]', /^jar\.man:2:10: extra characters after close-quote/],
    ['['.repeat(100_000), /nests deeper/],
    [`${'[emph '.repeat(70)}a${']'.repeat(70)}`, /nests deeper/],
    ['[list_begin enum][enum]'.repeat(70), /nests deeper/],
    [`[vset a x]${'[vset a [vset a][vset a]]'.repeat(40)}`, /more than the limit/],
    [`[vset a [para]]${'[vset a [vset a][vset a]]'.repeat(40)}`, /more than the limit/],
  ])('case %# is refused', (text, message) => expect(read(doctoolsPage(text))).rejects.toThrow(message));
});

describe('includes', () => {
  async function project(files, page = 'lib/jar/jar.man') {
    const folder = withSlashes(folderWith(files));
    return { folder, page: await readPage(`${folder}/${page}`) };
  }

  test('each is found from the file that names it, and places point into it', async () => {
    const { folder, page } = await project({
      '.git/HEAD': '',
      'lib/jar/jar.man': doctoolsPage('[vset N b][include ../common/a.inc]'),
      'lib/common/a.inc': '\n[example_begin]set a\n[include more/[vset N].inc][example_end] [oops]',
      'lib/common/more/b.inc': '\n\n  set b',
    });
    const [a, b] = [`${folder}/lib/common/a.inc`, `${folder}/lib/common/more/b.inc`];
    const [node] = examplesOf(page);
    expect([node.value, fileOf(page, node), node.position.start.line]).toEqual(['set a\n\n\n  set b', a, 2]);
    expect(codePlace(page, node, node.value.length - 1)).toEqual({ file: b, line: 3, column: 7, offset: 8 });
    expect(page.includes.map(({ path }) => path)).toEqual([a, b]);
    expect(page.messages).toMatchObject([{ file: a, line: 3, ruleId: 'unknown-macro' }]);
  });

  test.skipIf(process.platform === 'win32')('none leaves the project or reads a hidden file', async () => {
    const folder = folderWith({
      secret: 'SECRET',
      'own/tclman.config.json': '',
      'own/.env': 'SECRET',
      'own/doc/a': '',
    });
    symlinkSync(join(folder, 'secret'), join(folder, 'own/doc/link'));
    const names = ['../../secret', join(folder, 'secret'), '../.env', 'link', '..'];
    const source = doctoolsPage(names.map((name) => `[include {${name}}]`).join(''));
    const page = await parsePage(source, join(folder, 'own/doc/jar.man'));
    expect(page.messages.map(({ ruleId }) => ruleId)).toEqual(names.map(() => 'missing-include'));
    expect(toText(page.tree)).not.toContain('SECRET');
  });

  test("one may be named from the page's folder", async () => {
    const { page } = await project({
      'lib/jar/jar.man': doctoolsPage('[include parts/a.inc]'),
      'lib/jar/parts/a.inc': '[include parts/b.inc]',
      'lib/jar/parts/b.inc': 'Jar[subst \\u00ae]',
    });
    expect([messagesOf(page), toText(page.tree)]).toEqual([[], expect.stringContaining('Jar®')]);
  });

  test('outside any project, a page has only its own folder', async () => {
    const { page } = await project({ 'lib/jar/jar.man': doctoolsPage('[include ../a.inc]'), 'lib/a.inc': 'a' });
    expect(messagesOf(page)).toEqual(['2:1 missing-include']);
  });

  test.each([
    [{ 'a.inc': '\n[include a.inc]' }, /a\.inc:2:1: \[include a\.inc\] includes itself/],
    [{ 'a.inc': '[include b.inc]'.repeat(limits.includes), 'b.inc': '' }, /limit of \d+ includes/],
    [{ 'a.inc': 'a\0' }, /jar\.man:2:1: \[include a\.inc\]: a binary file/],
    [{ 'a.inc': '\n\n[cmd {' }, /a\.inc:3:6: missing close-brace/],
  ])('case %# is refused', async (files, message) => {
    await expect(project({ 'jar.man': doctoolsPage('[include a.inc]'), ...files }, 'jar.man')).rejects.toThrow(message);
  });

  test('an image shows its drawing in text', async () => {
    const { page } = await project({ 'jar.man': doctoolsPage('[image lid]'), 'art/lid.txt': '[__]\n |\n' }, 'jar.man');
    expect(outline(page.tree.children.at(-1))).toBe('code([__]\n |)');
  });
});

test('the text tells doctools from roff, and a page from a part of one', async () => {
  const folder = folderWith({
    'made.man': '[comment {from a template}]\n[vset THING jar]\n[include parts/page.inc]\n',
    'parts/page.inc': '[manpage_begin [vset THING] n 1.0]\n[description]\nHolds things.\n[manpage_end]\n',
    'parts/part.man': '[comment {a part}]\n[section More]\n[include x.inc]\n',
    'contents.man': '[comment {}]\n[toc_begin a b][toc_end]\n',
    'of-roff.man': doctoolsPage('[example {\n.TH a n\n.SH NAME\n}]'),
    'roff.man': '.TH a n\n.SH NAME\n[manpage_begin a n 1]\n',
    'guide.md': '[comment x]\n',
  });
  const pages = await Promise.all((await findPages([folder])).map(readPage));
  expect(
    pages.map(({ path, format, info, messages }) => [path.split('/').at(-1), format, info.title, messages]),
  ).toEqual([
    ['guide.md', 'markdown', 'guide', []],
    ['made.man', 'doctools', 'jar', []],
    ['of-roff.man', 'doctools', 'jar', []],
    ['roff.man', 'roff', 'a', []],
  ]);
  expect((await parsePage('[comment]: # (a)\n# Title\n', '-')).format).toBe('markdown');
});
