// An object's variables, as its methods reach them.

import type { Layout } from '../core/frame.js';
import type { Interp } from '../core/interp.js';
import type { Namespace } from '../core/namespace.js';
import { type TableEntry, tidy, type Variable } from '../core/variable.js';
import { ensureCell } from '../core/variable-access.js';
import { link } from '../core/variable-lifetime.js';
import { ensureInNamespace, isElementName, splitElement } from '../core/variable-lookup.js';
import { tclError } from '../values/completion.js';
import type { Declarations } from './model.js';

/** The slots in which a compiled body keeps the declared variables that it names, and their names in the object. */
export interface DeclaredSlots {
  layout: Layout;
  /** How many slots the layout had. */
  count: number;
  declared: readonly string[];
  links: readonly { slot: number; name: string }[];
}

export function declaredSlots(layout: Layout, declarer: Declarations): DeclaredSlots {
  const named = declarer.variables.filter((name) => layout.slots.has(name));
  const links = named.map((name) => ({ slot: layout.slotOf(name), name: declarer.storedName(name) }));
  return { layout, count: layout.names.length, declared: declarer.variables, links };
}

/** Makes the variable exist, unset, until something unsets it. */
export function declare(namespace: Namespace, name: string): Variable {
  const variable = namespace.variables.ensure(name);
  (variable.entry as TableEntry).declared = true;
  return variable;
}

/** For a `local` that is known to be new, which spares the checks of `upvar`. */
export function linkDeclared(local: Variable, { target }: Variable): void {
  if (target.entry !== undefined) target.entry.links++;
  local.link = target;
}

/** What `my variable` does with one name. */
export function importVariable(interp: Interp, namespace: Namespace, name: string, caller?: Declarations): void {
  if (name.includes('::')) {
    const message = `variable name "${name}" illegal: must not contain namespace separator`;
    throw tclError(message, 'TCL', 'UPVAR', 'INVERTED');
  }
  if (isElementName(name)) {
    const message = `can't define "${name}": name refers to an element in an array`;
    throw tclError(message, 'TCL', 'UPVAR', 'LOCAL_ELEMENT');
  }
  link(interp, name, declare(namespace, caller?.storedName(name) ?? name).target);
}

/** The full name of a variable or an element. */
export function qualifiedVariable(interp: Interp, namespace: Namespace, name: string, caller?: Declarations): string {
  const { name: spelled, index } = splitElement(name);
  const base = caller?.storedName(spelled) ?? spelled;
  const fullName = base.startsWith('::') ? base : namespace.qualify(base);
  const found = ensureInNamespace(interp, base, namespace);
  const cell = ensureCell(found, fullName, index, 'refer to');
  if (index !== undefined) tidy(cell);
  return index === undefined ? fullName : `${fullName}(${index})`;
}

export function checkDeclarable(name: string): void {
  let fault: string | undefined;
  if (name.includes('::')) fault = 'contain namespace separators';
  else if (isElementName(name)) fault = 'refer to an array element';
  if (fault === undefined) return;
  throw tclError(`invalid declared variable name "${name}": must not ${fault}`, 'TCL', 'OO', 'BAD_DECLVAR');
}
