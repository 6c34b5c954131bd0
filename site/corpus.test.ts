import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { readPages } from '../roff/index.js';
import { corpus } from '../scripts/needs.js';
import { buildSite } from './index.js';
import { textOf } from './model/text.js';
import { NAME_FILE, textFile } from './search/format.js';
import { Search } from './search/results.js';
import {
  articleOf,
  brokenLinks,
  dataOf,
  folderOf,
  idsIn,
  localUrls,
  newFolder,
  readFolder,
  withoutTags,
} from './testing.js';

/** Between the pages of Tcl's official HTML manual for Tcl and Tk 8.6. */
const OFFICIAL_LINKS = 2188;

describe.skipIf(!corpus)('the site of Tcl and Tk', () => {
  let out = '';
  let site = {};
  let search: Search;
  beforeAll(async () => {
    out = newFolder();
    await buildSite([join(corpus, 'tcl8.6'), join(corpus, 'tk8.6')], out, { test: false });
    site = readFolder(out);
    const names = dataOf(site[NAME_FILE]);
    search = new Search(names);
    search.texts = Array.from({ length: names.textFiles }, (_, index) => dataOf(site[textFile(index)])).flat();
  });
  afterAll(() => rmSync(out, { recursive: true }));

  it('has no broken link or anchor', () => {
    expect(brokenLinks(site)).toEqual([]);
  });

  it('links more pairs of pages in its text than the official manual', () => {
    const pairs = Object.entries(site).flatMap(([path, page]) => {
      const targets = new Set(localUrls(path, articleOf(page)).map(([to]) => to));
      return [...targets].filter((to) => to !== path && !to.startsWith('all-'));
    });
    expect(pairs.length).toBeGreaterThan(OFFICIAL_LINKS);
  });

  it.each([
    ['regexp', 'tcl8.6/regexp.n.html'],
    ['yield', 'tcl8.6/coroutine.n.html#yield'],
    ['string map', 'tcl8.6/string.n.html#string-map'],
    ['-stride', 'tcl8.6/lsort.n.html#-stride'],
    ['stride', 'tcl8.6/lsort.n.html#-stride'],
    ['  ::OO::class ', 'tcl8.6/class.n.html'],
    ['text', 'tk8.6/text.n.html'],
    ['open(n)', 'tcl8.6/open.n.html'],
    ['lsea', 'tcl8.6/lsearch.n.html'],
    ['lserach', 'tcl8.6/lsearch.n.html'],
    ['geturl', 'tcl8.6/http.n.html#http-geturl'],
    ['canvas create', 'tk8.6/canvas.n.html#create'],
    ['-bd', 'tk8.6/options.n.html#-borderwidth'],
    ['Tcl_NewListObj', 'tcl8.6/ListObj.3.html#Tcl_NewListObj'],
    ['string indices', 'tcl8.6/string.n.html#string-indices'],
    ['sort a list', 'tcl8.6/lsort.n.html'],
    ['Eratosthenes', 'tcl8.6/coroutine.n.html#examples'],
    ['"argument expansion"', expect.stringContaining('tcl8.6/Tcl.n.html')],
  ])('finds %j first', (query, url) => {
    expect(search.find(query)[0].url).toEqual(url);
  });

  it('takes any signs as a query', () => {
    expect(search.find('{*}').length).toBeGreaterThan(0);
    for (const query of ['', '"', '(', '\\', '[a-', '""', 'zzzzqq']) expect(() => search.find(query)).not.toThrow();
  });
});

it.skipIf(!corpus)('builds the whole corpus, with unique ids and every word of every page', async () => {
  const out = folderOf();
  const { failures } = await buildSite([corpus], out, { test: false });
  const site = readFolder(out);
  expect([...failures, ...brokenLinks(site)]).toEqual([]);

  const wordsOf = (text) => text.match(/[A-Za-z]{3,}/g) ?? [];
  const textsIn = (node) => ('children' in node ? node.children.flatMap(textsIn) : [textOf(node)]);
  for (const { path, tree, format } of (await readPages([corpus])).pages) {
    if (format !== 'roff') continue;
    const page = site[`${path.slice(corpus.length + 1)}.html`];
    const shown = new Set(['NAME', ...wordsOf(articleOf(page) + withoutTags(articleOf(page)))]);
    expect(
      textsIn(tree)
        .flatMap(wordsOf)
        .filter((word) => !shown.has(word)),
      path,
    ).toEqual([]);
    expect(new Set(idsIn(page)).size, path).toBe(idsIn(page).length);
  }
});
