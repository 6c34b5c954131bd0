import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { scratchFolders } from '../interp/files/testing.js';
import { tclLibrary, tclsh } from '../scripts/needs.js';

const newFolder = scratchFolders();

function conformance(...args) {
  const script = fileURLToPath(new URL('conformance.js', import.meta.url));
  return spawnSync(process.execPath, [script, ...args], { encoding: 'utf8' });
}

test.skipIf(!tclsh || !tclLibrary)('counts only what tclsh passes, and notices a file that stops early', () => {
  const folder = newFolder();
  writeFileSync(
    `${folder}/set.test`,
    `package require tcltest
    set ours [expr {[package versions tclman::coroargs] ne ""}]
    tcltest::test both {} {list 1} 1
    tcltest::test neither {} {list 1} 2
    tcltest::test twice {} {set ours} 1
    tcltest::test twice {} {set ours} 0
    if {$ours} exit
    tcltest::test late {} {list 1} 1
    tcltest::cleanupTests`,
  );
  const { stdout } = conformance(folder, 'set', '--failures');
  expect(stdout).toMatch(/\| set +\| +3 \| +1 \| +33\.3% \| no /);
  expect(stdout).toContain('set: twice (2) late\n');
});

test.skipIf(!tclsh || !tclLibrary)('runs no file beyond its list', () => {
  expect(conformance(newFolder(), 'socket')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('socket is not one of'),
  });
});
