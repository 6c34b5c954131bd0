// What is thrown through a script besides a `Completion`. `catch` sees none of it.
import { LimitError } from '../values/budget.js';
import { Completion, tclError } from '../values/completion.js';

/** The script called `exit`. */
export class ExitSignal extends Error {
  override readonly name = 'ExitSignal';

  constructor(readonly status: number) {
    super(`exit ${status}`);
  }
}

/** The script waits for an event that nothing can cause. */
export class WaitsForever extends Error {
  override readonly name = 'WaitsForever';
}

export function tooDeep(): Completion {
  return tclError('too many nested evaluations (infinite loop?)', 'TCL', 'LIMIT', 'STACK');
}

/** The first line of every `catch` around a script: gives what Tcl may catch, and throws the rest on. */
export function caught(thrown: unknown): Completion {
  if (thrown instanceof Completion) return thrown;
  if (thrown instanceof Error) {
    // Plain string tests: there may be too little stack left to compile a regular expression.
    if (thrown.message.includes('call stack') || thrown.message.includes('too much recursion')) return tooDeep();
    if (thrown instanceof RangeError && /length|too big|size|alloc/i.test(thrown.message))
      throw new LimitError('memory');
  }
  throw thrown;
}

/** Gives undefined if the action ends with an error, or any other completion. */
export function unlessFailed<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch (thrown) {
    caught(thrown);
    return undefined;
  }
}
