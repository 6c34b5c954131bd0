// What compiled code calls to reach variables. A cell with a `value` may be read and written directly; in every
// other case these go by the name, as uncompiled code does.

import type { Frame } from '../core/frame.js';
import type { Interp } from '../core/interp.js';
import type { Namespace } from '../core/namespace.js';
import { type Variable, VariableTable } from '../core/variable.js';
import { write } from '../core/variable-access.js';
import { findInNamespaces } from '../core/variable-lookup.js';
import { getVar, setVar, unsetVar } from '../core/variables-by-name.js';
import type { Value } from '../values/value.js';

/** Never gets a value. */
const MISSING = new VariableTable(false).ensure('');

/** Finds a variable that has no slot. What it gives is good while it has a value, since only unsetting removes it. */
export class Binding {
  private readonly isQualified: boolean;
  private readonly isAbsolute: boolean;
  private last = MISSING;
  /** What `last` was found in. */
  private frame: Frame | undefined = undefined;
  private namespace: Namespace | undefined = undefined;
  private epoch = -1;

  constructor(private readonly name: string) {
    this.isQualified = name.includes('::');
    this.isAbsolute = name.startsWith('::');
  }

  blank(): Binding {
    return new Binding(this.name);
  }

  find(interp: Interp): Variable {
    const { frame, commandEpoch } = interp;
    // A procedure uses its frames again, and a method does so for other objects.
    const isHere = this.isAbsolute || (frame === this.frame && frame.namespace === this.namespace);
    const isSame = isHere && (!this.isQualified || commandEpoch === this.epoch);
    if (isSame && (this.last.value ?? this.last.array) !== undefined) return this.last;
    this.frame = frame;
    this.namespace = frame.namespace;
    this.epoch = commandEpoch;
    this.last = this.lookUp(interp, frame) ?? MISSING;
    return this.last;
  }

  /** In a namespace the global variable of that name is left out: one of the namespace's own may yet hide it. */
  private lookUp(interp: Interp, frame: Frame): Variable | undefined {
    if (this.isQualified) return findInNamespaces(interp, this.name, frame.namespace, false);
    return frame.layout === undefined ? frame.namespace.variables.get(this.name) : frame.findLocal(this.name);
  }
}

/** An array's index, which is left a number if it is one. */
type Index = string | number;

export function element(variable: Variable, index: Index): Variable {
  const { traces, array } = variable.link ?? variable;
  if (traces !== undefined || array === undefined) return MISSING;
  return (typeof index === 'number' ? array.getNumbered(index) : array.get(index)) ?? MISSING;
}

export function load(interp: Interp, variable: Variable, name: string, index?: Index): Value {
  return (index === undefined ? variable.value : undefined) ?? getVar(interp, name, index?.toString());
}

/** A local variable that is not set, and has nothing else to it. */
function isBlank(cell: Variable): boolean {
  return (cell.entry ?? cell.link ?? cell.traces ?? cell.array) === undefined;
}

/** For a command that takes a variable which is not set to be `empty`. */
export function initially(cell: Variable, empty: Value): Value | undefined {
  return isBlank(cell) ? empty : undefined;
}

export function store(interp: Interp, value: Value, variable: Variable, name: string, index?: Index): Value {
  const cell = variable.link ?? variable;
  if (index === undefined && (cell.value !== undefined || isBlank(cell))) {
    cell.value = value;
    return value;
  }
  const key = index?.toString();
  return variable === MISSING ? setVar(interp, name, value, key) : write(variable, name, key, value);
}

export function unsetElement(interp: Interp, name: string, index: Index): void {
  unsetVar(interp, name, true, `${index}`);
}
