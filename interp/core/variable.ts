import { isDense } from '../values/dict-entries.js';
import type { Value } from '../values/value.js';
import { type HashEntry, inHashOrder, tableGeneration } from './hash-order.js';

export type VariableOperation = 'read' | 'write' | 'unset' | 'array';

export interface VariableTrace {
  operations: readonly VariableOperation[];
  /** `name` and `index` are as the access spelled them. */
  callback: (name: string, index: string | undefined, operation: VariableOperation) => void;
  /** The command prefix, for a trace that a script set. */
  script?: string;
}

/** Marks a constant. As a trace, which never fires, it keeps hot code from writing the variable directly. */
export const CONSTANT: VariableTrace = { operations: [], callback() {} };

export class Traces {
  /** Newest first. Replaced, never changed, so that a firing sees a steady list. */
  list: readonly VariableTrace[] = [];
  firing = false;

  constructor(public value: Value | undefined) {}
}

/**
 * A scalar, an array, a link, or nothing yet. `value` is set only for a scalar that can be read and written
 * with no further ado, so hot code tests that one field; a traced scalar keeps its value in `traces`.
 */
export class Variable {
  value: Value | undefined;
  link: Variable | undefined = undefined;
  array: VariableTable | undefined = undefined;
  traces: Traces | undefined = undefined;
  /** Where it lives, unless that is a procedure's slot. */
  readonly entry: TableEntry | undefined;

  constructor(value?: Value, entry?: TableEntry) {
    this.value = value;
    this.entry = entry;
  }

  /** The scalar value, without firing traces. */
  get stored(): Value | undefined {
    return this.traces === undefined ? this.value : this.traces.value;
  }

  set stored(value: Value | undefined) {
    if (this.traces === undefined) this.value = value;
    else this.traces.value = value;
  }

  get exists(): boolean {
    return this.stored !== undefined || this.array !== undefined;
  }

  get isConstant(): boolean {
    return this.traces?.list.includes(CONSTANT) === true;
  }

  /** The variable at the end of any links. */
  get target(): Variable {
    let variable: Variable = this;
    while (variable.link !== undefined) variable = variable.link;
    return variable;
  }
}

export class TableEntry implements HashEntry {
  /** Links to the variable. They keep it in its table while it is unset. */
  links = 0;
  /** Named by `variable`, which likewise keeps it. */
  declared = false;
  /** It has left its table, so its name no longer leads to it. */
  removed = false;

  constructor(
    readonly table: VariableTable,
    readonly name: string,
    readonly generation: number,
  ) {}
}

/** One of `array startsearch`. */
export interface Search {
  id: number;
  /** The keys still to come, the next one last. */
  keys: string[];
}

/** The variables of a namespace, the elements of an array, or a procedure's variables that have no slot. */
export class VariableTable {
  readonly variables = new Map<string, Variable>();
  /** Its namespace or array is gone; links may still lead here. */
  deleted = false;
  /** Changes whenever a name comes or goes. */
  version = 0;
  hasTraces = false;
  /** `array default`: what an element that does not exist reads as. */
  fallback: Value | undefined = undefined;
  private generation = 0;
  /** Elements that were found by an integer before. One that has lost its value may have left the table. */
  private numbered: (Variable | undefined)[] | undefined = undefined;
  /** They last only as long as `version` does. */
  searches: { version: number; open: Search[] } | undefined = undefined;

  constructor(readonly isArray: boolean) {}

  get(name: string): Variable | undefined {
    return this.variables.get(name);
  }

  /** The same as `get` of its string. */
  getNumbered(index: number): Variable | undefined {
    const { numbered } = this;
    const known = numbered !== undefined && index >= 0 && index < numbered.length ? numbered[index] : undefined;
    return known?.value !== undefined ? known : this.number(index);
  }

  private number(index: number): Variable | undefined {
    const variable = this.variables.get(`${index}`);
    if (variable === undefined || !isDense(index, this.variables.size)) return variable;
    this.numbered ??= [];
    while (this.numbered.length <= index) this.numbered.push(undefined);
    this.numbered[index] = variable;
    return variable;
  }

  ensure(name: string): Variable {
    let variable = this.variables.get(name);
    if (variable === undefined) {
      variable = new Variable(undefined, new TableEntry(this, name, this.generation));
      this.variables.set(name, variable);
      this.generation = tableGeneration(this.generation, this.variables.size);
      this.version++;
    }
    return variable;
  }

  /** In tclsh's order. With no filter, also those of unset variables that something keeps here. */
  names(filter?: (variable: Variable) => boolean): string[] {
    const entries: TableEntry[] = [];
    for (const variable of this.variables.values())
      if (filter?.(variable) ?? true) entries.push(variable.entry as TableEntry);
    return inHashOrder(entries, this.generation);
  }
}

/** Drops a variable from its table once nothing needs it there. */
export function tidy(variable: Variable): void {
  const { entry } = variable;
  if (entry === undefined || entry.links > 0 || entry.declared) return;
  if (variable.exists || variable.link !== undefined || variable.traces !== undefined) return;
  if (entry.table.variables.get(entry.name) !== variable) return;
  entry.table.variables.delete(entry.name);
  entry.removed = true;
  entry.table.version++;
}
