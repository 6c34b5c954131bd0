// Tcl's regular expressions (re_syntax.n), with no knowledge of the interpreter.
import { Regex } from './regex.js';

export type { Charge } from './match/subject.js';
export { RegexError } from './syntax/error.js';
export { RegexFlag } from './syntax/reader.js';
export type { Regex };

const MAX_CACHED = 200;

/** For each source, its compiled form by flags; the oldest source goes first. */
const cache = new Map<string, Regex[]>();

/** Compiles a pattern under a combination of `RegexFlag`s, or throws a `RegexError`. */
export function compileRegex(source: string, flags = 0): Regex {
  let variants = cache.get(source);
  if (!variants) {
    if (cache.size >= MAX_CACHED) cache.delete(cache.keys().next().value ?? '');
    variants = [];
    cache.set(source, variants);
  }
  variants[flags] ??= new Regex(source, flags);
  return variants[flags];
}
