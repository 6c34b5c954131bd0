import { spawnSync } from 'node:child_process';
import { existsSync, symlinkSync } from 'node:fs';
import { join, relative } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { cli, corpus } from '../scripts/needs.js';
import { findPages, parsePage, readPage, readPages } from './index.js';
import { codePlace, encodePage, formatDiagnostic } from './internal.js';
import { limits } from './limits.js';
import { allNodes, folderWith, outline, samplePage } from './testing.js';

const r = String.raw;
const utf16 = (text) => Buffer.from(text, 'utf16le');
const windows1252 = (text) => Buffer.from(text.replace('“', '\x93').replace('”', '\x94'), 'latin1');

/** All that a reader or a doctest gets from a page. */
function meaning({ tree, info, messages, source }) {
  const examples = allNodes(tree).filter((node) => node.type === 'code');
  const places = (code) => Array.from(code.value, (_, at) => ({ ...codePlace({ source }, code, at), offset: 0 }));
  return [outline(tree), info, messages, examples.map((code) => [code.data.fonts, code.data.directives, places(code)])];
}

describe('saved forms', () => {
  const crlf = samplePage.replaceAll('\n', '\r\n');
  const forms = Object.entries({
    'UTF-8': Buffer.from(samplePage),
    'UTF-8 with a BOM': Buffer.from(`\ufeff${samplePage}`),
    CRLF: Buffer.from(crlf),
    CR: Buffer.from(samplePage.replaceAll('\n', '\r')),
    'no final newline': Buffer.from(samplePage.trimEnd()),
    'UTF-16LE': utf16(`\ufeff${crlf}`),
    'UTF-16BE': utf16(`\ufeff${samplePage}`).swap16(),
    'UTF-16 with no BOM': utf16(samplePage),
    'Windows-1252': windows1252(crlf),
  });

  test.each(forms)('%s means the same, plain or with gzip, and is written back as it was', async (_, bytes) => {
    const expected = meaning(await parsePage(samplePage, 'a.n'));
    const plain = await parsePage(bytes, 'a.n');
    const zipped = await parsePage(gzipSync(bytes), 'a.3tcl.gz');
    expect(meaning(plain)).toEqual(expected);
    expect(meaning(zipped)).toEqual(expected);
    expect(encodePage(plain, plain.source)).toEqual(bytes);
    expect(gunzipSync(encodePage(zipped, zipped.source))).toEqual(bytes);
  });

  test.each(forms)('%s is found under a numbered section', async (_, bytes) => {
    expect(await findPages([folderWith({ 'a.1': bytes, 'b.3.gz': gzipSync(bytes) })])).toHaveLength(2);
  });

  test('every byte of Windows-1252 survives, and what it lacks is written as an escape', async () => {
    const bytes = Buffer.from(Array.from({ length: 255 }, (_, index) => index + 1));
    const page = await parsePage(bytes, 'a.n');
    expect(encodePage(page, `${page.source}→`)).toEqual(Buffer.concat([bytes, Buffer.from(r`\[u2192]`)]));
    const guide = await parsePage(bytes, 'a.md');
    expect(() => encodePage(guide, '→')).toThrow('save the page as UTF-8');
  });

  test('a file that mixes encodings reads right, with a warning, and is not written back', async () => {
    const page = await parsePage(Buffer.concat([Buffer.from('a\né →\n'), windows1252('“é')]), 'a.n');
    expect(outline(page.tree)).toBe('p(a é → “é)');
    expect(page.messages).toMatchObject([{ ruleId: 'mixed-encoding', file: 'a.n', line: 3, column: 1 }]);
    expect(() => encodePage(page, page.source)).toThrow('mixes encodings');
  });

  test.each([
    [gzipSync(samplePage), 'Count the café'],
    ['# Guide\n\nSome *words*\n', 'Some words'],
  ])('standard input is read in either format', (input, expected) => {
    expect(spawnSync(process.execPath, [cli, 'view', '-'], { input, encoding: 'utf8' }).stdout).toContain(expected);
  });
});

