import { existsSync, readdirSync, statSync, symlinkSync } from 'node:fs';
import { createServer } from 'node:net';
import { describe, expect, onTestFinished, test } from 'vitest';
import { tclsh } from '../../../scripts/needs.js';
import { project } from '../../testing.js';
import { tclshEngine } from './engine.js';

async function run(scripts, options = {}, seconds = 10) {
  const engine = tclshEngine({ tclsh, ...options });
  try {
    return await engine.run({ setup: [], scripts: scripts.map((code) => ({ code, mayFail: true })), seconds });
  } finally {
    await engine.close();
  }
}

/** A server on loopback, and a way to write its address that the guard does not know for loopback. */
async function listener() {
  const seen = { connections: 0, port: 0, disguised: '2130706433' };
  const server = createServer((socket) => socket.on('error', () => {}).end(`${++seen.connections}\n`));
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void server.close());
  seen.port = server.address().port;
  return seen;
}

test('a missing program gets a clear message', () => {
  expect(() => tclshEngine({ tclsh: 'no-such-tclsh' })).toThrow(/cannot find no-such-tclsh.*--tclsh PATH/);
});

test('so does a program that is no Tcl', async () => {
  await expect(run(['set x 1'], { tclsh: 'true' })).rejects.toThrow(/does not work as a Tcl/);
});

describe.skipIf(!tclsh)('the tclsh engine', () => {
  test('gives each script its own result, output and error', async () => {
    const outcomes = await run([
      'puts -nonewline é→; puts stderr oh; list a {b c}',
      'rename puts {}; rename set {}; throw {A B} boom',
      'fconfigure stdout -encoding unicode; return done',
      'break',
      'exit 3',
      'list unreached',
    ]);
    expect(outcomes).toMatchObject([
      { result: 'a {b c}', stdout: 'é→', stderr: 'oh\n' },
      { trouble: { message: 'boom', code: ['A', 'B'] } },
      { result: 'done' },
      { trouble: { message: 'invoked "break" outside of a loop' } },
      { trouble: { kind: 'exit', status: 3 } },
    ]);
  });

  test('ends a loop, a flood and a wait for nothing', async () => {
    const jobs = [run(['while 1 {}'], {}, 0.2), run(['while 1 {puts [string repeat x 999]}']), run(['vwait forever'])];
    expect((await Promise.all(jobs)).map(([{ trouble }]) => trouble)).toEqual([
      { kind: 'limit', message: 'time limit exceeded', isTime: true },
      { kind: 'limit', message: 'output limit exceeded', isTime: false },
      { kind: 'waits' },
    ]);
  });

  test('does not count the time that a script asks to wait', async () => {
    expect(await run(['after 1300 {set x 1}; vwait x; set x'], {}, 1)).toMatchObject([{ result: '1' }]);
  });

  test('works in a scratch folder, which it removes, with little of the environment', async () => {
    const [files, home, secret] = await run([
      'file mkdir a/b; close [open a/b/c w]; file copy a/b/c d; file rename d e; file link f e; file delete -force a; lsort [glob *]',
      'string reverse [pwd]',
      'info exists env(VITEST)',
    ]);
    expect([files.result, secret.result, existsSync([...home.result].reverse().join(''))]).toEqual(['e f', '0', false]);
  });

  test('refuses programs and writes outside, by every ordinary way', async () => {
    const { folder, path, read } = project({ kept: 'as it was' });
    symlinkSync(folder, path('self'));
    const { mtimeMs, mode } = statSync(path('kept'));
    const programs = ['exec touch @/new', 'open "|touch @/new"', 'rename exec run; run touch @/new'];
    const writes = [
      'open @/kept w',
      'open @/kept r+',
      'open @/new a',
      'open @/kept {WRONLY TRUNC}',
      'file delete -force -- @/kept',
      'file del @/kept',
      'proc p {} {file delete @/kept}; p',
      '::tcl::file::delete @/kept',
      'file rename @/kept mine',
      'close [open mine w]; file rename -force mine @/kept',
      'file copy -force mine @/kept',
      'file mkdir @/new',
      'file mtime @/kept 0',
      'file attributes @/kept -permissions 0',
      'file link -symbolic door @',
      'file link -hard door @/kept',
      'file tempfile name @/new',
      'file copy @/self door; open door/kept w',
      'cd @; file delete kept',
    ];
    const children = [
      'interp create c; c eval {exec touch @/new}',
      'c eval {interp create g; g eval {file delete @/kept}}',
      'interp create {c h}; interp eval {c h} {open @/kept w}',
      'interp create -safe s; s invokehidden open @/kept w',
      's invokehidden tcl:file:delete @/kept',
      'interp expose s exec; s eval {exec touch @/new}',
      '::safe::interpCreate b; b invokehidden exec touch @/new',
    ];
    const scripts = [...children, ...programs, ...writes];
    const outcomes = await run(scripts.map((code) => code.replaceAll('@', folder)));
    expect(scripts.filter((_, index) => outcomes[index]?.trouble?.code.slice(0, 2).join() !== 'TCLMAN,NEEDS')).toEqual(
      [],
    );
    expect([readdirSync(folder).sort(), read('kept')]).toEqual([['kept', 'self'], 'as it was']);
    expect(statSync(path('kept'))).toMatchObject({ mtimeMs, mode });
  });

  test('keeps sockets to loopback', async () => {
    const server = await listener();
    const [refused, inChild, bound, listening, local] = await run([
      `catch {socket ${server.disguised} ${server.port}}`,
      `[interp create -safe] invokehidden socket -async ${server.disguised} ${server.port}`,
      `socket -server list -myaddr ${server.disguised} 0`,
      'lindex [fconfigure [socket -server list 0] -sockname] 0',
      `gets [socket localhost ${server.port}]`,
    ]);
    expect([refused, inChild, bound].map((outcome) => outcome.refused)).toEqual(['network', 'network', 'network']);
    expect([listening.result, local.result]).toEqual(['127.0.0.1', '1']);
  });

  test('allows what it is told to', async () => {
    const { path, read } = project();
    const server = await listener();
    const outcomes = await run(
      [
        'exec echo hello',
        `set f [open ${path('new')} w]; puts $f written; close $f`,
        `gets [socket ${server.disguised} ${server.port}]`,
        'info exists env(VITEST)',
      ],
      { allow: ['exec', 'write', 'network', 'env'] },
    );
    expect([...outcomes.map(({ result }) => result), read('new')]).toEqual(['hello', '', '1', '1', 'written\n']);
  });
});
