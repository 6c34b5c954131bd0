import { copyOf } from '../values/arrays.js';
import { elements } from '../values/collections.js';
import { type Completion, tclError } from '../values/completion.js';
import { intern } from '../values/intern.js';
import { TclList } from '../values/list.js';
import { quoteElement } from '../values/list-quoting.js';
import { canonicalInteger } from '../values/numbers.js';
import { str, type Value } from '../values/value.js';
import { wrongArgs } from './definition.js';
import type { Variable } from './variable.js';
import { isElementName } from './variable-lookup.js';

function badFormal(message: string): Completion {
  return tclError(message, 'TCL', 'OPERATION', 'PROC', 'FORMALARGUMENTFORMAT');
}

/** The formal arguments of a procedure. */
export class Parameters {
  readonly names: string[] = [];
  readonly defaults: (Value | undefined)[] = [];
  /** The last one is `args`. */
  readonly variadic: boolean;
  private readonly required: number;

  constructor(specification: Value) {
    for (const formal of elements(specification)) {
      const fields = elements(formal);
      const name = str(fields[0] ?? '');
      if (fields.length > 2) throw badFormal(`too many fields in argument specifier "${formal}"`);
      if (name === '') throw badFormal('argument with no name');
      if (isElementName(name)) throw badFormal(`formal parameter "${name}" is an array element`);
      if (name.includes('::')) throw badFormal(`formal parameter "${name}" is not a simple name`);
      this.names.push(intern(name));
      this.defaults.push(fields.length === 2 ? (canonicalInteger(str(fields[1])) ?? fields[1]) : undefined);
    }
    this.variadic = this.names.at(-1) === 'args';
    this.required = this.defaults.slice(0, this.variadic ? -1 : undefined).lastIndexOf(undefined) + 1;
  }

  accepts(count: number): boolean {
    return count >= this.required && (count <= this.names.length || this.variadic);
  }

  /** Throws unless the words after the first `skip` fit. */
  check(args: readonly Value[], skip: number): void {
    if (!this.accepts(args.length - skip)) throw this.mismatch(args, skip);
  }

  /** The value of one parameter, for arguments that fit. */
  valueAt(index: number, args: readonly Value[], skip: number): Value {
    if (this.variadic && index === this.names.length - 1) return new TclList(copyOf(args, skip + index));
    return skip + index < args.length ? args[skip + index] : (this.defaults[index] as Value);
  }

  /** Gives the first slots their values, for arguments that fit. */
  bind(slots: readonly Variable[], args: readonly Value[], skip: number): void {
    const count = this.names.length;
    const given = Math.min(args.length - skip, this.variadic ? count - 1 : count);
    for (let i = 0; i < given; i++) slots[i].value = args[skip + i];
    for (let i = given; i < count; i++) slots[i].value = this.valueAt(i, args, skip);
  }

  private mismatch(args: readonly Value[], skip: number): Completion {
    const formals = this.names.map((name, i) => (this.defaults[i] === undefined ? name : `?${name}?`));
    const hasRest = this.variadic && this.defaults.at(-1) === undefined;
    // Passed as words of the call, so that an ensemble or alias can hide those that it supplies.
    const words = [...args.slice(0, skip), ...(hasRest ? formals.slice(0, -1) : formals)];
    if (typeof words[0] === 'string') words[0] = quoteElement(words[0], true);
    return wrongArgs(words, hasRest ? '?arg ...?' : '', words.length);
  }
}
