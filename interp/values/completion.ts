import { TclList } from './list.js';
import type { Value } from './value.js';

export const OK = 0;
export const ERROR = 1;
export const RETURN = 2;
export const BREAK = 3;
export const CONTINUE = 4;

/** What a script is run as, which decides what `errorInfo` says when an error leaves it. */
export interface Role {
  /** Adds `(label line N)`. */
  label?: string;
  /** Adds `(label)` without a line instead. */
  lineless?: boolean;
  /** Where tclsh compiles a literal script into its caller, leaving no trace of it in `errorInfo`. */
  inlined?: 'always' | 'in-proc';
  /** For a script that is only part of a word, like an arm of `switch`: that word, and the script's line in it. */
  within?: { word: Value; line: number };
  /** tclsh does not compile the top level of a file, and logs every enclosing command there. */
  direct?: boolean;
  /** tclsh compiles it even if it is a list, which it would otherwise call as one uncompiled command. */
  compilesLists?: boolean;
  /** The program's own file, where `return` ends the program and `break` is an error. */
  outermost?: boolean;
  /** The file that the script was read from. */
  file?: string;
}

/**
 * Any end of a script other than success, thrown: an error, `return`, `break`, `continue` or a custom code.
 * It is no `Error`, since capturing a JavaScript stack would slow down ordinary control flow.
 */
export class Completion {
  /** Levels that a `return` has yet to leave before `status` takes effect. */
  level = 0;
  errorCode: Value = 'NONE';
  /** Return options besides the standard ones, as keys and values. */
  options: Value[] | undefined = undefined;
  /** The line of the failed command in the script that was left last. */
  line = 1;
  /** Set when the failed command supplied its own `errorInfo`, and so is not quoted in it. */
  logged = false;
  /** Set when it supplied its own line as well. */
  keepsLine = false;
  /** `info errorstack`. */
  readonly callStack: Value[] = [];
  /** The script just left. Its label waits, since only the enclosing command knows whether tclsh inlines it. */
  left: { source: Value; role: Role } | undefined = undefined;
  private trace: string | undefined = undefined;

  constructor(
    public status: number,
    public value: Value,
  ) {}

  /** What `catch` returns. */
  get code(): number {
    return this.level > 0 ? RETURN : this.status;
  }

  get hasInfo(): boolean {
    return this.trace !== undefined;
  }

  get info(): string {
    const role = this.left?.role;
    this.left = undefined;
    const trace = this.trace ?? this.value.toString();
    if (role?.label === undefined) return trace;
    this.trace = `${trace}\n    (${role.label}${role.lineless ? '' : ` line ${this.line}`})`;
    return this.trace;
  }

  set info(text: string) {
    this.left = undefined;
    this.trace = text;
  }

  /** Adds a line such as `(reading increment)` to `errorInfo`. */
  addContext(text: string): this {
    if (this.code === ERROR) this.info += `\n    (${text})`;
    return this;
  }
}

/** How a script ended. Throwing takes microseconds, so code that runs at once hands a `Completion` back instead. */
export type Ending = Value | Completion;

export function isCompletion(ending: unknown): ending is Completion {
  return typeof ending === 'object' && ending instanceof Completion;
}

/** Throws any ending but a result. */
export function resultOf(ending: Ending): Value {
  if (isCompletion(ending)) throw ending;
  return ending;
}

export function tclError(message: Value, ...errorCode: Value[]): Completion {
  const error = new Completion(ERROR, message);
  if (errorCode.length > 0) error.errorCode = new TclList(errorCode);
  return error;
}
