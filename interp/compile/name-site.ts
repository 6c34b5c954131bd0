import { intern } from '../values/intern.js';
import { checked } from '../values/text.js';
import { str, type Value } from '../values/value.js';

const MAX_REMEMBERED = 200;
const MAX_PART_LENGTH = 64;

/**
 * Joins a name such as `$object,$field` or `${type}::info`, from one or two values and the text around them. A string
 * that is joined anew must be flattened, hashed and compared at each lookup, and most places make the same few.
 */
export class NameSite {
  private known: Map<Value, Map<Value, string>> | undefined = new Map();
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
    const name = this.known?.get(first)?.get(second);
    if (name === undefined) return this.make(first, second);
    this.hits++;
    return name;
  }

  private make(first: Value, second: Value): string {
    const name = checked(this.before + str(first) + this.between + str(second) + this.after);
    const { known } = this;
    if (known === undefined) return name;
    if (++this.size > MAX_REMEMBERED) {
      // A place that mostly makes new names stops trying.
      this.known = this.hits > 4 * this.size ? new Map() : undefined;
      this.size = this.hits = 0;
      return name;
    }
    if (!isSmall(first) || !isSmall(second)) return name;
    const interned = intern(name);
    known.set(first, (known.get(first) ?? new Map()).set(second, interned));
    return interned;
  }
}

/** The string of a double depends on `tcl_precision`. */
function isSmall(value: Value): boolean {
  return typeof value === 'number' || (typeof value === 'string' && value.length <= MAX_PART_LENGTH);
}
