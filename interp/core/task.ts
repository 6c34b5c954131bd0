import { tclError } from '../values/completion.js';
import { TclObject, type Value } from '../values/value.js';

/** Work that runs scripts, and so may be suspended. Whoever gets one runs it at once: `yield*`, or `finish`. */
export type Task<Result = Value> = Generator<Request, Result, Value>;

/** What a command gives: its result, or the task that will make it. */
export type Outcome = Value | Task;

/**
 * Asks the driver to run a task on the driver's own stack, so that Tcl's depth is not bound by JavaScript's.
 * A coroutine's driver passes an `outermost` one on, since it lies on the JavaScript stack itself.
 */
export class Detach {
  constructor(
    readonly task: Task,
    readonly outermost: boolean,
  ) {}
}

/** `yield`, or with a `call` to make in the resumer's place, `yieldto`. */
export class Suspend {
  constructor(
    readonly value: Value,
    readonly call: (() => Outcome) | undefined,
  ) {}
}

export type Request = Detach | Suspend;

export function isTask(outcome: Outcome): outcome is Task {
  return typeof outcome === 'object' && !(outcome instanceof TclObject);
}

// biome-ignore lint/correctness/useYield: a task that is already done
function* done(value: Value): Task {
  return value;
}

export function toTask(outcome: Outcome): Task {
  return isTask(outcome) ? outcome : done(outcome);
}

export function* detached(task: Task, outermost = false): Task {
  return yield new Detach(task, outermost);
}

/** Drives a task and those that it detaches. */
export class TaskStack {
  result: Value = '';
  private readonly waiting: Task[] = [];

  constructor(private current: Task) {}

  /** Has the current task wait for another. */
  push(task: Task): void {
    this.waiting.push(this.current);
    this.current = task;
  }

  /** Sends a value, or throws an error, into the task. Returns a request that it cannot serve, or nothing when done. */
  advance(input: unknown, isError: boolean, isOutermost: boolean): Request | undefined {
    for (;;) {
      let step: IteratorResult<Request, Value> | undefined;
      try {
        step = isError ? this.current.throw(input) : this.current.next(input as Value);
        input = step.value;
      } catch (error) {
        if (this.waiting.length === 0) throw error;
        input = error;
      }
      isError = step === undefined;
      if (step === undefined || step.done) {
        const caller = this.waiting.pop();
        if (caller === undefined) break;
        this.current = caller;
      } else if (step.value instanceof Detach && (isOutermost || !step.value.outermost)) {
        this.push(step.value.task);
      } else return step.value;
    }
    this.result = input as Value;
    return undefined;
  }
}

/** Runs to the end here and now. As in tclsh, nothing inside can `yield` past this point: traces, sort commands. */
export function finish(outcome: Outcome): Value {
  if (!isTask(outcome)) return outcome;
  // Most tasks ask for nothing, and an error of theirs is not worth catching and throwing again.
  const first = outcome.next('');
  return first.done ? first.value : drive(outcome, first.value);
}

function drive(task: Task, first: Request): Value {
  const stack = new TaskStack(task);
  let request: Request | undefined = first;
  if (first instanceof Detach) {
    stack.push(first.task);
    request = stack.advance('', false, true);
  }
  while (request !== undefined) {
    request = stack.advance(tclError('cannot yield: C stack busy', 'TCL', 'COROUTINE', 'CANT_YIELD'), true, true);
  }
  return stack.result;
}
