import { ambient } from '../values/ambient.js';
import { Memo } from '../values/memo.js';
import { PerDialect } from '../values/per-dialect.js';
import type { Interp } from './interp.js';

/** Several times what the largest of Tcllib's packages takes to load. */
const MAX_TREES = 10_000;

/**
 * Wraps a parser so that the interpreters which set `sharesCode` parse each text once between them. Running a tree
 * never changes what it means, and each interpreter still pays in steps as if it had parsed the text.
 */
export function withSharedTrees<Tree>(parse: (source: string) => Tree): (source: string) => Tree {
  const trees = new PerDialect(() => new Memo((source) => parse(source), MAX_TREES));
  return (source) => (ambient.settings.sharesCode ? trees.current.get(source) : parse(source));
}

/** The trees that one interpreter has paid for. */
export class TreeMemo<Tree> extends Memo<Tree> {
  constructor(interp: Interp, parse: (source: string) => Tree) {
    super((source) => interp.parsed(parse, source));
  }
}
