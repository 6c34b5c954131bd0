// The tree of interpreters, and paths in it.

import type { Command } from '../core/command.js';
import type { Interp } from '../core/interp.js';
import { PerInterp } from '../core/per-interp.js';
import type { Site } from '../core/site.js';
import { elements } from '../values/collections.js';
import { type Completion, type Role, tclError } from '../values/completion.js';
import { str, type Value } from '../values/value.js';

export interface Child {
  interp: Interp;
  /** Its command in the parent. Deleting that deletes the child. */
  command: Command;
}

export const childrenOf = new PerInterp(() => new Map<string, Child>());

/** Set by `interp debug -frame`. */
export const debugging = new PerInterp(() => ({ frames: false }));

/** The command of another interpreter that started the script with this role. */
export const foreignSites = new WeakMap<Role, Site | undefined>();

export function findInterp(from: Interp, path: Value): Interp | undefined {
  let interp: Interp | undefined = from;
  for (const name of elements(path)) interp &&= childrenOf.of(interp).get(str(name))?.interp;
  return interp;
}

export function requireInterp(from: Interp, path: Value = ''): Interp {
  const interp = findInterp(from, path);
  if (interp === undefined) throw tclError(`could not find interpreter "${path}"`, 'TCL', 'LOOKUP', 'INTERP', path);
  return interp;
}

export function entryOf(interp: Interp): [name: string, child: Child] | undefined {
  return interp.parent && [...childrenOf.of(interp.parent)].find(([, child]) => child.interp === interp);
}

/** Nothing if `interp` is no descendant of `from`. */
export function pathTo(from: Interp, interp: Interp): string[] | undefined {
  if (interp === from) return [];
  const name = entryOf(interp)?.[0];
  return name === undefined ? undefined : pathTo(from, interp.parent as Interp)?.concat(name);
}

export function interpError(message: string, code: string): Completion {
  return tclError(message, 'TCL', 'OPERATION', 'INTERP', code);
}

export function refuseIfSafe(caller: Interp, message: string): void {
  if (caller.safe) throw interpError(message, 'UNSAFE');
}
