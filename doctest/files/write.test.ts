import { chmodSync, chownSync, linkSync, lstatSync, readdirSync, statSync, symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { project } from '../testing.js';
import { changeFile } from './write.js';

test.skipIf(process.getuid?.() !== 0)('a file that root changes keeps its owner', async () => {
  const { path } = project({ a: 'old' });
  chownSync(path('a'), 1234, 4321);
  await changeFile(path('a'), () => 'new');
  expect(statSync(path('a'))).toMatchObject({ uid: 1234, gid: 4321, size: 3 });
});

test('an edit that is saved while the new content is made is not lost', async () => {
  const { path, read, write } = project({ a: 'old' });
  await changeFile(path('a'), (present) => {
    if (String(present) === 'old') write('a', 'edited');
    return `${present} and changed`;
  });
  expect(read('a')).toBe('edited and changed');
});

test('a link that leads nowhere yet stays a link', async () => {
  const { path, read } = project();
  symlinkSync('real/a', path('link'));
  await changeFile(path('link'), () => 'new');
  expect([lstatSync(path('link')).isSymbolicLink(), read('real/a')]).toEqual([true, 'new']);
});

test('another hard link keeps the old content', async () => {
  const { path, read } = project({ a: 'old' });
  linkSync(path('a'), path('backup'));
  await changeFile(path('a'), () => 'new');
  expect([read('a'), read('backup')]).toEqual(['new', 'old']);
});

test.each([
  ['locked', /locked:1:1: cannot write: it is read-only$/],
  ['folder', /cannot write: it is not a plain file$/],
  ['locked/a', /cannot write: not a directory$/],
])('%s is refused, and nothing is left behind', async (name, message) => {
  const { folder, path } = project({ locked: 'old', 'folder/a': '' });
  chmodSync(path('locked'), 0o444);
  await expect(changeFile(path(name), () => 'new')).rejects.toThrow(message);
  expect(readdirSync(folder)).toEqual(['folder', 'locked']);
});
