import { stripVTControlCharacters } from 'node:util';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parsePage } from '../page.js';
import { displayWidth } from './characters.js';
import { toText } from './page.js';
import { roff } from './testing.js';

const view = async (source, options = {}) => toText((await roff(source)).tree, { width: 62, ...options });
const viewMarkdown = async (source, options = {}) =>
  toText((await parsePage(source, 'guide.md')).tree, { width: 62, ...options });
const lines = (text) => text.trimEnd().split('\n');
const tree = (...children) => ({ type: 'root', children });
const text = (value) => ({ type: 'text', value });
const paragraph = (value) => ({ type: 'paragraph', children: [text(value)] });

describe('layout', () => {
  test("tabs go to the page's own stops, and .DS indents", async () => {
    const page = '.CS\n.ta 12n +3n\na\tb\tc\td\n.CE\n.DS\n.ta 3n\ne\tf\n.DE\n';
    expect(lines(await view(page)).map((line) => line.slice(7))).toEqual([
      '    a           b  c        d',
      '',
      '    e  f',
    ]);
  });

  test.each([
    ['.nf\n.ta 12n\na\tb\n.fi\n.DT\n.nf\nc\td', ['a           b', '', 'c       d']],
    ['.nf\n.ta 12n\na\tb\n.ta\n.fi\n.nf\nc\td', ['a           b', '', 'c       d']],
    ['.nf\n.ta 5n\na\t\tb', ['a    b']],
  ])('tab stops last until they are cleared, and a tab too many does nothing: %j', async (page, expected) => {
    expect(lines(await view(page)).map((line) => line.slice(7))).toEqual(expected);
  });

  test('a page has a header, sections and a footer', async () => {
    const page = `.TH greet n 1.2 Hello "Hello Commands"
.SH NAME
greet \\- Say hello
.SH SYNOPSIS
\\fBgreet\\fR ?\\fB\\-loudly\\fR? ?\\fB\\-language \\fIcode\\fR? ?\\fB\\-channel \\fIchannel\\fR? \\fIname\\fR
.SH DESCRIPTION
Says hello to
.I name
in as many words as it takes to need a second line.
.SS DETAILS
.CS
greet world
.CE
`;
    expect(lines(await view(page))).toEqual([
      'greet(n)               Hello Commands               greet(n)',
      '',
      'NAME',
      '       greet - Say hello',
      '',
      'SYNOPSIS',
      '       greet ?-loudly? ?-language code? ?-channel channel?',
      '           name',
      '',
      'DESCRIPTION',
      '       Says hello to name in as many words as it takes to',
      '       need a second line.',
      '',
      '   DETAILS',
      '           greet world',
      '',
      'Hello                       1.2                     greet(n)',
    ]);
  });

  test.each([
    ['short tags', '.TP\n-a\nAll.\n.TP\n-quiet\nHush.', ['-a      All.', '', '-quiet  Hush.']],
    [
      'long tags',
      '.TP\n-a\nAll.\n.TP\n-dictionary order\nAs a book.',
      ['-a     All.', '', '-dictionary order', '       As a book.'],
    ],
    ['stacked tags', '.TP\n-a\n.TQ\n-all\nAll.', ['-a', '-all  All.']],
    ['numbers as the page writes them', '.IP [1]\nOne.\n.IP [2]\nTwo.', ['[1]  One.', '[2]  Two.']],
    ['bullets', '.IP \\(bu\nOne.\n.IP \\(bu\nTwo.', ['•  One.', '•  Two.']],
    [
      'an option',
      '.OP \\-size size Size\nHow big.',
      ['Command-Line Name: -size', 'Database Name:     size', 'Database Class:    Size', '       How big.'],
    ],
    [
      'arguments',
      '.AP int n in\nCount.\n.AP char *text out\nWords.',
      ['int n (in)        Count.', '', 'char *text (out)  Words.'],
    ],
    ['tabs in an example', '.CS\na\tb\n\tc\n.CE', ['    a       b', '            c']],
    ['a link', '.UR https://example.org/\nthe site\n.UE', ['the site <https://example.org/>']],
  ])('%s', async (_name, source, expected) => {
    expect(lines(await view(`${source}\n`)).map((line) => line.slice(7))).toEqual(expected);
  });

  test('standard options fill the width, downwards', async () => {
    const shown = await view('.SO\n\\-anchor\t\\-background\t\\-cursor\n\\-font\t\\-image\n.SE\n');
    expect(lines(shown).slice(0, 3)).toEqual([
      'STANDARD OPTIONS',
      '       -anchor       -cursor       -image',
      '       -background   -font',
    ]);
    expect(shown).toContain('See the options manual entry');
  });

  test('a version mark is a labelled bar beside its lines only', async () => {
    expect(lines(await view('Old.\n.PP\n.VS 8.6\nNew.\n.VE\n.PP\nOld.\n', { width: 42 }))).toEqual([
      '    Old.',
      '                              new in 8.6 │',
      '    New.                                 │',
      '',
      '    Old.',
    ]);
  });

  test('a table wraps its widest column and keeps its alignment', async () => {
    const source =
      '| n | meaning |\n| --: | --- |\n| 100 | a number that is large enough to need a long explanation |\n';
    expect(lines(await viewMarkdown(source))).toEqual([
      '         n   meaning',
      '       ───   ───────────────────────────────────────────────',
      '       100   a number that is large enough to need a long',
      '             explanation',
    ]);
  });

  test('Markdown lists, references and comments', async () => {
    const source = '9. nine\n10. [ten][t]\n\n<!-- hidden -->\n\n- [x] done\n\n[t]: https://example.org/10\n';
    expect(lines(await viewMarkdown(source)).map((line) => line.slice(7))).toEqual([
      '9.   nine',
      '10.  ten <https://example.org/10>',
      '',
      '• [x]  done',
    ]);
  });

  test('wide characters take two cells, accents none, and Japanese wraps without spaces', () => {
    expect(['abc', '日本', 'e\u0301', '→', '😀'].map(displayWidth)).toEqual([3, 4, 1, 1, 2]);
    const sentence = '日本語の文には、空白がありません。'.repeat(6);
    const shown = lines(toText(tree(paragraph(sentence)), { width: 30 }));
    expect(Math.max(...shown.map(displayWidth))).toBe(28);
    expect(shown.map((line) => line.trim()).join('')).toBe(sentence);
    expect(shown.filter((line) => /^ *[、。]/.test(line))).toEqual([]);
  });

  test('prose fits any width, however deep, and loses no word', () => {
    const words = fc.array(fc.stringMatching(/^[a-z]{1,10}$/), { minLength: 1, maxLength: 40 });
    const property = fc.property(words, fc.integer({ min: 20, max: 120 }), fc.nat(30), (list, width, depth) => {
      let node = paragraph(list.join(' '));
      for (let level = 0; level < depth; level++) node = { type: 'indent', children: [node] };
      const shown = toText(tree(node), { width });
      expect(shown.trim().split(/\s+/)).toEqual(list);
      expect(Math.max(...lines(shown).map(displayWidth))).toBeLessThanOrEqual(width);
    });
    fc.assert(property, { seed: 1 });
  });
});

