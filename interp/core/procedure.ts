// Calling a script with its own variables: procs, lambdas and methods.
import { BREAK, CONTINUE, type Completion, ERROR, RETURN } from '../values/completion.js';
import { TclList } from '../values/list.js';
import { str, type Value } from '../values/value.js';
import { PROCEDURE_BODY } from './error-info.js';
import { Frame, Layout } from './frame.js';
import { caught } from './halts.js';
import type { Interp } from './interp.js';
import type { Namespace } from './namespace.js';
import type { Parameters } from './parameters.js';
import { unexpectedCode, unwindReturn } from './return-options.js';
import { runTailcall } from './tailcall.js';
import { type Outcome, type Task, toTask } from './task.js';
import { Variable } from './variable.js';
import { walk } from './walk.js';

/** How one kind of procedure is called. */
export interface CallStyle {
  readonly namespace: Namespace;
  /** Words before the arguments. */
  readonly skip: number;
  /** Names the procedure in `errorInfo`. */
  describe(args: readonly Value[]): string;
  /** Runs in the new frame, before the body. */
  enter?(interp: Interp, frame: Frame): void;
  /** Supplies a local variable that has no slot and does not exist yet. */
  bindLocal?(frame: Frame, name: string): Variable | undefined;
  /** What `info frame` says in place of `proc NAME`. */
  origin?(): Value[];
  /** Names that `info vars` lists besides the locals. */
  readonly declared?: readonly string[];
}

export class Procedure {
  readonly layout: Layout;

  constructor(
    readonly parameters: Parameters,
    readonly body: Value,
  ) {
    this.layout = new Layout(parameters.names);
  }
}

export function callProcedure(interp: Interp, procedure: Procedure, args: readonly Value[], style: CallStyle): Outcome {
  procedure.parameters.check(args, style.skip);
  return interp.nested(walkProcedure(interp, procedure, args, style));
}

function* walkProcedure(interp: Interp, procedure: Procedure, args: readonly Value[], style: CallStyle): Task {
  const { parameters, layout } = procedure;
  const slots = parameters.names.map((_, index) => new Variable(parameters.valueAt(index, args, style.skip)));
  const frame = new Frame(interp.frame, style.namespace, args, style, layout, slots);
  let result: Value;
  interp.pushFrame(frame);
  try {
    style.enter?.(interp, frame);
    result = yield* walk(interp, interp.scripts.get(str(procedure.body)), PROCEDURE_BODY);
  } catch (thrown) {
    result = leaveProcedure(interp, caught(thrown), frame);
  } finally {
    interp.popFrame(frame);
  }
  return frame.tailcall === undefined ? result : yield* toTask(runTailcall(interp, frame.tailcall, args));
}

/** What a procedure makes of its body's completion: a result, or something to throw on. */
export function leaveProcedure(interp: Interp, completion: Completion, { style, args }: Frame): Value {
  const { code } = completion;
  if (code === RETURN) return unwindReturn(interp, completion);
  if (code !== ERROR && code !== BREAK && code !== CONTINUE) throw completion;
  const error = code === ERROR ? completion : unexpectedCode(completion);
  if (code !== ERROR) error.errorCode = 'TCL RESULT UNEXPECTED';
  error.callStack.push('CALL', new TclList(args));
  throw error.addContext(`${style?.describe(args)} line ${error.line}`);
}
