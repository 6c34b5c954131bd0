import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, rmSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { cli } from '../scripts/needs.js';
import { buildSite } from './index.js';
import { brokenLinks, dataOf, folderOf, manPage, readFolder, siteOf, writeFiles } from './testing.js';

const pages = { 'one.n': manPage('one', '.CS\nexpr {rand()}\n.CE'), 'sub/two.n': manPage('two') };

function project() {
  const [source, out] = [folderOf(pages), folderOf()];
  return { source, out, build: (options = {}) => buildSite([source], out, { test: false, ...options }) };
}

it('gives the same bytes from any folder', async () => {
  expect(await siteOf(pages, { test: true })).toEqual(await siteOf(pages, { test: true }));
});

describe('a rebuild', () => {
  it('removes its own stale files and no others', async () => {
    const { source, out, build } = project();
    writeFiles(source, { 'three.n': manPage('three') });
    await build();
    writeFiles(out, { CNAME: 'mine', 'assets/mine.css': 'mine', 'three.n.html': 'rewritten by hand' });
    rmSync(join(source, 'sub'), { recursive: true });
    rmSync(join(source, 'three.n'));
    await build();
    expect(existsSync(join(out, 'sub'))).toBe(false);
    expect(readFolder(out)).toMatchObject({
      CNAME: 'mine',
      'assets/mine.css': 'mine',
      'three.n.html': 'rewritten by hand',
    });
  });

  it('touches no file that is as it should be', async () => {
    const { out, build } = project();
    await build();
    const before = statSync(join(out, 'one.n.html')).ino;
    await build();
    expect(statSync(join(out, 'one.n.html')).ino).toBe(before);
  });

  it('changes nothing when a file of the user is in the way', async () => {
    const { source, out, build } = project();
    await build();
    writeFiles(source, { 'one.n': manPage('one', 'Changed.'), 'zed.n': manPage('zed') });
    const before = readFolder(writeFiles(out, { 'zed.n.html': 'mine' }));
    await expect(build()).rejects.toThrow(/zed\.n\.html is in the way/);
    expect(readFolder(out)).toEqual(before);
  });

  it('neither writes nor removes outside the folder', async () => {
    const { out, build } = project();
    const outside = folderOf({ 'kept.txt': '' });
    const emptyDigest = '2jmj7l5rSw0yVb_vlWAYkK_YBwk';
    const files = {
      [join('..', outside.split('/').at(-1), 'kept.txt')]: emptyDigest,
      'link/kept.txt': emptyDigest,
      'own.txt': emptyDigest,
    };
    writeFiles(out, { '.tclman-site.json': JSON.stringify({ version: 1, files }), 'own.txt': '' });
    symlinkSync(outside, join(out, 'link'));
    symlinkSync(outside, join(out, 'sub'));
    await expect(build()).rejects.toThrow(/sub is in the way/);
    rmSync(join(out, 'sub'));
    await build();
    expect(existsSync(join(out, 'own.txt'))).toBe(false);
    expect(readdirSync(outside)).toEqual(['kept.txt']);
  });

  it('changes nothing when a PATH is missing', async () => {
    const { source, out, build } = project();
    await build();
    const before = readFolder(out);
    await expect(buildSite([source, 'nowhere'], out)).rejects.toThrow(/^nowhere:1:1: cannot read/);
    expect(readFolder(out)).toEqual(before);
  });

  it('keeps the old copy of a page that can no longer be read', async () => {
    const { source, out, build } = project();
    await build();
    writeFiles(source, { 'sub/two.n': 'binary\0', 'one.n': manPage('one', 'Changed.') });
    expect((await build()).failures).toHaveLength(1);
    expect(readFolder(out)).toMatchObject({
      'sub/two.n.html': expect.any(String),
      'one.n.html': expect.stringContaining('Changed.'),
    });
  });
});

