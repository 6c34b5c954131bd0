// Glob patterns over the tables of a namespace.
import { hashOrder } from '../../core/hash-order.js';
import type { Interp } from '../../core/interp.js';
import { findNamespace, type Namespace, splitName } from '../../core/namespace.js';
import { ambient } from '../../values/ambient.js';
import { globMatch, hasWildcards } from '../../values/glob.js';

/** A pattern such as `a::b::c*`. Only its tail may hold wildcards. */
export interface QualifiedPattern {
  /** Undefined if the qualifiers name no namespace. */
  namespace: Namespace | undefined;
  tail: string;
  isQualified: boolean;
}

export function splitPattern(interp: Interp, pattern: string): QualifiedPattern {
  const { absolute, qualifiers, tail } = splitName(pattern);
  const namespace = findNamespace(absolute ? interp.global : interp.frame.namespace, qualifiers);
  return { namespace, tail, isQualified: tail !== pattern };
}

export function matching(names: readonly string[], pattern: string): string[] {
  ambient.settings.budget.charge(names.length);
  return names.filter((name) => globMatch(pattern, name));
}

/** The keys that match, in tclsh's order. */
export function matchingKeys(table: ReadonlyMap<string, unknown>, pattern: string): string[] {
  if (hasWildcards(pattern)) return matching(hashOrder(table.keys()), pattern);
  return table.has(pattern) ? [pattern] : [];
}
