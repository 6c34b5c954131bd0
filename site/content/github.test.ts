// Markdown as GitHub shows it.
import { expect, it } from 'vitest';
import { parsePage } from '../../roff/index.js';
import { pageToHtml } from '../index.js';
import { articleOf, linksIn, siteOf } from '../testing.js';

const render = async (markdown) => articleOf(pageToHtml(await parsePage(`# T\n\n${markdown}`, 'a.md')));
const idsIn = (markup) => [...markup.matchAll(/<(\w+) id="([^"]*)"/g)].slice(1).map(([, tag, id]) => `${tag}#${id}`);

it.each([
  [
    '> [!WARNING]\n> Hot.',
    '<div class="alert alert-warning" role="note"><p class="alert-title">Warning</p><p>Hot.</p>',
  ],
  [
    '<details open><summary>More</summary>\n\n*a*\n</details>',
    ' open><summary>More</summary><p><em>a</em></p></details>',
  ],
  ['<kbd onclick="go()">C</kbd> H<sub>2</sub>O', '<p><kbd>C</kbd> H<sub>2</sub>O</p>'],
  [
    '<p align=center><img src=a.png width=20 onerror=go()>',
    '<p class="center"><img src="a.png" alt="" width="20"></p>',
  ],
  ['<kbd><kbd>a</kbd>+<sup>*b*</sup></kbd> c', '<p><kbd><kbd>a</kbd>+<sup><em>b</em></sup></kbd> c</p>'],
  ['<script>go()</script>', '<p>&lt;script&gt;go()&lt;/script&gt;</p>'],
])('%j', async (markdown, markup) => {
  expect(await render(markdown)).toContain(markup);
});

it.each([
  ['## Setup\n## Setup\n## Setup', 'h2#setup h2#setup-1 div#setup-3 h2#setup-2'],
  ['## Setup\n## Setup', 'h2#setup div#setup-2 h2#setup-1'],
  ['## A\n## A 1\n## A', 'h2#a h2#a-1 h2#a-2'],
  ['setup\n: x\n\n## Setup', 'dt#setup-2 h2#setup'],
  ['## हिंदी', 'div#हद h2#हिंदी'],
  ['## Press <kbd>Q</kbd>', 'div#press-kbdqkbd h2#press-q'],
  ['## The <code>x</code>', 'div#the-codexcode h2#the-x'],
  ['## <a name="s1"></a>A\n\n<a id="a"></a><a id="_main"></a><a id="b"></a>c', 'div#s1 h2#a div#b'],
])('the ids of %j', async (markdown, ids) => {
  expect(idsIn(await render(markdown)).join(' ')).toBe(ids);
});

it('links lead to a repeated heading, a former id and an HTML anchor', async () => {
  const site = await siteOf({
    'a.md': '# A\n\n[second](b.md#setup-1) [former](b.md#setup-2) <a href="b.md#Own">own</a>',
    'b.md': '# B\n\n## Setup\n\n## Setup\n\n<a name="Own"></a>Here.',
  });
  expect(linksIn(site['a.html'])).toEqual(['second → b.html#setup-1', 'former → b.html#setup-2', 'own → b.html#Own']);
});