describe('colour', () => {
  test('fonts become bold and underline', async () => {
    expect((await view('\\fBset\\fI x\\fR y\n', { color: true })).trim()).toBe('\x1b[1mset\x1b[0m \x1b[4mx\x1b[0m y');
  });

  test("an example keeps the author's fonts under the highlighter's colours", async () => {
    const highlight = () => [
      { start: 0, end: 3, kind: 'command' },
      { start: 4, end: 6, kind: 'variable' },
      { start: 7, end: 8, kind: 'number' },
    ];
    expect((await view('.CS\n\\fBset\\fR $x \\fI1\\fR\n.CE\n', { color: true, highlight })).trim()).toBe(
      '\x1b[1;34mset\x1b[0m \x1b[36m$x\x1b[0m \x1b[4m1\x1b[0m',
    );
  });

  test('it moves nothing', async () => {
    const source = '.TP\n\\fB\\-a\\fR\nSome \\fIwords that go on for long enough to wrap around\\fR twice.\n';
    expect(stripVTControlCharacters(await view(source, { color: true }))).toBe(await view(source));
  });
});

test('no part of a tree reaches the terminal as a control character', () => {
  const bad = 'a\x1b]0;title\x07\x9b2J\r\b\u202e';
  const term = { type: 'definitionTerm', option: { databaseName: bad, databaseClass: bad }, children: [text(bad)] };
  const page = tree(
    { type: 'heading', depth: 2, children: [text(bad)] },
    { ...paragraph(bad), data: { since: bad } },
    { type: 'code', value: bad },
    { type: 'html', value: bad },
    { type: 'display', children: [text(bad)] },
    { type: 'standardOptions', page: bad, options: [bad] },
    { type: 'definitionList', children: [{ type: 'definitionItem', children: [term] }] },
    { type: 'footnoteDefinition', identifier: bad, label: bad, children: [] },
    {
      type: 'paragraph',
      children: [
        { type: 'link', url: `http://${bad}`, children: [] },
        { type: 'image', url: bad },
      ],
    },
  );
  page.data = { page: { title: bad, section: bad, version: bad, source: bad, manual: bad } };
  expect(toText(page).replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202e]/u);
});
