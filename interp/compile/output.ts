import { TclDouble } from '../values/double.js';
import { intern } from '../values/intern.js';
import type { Value } from '../values/value.js';
import { NO_SITE } from './activation.js';

/** Where an inner task is run to its end: `yield*` in a generator, else `finish`. */
export const WAIT = '@wait';
/** The method of a `CallSite` that suits the form. */
export const CALL = '@call';
/** `yield` in a generator. A plain function never gets that far, since it runs in no coroutine. */
export const YIELD = '@yield';
/** Ends the unit with a `Completion`: `throw` in a generator. A plain function returns it, which is faster. */
export const FAIL = '@fail';
/** Starts a line that only a generator needs. */
export const IN_GENERATOR = '@generator';

/**
 * What is known of an operand. `integer` is a JavaScript number, and `number` any Tcl number in its internal form.
 * `double` and `boolean` are bare JavaScript values, and no Tcl values until they are converted. A `guess` is
 * a bare double too, or else NaN, and then the number is in `otherwise`.
 */
export type Type = 'value' | 'string' | 'integer' | 'number' | 'double' | 'guess' | 'boolean';

/** JavaScript for a value that is already computed: a constant or a temporary. */
export interface Operand {
  code: string;
  type: Type;
  literal?: Value;
  otherwise?: string;
  /** The `NameSite` that joined it. */
  joinedBy?: string;
}

type Callee = (...args: never[]) => unknown;

/** Each is a parameter, and a function can have only so many. */
const MAX_CONSTANTS = 20_000;

/** The JavaScript being written. No text of the script enters it but through `constant`. */
export class Output {
  readonly constants: unknown[] = [];
  /** The command being written. */
  site = NO_SITE;
  private readonly constantNames = new Map<unknown, string>();
  private lines: string[] = [];
  private labels = 0;
  private tempsInUse = 0;
  private mostTemps = 1;

  constant(value: unknown): string {
    if (Number.isSafeInteger(value) && !Object.is(value, -0)) return `(${value})`;
    // A map cannot tell -0 from 0, but 0 never gets here.
    let name = this.constantNames.get(value);
    if (name === undefined) {
      if (this.constants.length === MAX_CONSTANTS) throw new RangeError('too much code');
      name = `k${this.constants.push(typeof value === 'string' ? intern(value) : value) - 1}`;
      this.constantNames.set(value, name);
    }
    return name;
  }

  literal(value: Value): Operand {
    const type = typeof value === 'number' ? 'integer' : typeof value === 'string' ? 'string' : 'value';
    return { code: this.constant(value), type, literal: value };
  }

  /** JavaScript that calls one of the interpreter's own functions. */
  call(callee: Callee, ...args: string[]): string {
    return this.marked(this.safeCall(callee, ...args));
  }

  /** The same, for a function that raises no error of its own. */
  safeCall(callee: Callee, ...args: string[]): string {
    return `${this.constant(callee)}(${args.join(', ')})`;
  }

  /** Notes which command `code` belongs to, in case it fails or asks. The short paths then need not. */
  marked(code: string): string {
    return `(activation.at = ${this.site}, ${code})`;
  }

  /** `instanceof` is slow until the engine has optimised the code. */
  isDouble(code: string): string {
    return `${code}.constructor === ${this.constant(TclDouble)}`;
  }

  emit(line: string): void {
    this.lines.push(line);
  }

  label(): string {
    return `label${this.labels++}`;
  }

  temp(): string {
    this.mostTemps = Math.max(this.mostTemps, this.tempsInUse + 1);
    return `t${this.tempsInUse++}`;
  }

  /** Evaluates `code` here and now. */
  compute(code: string, type: Type = 'value'): Operand {
    const temp = this.temp();
    if (temp !== code) this.emit(`${temp} = ${code};`);
    return { code: temp, type };
  }

  /** Frees the temporaries that `write` took, but for its result. Reusing them keeps the stack frame small. */
  scoped(write: () => Operand): Operand {
    const before = this.tempsInUse;
    const result = write();
    this.tempsInUse = before;
    if (result.literal !== undefined) return result;
    return {
      ...this.compute(result.code, result.type),
      joinedBy: result.joinedBy,
      otherwise: result.otherwise && this.compute(result.otherwise).code,
    };
  }

  /** Returns what `write` emits instead of keeping it, and frees its temporaries. */
  capture(write: () => void): string {
    const { lines, tempsInUse } = this;
    this.lines = [];
    write();
    const code = this.lines.join('\n');
    this.lines = lines;
    this.tempsInUse = tempsInUse;
    return code;
  }

  declareTemps(): string {
    return `var ${Array.from({ length: this.mostTemps }, (_, index) => `t${index}`).join(', ')};`;
  }
}
