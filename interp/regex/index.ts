// Tcl's regular expressions (re_syntax.n), with no knowledge of the interpreter.
import { Regex } from './regex.js';
import { RegexFlag } from './syntax/reader.js';
import { WideRegex } from './wide-regex.js';

export type { Charge } from './match/subject.js';
export { RegexError } from './syntax/error.js';
export type { Regex };
export { RegexFlag };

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
  variants[flags] ??= flags & RegexFlag.wide ? new WideRegex(source, flags) : new Regex(source, flags);
  return variants[flags];
}
