import { renameSync, rmSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { serveSite } from '../index.js';
import { folderOf, manPage, writeFiles } from '../testing.js';

const PATIENCE = { timeout: 30_000 };

async function preview(files, optionsFor = () => ({ test: false })) {
  const folder = folderOf(files);
  const { url, close } = await serveSite([join(folder, 'doc')], { port: 0, ...optionsFor(folder) });
  onTestFinished(close);
  const text = async (path) => (await fetch(url + path)).text();
  return { folder, url, text, eventually: (path) => expect.poll(() => text(path), PATIENCE) };
}

/** `fetch` would tidy the path and set the host. */
function statusOf(url, path, headers = {}) {
  return new Promise((resolve) => get(url, { path, headers }, (response) => resolve(response.resume().statusCode)));
}

it('serves the site and nothing else', async () => {
  const { url } = await preview({ 'doc/a.n': manPage('a'), 'doc/notes.txt': '', 'secret.txt': '' });
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
  for (const path of ['/', '/a.n.html?x', '/assets/site.css']) expect(await statusOf(url, path)).toBe(200);
  for (const path of ['/a.n', '/notes.txt', '/../secret.txt', '/%2e%2e/secret.txt', '/%']) {
    expect(await statusOf(url, path)).toBe(404);
  }
  expect(await statusOf(url, '/', { host: 'other.test' })).toBe(403);
});

it('follows pages that are edited, replaced, added and removed', async () => {
  const { folder, eventually } = await preview({ 'doc/a.n': manPage('a', 'Use *b* too.') });
  writeFiles(folder, { 'doc/a.n': manPage('a', 'Edited. Use *b* too.') });
  await eventually('a.n.html').toContain('Edited.');
  writeFiles(folder, { 'doc/.a.n.tmp': manPage('a', 'Replaced. Use *b* too.') });
  renameSync(join(folder, 'doc/.a.n.tmp'), join(folder, 'doc/a.n'));
  await eventually('a.n.html').toContain('Replaced.');
  writeFiles(folder, { 'doc/new/b.n': manPage('b') });
  await eventually('a.n.html').toContain('<a href="new/b.n.html"><code>b');
  rmSync(join(folder, 'doc/new/b.n'));
  await eventually('new/b.n.html').toContain('no such page');
});

it('keeps the site while its folder is gone, and follows the folder that is made in its place', async () => {
  const errors = [];
  const { folder, text, eventually } = await preview({ 'doc/a.n': manPage('a', 'One.') }, () => ({
    test: false,
    onError: ({ message }) => errors.push(message),
  }));
  rmSync(join(folder, 'doc'), { recursive: true });
  await expect.poll(() => errors[0], PATIENCE).toContain('no pages found');
  expect(await text('a.n.html')).toContain('One.');
  for (const word of ['Two.', 'Three.']) {
    writeFiles(folder, { 'doc/a.n': manPage('a', word) });
    await eventually('a.n.html').toContain(word);
  }
});

it('follows an included file, and keeps a page that becomes unreadable', async () => {
  const reasons = [];
  const files = { 'doc/a.n': manPage('a', '.so part.inc'), 'doc/part.inc': 'Old.\n' };
  const { folder, text, eventually } = await preview(files, () => ({
    test: false,
    onDiagnostic: ({ reason }) => reasons.push(reason),
  }));
  writeFiles(folder, { 'doc/part.inc': 'New.\n' });
  await eventually('a.n.html').toContain('New.');
  writeFiles(folder, { 'doc/a.n': 'binary\0' });
  await expect.poll(() => reasons, PATIENCE).toContain('a binary file, not a page');
  expect(await text('a.n.html')).toContain('New.');
});

it('runs the examples again when their page, the setup or the config changes', async () => {
  const files = { 'doc/a.n': manPage('a', '.CS\nputs one-$x\n.CE'), 'setup.tcl': 'set x 1', config: '' };
  const { folder, eventually } = await preview(files, (folder) => ({
    setup: join(folder, 'setup.tcl'),
    config: { file: join(folder, 'config'), reload: () => ({ test: false, site: { title: 'Reloaded' } }) },
  }));
  writeFiles(folder, { 'doc/a.n': manPage('a', '.CS\nputs two-$x\n.CE') });
  await eventually('a.n.html').toContain('<samp>two-1');
  writeFiles(folder, { 'setup.tcl': 'set x 2' });
  await eventually('a.n.html').toContain('<samp>two-2');
  writeFiles(folder, { config: 'changed' });
  await eventually('a.n.html').toContain('Reloaded');
});

it('says that a port is taken', async () => {
  const { folder, url } = await preview({ 'doc/a.n': manPage('a') });
  await expect(serveSite([folder], { test: false, port: Number(new URL(url).port) })).rejects.toThrow(/is in use/);
});
