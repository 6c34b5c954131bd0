import { str, TclObject, type Value } from '../values/value.js';
import type { Command } from './command.js';
import { findCommand } from './command-table.js';
import type { Interp } from './interp.js';
import type { Namespace } from './namespace.js';

/** An absolute name with its namespace already found, for commands that are called through values: objects. */
export class ResolvedName extends TclObject {
  private text: string | undefined = undefined;
  private last: Command | undefined = undefined;
  private displacements = 0;

  constructor(
    readonly interp: Interp,
    readonly namespace: Namespace,
    readonly tail: string,
  ) {
    super();
  }

  get command(): Command | undefined {
    if (this.last?.displacements !== this.displacements) {
      this.last = this.namespace.commands.get(this.tail);
      this.displacements = this.last?.displacements ?? 0;
    }
    return this.last;
  }

  override toString(): string {
    this.text ??= this.namespace.qualify(this.tail);
    return this.text;
  }
}

/** The command that the first word of a call names. */
export function commandNamed(interp: Interp, word: Value, from?: Namespace): Command | undefined {
  const isResolved = word instanceof ResolvedName && word.interp === interp && word.namespace.state === 'alive';
  return isResolved ? word.command : findCommand(interp, str(word), from);
}