describe('refused input', () => {
  const doubling = (step) => Array.from({ length: 30 }, (_, index) => step(`a${index + 1}`, `a${index}`)).join('');
  test.each(
    [
      ['a.n', '.de a\n.a\n..\n.a\n', /^a\.n:4:1: \.a nests deeper than the limit/],
      ['a.n', '.ds a \\\\*a\nb\n\\*a', /^a\.n:3:1: .* nests deeper/],
      [
        'a.n',
        `.de a0\n..\n${doubling((name, inner) => `.de ${name}\n.${inner}\n.${inner}\n..\n`)}.a30`,
        /limit of \d+ lines/,
      ],
      [
        'a.n',
        `.ds a0 x\n${doubling((name, inner) => `.ds ${name} \\*[${inner}]\\*[${inner}]\n`)}`,
        /limit of \d+ characters/,
      ],
      ['a.n', '.de a\n.a \\\\$1\\\\$1\n..\n.a x', /limit of \d+ characters/],
      ['a.n', '.while 1 .br', /limit of \d+ lines/],
      ['a.n', '.RS\n'.repeat(100), /^a\.n:65:1: blocks nest deeper/],
      ['a.n', `.if ${'('.repeat(9999)}`, /nests deeper/],
      ['a.n', r`\w'`.repeat(2) + r`\[`.repeat(9999), /nests deeper/],
      ['a.n', '.so b\n'.repeat(limits.includes + 1), /\.so requests/],
      ['a.n', `.TS\n${'l '.repeat(99)}.`, /columns/],
      ['a.n', Buffer.alloc(limits.fileBytes + 1, 32), /larger than the limit of 8 MiB$/],
      ['a.n', gzipSync(Buffer.alloc(limits.fileBytes + 1, 32)), /when decompressed/],
      ['a.n', gzipSync(samplePage).subarray(0, 99), /damaged gzip/],
      ['a.n', Buffer.from('\x7fELF\x02\x01\0\0'), /binary/],
      ['a.n', Buffer.from('.SH A\nb\0'), /^a\.n:2:2: a NUL byte/],
      ['a.n', Buffer.from('BZh91AY'), /bzip2/],
      ['a.n', Buffer.from([0xef, 0xbb, 0xbf, 0xe9]), /not valid/],
      ['a.1', '.\\" a\n.Dd May 1, 2020\n', /^a\.1:2:1: .*mdoc/],
      ['a.man', '[comment {}]\n[manpage_begin a n 1\n', /^a\.man:2:1: missing close-bracket/],
      ['a.md', `a\n${'>'.repeat(9999)}`, /^a\.md:2:1: Markdown nests deeper/],
      ['a.md', `- a\n${' '.repeat(999)}- b`, /^a\.md:2:1: Markdown nests/],
      ['a.md', `> a\n${'b\n'.repeat(9999)}`, /lines and marks/],
      ['a.md', `${'*'.repeat(9999)}a`, /marks of emphasis/],
      ['a.md', 'a'.repeat(limits.markdownCharacters + 1), /longer than the limit/],
    ].map(([path, input, message]) => ({ path, input, message })),
  )('$message', async ({ path, input, message }) => {
    await expect(parsePage(input, path)).rejects.toThrow(message);
  });

  test('a diagnostic cannot control the terminal', () => {
    expect(formatDiagnostic({ file: 'a\n.n', line: 2, column: 3, reason: '\x1b[2J' })).toBe(
      r`a\u000a.n:2:3: \u001b[2J`,
    );
  });

  test('requests that would run programs or touch files do nothing', async () => {
    const folder = folderWith({ secret: 'secret' });
    const made = join(folder, 'made');
    const requests = [
      `sy touch ${made}`,
      `pi touch ${made}`,
      `pso touch ${made}`,
      `open a ${made}`,
      `cf ${folder}/secret`,
    ];
    const page = await parsePage(requests.map((request) => `.${request}\n`).join(''), join(folder, 'a.n'));
    expect([page.tree.children, existsSync(made)]).toEqual([[], false]);
    expect(page.messages.map((message) => message.ruleId)).toEqual(requests.map(() => 'ignored-request'));
  });
});

