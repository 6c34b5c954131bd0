// What a second process, or a kill, does to each command that writes.
import { execFile } from 'node:child_process';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { cli } from '../../scripts/needs.js';
import { pageSource, project } from '../testing.js';

/** TCLMAN_THOROUGH=1 runs twenty rounds, and kills at every step. */
const isThorough = Boolean(process.env.TCLMAN_THOROUGH);
const rounds = Array.from({ length: isThorough ? 20 : 1 }, (_, index) => index + 1);

/** Loaded before tclman: stops at a step that changes the disk, or makes each slow so that two runs overlap. */
const interference = `
  const fs = require('node:fs');
  let step = 0;
  for (const name of ['mkdirSync', 'writeFileSync', 'renameSync', 'rmSync', 'rmdirSync']) {
    const real = fs[name];
    fs[name] = (...args) => {
      if (++step === Number(process.env.KILL_AT)) process.kill(process.pid, 'SIGKILL');
      if (process.env.SLOW) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, Number(process.env.SLOW));
      return real(...args);
    };
  }
  require('node:module').syncBuiltinESMExports();`;

function manual(files) {
  const demo = project(files);
  const preload = project({ 'interfere.cjs': interference }).path('interfere.cjs');
  const run = (line, env = {}) =>
    new Promise((resolve) => {
      const options = { cwd: demo.folder, env: { ...process.env, ...env } };
      const args = ['--require', preload, cli, ...line.split(' ')];
      execFile(process.execPath, args, options, (error) => resolve(error?.signal ?? error?.code ?? 0));
    });
  /** Every file with its content, and every folder. */
  const contents = (folder = '.') => {
    const read = (path) => (statSync(path).isFile() ? readFileSync(path, 'latin1') : 'a folder');
    const names = readdirSync(demo.path(folder), { recursive: true });
    return Object.fromEntries(names.map((name) => [name, read(demo.path(join(folder, name)))]));
  };
  return { ...demo, run, contents };
}

const pages = (folder, ...names) =>
  Object.fromEntries(names.map((name) => [`${folder}/${name}.n`, pageSource([`list ${folder}`], name)]));
const manuals = { ...pages('one', 'a', 'b', 'sub/c'), ...pages('two', 'a', 'd', 'more/e') };

describe.each(rounds)('at once, round %i', () => {
  test('two builds leave the whole site of one of them', async () => {
    const { run, contents } = manual(manuals);
    const build = (name, out) => run(`build ${name} --no-test --out ${out}`, out === 'out' ? { SLOW: '10' } : {});
    await Promise.all([build('one', 'first'), build('two', 'second')]);
    expect(await Promise.all([build('one', 'out'), build('two', 'out')])).toEqual([0, 0]);
    expect([contents('first'), contents('second')]).toContainEqual(contents('out'));
  });

  test("two recordings keep each other's entries", async () => {
    const { run, read } = manual({ 'a.n': pageSource(['puts 1', 'puts 2', 'puts 3', 'puts 4']) });
    const record = (flags) => run(`test a.n --record --baseline ${flags}`, { SLOW: '50' });
    const flags = ['whole.json', 'parts.json --shard 1/2', 'parts.json --shard 2/2'];
    expect(await Promise.all(flags.map(record))).toEqual([0, 0, 0]);
    expect(read('parts.json')).toBe(read('whole.json'));
  });

  test('of two updates of one page, each that succeeds has its change in it', async () => {
    const { run, read } = manual({ 'a.n': pageSource(['list 1 => old', 'list 2 => old']) });
    const statuses = await Promise.all(
      [1, 2].map((part) => run(`test a.n --update --shard ${part}/2`, { SLOW: '50' })),
    );
    expect(statuses).toContain(0);
    expect([1, 2].map((part) => (read('a.n').includes(`list ${part} => ${part}`) ? 0 : 1))).toEqual(statuses);
  });
});

describe('after a kill', () => {
  const claims = { 'doc/a.n': pageSource(['list 1 => old']) };

  test.each([
    ['build two --no-test --out out', 'build one --no-test --out out', 'build one --no-test --out out', manuals, 9],
    ['test --record --baseline b.json', '', 'test --record --baseline b.json', claims, 4],
    ['init', '', 'init', claims, 4],
    ['test --update', '', 'test --update', claims, 4],
  ])('of %s, the next run leaves no trace of it', { timeout: 600_000 }, async (killed, first, next, files, stride) => {
    const clean = manual(files);
    await clean.run(next);
    let kills = 0;
    for (let step = isThorough ? 1 : stride; ; step += isThorough ? 1 : stride) {
      const { run, contents } = manual(files);
      if (first) await run(first);
      if ((await run(killed, { KILL_AT: String(step) })) !== 'SIGKILL') break;
      kills++;
      expect([step, await run(next), contents()]).toEqual([step, 0, clean.contents()]);
    }
    expect(kills).toBeGreaterThan(0);
  });
});
