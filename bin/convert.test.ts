import { spawnSync } from 'node:child_process';
import { linkSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { testPages } from '../doctest/index.js';
import { readPages } from '../roff/index.js';
import { folderWith } from '../roff/testing.js';
import { groffTexts, lintErrors, lostWords, notIndexed } from '../roff/to-man/testing.js';
import { cli, corpus, groff, lexgrog, mandoc } from '../scripts/needs.js';

const convert = (cwd, ...args) => spawnSync(process.execPath, [cli, 'convert', ...args], { cwd, encoding: 'utf8' });
const filesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .map((path) => path.replaceAll('\\', '/'))
    .filter((path) => path.includes('.'))
    .sort();
const page = '.TH a n\n.SH NAME\na \\- b\n';

describe('--out', () => {
  const manual = {
    'doc/a.n': page,
    'doc/A.3': page,
    'doc/alias.n': '.so a.n\n',
    'doc/api/Call.md': '---\nCommandName: Call\nManualSection: 3\n---\n',
    'doc/guide.md': '# Guide\n',
  };

  test.each([
    ['man', ['A.3', 'a.n', 'alias.n', 'api/Call.3', 'guide.n']],
    ['markdown', ['A.3.md', 'a.n.md', 'alias.md', 'api/Call.md', 'guide.md']],
  ])('a folder is written as %s, also over an earlier run', (format, names) => {
    const folder = folderWith({ ...manual, [`out/${names[0]}`]: 'old' });
    expect(convert(folder, 'doc', '--to', format, '-o', 'out')).toMatchObject({
      status: 0,
      stdout: '5 pages written to out\n',
    });
    expect(filesIn(join(folder, 'out'))).toEqual(names);
    expect(readFileSync(join(folder, 'out', names[0]), 'utf8')).toBe(convert(folder, 'doc/A.3', '--to', format).stdout);
  });

  test.each([
    ['its own folder', 'doc', () => {}],
    ['a link to its folder', 'out', (folder) => symlinkSync(join(folder, 'doc'), join(folder, 'out'), 'junction')],
    ['a hard link', 'kept', (folder) => linkSync(join(folder, 'doc/a.n'), join(folder, 'kept/guide.n'))],
  ])('nothing is written if an input would be, through %s', (_name, out, prepare) => {
    const folder = folderWith({ ...manual, 'kept/other.txt': '' });
    prepare(folder);
    const before = filesIn(folder);
    const { status, stderr } = convert(folder, 'doc', '--to', 'man', '-o', out);
    expect([status, stderr]).toEqual([2, expect.stringContaining('this input would be overwritten')]);
    expect([filesIn(folder), readFileSync(join(folder, 'doc/a.n'), 'utf8')]).toEqual([before, page]);
  });

  test('a page that is refused, or whose name is taken, does not stop the rest', () => {
    const folder = folderWith({ 'a.md': '# A\n', 'a.n': page, 'b.n': '.Dd today\n', 'c.n': page });
    const { status, stderr } = convert(folder, '.', '--to', 'man', '-o', 'out');
    expect([status, filesIn(join(folder, 'out'))]).toEqual([2, ['a.n', 'c.n']]);
    expect(stderr).toMatch(/^a.n:1:1: not converted: out\/a.n is written from a.md\nb.n:1:1: .*mdoc/);
  });

  test('a file that a page includes is an input too', () => {
    const folder = folderWith({
      'a.man': '[manpage_begin a n 1]\n[description]\n[include a.txt]\n[manpage_end]\n',
      'a.txt': 'Kept.',
    });
    expect(convert(folder, '.', '--to', 'text', '-o', '.').stderr).toContain('a.txt:1:1: nothing was written');
    expect(readFileSync(join(folder, 'a.txt'), 'utf8')).toBe('Kept.');
  });

  test.each(['man', 'markdown'])('directives on the same line of two files are each written once in %s', (format) => {
    const example = (reason) => `[comment {doctest: skip ${reason}}]\n[example {set a 1}]\n`;
    const folder = folderWith({
      'a.man': `[manpage_begin a n 1][description]${example('one')}[include b.inc]\n[manpage_end]\n`,
      'b.inc': example('two'),
    });
    expect(convert(folder, 'a.man', '--to', format).stdout.match(/skip \w+/g)).toEqual(['skip one', 'skip two']);
  });

  test('a folder needs it', () => {
    expect(convert(folderWith(manual), 'doc', '--to', 'man')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('--out'),
    });
  });
});

const verdictOf = ({ status, reason, stdout, claims }) => [
  status,
  reason,
  stdout,
  claims.map(({ expected, ok }) => [expected, ok]),
];

test.skipIf(!corpus || !groff || !mandoc || !lexgrog)(
  'the corpus as man pages is sound, whole and tested alike',
  async () => {
    const out = folderWith({});
    expect(convert(out, corpus, '--to', 'man', '-o', '.').status).toBe(0);
    const [{ pages: originals }, { pages }] = [await readPages([corpus]), await readPages([out])];
    const files = pages.map(({ path }) => path);
    expect([pages.length, pages.flatMap(({ messages }) => messages)]).toEqual([originals.length, []]);
    expect([lintErrors(files), notIndexed(files)]).toEqual([[], []]);
    const { texts } = groffTexts(pages.map(({ source }) => source));
    expect(
      originals.flatMap(({ tree, path }, index) =>
        lostWords(tree, texts[index]).lost.map((word) => `${path}: ${word}`),
      ),
    ).toEqual([]);
    // Running every example twice would take most of a minute.
    const isSampled = (_, index) => process.env.TCLMAN_ALL_PAGES || index % 5 === 0;
    const expected = (await testPages(originals.filter(isSampled))).map(verdictOf);
    expect(expected.length).toBeGreaterThan(150);
    expect((await testPages(pages.filter(isSampled))).map(verdictOf)).toEqual(expected);
  },
);
