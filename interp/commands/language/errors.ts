// Raising and catching errors and other completions.

import { type Definition, define, defineEnding, type Family } from '../../core/definition.js';
import { INLINE, leaveIfCompiled } from '../../core/error-info.js';
import { caught } from '../../core/halts.js';
import type { Interp } from '../../core/interp.js';
import { completionFrom, optionsOf, settle, success } from '../../core/return-options.js';
import type { Outcome, Task } from '../../core/task.js';
import { setVar } from '../../core/variables-by-name.js';
import { copyOf } from '../../values/arrays.js';
import { elements } from '../../values/collections.js';
import { Completion, type Ending, ERROR, isCompletion, OK, type Role, tclError } from '../../values/completion.js';
import { str, type Value } from '../../values/value.js';

const CAUGHT: Role = { ...INLINE, compilesLists: true };

/** For a `catch` or `try` that stops a completion. */
export function stop(interp: Interp, thrown: unknown, onlyInProcedure: boolean): Completion {
  const completion = caught(thrown);
  leaveIfCompiled(completion, interp.activation, onlyInProcedure);
  return interp.absorb(completion);
}

export function* attempt(interp: Interp, start: () => Task, onlyInProcedure: boolean): Task<Completion> {
  try {
    interp.lastReturn = undefined;
    return success(interp, yield* start());
  } catch (thrown) {
    return stop(interp, thrown, onlyInProcedure);
  }
}

function runCatch(interp: Interp, args: readonly Value[]): Outcome {
  if (!interp.needsNoTasks) return catchAsTask(interp, args);
  interp.lastReturn = undefined;
  let ending: Ending;
  try {
    ending = interp.endBody(args[1], CAUGHT);
  } catch (thrown) {
    // The script is nested too deeply to be parsed.
    ending = caught(thrown);
  }
  return report(interp, args, isCompletion(ending) ? stop(interp, ending, args.length > 2) : success(interp, ending));
}

function* catchAsTask(interp: Interp, args: readonly Value[]): Task {
  return report(interp, args, yield* attempt(interp, () => interp.evalBody(args[1], CAUGHT), args.length > 2));
}

function report(interp: Interp, args: readonly Value[], completion: Completion): Value {
  if (args.length > 2) setVar(interp, str(args[2]), completion.value);
  if (args.length > 3) setVar(interp, str(args[3]), optionsOf(completion));
  return completion.code;
}

export function returning(value: Value): Completion {
  const completion = new Completion(OK, value);
  completion.level = 1;
  return completion;
}

/** What the commands that do nothing but end a script make of their arguments. */
export const endings = {
  error([message, info, code]: readonly Value[]): Completion {
    if (info === undefined) return tclError(message);
    return completionFrom(
      ['-code', ERROR, '-level', 0, '-errorinfo', info, ...(code === undefined ? [] : ['-errorcode', code])],
      message,
    );
  },
  throw([type, message]: readonly Value[]): Completion {
    if (elements(type).length > 0) return completionFrom(['-code', ERROR, '-level', 0, '-errorcode', type], message);
    return tclError('type must be non-empty list', 'TCL', 'OPERATION', 'THROW', 'BADEXCEPTION');
  },
  return(args: readonly Value[]): Completion {
    if (args.length <= 1) return returning(args[0] ?? '');
    return args.length % 2 === 0 ? completionFrom(args, '') : completionFrom(args.slice(0, -1), args[args.length - 1]);
  },
};

function ending(usage: string, make: (args: readonly Value[]) => Completion): Definition {
  return defineEnding(usage, (interp, args) => {
    const completion = make(copyOf(args, 1));
    return completion.code === OK ? settle(interp, completion) : completion;
  });
}

export const errors: Family = {
  commands: {
    catch: define('script ?resultVarName? ?optionVarName?', runCatch, {
      syntax: 'script:guardedScript resultVarName:writtenVariable? optionVarName:writtenVariable?',
    }),
    error: ending('message ?errorInfo? ?errorCode?', endings.error),
    throw: ending('type message', endings.throw),
    return: ending('?-option value ...? ?result?', endings.return),
  },
};
