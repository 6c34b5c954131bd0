import { expect, onTestFinished, test } from 'vitest';
import { limits } from '../limits.js';
import { parseWithinLimits } from './limits.js';

const read = (source) => parseWithinLimits(source, 'a.md');
const marks = '[a](b) `c` _d_ **e** [f](g) `h` _i_ **j**';
/** Enough lines with `marks` to be past the limit, if they were one paragraph. */
const LINES = 160;

test.each([
  ['a numbered list', '', `1. ${marks}\n`],
  ['a list with parentheses and CRLF', '', `1)\t${marks}\r\n`],
  ['a list in a quote', '', `> - ${marks}\n`],
  ['a list in an item', '- a\n', `    1. ${marks}\n`],
  ['paragraphs in a quote', '', `> ${marks}\n>\n`],
  ['a table with no outer bars', 'a | b\n:- | -\n', `${marks} | c\n`],
  ['a table in a quote', '> |a|\n> |-|\n', `> |${marks}|\n`],
  ['headings', '', `## ${marks}\n`],
  ['underlined headings', '', `${marks}\n===\n`],
  ['definitions', '', `[a]: b "${marks}"\n`],
  ['footnotes', '', `[^a]: ${marks}\n`],
  ['paragraphs between fences', '', `${marks}\n~~~\n~~~\n`],
  ['a fence that holds a shorter one', '````\n```\n', `${marks}\n`],
  ['a fence in a quote', '> ```\n', `> ${marks}\n`],
  ['a fence that opens an item', '- ```\n', `  ${marks}\n`],
  ['indented code', 'a\n\n', `    ${marks}\n`],
  ['indented code in an item', '- a\n\n', `      ${marks}\n`],
  ['an HTML table', '<table>\n', `<tr><td>${marks}</td></tr>\n`],
  ['a comment', '<!--\n\n', `${marks}\n`],
])('%s is not taken for one paragraph', (_, head, part) => {
  const source = head + part.repeat(LINES);
  expect(read(source).position.end.offset).toBe(source.length);
});

test.each([
  ['alone', '', ''],
  ['in a quote', '', '> '],
  ['in an item', '1.  a\n\n', '    '],
  ['whose lines start with a bar', '', '| '],
  ['after a fence', '````\n```\n````\n', ''],
  ['after a comment', '<!-- a -->\n', ''],
  ['after a table', 'a|b\n-|-\n\n', ''],
])('a paragraph past the limit is refused: %s', (_, head, prefix) => {
  const line = head.split('\n').length - 1 + Math.ceil(limits.markdownMarks / 21);
  expect(() => read(head + `${prefix}${marks}\n`.repeat(LINES))).toThrow(`a.md:${line}:1: a paragraph has more`);
});

test('the other limits name the line that passes them', () => {
  const { markdownCharacters: characters, markdownInnerBlocks: blocks } = limits;
  expect(() => read('- a\n'.repeat(characters / 4 + 1))).toThrow(`a.md:${characters / 4 + 1}:1: longer than`);
  expect(() => read(`${'['.repeat(2999)}\n\n`.repeat(30))).toThrow('a.md:41:1: long paragraphs');
  expect(() => read(`- a\n${'  - b\n'.repeat(blocks + 9)}`)).toThrow(`a.md:${blocks + 2}:1: a quote or list item`);
});

test('a block that takes too long is stopped', () => {
  const { markdownSeconds } = limits;
  onTestFinished(() => void Object.assign(limits, { markdownSeconds }));
  limits.markdownSeconds = 0.01;
  expect(() => read('> - a\n'.repeat(20_000))).toThrow('a.md:1:1: reading the block that starts here takes longer');
});
