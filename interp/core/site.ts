import type { CommandNode } from '../syntax/tree.js';
import type { Role } from '../values/completion.js';
import type { Activation, Layout } from './frame.js';

/** A lasting copy of an `Activation`, from which `info frame` can work out later where a body was written. */
export interface Site {
  readonly outer: Site | undefined;
  readonly role: Role;
  readonly command: CommandNode | undefined;
  readonly layout: Layout | undefined;
}

/** Scripts nested deeper than this in a file are not traced back to it. */
const MAX_DEPTH = 32;

export function siteOf(activation: Activation | undefined, depth = MAX_DEPTH): Site | undefined {
  if (activation === undefined || depth === 0) return undefined;
  const { outer, role, command, frame } = activation;
  return { outer: role.file === undefined ? siteOf(outer, depth - 1) : undefined, role, command, layout: frame.layout };
}
