import { sep } from 'node:path';

/** Windows takes `/` as well as `\`, so a path in this form opens, sorts and prints the same on every system. */
export function withSlashes(path: string): string {
  return sep === '/' ? path : path.replaceAll(sep, '/');
}
