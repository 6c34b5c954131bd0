import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parsePage } from '../../roff/index.js';
import { pageToHtml } from '../index.js';
import { articleOf, brokenLinks, folderOf, linksIn, manPage, siteOf, withoutTags } from '../testing.js';

const render = async (body) => articleOf(pageToHtml(await parsePage(manPage('demo', body), 'demo.n')));

describe('roff', () => {
  it.each([
    ['.VS 8.3\nNew.\n.PP\nAlso.\n.VE', '<small class="version">new in 8.3</small><p>New.</p>\n<p>Also.</p></div>'],
    ['Old,\n.VS\nnew\n.VE\nold.', /<span class="since">.*new.*new or changed/],
    ['.OP \\-font font Font\nx', 'database name <code>font</code></span> <span>class <code>Font</code>'],
    ['.AP int count in/out\nHow many.', /<th scope="row"><code>int <em>count<\/em>.*in\/out.*How many/],
    ['.SH SYNOPSIS\n*demo* ?~x~?', '<b>demo</b> <span class="word">?<em>x</em>?</span>'],
    ['Type *ls*. *Never do this at home*', '<code>ls</code>. <strong>Never do this at home</strong>'],
    ['.SH SYNOPSIS\nCall *it* so:', '<p class="sentences">Call <code>it</code> so:</p>'],
    ['.IP [3]\nx\n.IP [4]\ny', '<ol start="3">'],
    ['.CS\n*set* ~name~ $v\n.CE', '<b class="command">set</b> <i>name</i> <span class="variable">$v</span>'],
    ['.CS\n% list a\na\n.CE', /<span class="prompt">% <\/span>.*<span class="claim">\n?a<\/span>/s],
    [
      '.CS\n.ta 3n 9n\n<\tb\tc\td\n.CE',
      '&lt;<span style="tab-size:3">\t</span>b<span style="tab-size:9">\t</span>c<span style="tab-size:16">\t</span>d',
    ],
    ['.nf\n.ta 3n 9n\na\n*long*\tb\nc\n.fi', 'a<br><b>long</b><span style="tab-size:9">\t</span>b<br>c'],
    ['.TS\nc s\nl l\n^ r.\na\nb\tc\n\td\n.TE', /colspan="2">a<\/td><\/tr>.*rowspan="2">b<.*<tr><td class="right">d</s],
    ['.TS\nl l\nl l\n__\nl l.\na\tb\nc\td\ne\tf\n.TE', /<th>d<\/th><\/tr><\/thead><tbody><tr><td>e/],
    ['.TP\n* drop C\nx\n.TP\neof C\ny', /<dt id="drop-C">\* drop C.*<dt id="eof-C">eof C/s],
    ['.TP\n*a*\nx\n.TP\n*b*\nx\n.TP\nother\ny', '<dt id="other"><code>other</code>'],
    ['.SH "THE TCL API"\nx', 'THE <span class="proper">TCL</span> <span class="caps">API</span>'],
  ])('%j', async (body, markup) => {
    expect(await render(body)).toMatch(markup);
  });

  it('keeps a NAME section that says more than the title', async () => {
    const page = await parsePage('.TH a n\n.SH NAME\na \\- first\n.br\nb \\- second\n', 'a.n');
    expect(withoutTags(articleOf(pageToHtml(page)))).toContain('b - second');
  });
});

describe('examples', () => {
  const example = async (code, options = { test: true }) =>
    articleOf((await siteOf({ 'demo.n': manPage('demo', `.CS\n${code}\n.CE`) }, options))['demo.n.html']);

  it.each([
    ['expr {1 + 1}\n=> 2', /Passed its claim holds$/],
    ['puts hi; list a b', /Ran without errorOutputhiResulta b$/],
    ['expr {1 + 1}\n=> 3', /Failed its claim is falseLine 2 says3It returns2$/],
    ['if 1 {error boom}', /Failed .*boom/],
    ['puts $nowhere', /Fragment .*nowhere.*; reading the code found no fault/],
    [
      'proc p {} {\n  string lenght a\n}',
      /Failed 1 fault found by reading the codeLine 2.*lenght&quot; did you mean length\?$/,
    ],
    ['proc p {} {llength}\nlist a\n=> b', /Failed its claim is false; 1 fault found/],
    ['puts "<b>\\e0"', /Output&lt;b&gt;␀$/],
    ['puts [string repeat x 30000]', /x\n… 10001 more characters$/],
  ])('%j shows its verdict', async (code, text) => {
    expect(withoutTags(await example(code))).toMatch(text);
  });

  it('runs as Tcl 9 when asked to, here and in the browser', async () => {
    expect(await example('lseq 3', { test: true, tcl: '9.0' })).toMatch(/data-context="[^"]*9\.0.*<samp>0 1 2/);
  });

  it('has no verdict without tests, but can still run', async () => {
    const markup = await example('puts hi', {});
    expect(markup).toContain('data-context');
    expect(markup).not.toMatch(/data-status|Output/);
  });
});

