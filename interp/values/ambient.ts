import { Budget } from './budget.js';
import { type Dialect, TCL_8 } from './dialect.js';

/** What values need to know of the interpreter that is running, shared by an interpreter and its children. */
export class Settings {
  readonly budget = new Budget();
  ownDialect = TCL_8;
  /** Gives another for the code that is running, if that was written for another. */
  localDialect: (() => Dialect | undefined) | undefined = undefined;
  /** `tcl_precision`: significant digits of a double's string, or 0 for the shortest that reads back. */
  precision = 0;
  /** Calls of a procedure, or turns of a loop, before it is compiled. Fewer take less time than compiling does. */
  compileAfter = 100;
  /** For one of many interpreters that load the same code. A lone one would only keep more garbage. */
  sharesCode = false;

  get dialect(): Dialect {
    return this.localDialect?.() ?? this.ownDialect;
  }
}

/** Evaluation is synchronous, so one slot serves: whoever enters an interpreter sets it, and restores it after. */
export const ambient: { settings: Settings } = { settings: new Settings() };
