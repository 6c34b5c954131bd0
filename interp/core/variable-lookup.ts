// From a name to its variable. Links are not followed here.
import type { Frame } from './frame.js';
import type { Interp } from './interp.js';
import { findNamespace, type Namespace, splitName } from './namespace.js';
import type { Variable } from './variable.js';

/** Where the index of `name(index)` opens, or -1 for a plain name. */
export function indexStart(name: string): number {
  return name.charCodeAt(name.length - 1) === 41 ? name.indexOf('(') : -1;
}

export function findVariable(interp: Interp, name: string, frame: Frame = interp.frame): Variable | undefined {
  if (name.includes('::')) return findInNamespaces(interp, name, frame.namespace, true);
  if (frame.layout !== undefined) return frame.findLocal(name);
  const own = frame.namespace.variables.get(name);
  return own ?? (interp.settings.dialect.fallsBackToGlobals ? interp.global.variables.get(name) : undefined);
}

/** Gives nothing if the name's namespace does not exist. */
export function ensureVariable(interp: Interp, name: string, frame: Frame = interp.frame): Variable | undefined {
  if (frame.layout !== undefined && !name.includes('::')) return frame.ensureLocal(name);
  return findVariable(interp, name, frame) ?? ensureInNamespace(interp, name, frame.namespace);
}

export function findInNamespaces(
  interp: Interp,
  name: string,
  from: Namespace,
  orGlobal: boolean,
): Variable | undefined {
  const { absolute, qualifiers, tail } = splitName(name);
  const found = findNamespace(absolute ? interp.global : from, qualifiers)?.variables.get(tail);
  if (found !== undefined || absolute || !orGlobal || !interp.settings.dialect.fallsBackToGlobals) return found;
  return findNamespace(interp.global, qualifiers)?.variables.get(tail);
}

export function ensureInNamespace(interp: Interp, name: string, from: Namespace): Variable | undefined {
  const { absolute, qualifiers, tail } = splitName(name);
  return findNamespace(absolute ? interp.global : from, qualifiers)?.variables.ensure(tail);
}
