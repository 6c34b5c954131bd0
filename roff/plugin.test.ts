import { parseFragment, serialize } from 'parse5';
import rehypeStringify from 'rehype-stringify';
import remarkGfm from 'remark-gfm';
import remarkRehype from 'remark-rehype';
import remarkStringify from 'remark-stringify';
import { unified } from 'unified';
import { describe, expect, test } from 'vitest';
import { corpus } from '../scripts/needs.js';
import { roffParse, toMarkdown } from './index.js';
import { plainText } from './info.js';
import { samplePage } from './testing.js';
import { corpusPages, missingFrom, roff } from './text/testing.js';

const toHtml = unified().use(roffParse).use(remarkRehype).use(rehypeStringify);
const htmlOf = (source) => String(toHtml.processSync(source)).replace(/>\n</g, '><');

test.each([
  [
    '.OP \\-padx padX Pad\na',
    '<dl><div><dt><strong>-padx</strong><small class="database"> (Database Name: <code>padX</code>, Database Class: <code>Pad</code>)</small></dt><dd><p>a</p></dd></div></dl>',
  ],
  ['a\n.VS 8.6\nb\n.VE', '<p>a <span data-since="8.6">b<small class="version"> (new in 8.6)</small></span></p>'],
  ['.VS 9\na\n.PP\nb\n.VE', '<p data-since="9">a<small class="version"> (new in 9)</small></p><p data-since="9">b</p>'],
  [
    '.VS 9\n.CS\na\n.CE\n.VE',
    '<p><small class="version">(new in 9)</small></p><pre><code class="language-tcl" data-since="9">a\n</code></pre>',
  ],
  ['.nf\na  \\fBb\\fR\n  <c', '<pre>a  <strong>b</strong>\n  &#x3C;c</pre>'],
  ['.UL a', '<p><u>a</u></p>'],
  [
    '.TS\nl s\nl l.\na\nb\tc\n.TE',
    '<table><tbody><tr><td colspan="2">a</td></tr><tr><td>b</td><td>c</td></tr></tbody></table>',
  ],
  ['\ufeff.TH a n\nb', '<p>b</p>'],
])('%j through remark-rehype', (source, expected) => {
  expect(htmlOf(source)).toBe(expected);
});

test('remark-stringify writes what toMarkdown does, with remark-gfm or without', async () => {
  const source = `${samplePage}.OP \\-padx padX Pad\na\n.SO\n\\-font\n.SE\n.TS\nl l.\na|b\tc\n.TE\n`;
  const expected = await toMarkdown((await roff(source)).tree);
  expect(expected).toMatch(/version="1.2".*padX.*-font.*a\\\|b/s);
  for (const plugins of [[roffParse], [roffParse, remarkGfm], [remarkGfm, roffParse]]) {
    expect(String(await unified().use(plugins).use(remarkStringify, { bullet: '-' }).process(source))).toBe(expected);
  }
});

const textIn = (node) =>
  node.value ??
  (/^(br|t[dh]|d[td]|p|pre|small)$/.test(node.tagName) ? ' ' : '') + (node.childNodes ?? []).map(textIn).join('');

describe.skipIf(!corpus)('one corpus page in 4', () => {
  test('has all its words in HTML that a browser need not mend', async () => {
    const canonical = (html) => html.match(/<\/?\w+/g);
    for (const page of (await corpusPages()).filter((_, index) => index % 4 === 0)) {
      const html = String(await toHtml.process({ value: page.source, path: page.path }));
      const parsed = parseFragment(html);
      expect.soft(canonical(serialize(parsed)), page.path).toEqual(canonical(html));
      expect
        .soft(missingFrom(textIn(parsed).match(/\w+/g) ?? [], plainText(page.tree).match(/\w+/g) ?? []), page.path)
        .toEqual([]);
    }
  });
});
