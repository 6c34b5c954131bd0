import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { articleOf, brokenLinks, dataOf, idsIn, manPage, siteOf } from '../testing.js';

const pagesOf = (site) => Object.keys(site).filter((path) => path.endsWith('.html') && !path.startsWith('all-'));

describe('anchors', () => {
  it.each([
    ['.SH "STRING INDICES"\nx\n.SS "Odd, \\(lqones\\(rq"\nx', ['string-indices', 'odd-ones']],
    ['.TP\n*demo map* ?*\\-nocase*? ~x~\nx\n.RS\n.TP\n*\\-nocase*\ny\n.RE', ['demo-map', 'demo-map-nocase']],
    ['.TP\n~pathName~ *tag add* ~tag~\nx\n.TP\n*$obj size*\nx', ['tag-add', 'size']],
    ['.TP\n*demo get* ~a~\n.TP\n*demo get* ~a b~\nx\n.TP\n*demo get*\nx', ['demo-get', 'demo-get-2']],
    ['.TP\n*%d*\nx\n.TP\n*%D*\nx\n.TP\n*<=*\nx\n.TP\n*::m::+* ~a~\nx', ['d', 'D', 'u3c-u3d', 'm-u2b']],
    ['.OP \\-text text Text\nx\n.AP Tcl_Interp \\&*interp in\nx', ['-text', 'arg-interp']],
    ['.SH _content\nx', ['u5f-content']],
  ])('of %j', async (body, ids) => {
    const site = await siteOf({ 'demo.n': manPage('demo', body) });
    expect(idsIn(articleOf(site['demo.n.html']))).toEqual(['name', 'description', ...ids]);
  });
});

describe('paths', () => {
  it('keep namesakes apart, also where case does not count', async () => {
    const page = manPage('object');
    const site = await siteOf({ 'object.n': page, 'Object.n': page, 'Object.3': page, 'all-commands.md': '# Mine' });
    expect(Object.keys(site)).toEqual(
      expect.arrayContaining(['Object.3.html', 'object.n.html', 'Object.n-2.html', 'all-commands-2.html']),
    );
    expect(brokenLinks(site)).toEqual([]);
  });

  it('give each PATH a folder, named by its parent if it must be', async () => {
    const files = { 'a/doc/x.n': manPage('x'), 'b/doc/x.n': manPage('x'), 'more/sub/y z#.n': manPage('y') };
    const site = await siteOf(files, {}, ['a/doc', 'b/doc', 'more']);
    expect(pagesOf(site)).toEqual([
      'a/index.html',
      'a/x.n.html',
      'b/index.html',
      'b/x.n.html',
      'index.html',
      'more/index.html',
      'more/sub/y z#.n.html',
    ]);
    expect(brokenLinks(site)).toEqual([]);
  });

  it('make manuals of subfolders only if they hold different products', async () => {
    const withProducts = (other) =>
      siteOf({ 'a/x.n': manPage('x', '', 'n 1 One'), 'b/y.n': manPage('y', '', `n 1 ${other}`) });
    expect(pagesOf(await withProducts('Two'))).toContain('b/index.html');
    expect(pagesOf(await withProducts('One'))).not.toContain('b/index.html');
  });
});

it('sorts pages into sections, telling installed commands from C', async () => {
  const site = await siteOf({
    'b.3tcl': manPage('b', '.SH SYNOPSIS\n*b* ~x~', '3tcl'),
    'A.3tcl': manPage('A', '.SH SYNOPSIS\n*A* ~x~', '3tcl'),
    'F.3tcl': manPage('Do_It', '.SH SYNOPSIS\n*#include <x.h>*', '3tcl'),
    'guide.md': '# A guide',
    'tool.1': manPage('tool', '', '1'),
  });
  const titles = dataOf(site['pages.js']).map((section) => section.map(([title]) => title));
  expect(titles).toEqual([['A guide'], ['tool'], ['A', 'b'], ['Do_It']]);
  expect(site['all-functions.html']).toContain('Do_It');
  expect(site['all-commands.html']).not.toContain('Do_It');
});

it('leads every kind of alias to its page', async () => {
  const files = {
    'mann/coroutine.n': manPage('coroutine, yield', '*yield* pauses.\n.SH KEYWORDS\nGenerator, flow'),
    'mann/stub.n': '.so mann/coroutine.n\n',
    'mann/loop.n': '.so loop.n\n',
  };
  const site = await siteOf(files, (source) => symlinkSync('coroutine.n', join(source, 'mann/yield.n')));
  expect(site['mann/stub.n.html']).toContain('url=coroutine.n.html"');
  expect(site['mann/yield.n.html']).toContain('url=coroutine.n.html#yield"');
  expect(site['all-commands.html']).toContain('<a href="mann/coroutine.n.html#yield">yield</a>');
  expect(site['all-commands.html']).toContain('<a href="mann/coroutine.n.html">stub</a>');
  expect(site['all-keywords.html']).toContain('<dt>Generator</dt><dd><a href="mann/coroutine.n.html">');
  expect(brokenLinks(site)).toEqual([]);
});
