// File names as text. In Tcl 8.6 a leading `~` makes a name absolute, so elsewhere it is protected as `./~`.
import type { Interp } from '../core/interp.js';
import { namesIn } from '../host/files/nodes.js';
import { expandTilde, startsAtHome } from '../paths/resolve.js';

export function isAbsolute(name: string): boolean {
  return name[0] === '/' || startsAtHome(name);
}

export function splitPath(name: string): string[] {
  const parts = name[0] === '/' ? ['/', ...namesIn(name)] : namesIn(name);
  return parts.map((part, index) => (index > 0 && startsAtHome(part) ? `./${part}` : part));
}

/** With no slash at either end, and no two together. */
function tidied(name: string): string {
  if (name.includes('//') || name.endsWith('/')) return namesIn(name).join('/');
  return name.startsWith('/') ? name.slice(1) : name;
}

export function joinPath(names: readonly string[]): string {
  let path = '';
  for (const name of names) {
    const tail = tidied(path !== '' && name.startsWith('./') && startsAtHome(name.slice(2)) ? name.slice(2) : name);
    if (isAbsolute(name) || path === '') path = name[0] === '/' ? `/${tail}` : tail;
    else if (tail !== '') path += path === '/' ? tail : `/${tail}`;
  }
  return path;
}

/** A lone `~user` has a parent and a tail only once it is expanded. */
function partsOf(interp: Interp, name: string): string[] {
  const parts = splitPath(name);
  return parts.length === 1 && startsAtHome(name) ? splitPath(expandTilde(interp, name)) : parts;
}

export function dirname(interp: Interp, name: string): string {
  const parts = partsOf(interp, name);
  if (parts.length > 1) return joinPath(parts.slice(0, -1));
  return isAbsolute(name) ? parts[0] : '.';
}

export function tail(interp: Interp, name: string): string {
  const last = partsOf(interp, name).at(-1) ?? '';
  return last === '/' ? '' : last;
}

export function extension(name: string): string {
  const dot = name.lastIndexOf('.');
  return dot > name.lastIndexOf('/') ? name.slice(dot) : '';
}
