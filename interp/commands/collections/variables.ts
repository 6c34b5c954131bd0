import { caught } from '../../core/halts.js';
import type { Interp } from '../../core/interp.js';
import { tidy } from '../../core/variable.js';
import { ensureCell, fallbackOf } from '../../core/variable-access.js';
import { ensureVariable, findVariable, indexStart } from '../../core/variable-lookup.js';
import type { Value } from '../../values/value.js';

function defaultValue(interp: Interp, name: string): Value | undefined {
  const open = indexStart(name);
  return open < 0
    ? fallbackOf(findVariable(interp, name))
    : findVariable(interp, name.slice(0, open))?.target.array?.fallback;
}

/** The value of a variable that is about to be changed. A read trace that fails leaves it as good as unset. */
export function currentValue(interp: Interp, name: string): Value | undefined {
  try {
    return interp.peekVar(name) ?? defaultValue(interp, name);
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
