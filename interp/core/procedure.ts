// Calling a script with its own variables: procs, lambdas and methods.
import { BREAK, CONTINUE, type Completion, type Ending, ERROR, isCompletion, RETURN } from '../values/completion.js';
import { str, type Value } from '../values/value.js';
import { PROCEDURE_BODY } from './error-info.js';
import { Frame, Layout } from './frame.js';
import { caught } from './halts.js';
import { Heat, type Unit } from './heat.js';
import type { Interp } from './interp.js';
import type { Namespace } from './namespace.js';
import type { Parameters } from './parameters.js';
import { unexpectedCode, unwindReturn } from './return-options.js';
import type { Site } from './site.js';
import { chainOf, runTailcall } from './tailcall.js';
import { isTask, type Outcome, type Task } from './task.js';
import { Variable } from './variable.js';
import { walk } from './walk.js';
import { walkNow } from './walk-now.js';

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
  readonly heat: Heat;

  constructor(
    readonly parameters: Parameters,
    readonly body: Value,
    site?: Site,
  ) {
    this.layout = new Layout(parameters.names, site);
    this.heat = new Heat(str(body).length);
  }
}

/** May run the body at once. */
export function callProcedure(interp: Interp, procedure: Procedure, args: readonly Value[], style: CallStyle): Outcome {
  const { parameters, heat } = procedure;
  if (args.length - style.skip !== parameters.names.length) parameters.check(args, style.skip);
  const unit = heat.current(interp, style.namespace) ?? compileIfHot(interp, procedure, style.namespace);
  if (unit?.canRun(interp)) return unit.call(interp, parameters, args, style);
  const frame = frameOfCall(interp, unit?.layout ?? procedure.layout, parameters, args, style);
  if (interp.needsNoTasks) return runProcedure(interp, frame, procedure);
  return interp.nested(startProcedure(interp, frame, procedure, unit));
}

/** The arguments must fit the parameters. */
function frameOfCall(
  interp: Interp,
  layout: Layout,
  parameters: Parameters,
  args: readonly Value[],
  style: CallStyle,
): Frame {
  const slots = new Array<Variable>(layout.names.length);
  for (let i = 0; i < slots.length; i++) slots[i] = new Variable();
  parameters.bind(slots, args, style.skip);
  const frame = new Frame(interp.frame, style.namespace, args, style, layout, slots);
  frame.chain = chainOf(args);
  return frame;
}

function compileIfHot(interp: Interp, procedure: Procedure, namespace: Namespace): Unit | undefined {
  const { heat } = procedure;
  return heat.warm(interp) ? heat.keep(interp.builtins.compiler.procedure(interp, procedure, namespace)) : undefined;
}

function runProcedure(interp: Interp, frame: Frame, procedure: Procedure): Outcome {
  let ending: Ending;
  interp.pushFrame(frame);
  try {
    frame.style?.enter?.(interp, frame);
    ending = walkNow(interp, interp.scripts.get(str(procedure.body)), PROCEDURE_BODY);
  } finally {
    interp.popFrame(frame);
  }
  const result = isCompletion(ending) ? leaveProcedure(interp, ending, frame.style as CallStyle, frame.args) : ending;
  return frame.tailcall === undefined ? result : runTailcall(interp, frame.tailcall, frame.chain);
}

function* startProcedure(interp: Interp, frame: Frame, procedure: Procedure, unit: Unit | undefined): Task {
  let result: Value;
  interp.pushFrame(frame);
  try {
    frame.style?.enter?.(interp, frame);
    result = yield* unit?.start(interp, PROCEDURE_BODY) ??
      walk(interp, interp.scripts.get(str(procedure.body)), PROCEDURE_BODY);
  } catch (thrown) {
    result = leaveProcedure(interp, caught(thrown), frame.style as CallStyle, frame.args);
  } finally {
    interp.popFrame(frame);
  }
  const outcome = frame.tailcall === undefined ? result : runTailcall(interp, frame.tailcall, frame.chain);
  return isTask(outcome) ? yield* outcome : outcome;
}

/** What a procedure makes of its body's completion: a result, or something to throw on. */
export function leaveProcedure(
  interp: Interp,
  completion: Completion,
  style: CallStyle,
  args: readonly Value[],
): Value {
  const { code } = completion;
  if (code === RETURN) return unwindReturn(interp, completion);
  if (code !== ERROR && code !== BREAK && code !== CONTINUE) throw completion;
  const error = code === ERROR ? completion : unexpectedCode(completion);
  if (code !== ERROR) [error.errorCode, error.line] = ['TCL RESULT UNEXPECTED', 1];
  throw error.addContext(`${style.describe(args)} line ${error.line}`);
}
