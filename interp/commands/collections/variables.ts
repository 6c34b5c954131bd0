import { caught } from '../../core/halts.js';
import type { Interp } from '../../core/interp.js';
import { tidy } from '../../core/variable.js';
import { ensureCell } from '../../core/variable-access.js';
import { ensureVariable, indexStart } from '../../core/variable-lookup.js';
import type { Value } from '../../values/value.js';

/** The value of a variable that is about to be changed. A read trace that fails leaves it as good as unset. */
export function currentValue(interp: Interp, name: string): Value | undefined {
  try {
    return interp.peekVar(name);
  } catch (thrown) {
    caught(thrown);
    return undefined;
  }
}

/** If `name` is that of an element, makes its array. */
export function ensureArrayOfElement(interp: Interp, name: string): void {
  const open = indexStart(name);
  if (open < 0) return;
  const arrayName = name.slice(0, open);
  const variable = ensureVariable(interp, arrayName);
  if (variable?.target.array === undefined) tidy(ensureCell(variable, arrayName, name.slice(open + 1, -1), 'set'));
}