describe('Markdown', () => {
  it('stands beside the pages, with its links and pictures', async () => {
    const reasons = [];
    const site = await siteOf(
      {
        'index.md': '# Welcome\n\nRead [the guide](guide/start.md#first-steps).',
        'guide/start.md':
          '# Start\n\n## First steps\n\n[page](../demo.n), `demo`, [gone](gone.md), ![A plot](plot.png), ![far](https://far.test/x.png)',
        'guide/plot.png': 'picture',
        'demo.n': manPage('demo'),
      },
      { onDiagnostic: ({ line, reason }) => reasons.push(`${line}: ${reason}`) },
    );
    expect(site['index.html']).toMatch(/<title>Welcome<\/title>.*href="guide\/start.html#first-steps"/s);
    expect(linksIn(site['guide/start.html'])).toEqual([
      'page → ../demo.n.html',
      'demo → ../demo.n.html',
      'far → https://far.test/x.png',
    ]);
    expect(site['guide/start.html']).toContain('<img src="plot.png" alt="A plot">');
    expect(site['guide/plot.png']).toBe('picture');
    expect(reasons).toEqual(['5: "gone.md" is not part of the site, so the link is left out']);
    expect(brokenLinks(site)).toEqual([]);
  });

  it("keeps a picture that has the path of tclman's icon", async () => {
    const site = await siteOf({ 'a.md': '![](assets/icon.svg)', 'assets/icon.svg': 'own' });
    expect(site['assets/icon.svg']).toBe('own');
  });

  it('publishes no picture from outside the manual', async () => {
    const outside = join(folderOf({ 'secret.png': 'secret' }), 'secret.png');
    const files = { 'doc/a.md': `![](../up.png) ![](${outside}) ![](link.png)`, 'up.png': 'secret' };
    const site = await siteOf(files, (source) => symlinkSync(outside, join(source, 'doc/link.png')), ['doc']);
    expect(Object.keys(site).filter((path) => path.endsWith('.png'))).toEqual([]);
  });

  it('has footnotes, tasks and tables, and headings that skip no level', async () => {
    const text = '# T\n\n#### Deep\n\nA[^x y][^n]\n\n[^n]: Note.\n\n- [x] done\n\n| a | b |\n|---|--:|\n| 1 | 2 |\n';
    const site = await siteOf({ 'a.md': text });
    expect(site['a.html']).toMatch(/<h2 id="deep">.*href="#_note-n".*id="_note-n".*☑.*<td class="right">2/s);
  });
});

describe("an author's text stays text", () => {
  const markup = `"'><svg/onload=go()></script><!--`;
  const unsafe = /<svg|<!--|(?:href|src)="\s*(?:javascript|data|vbscript):/i;

  it('in every part of a page, a name and an output', async () => {
    const parts = [
      '',
      '.SH ',
      '.TP\n',
      '.VS ',
      '.OP ',
      '.AP ',
      '.UR javascript:go()\n',
      '.SH KEYWORDS\n',
      '.SH "SEE ALSO"\n',
    ];
    const body = `${parts.map((part) => `${part}${markup}\nx`).join('\n')}\n.CS\nputs {${markup}}\n.CE`;
    const site = await siteOf(
      {
        'javascript:go()<svg>.n': manPage(`a${markup}, b`, body, `n <svg> <svg>`),
        'a.md': `# ${markup}\n\n<svg onload=go()>\n\n[x](javascript:go()) [y](JaVa&#9;Script:go()) ![z](data:text/html,x) <javascript:go()>`,
      },
      { test: true, site: { title: markup } },
    );
    const pages = Object.keys(site).filter((path) => path.endsWith('.html'));
    expect(pages.filter((path) => unsafe.test(site[path]))).toEqual([]);
    expect(site['a.html']).toContain('&lt;svg onload=go()&gt;');
    expect(site['a.html']).toContain('x &lt;javascript:go()&gt;');
    expect(brokenLinks(site)).toEqual([]);
  });

  it('whatever pieces a page is made of', async () => {
    const pieces = [
      markup,
      '\n',
      '\n.TP\n',
      '\n.SH ',
      '\n.CS\n',
      '\n.CE\n',
      '\n.VS ',
      '\n.UR ',
      '\\fB',
      '\\fI',
      '\t',
      ' ',
    ];
    const more = [
      '[a](',
      '![a](',
      ')',
      'javascript:go()',
      ' javascript:',
      '`',
      '**',
      '\n# ',
      'http://a.b/',
      '?',
      '-x',
      '|',
    ];
    const text = fc.array(fc.constantFrom(...pieces, ...more), { maxLength: 25 }).map((all) => all.join(''));
    const property = fc.asyncProperty(text, fc.constantFrom('a.n', 'a.md'), async (source, path) => {
      expect(pageToHtml(await parsePage(source, path))).not.toMatch(unsafe);
    });
    await fc.assert(property, { seed: 6, numRuns: 300 });
  });
});

it('converts a page to one document that needs no other file', async () => {
  const document = pageToHtml(await parsePage(manPage('demo', 'See *set*.\n.SH KEYWORDS\none'), 'demo.n'));
  expect(document).toMatch(/^<!doctype html>.*<title>demo<\/title><style>.*<h1 id="name">demo/s);
  expect(document).not.toMatch(/<script|<link|href="[^#]/);
});
