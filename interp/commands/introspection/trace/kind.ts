import type { Choices } from '../../../core/definition.js';
import type { Interp } from '../../../core/interp.js';

/** A trace as a script set it. `operations` are in the order that `trace info` lists them. */
export interface ScriptTrace<Operation extends string = string> {
  readonly operations: readonly Operation[];
  readonly script: string;
}

/** One of the things that can be traced. */
export interface TraceKind<Operation extends string, Trace extends ScriptTrace<Operation>> {
  operations: Choices<Operation>;
  listingOrder: readonly Operation[];
  /** Newest first. */
  list(interp: Interp, name: string): readonly Trace[];
  add(interp: Interp, name: string, trace: ScriptTrace<Operation>): void;
  remove(interp: Interp, name: string, trace: Trace): void;
}

/** Removes the newest trace that is like `wanted`, if there is one. */
export function removeLike<Operation extends string, Trace extends ScriptTrace<Operation>>(
  kind: TraceKind<Operation, Trace>,
  interp: Interp,
  name: string,
  wanted: ScriptTrace<Operation>,
): void {
  const found = kind
    .list(interp, name)
    .find(({ operations, script }) => script === wanted.script && operations.join() === wanted.operations.join());
  if (found !== undefined) kind.remove(interp, name, found);
}
