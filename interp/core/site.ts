import type { CommandNode } from '../syntax/tree.js';
import type { Role } from '../values/completion.js';
import { PROCEDURE_BODY } from './error-info.js';
import type { Activation } from './frame.js';

/** A lasting copy of an `Activation`, from which `info frame` can work out later where a body was written. */
export interface Site {
  readonly outer: Site | undefined;
  readonly role: Role;
  readonly command: CommandNode | undefined;
  /** For the body of a procedure: where that was defined. */
  readonly definition: Site | undefined;
  /** The length of the longest chain of definitions that it keeps alive. */
  readonly generations: number;
}

/** Scripts nested deeper than this in a file are not traced back to it. */
const MAX_DEPTH = 32;
/** A procedure that redefines itself must not keep all its ancestors. */
const MAX_GENERATIONS = 8;

export function siteOf(activation: Activation | undefined, depth = MAX_DEPTH): Site | undefined {
  if (activation === undefined || depth === 0) return undefined;
  const { role, command, frame } = activation;
  const outer = role.file === undefined ? siteOf(activation.outer, depth - 1) : undefined;
  const defined = role === PROCEDURE_BODY ? frame.layout?.site : undefined;
  const definition = defined !== undefined && defined.generations < MAX_GENERATIONS ? defined : undefined;
  const generations = Math.max(outer?.generations ?? 0, definition === undefined ? 0 : definition.generations + 1);
  return { outer, role, command, definition, generations };
}
