import { createHash } from 'node:crypto';
import { existsSync, linkSync, readdirSync, renameSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { buildSite } from '../index.js';
import { brokenLinks, folderOf, manPage, readFolder, siteOf, writeFiles } from '../testing.js';

const PICTURE = '<svg/>';
const [withPicture, withoutPicture] = ['# G\n\n![pic](pic.svg)\n', '# G\n'];

function project(files = {}) {
  const folder = folderOf({ 'doc/g.md': withPicture, 'doc/pic.svg': PICTURE, ...files });
  const path = (name) => join(folder, name);
  return {
    path,
    write: (more) => writeFiles(folder, more),
    build: (paths, out, options) => buildSite(paths.map(path), path(out), { test: false, ...options }),
  };
}

/** As release 0.1.0 wrote it, of files that all hold `PICTURE`. */
function inexactManifest(...paths) {
  const digest = createHash('sha1').update(PICTURE).digest('base64url');
  return JSON.stringify({ version: 1, files: Object.fromEntries(paths.map((path) => [path, digest])) });
}

describe('an output folder that overlaps the sources', () => {
  it.each([
    [['doc'], 'doc'],
    [['doc'], 'link'],
    [['link'], 'doc'],
    [['doc', 'man'], 'man'],
    [['doc', 'man'], '.'],
  ])('is refused for %j and %s', async (paths, out) => {
    const { path, build } = project({ 'man/a.n': manPage('a') });
    symlinkSync('doc', path('link'));
    const before = readFolder(path('.'));
    await expect(build(paths, out)).rejects.toThrow(/would be written over its sources/);
    expect(readFolder(path('.'))).toEqual(before);
  });

  it.each([
    ['holds them', ['doc'], '.', 'pic.svg'],
    ['is inside them', ['doc'], 'doc/site', 'doc/site/pic.svg'],
    ['is that of a named page', ['doc/g.md'], 'doc', undefined],
  ])('costs no picture if it %s', async (_, paths, out, copy) => {
    const { path, write, build } = project();
    await build(paths, out, { lib: [path(out), path('doc')].filter(existsSync) });
    expect(existsSync(path(copy ?? 'doc/pic.svg'))).toBe(true);
    write({ 'doc/g.md': withoutPicture });
    await build(paths, out);
    expect([existsSync(path('doc/pic.svg')), copy !== undefined && existsSync(path(copy))]).toEqual([true, false]);
  });

  it('keeps a copy that has become an input', async () => {
    const { path, write, build } = project();
    await build(['doc'], 'out');
    write({ 'doc/g.md': withoutPicture });
    await build(['doc'], 'out', { site: { logo: path('out/pic.svg') } });
    await build(['doc'], 'out');
    expect(existsSync(path('out/pic.svg'))).toBe(true);
  });
});

it("never takes the author's copy of a picture for its own", async () => {
  const { path, write, build } = project({ 'out/pic.svg': PICTURE });
  await build(['doc'], 'out');
  write({ 'doc/g.md': withoutPicture });
  await build(['doc'], 'out');
  expect(existsSync(path('out/pic.svg'))).toBe(true);
});

it('does not write through a hard link', async () => {
  const { path, write, build } = project();
  await build(['doc'], 'out');
  linkSync(path('out/pic.svg'), path('backup.svg'));
  write({ 'doc/pic.svg': 'new' });
  await build(['doc'], 'out');
  expect(readFolder(path('.'))).toMatchObject({ 'backup.svg': PICTURE, 'out/pic.svg': 'new' });
});

describe('an inexact manifest', () => {
  it.each([
    ['among the sources', ['doc/g.md'], ['pic.svg']],
    ['beside the source of a listed page', ['other'], ['pic.svg', 'g.html']],
  ])('does not cost a picture %s', async (_, paths, listed) => {
    const manifest = inexactManifest(...listed);
    const files = { 'doc/g.md': withoutPicture, 'other/a.n': manPage('a'), 'doc/.tclman-site.json': manifest };
    const { path, build } = project(files);
    await build(paths, 'doc');
    await build(paths, 'doc');
    expect(existsSync(path('doc/pic.svg'))).toBe(true);
  });

  it('still lets copies be replaced and removed, and an old stage goes', async () => {
    const { path, build } = project({
      'doc/pic.svg': 'new',
      'out/pic.svg': PICTURE,
      'out/gone.svg': PICTURE,
      'out/.tclman-stage/0': '',
      'out/.tclman-site.json': inexactManifest('pic.svg', 'gone.svg'),
    });
    await build(['doc'], 'out');
    await build(['doc'], 'fresh');
    expect(readFolder(path('out'))).toEqual(readFolder(path('fresh')));
  });
});

describe('names that differ only in case', () => {
  it('get paths that differ in more', async () => {
    const page = '# G\n\n![a](pic.svg) ![b](Pic.svg) ![c](assets/Icon.svg) ![d](assets/own/logo.svg)\n';
    const pictures = { 'pic.svg': 'a', 'Pic.svg': 'b', 'assets/Icon.svg': 'c', 'assets/own/logo.svg': 'd' };
    const sources = { 'g.md': page, 'G.md': '# H\n', 'Logo.svg': 'e', ...pictures };
    const site = await siteOf(sources, (folder) => ({ site: { logo: join(folder, 'Logo.svg') } }));
    const folded = Object.keys(site).map((path) => path.toLowerCase());
    expect([new Set(folded).size, brokenLinks(site)]).toEqual([folded.length, []]);
  });

  it('are one file where case is folded, which a rename must not lose', async () => {
    const { path, build } = project({ 'doc/Foo.n': manPage('foo') });
    await build(['doc'], 'out');
    renameSync(path('doc/Foo.n'), path('doc/foo.n'));
    // Where case counts, a hard link gives the one file both names.
    if (!existsSync(path('out/foo.n.html'))) linkSync(path('out/Foo.n.html'), path('out/foo.n.html'));
    await build(['doc'], 'out');
    expect(readdirSync(path('out')).filter((name) => /^foo.*html$/i.test(name))).toEqual(['foo.n.html']);
    rmSync(path('doc/foo.n'));
    await build(['doc'], 'out');
    expect(existsSync(path('out/foo.n.html'))).toBe(false);
  });
});
