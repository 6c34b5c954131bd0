// From a name to its variable. Links are not followed here.
import { CLOSE_PAREN } from '../values/characters.js';
import { Memo } from '../values/memo.js';
import { codeAt } from '../values/value.js';
import type { Frame } from './frame.js';
import type { Interp } from './interp.js';
import { findNamespace, type Namespace, splitName } from './namespace.js';
import type { Variable } from './variable.js';

/** Whether it has the form `a(b)`. */
export function isElementName(name: string): boolean {
  const { length } = name;
  return length > 1 && codeAt(name, length - 1) === CLOSE_PAREN && name.includes('(');
}

/** `a(b)` as `a` and `b`. Any other name has no index. */
export function splitElement(whole: string): { readonly name: string; readonly index: string | undefined } {
  if (!isElementName(whole)) return { name: whole, index: undefined };
  return whole.startsWith('::') ? absoluteElements.get(whole) : split(whole);
}

function split(whole: string): { name: string; index: string } {
  const open = whole.indexOf('(');
  return { name: whole.slice(0, open), index: whole.slice(open + 1, -1) };
}

/** An absolute name is made to be passed around, and to be used again. */
const absoluteElements = new Memo(split);

export function findVariable(interp: Interp, name: string, frame: Frame = interp.frame): Variable | undefined {
  // No table holds a qualified name, and looking a name up is quicker than searching it for `::`.
  const own = frame.layout === undefined ? frame.namespace.variables.get(name) : frame.findLocal(name);
  if (own !== undefined) return own;
  if (name.includes('::')) return findInNamespaces(interp, name, frame.namespace, true);
  const fallsBack = frame.layout === undefined && interp.settings.dialect.fallsBackToGlobals;
  return fallsBack ? interp.global.variables.get(name) : undefined;
}

/** Gives nothing if the name's namespace does not exist. */
export function ensureVariable(interp: Interp, name: string, frame: Frame = interp.frame): Variable | undefined {
  const found = findVariable(interp, name, frame);
  if (found !== undefined) return found;
  if (frame.layout !== undefined && !name.includes('::')) return frame.addLocal(name);
  return ensureInNamespace(interp, name, frame.namespace);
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
