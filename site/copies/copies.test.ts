import { join } from 'node:path';
import fc from 'fast-check';
import remarkGfm from 'remark-gfm';
import remarkParse from 'remark-parse';
import { unified } from 'unified';
import { expect, it } from 'vitest';
import { findPages, parsePage, readPages } from '../../roff/index.js';
import { corpus } from '../../scripts/needs.js';
import { buildSite } from '../index.js';
import { toArticle } from '../model/article.js';
import { textOf } from '../model/text.js';
import { folderOf, manPage, readFolder, siteOf, writeFiles } from '../testing.js';
import { markdownCopy } from './page.js';

const allNodes = (node) => [node, ...(node.children ?? []).flatMap(allNodes)];
const asGitHub = (markdown) => unified().use(remarkParse).use(remarkGfm).parse(markdown);
const articleOf = (page) => toArticle(page, 'a.html', { title: '', folder: '', sections: [] });
const copyOf = (page) => markdownCopy({ article: articleOf(page), localUrl: () => undefined });
const ownTags = /^<(?:\/?(?:em|strong|del)|!----|br)>$/;
const shownText = (tree) =>
  allNodes(tree)
    .map((node) => (node.type === 'html' && ownTags.test(node.value) ? '' : (node.value ?? '')))
    .join('')
    .replace(/\s/g, '');

it('lists a copy of each page, to which the page points', async () => {
  const files = { 'index.md': '# Jars\n', 'sub/a b.n': manPage('a_b'), 'guide.md': '# [Guide]\n' };
  const site = await siteOf(files);
  expect(site['llms.txt']).toMatch(/^# Jars\n\n> .*\n\n## Introduction\n/);
  expect(site['llms.txt'].match(/^- .*/gm)).toEqual([
    '- [Jars](index.html.md)',
    '- [\\[Guide\\]](guide.html.md)',
    '- [a_b](sub/a%20b.n.html.md): about a_b',
  ]);
  expect(site['sub/a b.n.html']).toContain('type="text/markdown" href="a%20b.n.html.md"');
  expect(site['sub/a b.n.html.md']).toBe('# a_b(n)\n\na_b — about a_b\n\n## DESCRIPTION\n');
  const published = await siteOf(files, { site: { baseUrl: 'https://docs.test/v1' } });
  expect(published['llms.txt']).toContain('(https://docs.test/v1/guide.html.md)');
});

it.each([
  ['.TP\n*-a* ~n~\nOne.\n.CS\nset ``` 1\n.CE', '- `-a` *n*\n\n  One.\n\n  ````tcl\n  set ``` 1\n  ````'],
  ['See https://a.test/b_c_, Tcl_Obj and _x_.', 'See <https://a.test/b_c_>, Tcl_Obj and \\_x\\_.'],
  ['a~(b)~c <b>\n.br\n1. x', 'a<em>(b)</em>c \\<b>  \n1\\. x'],
  ['.VS 8.6\nLate.\n.VE', '(new in 8.6)\n\nLate.'],
])('the copy of %j', async (body, markdown) => {
  expect(copyOf(await parsePage(manPage('a', body), 'a.n'))).toContain(`## DESCRIPTION\n\n${markdown}\n`);
});

it('has links that lead somewhere, and nothing that the HTML hides', async () => {
  const guide = '# G\n\n[a](a.n) [b](gone.md) [c](javascript:go()) ![d](p.png) <script>\n\n<!-- secret -->\n';
  const site = await siteOf({ 'guide.md': guide, 'a.n': manPage('a'), 'p.png': '' });
  expect(site['guide.html.md']).toBe('# G\n\n[a](a.n.html) b c ![d](p.png) \\<script>\n');
});

it('does not take the copies for pages when the site lies among its sources', async () => {
  const folder = folderOf({ 'a.n': manPage('a'), 'b.html.md': '# B\n' });
  await buildSite([folder], join(folder, '_site'), { test: false });
  expect((await findPages([folder])).map((path) => path.split('/').at(-1))).toEqual(['a.n', 'b.html.md']);
});

it("leaves the author's own llms.txt, and says so", async () => {
  const [out, said] = [writeFiles(folderOf(), { 'llms.txt': 'mine' }), []];
  for (const _ of [1, 2])
    await buildSite([folderOf({ 'a.n': manPage('a') })], out, { test: false, onDiagnostic: (one) => said.push(one) });
  expect(readFolder(out)['llms.txt']).toBe('mine');
  expect(said.map(({ file }) => file)).toEqual([join(out, 'llms.txt'), join(out, 'llms.txt')]);
});

it('keeps any text as text, in any font', async () => {
  const signs = [...'*_`[]<>&#!~|\\-+=:.()" aA1é', '&amp;', '<b>', '1.', 'http://a.test/_', '---', '<!--'];
  const text = fc
    .array(fc.constantFrom(...signs), { minLength: 1, maxLength: 4 })
    .map((parts) => ({ type: 'text', value: parts.join('') }));
  const within = (children) =>
    fc.record({
      type: fc.constantFrom('strong', 'emphasis', 'delete'),
      children: fc.array(children, { maxLength: 2 }),
    });
  const phrase = fc.oneof(text, within(fc.oneof(text, within(text))), fc.constant({ type: 'break' }));
  const page = await parsePage('.TH a n', 'a.n');
  fc.assert(
    fc.property(fc.array(phrase, { maxLength: 5 }), (children) => {
      const tree = { type: 'root', children: [{ type: 'paragraph', children }] };
      const [, ...read] = asGitHub(copyOf({ ...page, tree })).children;
      expect(read.filter(({ type }) => type !== 'paragraph')).toEqual([]);
      expect(shownText({ type: 'root', children: read })).toBe(textOf(tree).replace(/\s/g, ''));
    }),
    { seed: 1, numRuns: Number(process.env.RUNS ?? 1000) },
  );
});

it.skipIf(!corpus)('has the text and the examples of real pages', async () => {
  const { pages } = await readPages([corpus]);
  for (const page of pages.filter((_, index) => process.env.TCLMAN_ALL_PAGES || index % 10 === 0)) {
    const read = asGitHub(copyOf(page));
    const body = allNodes({ type: 'root', children: articleOf(page).body });
    const code = allNodes(read).flatMap(({ type, value }) => (type === 'code' ? value : []));
    expect(code, page.path).toEqual(body.filter(({ type }) => type === 'code' || type === 'display').map(textOf));
    const shown = shownText(read);
    const texts = body.flatMap(({ type, value }) => (type === 'text' ? value.replace(/\s/g, '') : []));
    expect(
      texts.filter((each) => !shown.includes(each)),
      page.path,
    ).toEqual([]);
  }
});
