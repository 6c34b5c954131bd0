import fc from 'fast-check';
import { expect, test } from 'vitest';
import { plainText } from '../../info.js';
import { parsePage } from '../../page.js';
import { allNodes, outline } from '../../testing.js';
import { toText } from '../../text/page.js';
import { toMarkdown } from '../../to-markdown/document.js';

const treeOf = async (markdown) => (await parsePage(markdown, 'guide.md')).tree;

test.each([
  ['<b>a *b*</b> <i>c</i> <code>d</code><br>e', 'p(*a _b_* _c_ `d`⏎e)'],
  ['<kbd>C</kbd> <span style="x">d</span>', 'p(html(<kbd>)Chtml(</kbd>) d)'],
  ['<details><summary>A <b>b</b></summary>\n\n```tcl\nc\n```\n</details>\n\nd', 'details(p(A *b*)example(c))p(d)'],
  ['<details>\n\n- a', 'details(p(Details)ul(li(p(a))))'],
  ['<h1 align="center">\n  <a href="a.md">A</a>\n</h1>', 'h1(<a.md>(A))'],
  ['<div>a<p>b</p>\n\n## C\n\n</div>', 'p(a)p(b)h2(C)'],
  ['<ol start=3><li>a<li>b<ul><li>c</ul></ol>', 'ol3(li(p(a))li(p(b)ul(li(p(c)))))'],
  ['<dl><dt>a<dt>b<dd>c<dt>d<dd>e</dl>', 'dl(item(dt(a)dt(b)dd(p(c)))item(dt(d)dd(p(e))))'],
  ['<pre>\na &lt;\n  b</pre>', 'code(a <\n  b)'],
  ['<table><caption>T</caption><tr><th>a<tr><td>\n\n*b*\n\n</table>', 'p(T)table(tr(td(a))tr(td(_b_)))'],
  ['<table><tr><td>a<td>\n\n```tcl\nb\n```\n\n</table>', 'p(a)example(b)'],
  ['|a|\n|-|\n|<ul><li>b</li><li>c</li></ul>|', 'table(tr(td(a))tr(td(• b⏎• c)))'],
  ['a <picture><source srcset="b.png"><img alt="c"></picture>', 'p(a c)'],
  ['Open <file> or press <b>.', 'p(Open <file> or press <b>.)'],
  ['<script>go()</script>\n\n<iframe src=x></iframe>', 'p(<script>go()</script>)p(<iframe src=x></iframe>)'],
  ['<a href="javascript:go()" onclick="go()">a</a> <img src="data:x" alt="b" onerror="go()">', 'p(a b)'],
  ['<div title="\n\na', 'html(<div title=")p(a)'],
  ['<!-- a -->\n\nb', 'html(<!-- a -->)p(b)'],
  [
    '> [!NOTE]\n> a\n\n> [!note] b\n\n> \\[!TIP]\n> c',
    'blockquote(p(a))blockquote(p([!note] b))blockquote(p([!TIP] c))',
  ],
])('%j', async (markdown, expected) => {
  expect(outline(await treeOf(markdown))).toBe(expected);
});

test('cells keep their spans', async () => {
  const [table] = (await treeOf('<table><tr><td rowspan=9 colspan=2>a<td>b<tr><td>c</table>')).children;
  expect(table.children.map((row) => row.children.map(({ data }) => data))).toEqual([
    [{ colSpan: 2, rowSpan: 2 }, { covered: true }, undefined],
    [{ covered: true }, { covered: true }, undefined],
  ]);
});

test.each([
  ['nests too deeply', '<div>'.repeat(50_000)],
  ['has too many attributes', `<div${' a=">"'.repeat(2000)}>`],
])('HTML that %s stays as it is written', async (_name, html) => {
  expect((await treeOf(`${html}a`)).children).toMatchObject([{ type: 'html' }]);
});

const guide = `> [!WARNING]
>
> Press <kbd>q</kbd> before 2<sup>10</sup>.

<details open>
<summary>More &#60;</summary>

Inside.

</details>

| a      |
| ------ |
| b<br>c |
`;

test('as text, a label stands above what it is for', async () => {
  expect(toText(await treeOf(guide)).replace(/^ {7}/gm, '')).toBe(
    'Warning\n    Press q before 2^10.\n\nMore <\n    Inside.\n\na\n─\nb\nc\n',
  );
});

test('it is written back as it was', async () => {
  expect(await toMarkdown(await treeOf(guide))).toBe(guide);
});

test('whatever the tags, every word and example is kept, in a node with a place', async () => {
  const names = 'details summary table tr td th ul li dl dt dd pre p b a code h2 script svg select'.split(' ');
  const tag = fc.constantFrom(...names.flatMap((name) => [`<${name}>`, `</${name}>`]));
  const part = fc.oneof(tag, tag, fc.constantFrom('\n\n', ' word ', '\n\n```tcl\nword\n```\n\n'));
  const property = fc.asyncProperty(fc.array(part, { maxLength: 20, size: 'max' }), async (parts) => {
    const markdown = parts.join('');
    const tree = await treeOf(markdown);
    const kept =
      allNodes(tree)
        .map((node) => (node.type === 'html' ? node.value : ''))
        .join('') + plainText(tree);
    expect(kept.split('word').length).toBe(markdown.split('word').length);
    expect(allNodes(tree).filter((node) => !node.position)).toEqual([]);
    toText(tree);
    await toMarkdown(tree);
  });
  await fc.assert(property, { seed: 1, numRuns: 300 });
});
