import { indexStart } from '../../core/variable-lookup.js';

/** `a(b)` as `a` and `b`. */
export function splitElement(name: string): [name: string, index: string | undefined] {
  const open = indexStart(name);
  return open < 0 ? [name, undefined] : [name.slice(0, open), name.slice(open + 1, -1)];
}
