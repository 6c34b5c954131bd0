import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { serveSite } from '../index.js';
import { brokenLinks, folderOf, manPage, siteOf, withoutTags, writeFiles } from '../testing.js';

const project = {
  'doc/jar.n': manPage(
    'jar',
    `.SH SYNOPSIS\npackage require jar\n.SH COMMANDS\n.TP\n*jar::fill* ~name~\nFills.\n.TP\n*jar::empty* ~name~\nEmpties.\n.TP\n*jar::gone*\nNo more.
.SH EXAMPLES\n.CS\njar::fill a\n.CE\n.CS\nlist <b>\n=> c\n.CE\n.CS\nexec ls\n.CE\n.CS\nproc p {} {\n  expr {1 + 1} ;# => 2\n}\n.CE`,
  ),
  'doc/tin.man': '[manpage_begin tin n 1][titledesc Tins][description]\n[include part.inc]\n[manpage_end]',
  'doc/part.inc': '[section Lids]\nSee [sectref nowhere].\n[example {\nlist a\n=> b\n}]\n',
  'doc/guide.md': '# Guide\n\n## Install\n\n```sh\nmake\n```\n',
  'doc/broken.n': 'binary\0',
  'lib/pkgIndex.tcl': 'package ifneeded jar 1 [list source [file join $dir jar.tcl]]',
  'lib/jar.tcl':
    'package provide jar 1\nnamespace eval jar {namespace export *; proc fill name {}; proc empty name {}; proc spill {} {}}',
};

/** `url text` for each row of a part of the page. */
function rowsOf(page, id) {
  const part = page.split('<h2 id=').find((each) => each.startsWith(`"${id}"`));
  return Array.from(
    part.matchAll(/<li>(.*?)<\/li>/gs),
    ([, row]) => `${/href="(.*?)"/.exec(row)?.[1] ?? '-'} ${withoutTags(row.replaceAll('</p>', ' ')).trim()}`,
  );
}

it('leads to each failure, finding and gap', async () => {
  let source = '';
  const options = (folder) => {
    source = folder;
    return { test: true, folder, lib: [join(folder, 'lib')] };
  };
  const site = await siteOf(project, options, ['doc']);
  const page = site['status.html'];
  expect(rowsOf(page, 'failures')).toEqual([
    expect.stringMatching(/^- doc\/broken.n:1 The page cannot be read/),
    expect.stringMatching(/^jar.n.html#_example-2 jar doc\/jar.n:23 The page says “c”. It returns “&lt;b&gt;”/),
    expect.stringMatching(/^tin.man.html#_example-1 tin doc\/part.inc:5 /),
  ]);
  expect(site['jar.n.html']).toContain('id="_example-2" data-status="failed"');
  expect(rowsOf(page, 'findings')).toEqual(
    expect.arrayContaining([
      expect.stringMatching(/^jar.n.html#jar-gone jar doc\/jar.n:15 .*jar::gone/),
      expect.stringMatching(/^tin.man.html#lids tin doc\/part.inc:2 .*nowhere/),
      expect.stringMatching(/jar::spill/),
    ]),
  );
  expect(rowsOf(page, 'not-checked')).toContainEqual(expect.stringMatching(/^jar.n.html#_example-3 .*exec/));
  expect(rowsOf(page, 'not-checked')).toContainEqual(
    expect.stringMatching(/^jar.n.html#_example-4 .*not read.*inside a body/),
  );
  expect(site['jar.n.html']).toContain('1 shown result not checked');
  expect(rowsOf(page, 'not-checked')).toContainEqual(
    expect.stringMatching(/^guide.html#install Guide doc\/guide.md:5 /),
  );
  expect(page).toContain('Of 3 public commands, the pages document 2, and examples that run to their end call 1.');
  expect(rowsOf(page, 'coverage')).toEqual(['jar.n.html#jar-empty jar::empty']);
  expect(brokenLinks(site)).toEqual([]);
  expect(page).not.toContain(source);
});

it("gives way to the author's status page, and is not made without a test", async () => {
  const site = await siteOf({ 'status.md': '# Mine\n' }, { test: true });
  expect([site['status.html'], site['index.html']]).toEqual([
    expect.stringContaining('>Mine</h1>'),
    expect.stringContaining('<a href="status-2.html">Status</a>'),
  ]);
  expect(Object.values(await siteOf({ 'a.n': manPage('a') })).join()).not.toContain('status.html');
});

it('follows an edit in a preview', async () => {
  const source = folderOf({ 'a.n': manPage('a', '.CS\nlist a\n=> a\n.CE') });
  const { url, close } = await serveSite([source], { port: 0 });
  onTestFinished(close);
  const status = async () => (await fetch(`${url}status.html`)).text();
  expect(await status()).toContain('No example failed.');
  writeFiles(source, { 'a.n': manPage('a', '.CS\nlist a\n=> b\n.CE\n.XYZ') });
  await expect.poll(status, { timeout: 30_000 }).toMatch(/a\.n\.html#_example-1.*unknown-macro/s);
});
