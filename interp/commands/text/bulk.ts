import { ambient } from '../../values/ambient.js';
import { str, type Value } from '../../values/value.js';

/** Tcl counts a value's bytes in a C `int`. */
export const MAX_VALUE_SIZE = 0x7fffffff;

/** The string of a value that is about to be read from end to end. */
export function scanned(value: Value): string {
  const text = str(value);
  ambient.settings.budget.touch(text.length);
  return text;
}
