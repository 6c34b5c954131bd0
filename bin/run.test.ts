import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { cli } from '../scripts/needs.js';

const folder = mkdtempSync(join(tmpdir(), 'tclman-run-'));
afterAll(() => rmSync(folder, { recursive: true }));

/** Runs a shell command in which `run` is `tclman run`, and `s.tcl` holds the script. */
function shell(command, script = '') {
  writeFileSync(join(folder, 's.tcl'), script);
  const text = `run() { "$0" "$CLI" run "$@"; }; ${command}`;
  const options = { cwd: folder, encoding: 'utf8', env: { ...process.env, CLI: cli }, timeout: 60_000 };
  const { status, stdout, stderr } = spawnSync('sh', ['-c', text, process.execPath], options);
  return { status, stdout, stderr };
}

test('what follows the file belongs to the script', () => {
  const { stdout, status } = shell('run s.tcl --help "a b"', 'puts -nonewline [list $argv0 $argc $argv]; exit 3');
  expect([stdout, status]).toEqual(['s.tcl 2 {--help {a b}}', 3]);
});

test('a process in the background goes on writing to a file opened with a+', () => {
  const script =
    'set log [open log a+]; exec sh -c {while [ ! -e go ]; do sleep 0.05; done; echo new; touch done} >&@ $log &';
  const wait = 'for i in $(seq 200); do [ -e done ] || sleep 0.05; done';
  expect(shell(`echo old > log; run s.tcl; touch go; ${wait}; cat log`, script).stdout).toBe('old\nnew\n');
});

test('an error prints its trace, and loses no output', () => {
  const { stderr, status } = shell('run s.tcl', 'puts [open kept w] data\nerror boom');
  expect([stderr, status]).toEqual(['boom\n    while executing\n"error boom"\n    (file "s.tcl" line 2)\n', 1]);
  expect(readFileSync(join(folder, 'kept'), 'utf8')).toBe('data\n');
});

test('piped commands share standard input, and go on after an error', () => {
  const script = 'puts [gets stdin]\ndata\nerror a\nif 1 {\nputs b\n}\nif 1 {';
  expect(shell('cat s.tcl | run', script)).toEqual({
    status: 0,
    stdout: 'data\nb\n',
    stderr: 'a\nmissing close-brace\n',
  });
});

test('timers fire while standard input is awaited', () => {
  const script = `after 0 {close [open started w]}
    fileevent stdin readable {set line [gets stdin]}; vwait line; puts $line`;
  expect(shell('(until [ -e started ]; do sleep 0.05; done; echo late) | run s.tcl', script).stdout).toBe('late\n');
});

test('a closed pipe ends it quietly', () => {
  expect(shell('run s.tcl | head -1', 'while 1 {puts y}')).toMatchObject({ stdout: 'y\n', stderr: '' });
});

test('a script can start another interpreter', () => {
  expect(shell('run s.tcl', 'puts [exec [info nameofexecutable] << {puts [expr 6*7]}]').stdout).toBe('42\n');
});

test('a library that is not there is a wrong call', () => {
  expect(shell('run --lib nope s.tcl')).toMatchObject({ status: 2, stderr: 'tclman: --lib nope: no such folder\n' });
});
