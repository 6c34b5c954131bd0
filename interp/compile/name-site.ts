import type { Variable } from '../core/variable.js';
import { intern } from '../values/intern.js';
import { checked } from '../values/text.js';
import { str, type Value } from '../values/value.js';
import { element } from './cells.js';

const MAX_REMEMBERED = 200;
const MAX_PART_LENGTH = 64;

interface Joined {
  readonly name: string;
  /** The element of an array that it last was the index of. */
  cell: Variable | undefined;
}

/**
 * Joins a name such as `$object,$field` or `${type}::info`, from one or two values and the text around them. A string
 * that is joined anew must be flattened, hashed and compared at each lookup, and most places make the same few.
 */
export class NameSite {
  private known: Map<Value, Map<Value, Joined>> | undefined = new Map();
  private lastFirst: Value = '';
  private ofLastFirst: Map<Value, Joined> | undefined = undefined;
  private last: Joined | undefined = undefined;
  private size = 0;
  private hits = 0;

  constructor(
    private readonly before: string,
    private readonly between: string,
    private readonly after: string,
  ) {}

  blank(): NameSite {
    return new NameSite(this.before, this.between, this.after);
  }

  join(first: Value, second: Value): string {
    if (first !== this.lastFirst || this.ofLastFirst === undefined) {
      this.ofLastFirst = this.known?.get(first);
      this.lastFirst = this.ofLastFirst === undefined ? '' : first;
    }
    const joined = this.ofLastFirst?.get(second);
    this.last = joined;
    if (joined === undefined) return this.make(first, second);
    this.hits++;
    return joined.name;
  }

  /** What `element` gives, for an index that was joined here. */
  element(variable: Variable, index: string): Variable {
    const { last } = this;
    if (last?.name !== index) return element(variable, index);
    const { traces, array } = variable.link ?? variable;
    // An element that has a value is still in its table.
    if (last.cell?.value === undefined || last.cell.entry?.table !== array || traces !== undefined) {
      last.cell = element(variable, index);
    }
    return last.cell;
  }

  private make(first: Value, second: Value): string {
    const name = checked(this.before + str(first) + this.between + str(second) + this.after);
    const { known } = this;
    if (known === undefined) return name;
    if (++this.size > MAX_REMEMBERED) {
      // A place that mostly makes new names stops trying.
      this.known = this.hits > 4 * this.size ? new Map() : undefined;
      this.ofLastFirst = undefined;
      this.size = this.hits = 0;
    } else if (isSmall(first) && isSmall(second)) {
      known.set(first, (known.get(first) ?? new Map()).set(second, { name: intern(name), cell: undefined }));
    }
    return name;
  }
}

/** The string of a double depends on `tcl_precision`. */
function isSmall(value: Value): boolean {
  return typeof value === 'number' || (typeof value === 'string' && value.length <= MAX_PART_LENGTH);
}
