import { existsSync, mkdirSync, readdirSync, renameSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { project } from '../testing.js';
import { withLock } from './lock.js';

test('a claim from another machine holds until it is old', async () => {
  const { folder, path } = project();
  const claim = path('.tclman-lock/00000000-1-000000000000');
  mkdirSync(claim, { recursive: true });
  const written = withLock(folder, () => writeFileSync(path('a'), ''));
  await setTimeout(150);
  expect(existsSync(path('a'))).toBe(false);
  utimesSync(claim, new Date(Date.now() - 60_000), new Date(Date.now() - 60_000));
  await written;
  expect(readdirSync(folder)).toEqual(['a']);
});

test('a holder that has lost its claim cannot write, and says so', async () => {
  const { folder, path } = project();
  const written = withLock(folder, ({ scratch }) => {
    writeFileSync(join(scratch, 'new'), '');
    rmSync(scratch, { recursive: true });
    renameSync(join(scratch, 'new'), path('a'));
  });
  await expect(written).rejects.toThrow(/took over the lock/);
  expect(readdirSync(folder)).toEqual([]);
});

test('what is no claim neither blocks nor is removed', async () => {
  const { folder, read } = project({ '.tclman-lock/notes': 'mine' });
  expect([await withLock(folder, () => 'done'), read('.tclman-lock/notes')]).toEqual(['done', 'mine']);
});
