import { createServer } from 'node:http';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { loadConfig } from '../../doctest/index.js';
import { linksIn, manPage, siteOf } from '../testing.js';

const core = {
  'proc.n': manPage('proc'),
  'lsort.n': manPage('lsort', '.TP\n*-stride* ~n~\nGroups.'),
  'dict.n': manPage('dict', '.TP\n*dict get* ~d~\nGets.'),
  'options.n': manPage('options', '.OP -anchor anchor Anchor\nWhere.'),
  'Obj.3': manPage('Tcl_NewObj', '', '3 1.0 Demo'),
};
const inventoryOf = async (site = {}) => (await siteOf(core, { site }))['inventory.json'];

async function linked(body, link, { inventory = undefined, pages = {} } = {}) {
  const config = JSON.stringify({ site: { links: [{ inventory: 'tcl.json', ...link }] } });
  const files = { 'sub/jar.n': manPage('jar', body), 'tcl.json': inventory ?? (await inventoryOf()), 'c.json': config };
  const site = await siteOf({ ...files, ...pages }, (folder) => loadConfig(join(folder, 'c.json')));
  return linksIn(site['sub/jar.n.html']).filter((each) => !each.includes('→ #'));
}

it.each([
  ['Call *lsort* first.', ['lsort → https://tcl.test/m/lsort.n.html']],
  ['See dict(n), not dict(3).', ['dict(n) → https://tcl.test/m/dict.n.html']],
  ['Use *lsort -stride*.', ['lsort -stride → https://tcl.test/m/lsort.n.html#-stride']],
  ['.CS\ndict get $d\n.CE', ['dict get → https://tcl.test/m/dict.n.html#dict-get']],
  ['Uses Tcl_NewObj.', ['Tcl_NewObj → https://tcl.test/m/Obj.3.html']],
  ['The *dict* state.', []],
  [
    '.SO\n-anchor\n.SE',
    ['-anchor → https://tcl.test/m/options.n.html#-anchor', 'options → https://tcl.test/m/options.n.html'],
  ],
])('%j', async (body, links) => {
  expect(await linked(body, { url: 'https://tcl.test/m' })).toEqual(links);
});

it("prefers the site's own page, with its subcommands", async () => {
  const pages = { 'dict.n': manPage('dict') };
  expect(await linked('dict(n)\n.CS\ndict get $d\n.CE', { url: '../tcl/' }, { pages })).toEqual([
    'dict(n) → ../dict.n.html',
    'dict → ../dict.n.html',
  ]);
});

it("takes an address relative to the site's root, or the inventory's own", async () => {
  expect(await linked('dict(n)', { url: '../tcl' })).toEqual(['dict(n) → ../../tcl/dict.n.html']);
  const inventory = await inventoryOf({ baseUrl: 'https://tcl.test/v9' });
  expect(await linked('dict(n)', {}, { inventory })).toEqual(['dict(n) → https://tcl.test/v9/dict.n.html']);
});

it('leads only into the other site, whatever its inventory says', async () => {
  const page = { path: '//evil.test/"><b>', title: 'x', section: 'n', titles: [], calls: { x: '"><b>' } };
  expect(await linked('x(n)', { url: '/' }, { inventory: JSON.stringify({ version: 1, pages: [page] }) })).toEqual([
    'x(n) → /evil.test/%22%3E%3Cb%3E#&quot;&gt;&lt;b&gt;',
  ]);
});

it.each([
  [{ url: 'javascript:go()' }, undefined, /"url" must start with https/],
  [{ url: '../a', inventory: undefined }, undefined, /needs "inventory"/],
  [{}, undefined, /tcl\.json:1:1: the inventory does not say where its site is/],
  [{ inventory: 'gone.json' }, undefined, /gone\.json:1:1: cannot read the inventory/],
  [{}, '{"version":1,\n"pages":[{}]}', /tcl\.json:2:10: "pages.0" must have "path"/],
])('refuses %j', async (link, inventory, message) => {
  await expect(linked('', link, { inventory })).rejects.toThrow(message);
});

it('fetches an inventory, and builds without one that it cannot get', async () => {
  const answers = { '/tcl/inventory.json': await inventoryOf(), '/junk/inventory.json': '<html>' };
  const server = createServer(({ url }, response) => response.writeHead(answers[url] ? 200 : 404).end(answers[url]));
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => server.close().closeAllConnections());
  const root = `http://127.0.0.1:${server.address().port}`;
  const warnings = [];
  const site = await siteOf(
    { 'jar.n': manPage('jar', 'dict(n)') },
    {
      site: { links: ['gone', 'junk', 'tcl'].map((name) => ({ url: `${root}/${name}` })) },
      onDiagnostic: ({ file, reason }) => warnings.push(`${file.slice(root.length)}: ${reason}`),
    },
  );
  expect(linksIn(site['jar.n.html'])).toEqual([`dict(n) → ${root}/tcl/dict.n.html`]);
  expect(warnings.sort()).toEqual([
    expect.stringMatching(/^\/gone\/inventory.json: .* answers 404/),
    expect.stringMatching(/^\/junk\/inventory.json: .* not valid JSON/),
  ]);
});
