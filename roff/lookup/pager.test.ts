import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { choosePager, runPager } from './pager.js';

test.each([
  [{}, { command: 'less', showsColor: true, jumps: true }],
  [{ PAGER: 'cat' }, { command: 'cat', showsColor: true, jumps: false }],
  [
    { PAGER: 'cat', MANPAGER: '/usr/bin/less -S' },
    { command: '/usr/bin/less -S', jumps: true },
  ],
  [{ MANPAGER: 'less | tee log' }, { showsColor: false, jumps: false }],
])('the pager for %j', (env, pager) => {
  expect(choosePager(env)).toMatchObject(pager);
});

test.each([
  [{}, { command: 'less', chosen: false }],
  [{ PAGER: '"C:\\Program Files\\Git\\usr\\bin\\LESS.exe" -S' }, { showsColor: true, jumps: true }],
  [{ PAGER: 'more' }, { showsColor: false, jumps: false }],
])('the pager on Windows for %j', (env, pager) => {
  expect(choosePager(env, 'win32')).toMatchObject(pager);
});

test('an empty variable turns paging off', () => {
  expect(choosePager({ MANPAGER: '', PAGER: 'less' })).toBeUndefined();
});

test('less gets the text, the line, and a prompt in which the title is only text', () => {
  const folder = mkdtempSync(join(tmpdir(), 'tclman-pager-'));
  const less = join(folder, 'less');
  writeFileSync(less, '#!/bin/sh\n{ printf "%s\\n" "$1" "$LESS"; cat; } > "$0.got"\n', { mode: 0o755 });
  expect(runPager(choosePager({ PAGER: less }), 'the page', 'a::b$ +!x(n)', 12)).toBe(true);
  const [line, settings, text] = readFileSync(`${less}.got`, 'utf8').split('\n');
  rmSync(folder, { recursive: true });
  expect([line, text]).toEqual(['+12', 'the page']);
  expect(settings).toContain('-iRPsa\\:\\:b__+_x(n) ');
});

test('a missing pager is reported to the caller', () => {
  expect(runPager(choosePager({ PAGER: 'no-such-pager 2>/dev/null' }), 'text', 'title')).toBe(false);
});
