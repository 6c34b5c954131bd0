// Tables, terms and margins, as pages from outside Tcl write them.
import { describe, expect, test } from 'vitest';
import { outline } from '../testing.js';
import { toText } from '../text/page.js';
import { toMarkdown } from '../to-markdown/document.js';
import { parseRoff } from './parse.js';

const treeOf = (source) => parseRoff(source, 'page.n').tree;
const tableOf = (body) => treeOf(`.TS\n${body}\n.TE\n`).children[0];
const textOf = (source, width = 80) => toText(treeOf(source), { width }).replace(/^ {7}/gm, '');
const spans = (table) =>
  table.children.map((row) =>
    row.children.map(({ data }) => (data?.covered ? '-' : `${data?.colSpan ?? 1}x${data?.rowSpan ?? 1}`)).join(' '),
  );

describe('tables', () => {
  test.each([
    ['c s s\nl l l.\na\nb\tc\td\n.T&\nc s l.\ne\tf', ['3x1 - -', '1x1 1x1 1x1', '2x1 - 1x1']],
    ['l l\n^ l.\na\tb\n\tc\n\td', ['1x3 1x1', '- 1x1', '- 1x1']],
    ['l s l.\na\tb\n\\^\tc', ['2x2 - 1x1', '- - 1x1']],
    ['l l\n^ l.\na\tb\nkept\tc', ['1x1 1x1', '1x1 1x1']],
    ['l l.\na\tb\n_\n\\^\tc', ['1x1 1x1', '1x1 1x1']],
  ])('the spans of %j', (body, expected) => {
    expect(spans(tableOf(body))).toEqual(expected);
  });

  test('a wide cell lies across its columns, and widens them only if it must', () => {
    expect(textOf('.TS\nc s s\nl l l.\nThe title\nfirst\tsecond\tthird\n.TE')).toBe(
      '      The title\nfirst   second   third\n',
    );
    expect(textOf('.TS\nl s\nl l.\nA longer title\na\tb\n.TE')).toBe('A longer title\na       b\n');
  });

  test.each([
    ['l c\nl c\n__\nlB c.\na\tb\n\tc\nd\te', 2],
    ['l l\nl l\nl l.\na\tb\nc\td\n_\ne\tf', 2],
    ['l l\n- -\nl l.\na\tb\nc\td', 1],
    ['l l.\na\tb\n\n_\nc\td', 1],
    ['l l.\na\tb\n.TH\nc\td', 1],
    ['l l.\na\t1\nb\t2\n_\nsum\t3', 0],
    ['l l.\na\tb\n_\nc\td\n_\ne\tf', 0],
  ])('the header of %j has %i rows', (body, count) => {
    const { header, headerRows = Number(header) } = tableOf(body).data;
    expect(headerRows).toBe(count);
  });

  test('a header of two rows is above the rule in text, and one row in Markdown', async () => {
    const source = '.TS\nl l\nl l\n__\nl l.\nSignal\tx86\n\tand so on\nHUP\t1\n.TE';
    expect(textOf(source)).toBe('Signal   x86\n         and so on\n──────   ─────────\nHUP      1\n');
    expect(await toMarkdown(treeOf(source))).toMatch(/^\| Signal \| x86 and so on \|\n\| -+ \| -+ \|\n\| HUP /);
  });

  test.each([
    ['.nf', '.fi'],
    ['.EX', '.EE'],
  ])('lines after %s stay lines, in that cell only', (start, end) => {
    expect(outline(tableOf(`l l.\nT{\n${start}\na\n  b\n${end}\nc\nd\n${start}\nT}\tT{\ne\nf\nT}`))).toBe(
      'table(tr(td(a⏎\u00a0\u00a0b⏎c d)td(e f)))',
    );
  });
});

const docBook = '.\\" Generator: DocBook XSL Stylesheets\n';

test.each([
  ['.PP\nTHE_EDITOR\n.RS 4\na\n.RE\n.PP\n\\-l\n.RS 4\nb\n.RE', 'dl(item(dt(THE_EDITOR)dd(p(a)))item(dt(-l)dd(p(b))))'],
  ['.PP\nFor example:\n.RS 4\na\n.RE', 'p(For example:)indent(p(a))'],
  ['.PP\nIt is then\n.RS\na\n.RE', 'p(It is then)indent(p(a))'],
  [`${docBook}.PP\nIt does not start.\n.RS 4\n.nf\na\n.fi\n.RE`, 'dl(item(dt(It does not start.)dd(display(a))))'],
  [`${docBook}.PP\nSo:\n.sp\n.RS 4\na\n.RE`, 'p(So:)indent(p(a))'],
  ['a\n.PP\n.RS -4\nb\n.RE\nc\n.RS\nd\n.RS 0\ne\n.RE\nf\n.RE', 'p(a)p(b)p(c)indent(p(d)p(e)p(f))'],
  ['\\\n.\\" a comment\n\\\r\n.SH A\nb', 'h2(A)p(b)'],
])('%j', (source, expected) => {
  expect(outline(treeOf(source))).toBe(expected);
});

test('in a synopsis a call hangs, and a sentence does not', () => {
  const words = 'word '.repeat(12);
  expect(textOf(`.SH SYNOPSIS\n\\fBcall\\fR ${words}\n.PP\nIt takes ${words}too.`, 70)).toMatch(
    /^call .*\n {4}word.*\n\nIt takes .*\nword.* too\.$/m,
  );
});

test('a relative address is shown', () => {
  expect(textOf('See\n.UR notes.html#top\nthe notes\n.UE .')).toBe('See the notes <notes.html#top>.\n');
});
