import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, existsSync, openSync, readFileSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { pageSource, project } from '../doctest/testing.js';
import { cli } from '../scripts/needs.js';

const pages = { 'doc/good.n': pageSource(['expr {1+1} → 2']), 'bad.n': pageSource(['expr {1+1} → 3']) };

const commands = [
  ['test', 0],
  ['test bad.n', 1],
  ['build --out site', 0],
  ['check', 0],
  ['view doc/good.n', 0],
  ['convert doc/good.n --to json', 0],
  ['completion bash', 0],
  ['--help', 0],
];

async function withoutReader(folder, line, channels = ['stdout']) {
  const child = spawn(process.execPath, [cli, ...line.split(' ')], { cwd: folder });
  let complaints = '';
  child.stderr.on('data', (text) => {
    complaints += text;
  });
  for (const channel of channels) child[channel].destroy();
  const [status] = await once(child, 'close');
  return { status, complaints };
}

test.each(commands)('%s says nothing of a reader that has left, and keeps its status', async (line, status) => {
  expect(await withoutReader(project(pages).folder, line)).toEqual({ status, complaints: '' });
});

test('a command finishes its work when nobody reads either of its streams', async () => {
  const { folder, path } = project(pages);
  expect((await withoutReader(folder, 'init', ['stdout', 'stderr'])).status).toBe(0);
  expect((await withoutReader(folder, 'test --record', ['stdout', 'stderr'])).status).toBe(0);
  expect(existsSync(path('tclman.baseline.json'))).toBe(true);
});

test.skipIf(!existsSync('/dev/full')).each(commands)('%s gives one line and status 2 on a full disk', (line) => {
  const full = openSync('/dev/full', 'w');
  onTestFinished(() => closeSync(full));
  const options = { cwd: project(pages).folder, stdio: ['ignore', full, 'pipe'], encoding: 'utf8' };
  const { status, stderr } = spawnSync(process.execPath, [cli, ...line.split(' ')], options);
  expect([status, stderr]).toEqual([2, expect.stringMatching(/^tclman: .*no space left.*\n$/)]);
});

test('an install that built nothing says so in one line', () => {
  const { path } = project({ 'bin/tclman.cjs': readFileSync(cli) });
  const { status, stderr } = spawnSync(process.execPath, [path('bin/tclman.cjs'), '--help'], { encoding: 'utf8' });
  expect([status, stderr]).toEqual([2, expect.stringMatching(/^tclman: not built.*install scripts.*\n$/)]);
});
