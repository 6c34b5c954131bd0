// The subcommands of `file` that ask about a file.

import { type Definition, type Definitions, define } from '../core/definition.js';
import type { Interp } from '../core/interp.js';
import { setVar } from '../core/variables-by-name.js';
import { USER_ID } from '../host/files/nodes.js';
import { posix } from '../host/files/posix.js';
import { findUser } from '../paths/accounts.js';
import { absolutePath } from '../paths/resolve.js';
import { toWide } from '../values/numbers.js';
import { bool, str, type Value } from '../values/value.js';
import { onName } from './name-commands.js';
import { allows, fullMode, readLink, readStatus, statusOf } from './status.js';

const BLOCK = 4096;

function timeCommand(field: 'atime' | 'mtime', description: string): Definition {
  return define(
    'name ?time?',
    (interp, args) => {
      const name = str(args[1]);
      const status = readStatus(interp, name);
      if (args.length === 2) return status[field];
      const changes = { [field]: Number(toWide(args[2])) };
      posix(`could not set ${description} time for file "${name}"`, () =>
        interp.host.files.change(absolutePath(interp, name), changes),
      );
      return readStatus(interp, name)[field];
    },
    { unsafe: true },
  );
}

/** The keys and values that `file stat` reports. */
export function statusFields(interp: Interp, name: string, call: 'stat' | 'lstat'): [string, Value][] {
  const status = readStatus(interp, name, call);
  const { dev, ino, nlink, uid, gid, size, atime, mtime, ctime, type } = status;
  const blocks = Math.ceil(size / BLOCK) * (BLOCK / 512);
  const fields = { dev, ino, nlink, uid, gid, size, blocks, blksize: BLOCK, atime, mtime, ctime };
  return Object.entries({ ...fields, mode: fullMode(status), type }).map(([key, value]) => [
    key,
    typeof value === 'number' && !Number.isSafeInteger(value) ? BigInt(value) : value,
  ]);
}

function statCommand(call: 'stat' | 'lstat'): Definition {
  return define(
    'name varName',
    (interp, args) => {
      for (const [key, value] of statusFields(interp, str(args[1]), call)) setVar(interp, str(args[2]), value, key);
      return '';
    },
    { unsafe: true, syntax: 'name varName:writtenVariable' },
  );
}

function isOwned(interp: Interp, name: string): boolean {
  const { host } = interp;
  return statusOf(interp, name)?.uid === (findUser(host, host.platform.user)?.id ?? USER_ID);
}

export const statusCommands: Definitions = {
  atime: timeCommand('atime', 'access'),
  executable: onName((interp, name) => bool(allows(interp, name, 'execute'))),
  exists: onName((interp, name) => bool(statusOf(interp, name) !== undefined)),
  isdirectory: onName((interp, name) => bool(statusOf(interp, name)?.type === 'directory')),
  isfile: onName((interp, name) => bool(statusOf(interp, name)?.type === 'file')),
  lstat: statCommand('lstat'),
  mtime: timeCommand('mtime', 'modification'),
  owned: onName((interp, name) => bool(isOwned(interp, name))),
  readable: onName((interp, name) => bool(allows(interp, name, 'read'))),
  readlink: onName(readLink),
  size: onName((interp, name) => readStatus(interp, name).size),
  stat: statCommand('stat'),
  type: onName((interp, name) => readStatus(interp, name, 'lstat').type),
  writable: onName((interp, name) => bool(allows(interp, name, 'write'))),
};
