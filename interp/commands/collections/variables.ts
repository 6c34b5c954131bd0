import { caught } from '../../core/halts.js';
import type { Interp } from '../../core/interp.js';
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
