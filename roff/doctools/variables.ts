// What a doctools page does with `vset`. It is kept beside the tree, whose shape is public.
import type { Root } from 'mdast';

export interface VariableUse {
  set: Set<string>;
  /** Where it reads one that it has not set. `file` is absent in the page's own. */
  unset: { name: string; file?: string; line: number; column: number }[];
}

export const variableUses: WeakMap<Root, VariableUse> = new WeakMap();