describe('the config', () => {
  it('gives the title, logo, style, edit link and sitemap', async () => {
    const site = await siteOf({ ...pages, 'logo.svg': '<svg/>', 'my.css': 'p{}' }, (folder) => ({
      folder,
      site: {
        title: 'My manual',
        logo: join(folder, 'logo.svg'),
        css: [join(folder, 'my.css')],
        editUrl: 'https://forge.test/edit/{path}?plain=1',
        baseUrl: 'https://docs.test/a&b',
      },
    }));
    const page = site['sub/two.n.html'];
    expect(page).toContain('<title>two(n) — My manual</title>');
    expect(page).toContain('<img src="../assets/own/logo.svg" alt="">');
    expect(page).toContain('<link rel="stylesheet" href="../assets/own/my.css">');
    expect(page).toContain('href="https://forge.test/edit/sub/two.n?plain=1"');
    expect(site['sitemap.xml']).toContain('<loc>https://docs.test/a&amp;b/sub/two.n.html</loc>');
    expect(brokenLinks(site)).toEqual([]);
  });

  it.each([
    [{ editUrl: 'javascript:go()' }, /site\.editUrl must start with https/],
    [{ logo: 'nowhere.png' }, /site\.logo: nowhere\.png is not a file/],
  ])('refuses %j', async (site, message) => {
    await expect(siteOf(pages, { site })).rejects.toThrow(message);
  });

  it("publishes a library's scripts only when asked to", async () => {
    const files = { ...pages, 'lib/a/pkgIndex.tcl': '', 'lib/key.pem': '', 'lib/.git/hook.tcl': '' };
    const published = async (runLibraries) => {
      const site = await siteOf(files, (folder) => ({ lib: [join(folder, 'lib')], site: { runLibraries } }));
      return dataOf(site['assets/libraries.js']).libraries.flatMap((library) => library.files.map(([path]) => path));
    };
    expect(await published(undefined)).toEqual([]);
    expect(await published(true)).toEqual(['a/pkgIndex.tcl']);
  });
});

describe('the weight', () => {
  it('of script and style is within bounds', async () => {
    const site = await siteOf(pages);
    const gzipped = (...names) => names.reduce((sum, name) => sum + gzipSync(site[`assets/${name}`]).length, 0);
    expect(gzipped('site.js', 'site.css')).toBeLessThan(30_000);
    expect(gzipped('tcl.js')).toBeLessThan(250_000);
  });

  it('of a page does not grow with the site', async () => {
    const many = (count) => Object.fromEntries(Array.from({ length: count }, (_, n) => [`p${n}.n`, manPage(`p${n}`)]));
    const [small, large] = [await siteOf(many(10)), await siteOf(many(99))];
    expect(large['p0.n.html'].length).toBe(small['p0.n.html'].length);
  });
});

describe('the command line', () => {
  const run = (cwd, ...args) => spawnSync(process.execPath, [cli, ...args], { cwd, encoding: 'utf8' });

  it('builds from the config, and publishes a false claim without failing', () => {
    const config = JSON.stringify({ paths: ['pages'], site: { out: 'public', title: 'Mine' } });
    const folder = folderOf({ 'tclman.config.json': config, 'pages/a.n': manPage('a', '.CS\nlist a\n=> b\n.CE') });
    expect(run(folder, 'build')).toMatchObject({ status: 0, stderr: '', stdout: expect.stringContaining('1 failed') });
    expect(readFolder(join(folder, 'public'))['index.html']).toContain('<title>Mine</title>');
  });

  it.each(['a.n', 'a.md'])('writes the other pages when %s is refused', (name) => {
    const folder = folderOf({ [name]: `${'> '.repeat(70)}x\n.Dd now\n`, 'b.n': manPage('b') });
    expect(run(folder, 'build', '.', '--no-test')).toMatchObject({ status: 2, stderr: expect.stringMatching(/^a\./) });
    expect(readFolder(join(folder, '_site'))).toHaveProperty(['b.n.html']);
  });

  it('exits 2 without pages, and writes nothing', () => {
    const folder = folderOf();
    expect(run(folder, 'build', '.')).toMatchObject({ status: 2, stderr: 'tclman: no pages found in .\n' });
    expect(readdirSync(folder)).toEqual([]);
  });

  it('converts a page to HTML', () => {
    expect(run(folderOf(pages), 'convert', 'one.n', '--to', 'html').stdout).toContain('<h1 id="name">one');
  });
});
