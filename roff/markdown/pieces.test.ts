import fc from 'fast-check';
import remarkFrontmatter from 'remark-frontmatter';
import remarkGfm from 'remark-gfm';
import remarkParse from 'remark-parse';
import { unified } from 'unified';
import { expect, test } from 'vitest';
import { parseInPieces } from './pieces.js';
import { dialect } from './syntax.js';

const processor = unified().use(dialect).use(remarkParse).use(remarkFrontmatter).use(remarkGfm);
const parse = (source) => processor.parse(source);

const blocks = [
  ...['a [B]', '# c[^d]', '**e**\n: f', '    g', '- h', '> i', '|j|\n|-|', '* * *', '---\nk: l\n\nm: n\n---'],
  ...['```\no\n\np\n```', '<!-- q\n\nr -->', '[b]: s', '[^d]: t'],
];

test('a page read in pieces is the page read whole', () => {
  const pages = fc.tuple(fc.array(fc.constantFrom(...blocks), { minLength: 4 }), fc.constantFrom('\n', '\r\n'));
  const property = fc.property(pages, ([parts, lineEnd]) => {
    const source = parts.join('\n\n').replaceAll('\n', lineEnd);
    expect(parseInPieces(parse, source, 2)).toEqual(parse(source));
  });
  fc.assert(property, { seed: 86, numRuns: 100 });
});
