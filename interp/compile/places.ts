import type { Layout } from '../core/frame.js';
import { caught } from '../core/halts.js';
import { isElementName, splitElement } from '../core/variable-lookup.js';
import { Binding, element, load, store } from './cells.js';
import { asValue } from './conversions.js';
import type { Operand, Output } from './output.js';

/** A variable or an array element whose name is known, as JavaScript. */
export interface Place {
  /** The `Variable` that the name stands for. */
  variable: string;
  /** The same, looked up anew if it has no slot. */
  rebound: string;
  /** The `Variable` that holds the value, if it has a plain one. */
  cell: string;
  name: string;
  index: string | undefined;
}

/** The variables of a unit. In a procedure's body they have slots; other scripts may run in any frame. */
export class Places {
  private readonly known = new Map<string, Place>();
  private readonly declarations: string[] = [];

  constructor(
    private readonly out: Output,
    private readonly layout: Layout | undefined,
  ) {}

  hasSlot(name: string): boolean {
    return this.layout !== undefined && !name.includes('::') && !isElementName(name);
  }

  /** The name must have a slot. */
  slotOf(name: string): number {
    return (this.layout as Layout).slotOf(name);
  }

  /** `index` is a string or an integer. Without it, `name` may itself name an element. */
  of(name: string, index?: Operand): Place {
    if (index === undefined && isElementName(name)) {
      const parts = splitElement(name);
      return this.of(parts.name, this.out.literal(parts.index as string));
    }
    const scalar = this.known.get(name) ?? this.declare(name);
    if (index === undefined) return scalar;
    const find = index.joinedBy === undefined ? this.out.constant(element) : `${index.joinedBy}.element`;
    return { ...scalar, cell: `${find}(${scalar.variable}, ${index.code})`, index: index.code };
  }

  read(place: Place): Operand {
    const { variable, index, cell } = place;
    const plain = index === undefined ? `${variable}.value ?? ${variable}.link?.value` : `${cell}.value`;
    return this.out.compute(`${plain} ?? ${this.out.call(load, 'interp', ...slowPath(place))}`);
  }

  /** Gives the value afterwards, which a trace may have changed. `context` goes into `errorInfo` if it fails. */
  write(place: Place, value: Operand, context?: string): Operand {
    const { out } = this;
    const result = out.compute(asValue(out, value));
    let slow = `${result.code} = ${out.call(store, 'interp', result.code, ...slowPath(place))};`;
    if (context !== undefined)
      slow = `try { ${slow} } catch (thrown) { throw ${out.safeCall(caught, 'thrown')}.addContext(${out.constant(context)}); }`;
    out.emit(
      `if ((cell = ${place.index === undefined ? place.variable : place.cell}).value !== undefined) cell.value = ${result.code}; else ${slow}`,
    );
    return result;
  }

  declareAll(): string {
    return ['var cell;', ...this.declarations].join('\n');
  }

  private declare(name: string): Place {
    const variable = `v${this.known.size}`;
    const slot = this.hasSlot(name) ? this.layout?.slotOf(name) : undefined;
    const lookup = slot === undefined ? `${this.out.constant(new Binding(name))}.find(interp)` : `frame.slots[${slot}]`;
    this.declarations.push(`var ${variable} = ${lookup};`);
    const rebound = slot === undefined ? `(${variable} = ${lookup})` : variable;
    const place = {
      variable,
      rebound,
      cell: `(${variable}.link ?? ${variable})`,
      name: this.out.constant(name),
      index: undefined,
    };
    this.known.set(name, place);
    return place;
  }
}

function slowPath({ rebound, name, index }: Place): string[] {
  return index === undefined ? [rebound, name] : [rebound, name, index];
}
