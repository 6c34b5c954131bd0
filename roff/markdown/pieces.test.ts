import { createRequire } from 'node:module';
import fc from 'fast-check';
import { EditMap } from 'micromark-util-edit-map';
import { expect, test, vi } from 'vitest';
import { processor, withLocalEdits } from './micromark.js';
import { parseInPieces } from './pieces.js';

const prefixes = [
  '',
  '',
  '',
  '',
  '',
  '- ',
  '- ',
  '* ',
  '1. ',
  '2. ',
  '3) ',
  '  ',
  '  - ',
  '    ',
  '\t',
  '> ',
  '> - ',
  ': ',
];
const contents = [
  ...['', '', '', '', 'a', 'a [B] ![c][] *d*', '# e[^f]', '- [ ] g', '1. [x] h', 'www.i.org', '2. j', '-', '[ß  k]'],
  ...[
    '|l|m|\n|-|:-|',
    '|l|m|\n|-|:-|\n|n|\n[b]|o\np',
    '| q | r |',
    '* * *',
    '---',
    '===',
    ':::',
    '::: {.s}',
    '[t]{.arg}',
  ],
  ...['```', '~~~', '```\nu\n\n- v\n[b]: w\n```', '<!-- x', '-->', '<div>', '<y>', '\ufeffz'],
  ...['[b]: a', '[C]:', '"b', 'c"', '[^f]: d', '[SS k]: e'],
];
const line = fc.tuple(fc.constantFrom(...prefixes), fc.constantFrom(...contents)).map((parts) => parts.join(''));
const repeated = fc.tuple(line, fc.constantFrom(1, 1, 1, 3)).map(([text, times]) => `${text}\n`.repeat(times));
const page = fc
  .tuple(fc.array(repeated, { maxLength: 24, size: 'max' }), fc.constantFrom('\n', '\r\n'), fc.boolean())
  .map(([lines, end, isEnded]) =>
    lines
      .join('')
      .slice(0, isEnded ? undefined : -1)
      .replaceAll('\n', end),
  );

test('a page read in pieces is the page that plain micromark reads whole', () => {
  const property = fc.property(page, fc.integer({ min: 1, max: 40 }), (source, length) => {
    const { type, children, position } = processor.parse(source);
    const tree = withLocalEdits(() => parseInPieces(source, { length }));
    expect([tree.type, tree.children, tree.position]).toEqual([type, children, position]);
  });
  fc.assert(property, { seed: 86, numRuns: 100 });
});

test.each([
  ['a tight list', '', '- a\n  - b\n'],
  ['a loose list', '', '1. a\r\n\r\n'],
  ['an indented list', '', '  * a\n'],
  ['a table', 'a|b\n-|-\n', 'c|d\n'],
  ['definitions', '', '[a]: b\n'],
  ['footnotes', '', '[^a]: b\n'],
  ['paragraphs', '---\na: b\n---\n', '1 a\n\n'],
  ['fences', '', '```\na\n```\n\n'],
  ['sections with no blank line', '', '# a\nb\n'],
])('no piece of %s is long', (_, head, part) => {
  const source = head + part.repeat(100);
  const starts = [];
  parseInPieces(source, { length: 20, guard: (parse, line) => starts.push(line) && parse() });
  const ends = [...starts.slice(1), source.split('\n').length];
  expect(Math.max(...starts.map((start, index) => ends[index] - start))).toBeLessThan(20);
});

test('micromark uses the edit map that is changed here, and gets it back as it was', () => {
  const { consume } = EditMap.prototype;
  let edits = 0;
  withLocalEdits(() => {
    const local = EditMap.prototype.consume;
    EditMap.prototype.consume = function (events) {
      edits++;
      local.call(this, events);
    };
    processor.parse('- a\n  - b\n- c\n');
  });
  expect(edits).toBeGreaterThan(0);
  expect(EditMap.prototype.consume).toBe(consume);
});

test("the command line's bundled micromark shares that edit map", () => {
  const bundled = (name) => createRequire(import.meta.url)(`../../dist/cli/packages/${name}.cjs`);
  const consume = vi.spyOn(bundled('micromark_util_edit_map').EditMap.prototype, 'consume');
  bundled('unified').unified().use(bundled('remark_parse').default).parse('- a\n  - b\n- c\n');
  expect(consume).toHaveBeenCalled();
  consume.mockRestore();
});
