import { renameSync, rmSync } from 'node:fs';
import { relative } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { project } from '../testing.js';
import { Watcher } from './watch.js';

async function watching(files, paths) {
  const demo = project(files);
  const seen = new Set();
  const onChange = async (changed) => {
    for (const file of changed) seen.add(relative(demo.folder, file));
  };
  const onError = (error) => seen.add(String(error));
  const accepts = (file) => file.endsWith('.n');
  const watcher = await Watcher.start(paths.map(demo.path), { onChange, onError, gather: 1, accepts });
  onTestFinished(() => watcher.close());
  const sees = async (...names) => {
    await expect.poll(() => [...seen].sort(), { timeout: 30_000 }).toEqual(names);
    seen.clear();
  };
  return { ...demo, sees };
}

test.each(['top', 'top/doc', 'top/doc/sub'])('follows a folder after %s is removed and made again', async (gone) => {
  const { path, write, sees } = await watching({ 'top/doc/sub/a.n': '' }, ['top/doc']);
  rmSync(path(gone), { recursive: true });
  await sees('top/doc/sub/a.n');
  write('top/doc/sub/b.n', '');
  await sees('top/doc/sub/b.n');
  // Again, with no time between.
  rmSync(path(gone), { recursive: true });
  write('top/doc/sub/c.n', '');
  await sees('top/doc/sub/b.n', 'top/doc/sub/c.n');
  write('top/doc/sub/d.n', '');
  await sees('top/doc/sub/d.n');
});

test('follows a folder that another is moved over', async () => {
  const { path, write, sees } = await watching({ 'doc/a.n': '', 'new/a.n': '' }, ['doc']);
  renameSync(path('doc'), path('old'));
  renameSync(path('new'), path('doc'));
  await sees('doc/a.n');
  write('doc/b.n', '');
  await sees('doc/b.n');
});

test('follows a named file that comes, goes and comes again', async () => {
  const { path, write, sees } = await watching({}, ['.config']);
  for (const step of [() => write('.config', '1'), () => rmSync(path('.config')), () => write('.config', '2')]) {
    step();
    await sees('.config');
  }
});

test('passes over hidden files, and those that are not accepted', async () => {
  const { write, sees } = await watching({ 'doc/a.n': '' }, ['doc']);
  for (const name of ['doc/.b.n', 'doc/.git/c.n', 'doc/report.xml', 'doc/a.n']) write(name, 'new');
  await sees('doc/a.n');
});
