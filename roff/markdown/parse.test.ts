import { expect, test } from 'vitest';
import { codePlace } from '../internal.js';
import { allNodes, outline } from '../testing.js';
import { parseMarkdown } from './parse.js';

const header = '---\nCommandName: tally\n---\n';
const parse = (markdown) => parseMarkdown(markdown, 'guide.md');
const find = async (markdown, type) => allNodes((await parse(markdown)).tree).find((node) => node.type === type);

test.each([
  ['# A\nb\nc ~d~ ~~e~~', 'h1(A)p(b c ~d~ delete(e))'],
  ['[a] and [b][a]\n\n[a]: x.md', 'p(<x.md>(a) and <x.md>(b))'],
  ['```tcl\na\n```\n```\nb\n```\n\n    c', 'example(a)code(b)code(c)'],
  ['a\n: b\nlazy\n\nc\n*d*\n:   e\n\n: f\n\ng', 'dl(item(dt(a)dd(p(b lazy)))item(dt(c)dt(_d_)dd(p(e)p(f))))p(g)'],
  [
    'a\n: b\n\n    ```tcl\n      c\n    ```\n\n    d\n    : e',
    'dl(item(dt(a)dd(p(b)example(  c)dl(item(dt(d)dd(p(e)))))))',
  ],
  ['a\n: b\n\n  ```tcl\n    c\n  ```', 'dl(item(dt(a)dd(p(b)example(  c))))'],
  ['::a b\n:c', 'p(::a b :c)'],
  ['```tcl\n: a\n:::\n```', 'example(: a\n:::)'],
  ['[a]{.cmd} [b]{.optlit} [c]{.arg} [d]{.optarg} [e]{.optdot}\n\n[a]: a.md', 'p(*a* ?*b*? _c_ ?_d_? ?_e_ ...?)'],
  ['[Obj *]{.ret} [f\\_g]{.ccmd}[*a, b[]]{.cargs}', 'p(Obj * *f_g*(_*a, b[]_))'],
  ['[[-a]{.lit} [b]{.arg}]{.optarg}', 'p(?*-a* _b_?)'],
  [`[${'a'.repeat(900)} [b]]{version="9"}`, `p(@9(${'a'.repeat(900)} [b]))`],
  [`${header}# A b\n\nSee [a B], not [c].\n\n\\[A b]`, 'h2(A b)p(See *a B*, not [c].)p([A b])'],
  ["# <a name='x'></a>A <b>", 'h1(A <b>)'],
  ['[a]{b} [c]{.other}', 'p([a]{b} c)'],
  ['::: {.synopsis} :::\na\nb\n:::\nc', 'synopsis(p(a⏎b))p(c)'],
  ['::: {.info version="9.0"}\na\n:::\n[b]{version=8.6}', 'p@9.0(a)p(@8.6(b))'],
  ['| | |\n|-|-|\n|a|b|', 'table(tr(td(a)td(b)))'],
  ['## Synopsis\n\na', 'h2(Synopsis)p(a)'],
  [
    `${header}# Synopsis\n\n::: {.synopsis} :::\na\n:::\n\n## B\n> c`,
    'h2(Synopsis)synopsis(p(a))h3(B)synopsis(indent(p(c)))',
  ],
  [`${header}\`\`\`\na \\(-> b\n\`\`\`\n\`\`\`text\nc\n\`\`\``, 'example(a → b)code(c)'],
  ['a\x1b&#27;&#13;b', 'p(a\ufffd\ufffd b)'],
])('%j', async (markdown, expected) => {
  expect(outline((await parse(markdown)).tree)).toBe(expected);
});

test("Tcl's front matter describes the page, and gives its last sections", async () => {
  const fields =
    'CommandName: tally\nManualSection: n\nVersion: 8.10\nTclPart: T\nTclDescription: M\nLinks:\n - a(n)\nKeywords:\n - b\n - c';
  const { tree, info } = await parse(`---\n${fields}\n---\n# Name\n\ntally, count - Counts\n`);
  expect(info).toEqual({
    ...{ title: 'tally', section: 'n', version: '8.10', source: 'T', manual: 'M' },
    ...{ names: ['tally', 'count'], summary: 'Counts', keywords: ['b', 'c'] },
  });
  expect(outline(tree)).toBe('h2(Name)p(tally, count - Counts)h2(See also)p(a(n))h2(Keywords)p(b, c)');
});

test("a guide's title is from its front matter, its heading or its file", async () => {
  const titles = ['---\ntitle: A\n---\n# B', '# B', 'c'].map(async (markdown) => (await parse(markdown)).info.title);
  expect(await Promise.all(titles)).toEqual(['A', 'B', 'guide']);
});

test('bad front matter is a warning', async () => {
  expect((await parse('---\ntitle: A\nb: c: d\n---\n')).warnings).toMatchObject([
    { ruleId: 'bad-front-matter', line: 3 },
  ]);
});

test('a C argument is what .AP gives', async () => {
  const term = await find('::: {.arguments} :::\n\n[\\*p]{.carg .out type="const char"}\n: a\n:::', 'definitionTerm');
  expect(outline(term)).toBe('dt(const char _*p_ (out))');
  expect(term.argument).toEqual({ type: 'const char', name: '*p', direction: 'out' });
});

test('a fence carries fonts', async () => {
  expect((await find('```tcl italic=2-5,7-99 bold=0-3,x\nabcdefgh\n```', 'code')).data.fonts).toEqual([
    { start: 0, end: 2, bold: true, italic: false },
    { start: 2, end: 3, bold: true, italic: true },
    { start: 3, end: 5, bold: false, italic: true },
    { start: 7, end: 8, bold: false, italic: true },
  ]);
});

test('code in a list maps to the source, whatever the line ends', async () => {
  const markdown = '- a\r\n\r\n  ```tcl\r\n  b\r\n\r\n   c\r\n  ```\r\n';
  const code = await find(markdown, 'code');
  expect(code.value).toBe('b\n\n c');
  expect(codePlace({ source: markdown }, code, 4)).toEqual({ line: 6, column: 4, offset: markdown.indexOf(' c') + 1 });
});

test('directives go to the next example, and leave the tree', async () => {
  const { tree } = await parse(
    '<!-- doctest: setup\nset a 1\n-->\n\n```sh\na\n```\n<!-- doctest: skip -->\n```tcl\nb\n```',
  );
  expect(outline(tree)).toBe('code(a)example(b)');
  expect(tree.children[1].data.directives).toEqual([
    { text: 'setup', body: ['set a 1'], line: 1 },
    { text: 'skip', body: [], line: 8 },
  ]);
});
