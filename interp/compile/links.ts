// Linking slots to the variables of a namespace. Many procedures do that first, for the same variables at every call.
import { declare } from '../commands/language/variables.js';
import type { Interp } from '../core/interp.js';
import type { Namespace } from '../core/namespace.js';
import { requireNamespace } from '../core/namespace-tree.js';
import type { TableEntry, Variable } from '../core/variable.js';
import { pointAt } from '../core/variable-lifetime.js';
import { findInNamespaces } from '../core/variable-lookup.js';
import { str, type Value } from '../values/value.js';

/** Whether a variable that a name once led to is still in its table, and still no link. */
function isInPlace(variable: Variable | undefined): variable is Variable {
  return variable !== undefined && variable.link === undefined && !(variable.entry as TableEntry).removed;
}

/** `variable name`. */
export class Declaration {
  private from: Namespace | undefined = undefined;
  private epoch = -1;
  private known: Variable | undefined = undefined;
  private readonly isQualified: boolean;

  constructor(
    private readonly name: string,
    private readonly tail: string,
    private readonly slot: number,
  ) {
    this.isQualified = name !== tail;
  }

  blank(): Declaration {
    return new Declaration(this.name, this.tail, this.slot);
  }

  link(interp: Interp): void {
    const { namespace, slots } = interp.frame;
    const { known } = this;
    const isSame = namespace === this.from && (!this.isQualified || this.epoch === interp.commandEpoch);
    pointAt(
      slots[this.slot],
      this.tail,
      isSame && isInPlace(known) && known.entry?.declared ? known : this.find(interp),
    );
  }

  private find(interp: Interp): Variable {
    const target = declare(interp, this.name);
    this.from = interp.frame.namespace;
    this.epoch = interp.commandEpoch;
    this.known = findInNamespaces(interp, this.name, this.from, false);
    return target;
  }
}

export interface LinkedName {
  /** The simple name of the namespace's variable. */
  other: string;
  local: string;
  slot: number;
}

/** `namespace upvar`. */
export class NamespaceLinks {
  private name: Value | undefined = undefined;
  private from: Namespace | undefined = undefined;
  private epoch = -1;
  private namespace: Namespace | undefined = undefined;
  private readonly known: (Variable | undefined)[];

  constructor(private readonly names: readonly LinkedName[]) {
    this.known = names.map(() => undefined);
  }

  blank(): NamespaceLinks {
    return new NamespaceLinks(this.names);
  }

  link(interp: Interp, name: Value): void {
    const { names, known } = this;
    const { namespace: from, slots } = interp.frame;
    if (name !== this.name || from !== this.from || this.epoch !== interp.commandEpoch) this.find(interp, name);
    for (let i = 0; i < names.length; i++) {
      let variable = known[i];
      if (!isInPlace(variable)) variable = known[i] = (this.namespace as Namespace).variables.ensure(names[i].other);
      pointAt(slots[names[i].slot], names[i].local, variable.target);
    }
  }

  private find(interp: Interp, name: Value): void {
    const namespace = requireNamespace(interp, str(name));
    if (namespace !== this.namespace) this.known.fill(undefined);
    this.namespace = namespace;
    this.name = name;
    this.from = interp.frame.namespace;
    this.epoch = interp.commandEpoch;
  }
}
