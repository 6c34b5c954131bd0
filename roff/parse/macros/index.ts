import { closers } from '../build/blocks.js';
import type { Macro, State } from '../state.js';
import { layoutRequests } from './layout.js';
import { manMacros } from './man.js';
import { tableMacros } from './tbl.js';
import { tclMacros } from './tcl.js';

/** Pages from outside Tcl define these names for other ends. */
const commonNames = new Set(['AP', 'AS', 'OP', 'SO', 'SE', 'UL', 'PQ', 'QR', 'MT']);

const structural = new Map(Object.entries({ ...manMacros, ...tableMacros, ...tclMacros }));
const replaceable = new Map(Object.entries(layoutRequests));

/** The built-in macro of this name, unless the page's own definition counts instead. */
export function builtInMacro(state: State, name: string): Macro | undefined {
  if (!state.definitions.has(name)) return structural.get(name) ?? replaceable.get(name);
  return isOwnMacro(state, name) ? undefined : structural.get(name);
}

/** Whether a page that defines `name` means something else by it than Tcl and the man package do. */
function isOwnMacro({ definitions, open }: State, name: string): boolean {
  const hasTclMacros = definitions.has('BS') && definitions.has('BE');
  if (hasTclMacros) return false;
  if (commonNames.has(name)) return true;
  // Half of a pair: `.CE` may close the page's own `.CW`.
  for (const [opener, closer] of closers) {
    if (name === opener) return !definitions.has(closer);
    if (name === closer) return !open.has(opener);
  }
  return false;
}