describe('.so', () => {
  test('includes a file of the manual, at the place of the request', async () => {
    const folder = folderWith({
      'man3/a.3': 'a\n.so man7/b.7\n.so c.inc\n',
      'man7/b.7.gz': gzipSync('.B b\n'),
      'man3/c.inc': 'c',
    });
    const { tree } = await readPage(join(folder, 'man3/a.3'));
    expect(outline(tree)).toBe('p(a *b* c)');
    expect(allNodes(tree).find((node) => node.type === 'strong').position.start.line).toBe(2);
  });

  test("man.macros gives a project's own macros, and Tcl's stay built in", async () => {
    const folder = folderWith({
      'man.macros': '.so man.macros\n.ds v 2.1\n.nr n 3\n.de CS\nno\n..\n.de Note\n.B \\\\$1\n..\n.Oops\n',
      'a.n': '.so man.macros\n.Note a\n\\*v \\nn\n.CS\nb\n.CE\n',
    });
    const { tree, messages } = await readPage(join(folder, 'a.n'));
    expect([outline(tree), messages]).toEqual(['p(*a* 2.1 3)example(b)', []]);
  });

  test('alone makes an alias', async () => {
    const folder = folderWith({ 'mann/a.n': '.\\" alias\n.so mann/tally.n\n', 'mann/tally.n': samplePage });
    const { info, tree } = await readPage(join(folder, 'mann/a.n'));
    expect([info.aliasOf, info.names, tree.children]).toEqual(['mann/tally.n', ['a'], []]);
  });

  test('reads nothing outside the manual', async () => {
    const folder = folderWith({ secret: 'secret', 'doc/.env': 'secret' });
    symlinkSync('../secret', join(folder, 'doc/link'));
    const page = await parsePage(`.so ../secret\n.so ${folder}/secret\n.so link\n.so .env\n`, join(folder, 'doc/a.n'));
    expect(page.tree.children).toEqual([]);
    expect(page.messages.map((message) => message.ruleId)).toEqual(Array(4).fill('missing-include'));
  });

  test('may not come back to itself', async () => {
    const folder = folderWith({ 'a.n': 'a\n.so b.n\n', 'b.n': '.so a.n\n' });
    await expect(readPage(join(folder, 'a.n'))).rejects.toThrow(/a\.n:2:1: \.so b\.n includes itself/);
  });
});

describe('finding pages', () => {
  test('takes pages by name and content, in order', async () => {
    const pages = ['A.N', 'a b/c.3tcl', 'd.1', 'e.md', 'f.man'];
    const others = ['man.macros', 'node_modules/a.n', '.git/a.n', 'a.txt'];
    const folder = folderWith({
      ...Object.fromEntries([...pages, ...others].map((name) => [name, samplePage])),
      ...{ 'libfoo.so.1': '\x7fELF\0\0\0\0', 'log.2.gz': gzipSync('started\n'), 'notes-8.6': 'notes' },
    });
    expect((await findPages([folder])).map((path) => relative(folder, path))).toEqual(pages);
    expect(await findPages([join(folder, 'a.txt'), join(folder, 'man.macros')])).toEqual([join(folder, 'a.txt')]);
    await expect(findPages([join(folder, 'none')])).rejects.toThrow('no such file or folder');
  });

  test('gives a file once, with its links, and ends despite a loop', async () => {
    const folder = folderWith({ 'doc/tally.n': samplePage });
    symlinkSync('tally.n', join(folder, 'doc/count.n'));
    symlinkSync('..', join(folder, 'doc/up'));
    symlinkSync('doc', join(folder, 'also'));
    const { pages, failures } = await readPages([folder, join(folder, 'doc/tally.n')]);
    expect(pages).toMatchObject([{ path: join(folder, 'doc/tally.n'), links: [join(folder, 'doc/count.n')] }]);
    expect(failures).toEqual([]);
  });

  test('one bad page does not stop the rest', async () => {
    const folder = folderWith({ 'a.n': '.de a\n.a\n..\n.a', 'c.n': samplePage });
    symlinkSync('gone', join(folder, 'b.n'));
    const { pages, failures } = await readPages([folder]);
    expect(pages.map((page) => page.info.title)).toEqual(['tally']);
    expect(failures.map((failure) => relative(folder, failure.file)).sort()).toEqual(['a.n', 'b.n']);
  });
});

test.skipIf(!corpus)('every corpus page has a name, and each .CS is an example that maps to its source', async () => {
  const { pages, failures } = await readPages([corpus]);
  const manPages = pages.filter((page) => page.format === 'roff');
  expect([manPages.length, failures]).toEqual([626, []]);
  for (const { path, source, tree, info } of manPages) {
    const examples = allNodes(tree).filter((node) => node.data?.example);
    const unmapped = examples.flatMap(({ value, data }) =>
      data.spans.filter(({ start, end, sourceStart, sourceEnd }) => {
        const written = source.slice(sourceStart, sourceEnd);
        return written !== value.slice(start, end) && !/^[\\.]/.test(written) && value[start] !== '\n';
      }),
    );
    expect([info.names.length > 0, examples.length, unmapped], path).toEqual([
      true,
      source.match(/^\.CS/gm)?.length ?? 0,
      [],
    ]);
  }
});
