// From a name as a script writes it to a path that the host understands.
import type { Interp } from '../core/interp.js';
import type { FileSystem } from '../host/files/file-system.js';
import { attempt } from '../host/files/posix.js';
import { tclError } from '../values/completion.js';
import { str } from '../values/value.js';

export function filesOf(interp: Interp): FileSystem {
  return (interp.host as unknown as { files: FileSystem }).files;
}

/** The rows of /etc/passwd or /etc/group, where the host has them. */
export function accounts(interp: Interp, database: 'passwd' | 'group'): string[][] {
  const bytes = attempt(() => filesOf(interp).read(`/etc/${database}`));
  const lines = new TextDecoder().decode(bytes).split('\n');
  return lines.filter((line) => line !== '').map((line) => line.split(':'));
}

function homeOf(interp: Interp, user: string): string {
  if (user === '') {
    const home = interp.peekVar('::env', 'HOME');
    if (home !== undefined) return str(home);
    throw tclError("couldn't find HOME environment variable to expand path", 'TCL', 'VALUE', 'PATH', 'HOMELESS');
  }
  const account = accounts(interp, 'passwd').find(([name]) => name === user);
  if (account === undefined) throw tclError(`user "${user}" doesn't exist`, 'TCL', 'VALUE', 'PATH', 'NOUSER');
  return account[5];
}

export function expandTilde(interp: Interp, name: string): string {
  if (!name.startsWith('~')) return name;
  const end = name.includes('/') ? name.indexOf('/') : name.length;
  return homeOf(interp, name.slice(1, end)) + name.slice(end);
}

/** The empty name stays empty, since it names no file. */
export function absolutePath(interp: Interp, name: string): string {
  const path = expandTilde(interp, name);
  return path === '' || path.startsWith('/') ? path : `${filesOf(interp).cwd}/${path}`;
}
