import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { scratchFolders } from '../../files/testing.js';
import { Mount, sandboxHost, Tcl } from '../../index.js';
import { nodeFiles } from '../../node/index.js';
import { outcome } from '../../testing.js';
import { MemoryFileSystem } from './memory.js';

const CREATE = { read: true, write: true, create: true };

describe('the in-memory file system', () => {
  test('is the same in every sandbox, and private to each', () => {
    expect(outcome('file mkdir mine; list [pwd] [lsort [glob /*]]')).toBe('/home/user/work {/dev /home /tmp}');
    expect(outcome('glob -nocomplain *')).toBe('');
  });

  test('refuses what exceeds its capacity, and frees a file once it is deleted and closed', () => {
    const files = new MemoryFileSystem({ capacity: 10_000 });
    const first = files.open('/tmp/first', CREATE);
    first.write(new Uint8Array(6000));
    files.remove('/tmp/first');
    const second = files.open('/tmp/second', CREATE);
    expect(() => second.write(new Uint8Array(6000))).toThrow('no space left on device');
    first.close();
    second.write(new Uint8Array(6000));
    expect(() => second.truncate(2 ** 40)).toThrow('no space left on device');
  });

  test('counts empty files too', () => {
    const tcl = new Tcl();
    expect(outcome('while 1 {file mkdir [incr n]}', tcl)).toMatch(/no space left on device$/);
  });

  test('fills a gap with zeros, also where a file was cut short', () => {
    const files = new MemoryFileSystem();
    const file = files.open('/tmp/f', CREATE);
    file.write(Uint8Array.of(1, 2, 3, 4));
    file.truncate(1);
    file.write(Uint8Array.of(5));
    expect([...files.read('/tmp/f')]).toEqual([1, 0, 0, 0, 5]);
  });

  test('enforces permissions', () => {
    expect(outcome('file mkdir d; file attributes d -permissions 0o500; file mkdir d/e')).toBe(
      'error: can\'t create directory "d/e": permission denied',
    );
  });
});

describe('a mount', () => {
  const newFolder = scratchFolders();

  function mounted() {
    const outer = newFolder();
    mkdirSync(`${outer}/lib/sub`, { recursive: true });
    mkdirSync(`${outer}/lib-other`);
    for (const name of ['secret', 'lib-other/secret', 'lib/a.tcl']) writeFileSync(`${outer}/${name}`, 'return 1');
    const links = {
      up: '../..',
      out: '../../secret',
      beside: '../../lib-other',
      dead: 'no',
      back: `${outer}/lib/a.tcl`,
    };
    for (const [name, target] of Object.entries(links)) symlinkSync(target, `${outer}/lib/sub/${name}`);
    return new Tcl({ host: sandboxHost({ mounts: { '/lib/0': Mount.of(nodeFiles(), `${outer}/lib`) } }) });
  }

  test('keeps only the links that stay inside it', () => {
    expect(mounted().eval('list [glob /lib/0/sub/*] [source /lib/0/sub/back]')).toBe('/lib/0/sub/back 1');
  });

  test('has the sandbox around it', () => {
    expect(mounted().eval('file link l /lib/0; list [glob /lib/0/../*] [file exists l/../secret]')).toBe(
      '/lib/0/../0 0',
    );
  });

  test.each([
    'file delete /lib/0/a.tcl',
    'file delete -force /lib',
    'file mkdir /lib/0/new',
    'file rename /lib/0/a.tcl here',
    'file rename -force /tmp /lib/0/sub',
    'file mtime /lib/0/a.tcl 1',
    'file attributes /lib/0 -permissions 0o777',
    'open /lib/0/a.tcl a',
    'open /lib/0/a.tcl {RDONLY TRUNC}',
  ])('refuses %s', (script) => {
    expect(outcome(script, mounted())).toMatch(/^error: .*: read-only file system$/);
  });

  test('can be a snapshot', () => {
    const mount = Mount.snapshot([['pkg/a.tcl', 'return é']]);
    const tcl = new Tcl({ host: sandboxHost({ mounts: { '/lib': mount } }) });
    expect(tcl.eval('list [source /lib/pkg/a.tcl] [file size /lib/pkg/a.tcl] [file writable /lib/pkg]')).toBe('é 9 0');
  });
});
