// From a name as a script writes it to a path that the host understands.

import type { Interp } from '../core/interp.js';
import { peekVar } from '../core/variables-by-name.js';
import { namesIn } from '../host/files/nodes.js';
import { attempt } from '../host/files/posix.js';
import { ambient } from '../values/ambient.js';
import { tclError } from '../values/completion.js';
import { str } from '../values/value.js';
import { findUser } from './accounts.js';

export function homeOf(interp: Interp, user: string): string {
  if (user === '') {
    const home = peekVar(interp, '::env', 'HOME');
    if (home !== undefined) return str(home);
    throw tclError("couldn't find HOME environment variable to expand path", 'TCL', 'VALUE', 'PATH', 'HOMELESS');
  }
  const home = findUser(interp.host, user)?.home;
  if (home === undefined) throw tclError(`user "${user}" doesn't exist`, 'TCL', 'VALUE', 'PATH', 'NOUSER');
  return home;
}

/** Whether the dialect takes the name to start with a home folder. */
export function startsAtHome(name: string): boolean {
  return name[0] === '~' && ambient.settings.dialect.expandsTilde;
}

export function expandTilde(interp: Interp, name: string): string {
  return startsAtHome(name) ? withHome(interp, name) : name;
}

/** Replaces a leading `~` or `~user`. */
export function withHome(interp: Interp, name: string): string {
  if (!name.startsWith('~')) return name;
  const end = name.includes('/') ? name.indexOf('/') : name.length;
  return homeOf(interp, name.slice(1, end)) + name.slice(end);
}

/** The empty name stays empty, since it names no file. Tcl ignores a trailing slash. */
export function absolutePath(interp: Interp, name: string): string {
  let path = expandTilde(interp, name);
  while (path.length > 1 && path.endsWith('/')) path = path.slice(0, -1);
  return path === '' || path.startsWith('/') ? path : `${interp.host.files.cwd}/${path}`;
}

/** `file normalize`: absolute, with no `.` or `..`, and no link but perhaps the last name. */
export function normalizePath(interp: Interp, name: string): string {
  if (name === '') return '';
  const names = namesIn(absolutePath(interp, name));
  if (names.length > 1 && !names.includes('..') && names.at(-1) !== '.') {
    const folder = `/${names.slice(0, -1).join('/')}`;
    interp.budget.touch(folder.length);
    const real = attempt(() => interp.host.files.realPath(folder));
    if (real !== undefined) return `${real === '/' ? '' : real}/${names.at(-1)}`;
  }
  // The part that exists is resolved name by name.
  let path = '';
  names.forEach((part, index) => {
    if (part === '..') path = path.slice(0, Math.max(0, path.lastIndexOf('/')));
    else if (part !== '.') path += `/${part}`;
    if (index === names.length - 1) return;
    interp.budget.touch(path.length);
    path = (attempt(() => interp.host.files.realPath(path)) ?? path).replace(/^\/$/, '');
  });
  return path || '/';
}
