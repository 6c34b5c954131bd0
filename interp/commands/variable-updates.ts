import { caught } from '../core/halts.js';
import type { Interp } from '../core/interp.js';
import { tidy } from '../core/variable.js';
import { ensureCell, fallbackOf } from '../core/variable-access.js';
import { ensureVariable, findVariable, splitElement } from '../core/variable-lookup.js';
import { peekVar } from '../core/variables-by-name.js';
import type { Value } from '../values/value.js';

function defaultValue(interp: Interp, name: string): Value | undefined {
  const element = splitElement(name);
  return fallbackOf(findVariable(interp, element.name), element.index);
}

/** The value of a variable that is about to be changed. A read trace that fails leaves it as good as unset. */
export function currentValue(interp: Interp, name: string): Value | undefined {
  try {
    return peekVar(interp, name) ?? defaultValue(interp, name);
  } catch (thrown) {
    caught(thrown);
    return undefined;
  }
}

/** If `name` is that of an element, makes its array. */
export function ensureArrayOfElement(interp: Interp, name: string): void {
  const { name: arrayName, index } = splitElement(name);
  if (index === undefined) return;
  const variable = ensureVariable(interp, arrayName);
  if (variable?.target.array === undefined) tidy(ensureCell(variable, arrayName, index, 'set'));
}
