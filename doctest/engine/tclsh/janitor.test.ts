import { spawn, spawnSync } from 'node:child_process';
import { chmodSync, cpSync, existsSync, mkdirSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { cli, tclsh } from '../../../scripts/needs.js';
import { pageSource, project } from '../../testing.js';

const NOBODY = 65_534;

function prepared(blocks) {
  const made = project({ 'a.n': pageSource(blocks) });
  mkdirSync(made.path('temp'));
  chmodSync(made.folder, 0o777);
  chmodSync(made.path('temp'), 0o777);
  const env = { ...process.env, TMPDIR: made.path('temp'), NODE_DISABLE_COMPILE_CACHE: '1' };
  return { ...made, options: { cwd: made.folder, env }, left: () => readdirSync(made.path('temp')) };
}

/** One that has ended and that nobody has waited for counts as gone. */
function isRunning(pid) {
  try {
    process.kill(pid, 0);
    return !existsSync(`/proc/${pid}/stat`) || !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
  } catch {
    return false;
  }
}

describe.skipIf(!tclsh)('the tclsh engine leaves nothing behind', () => {
  test('of folders that an example has locked', () => {
    const { path, options, left } = prepared([
      'file mkdir d/e; close [open d/e/f w]; file attributes d/e -permissions 0555; file attributes d -permissions 0',
      'file link door [file dirname $env(HOME)]/../../../kept; file attributes . -permissions 0555',
    ]);
    mkdirSync(path('kept'), 0o555);
    // Nothing is locked to root. Another user may not be able to read the clone, so it gets a copy of the program.
    for (const part of ['bin/tclman.cjs', 'dist', 'package.json']) {
      cpSync(join(cli, '../..', part), path(`tclman/${part}`), { recursive: true });
    }
    const user = process.getuid() === 0 ? { uid: NOBODY, gid: NOBODY } : {};
    const args = ['tclman/bin/tclman.cjs', 'test', 'a.n', '--tclsh', tclsh, '--allow', 'write'];
    const { status, stdout } = spawnSync(process.execPath, args, { ...options, ...user, encoding: 'utf8' });
    expect([status, stdout, left()]).toEqual([0, expect.stringContaining('2 ran'), []]);
    expect(statSync(path('kept')).mode & 0o777).toBe(0o555);
  });

  test.each([
    ['SIGKILL', 'while 1 {}'],
    ['SIGKILL', 'gets [lindex [chan pipe] 0]'],
    ['SIGINT', 'while 1 {}'],
  ])('after %s, during `%s`', async (signal, code) => {
    const { path, read, write, options, left } = prepared([]);
    write('a.n', pageSource([`set f [open ${path('pid')} w]; puts $f [pid]; close $f; ${code}`]));
    const args = [cli, 'test', 'a.n', '--tclsh', tclsh, '--allow', 'write', '--timeout', '600'];
    const child = spawn(process.execPath, args, { ...options, stdio: 'ignore' });
    onTestFinished(() => void child.kill('SIGKILL'));
    await vi.waitFor(() => expect(read('pid')).toMatch(/\n/), 60_000);
    const pid = Number(read('pid'));
    onTestFinished(() => void (isRunning(pid) && process.kill(pid, 'SIGKILL')));
    expect(left()).toHaveLength(1);
    child.kill(signal);
    await vi.waitFor(() => expect([isRunning(pid), left()]).toEqual([false, []]), 30_000);
  });
});
