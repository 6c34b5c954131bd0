import { type Completion, tclError } from '../values/completion.js';
import { TclList } from '../values/list.js';
import type { Value } from '../values/value.js';
import type { Command } from './command.js';
import { createCommand, deleteCommand, unchecked } from './command-table.js';
import { wrongArgs } from './definition.js';
import type { Activation, Frame } from './frame.js';
import { tooDeep } from './halts.js';
import type { Interp } from './interp.js';
import type { Namespace } from './namespace.js';
import type { Parameters } from './parameters.js';
import {
  Detach,
  detached,
  finish,
  isTask,
  type Outcome,
  type Request,
  Suspend,
  type Task,
  TaskStack,
  toTask,
} from './task.js';

/** Thrown into a deleted coroutine, so that its frames are popped and no script of its runs. */
const ABANDONED = Symbol('abandoned');

/** Resuming takes JavaScript stack, so every so many nested resumptions one starts afresh from the bottom. */
const RESUMPTIONS_PER_STACK = 16;

export function coroutineOf(command: Command | undefined): Coroutine | undefined {
  return command?.origin.coroutine;
}

export class Coroutine {
  readonly command: Command;
  /** It waits in `yieldto`, which takes any number of values. */
  takesList = false;
  running = false;
  private ended = false;
  private stack: TaskStack;
  /** The stacks that wait for an injected command to end, the coroutine's own first. */
  private interrupted: TaskStack[] | undefined = undefined;
  // The interpreter's state inside the coroutine while it is suspended, and outside it while it runs.
  private frame: Frame;
  private activation: Activation | undefined = undefined;
  private other: Coroutine | undefined = this;
  // The depths that it adds to its resumer's while suspended, and its resumer's while it runs.
  private levels = 0;
  private nesting = 0;
  private resumptions = 0;

  /** With `parameters`, resuming takes those arguments and `yield` returns them as a list. */
  constructor(
    private readonly interp: Interp,
    namespace: Namespace,
    name: string,
    body: Task,
    private readonly parameters?: Parameters,
  ) {
    this.frame = interp.globalFrame;
    this.stack = new TaskStack(body);
    this.command = createCommand(
      interp,
      namespace,
      name,
      unchecked((_, args) => this.resume(this.input(args))),
      () => this.abandon(),
    );
    this.command.coroutine = this;
  }

  /** While it runs: where it was resumed from. */
  get resumer(): { activation: Activation | undefined; coroutine: Coroutine | undefined } {
    return { activation: this.activation, coroutine: this.other };
  }

  resume(input: Value): Outcome {
    const { interp } = this;
    const resumer = interp.coroutine;
    interp.budget.step();
    this.resumptions = resumer === undefined ? 0 : resumer.resumptions + 1;
    if (this.resumptions > interp.recursionLimit) throw tooDeep();
    if (this.resumptions >= RESUMPTIONS_PER_STACK) {
      const task = this.resumeNested(input);
      return this.resumptions % RESUMPTIONS_PER_STACK === 0 ? detached(task, true) : task;
    }
    let request: Request | undefined;
    this.enter();
    try {
      request = this.advance(input, false, true);
    } finally {
      this.leave(request === undefined);
    }
    return this.outcome(request);
  }

  /** When it is next resumed, `handler` gets the value that it is resumed with, and gives the outcome of its `yield`. */
  inject(handler: (input: Value) => Outcome): void {
    const task = interlude(handler);
    task.next();
    this.interrupted ??= [];
    this.interrupted.push(this.stack);
    this.stack = new TaskStack(task);
  }

  /** Runs something where the coroutine is suspended, and leaves it so. */
  probe(action: () => Outcome): Value {
    const { takesList } = this;
    this.enter();
    try {
      return finish(action());
    } finally {
      this.takesList = takesList;
      this.leave(false);
    }
  }

  private advance(input: unknown, isError: boolean, isOutermost: boolean): Request | undefined {
    while (this.interrupted?.length) {
      try {
        const request = this.stack.advance(input, isError, isOutermost);
        if (request !== undefined) return request;
        [input, isError] = [this.stack.result, false];
      } catch (thrown) {
        [input, isError] = [thrown, true];
      }
      this.stack = this.interrupted.pop() as TaskStack;
    }
    return this.stack.advance(input, isError, isOutermost);
  }

  private *resumeNested(input: Value): Task {
    let request: Request | undefined;
    this.enter();
    try {
      request = this.advance(input, false, false);
      while (request instanceof Detach) {
        const detach = request;
        request = undefined;
        const [answer, failed] = yield* relay(detach);
        request = this.advance(answer, failed, false);
      }
    } finally {
      this.leave(request === undefined);
    }
    const outcome = this.outcome(request);
    return isTask(outcome) ? yield* outcome : outcome;
  }

  private outcome(request: Request | undefined): Outcome {
    if (request === undefined || request instanceof Detach) return this.stack.result;
    return request.call === undefined ? request.value : request.call();
  }

  private input(args: readonly Value[]): Value {
    if (this.running) throw tclError(`coroutine "${args[0]}" is already running`, 'TCL', 'COROUTINE', 'BUSY');
    const { parameters } = this;
    if (parameters !== undefined) {
      parameters.check(args, 1);
      return new TclList(parameters.names.map((_, index) => parameters.valueAt(index, args, 1)));
    }
    if (this.takesList) return new TclList(args.slice(1));
    if (args.length > 2) throw wrongArgs(args, '?arg?');
    return args.length === 2 ? args[1] : '';
  }

  private swap(): void {
    const { interp, frame, activation, other } = this;
    this.frame = interp.frame;
    this.activation = interp.activation;
    this.other = interp.coroutine;
    interp.frame = frame;
    interp.activation = activation;
    interp.coroutine = other;
  }

  private enter(): void {
    const { interp, levels, nesting } = this;
    this.running = true;
    this.swap();
    this.levels = interp.levels;
    this.nesting = interp.nesting;
    interp.levels += levels;
    interp.nesting += nesting;
  }

  private leave(ended: boolean): void {
    const { interp, levels, nesting } = this;
    this.running = false;
    this.ended = ended;
    this.swap();
    this.levels = interp.levels - levels;
    this.nesting = interp.nesting - nesting;
    interp.levels = levels;
    interp.nesting = nesting;
    if (ended) deleteCommand(interp, this.command);
    else if (this.command.deleted) this.abandon();
  }

  /** A coroutine deleted while it runs goes on until it next yields. */
  private abandon(): void {
    if (this.running || this.ended) return;
    this.enter();
    try {
      this.advance(ABANDONED, true, true);
    } catch (thrown) {
      if (thrown !== ABANDONED) throw thrown;
    } finally {
      this.leave(true);
    }
  }
}

/** Suspends at once, so that it is resumed like the `yield` that it stands before. */
function* interlude(handler: (input: Value) => Outcome): Task {
  return yield* toTask(handler(yield new Suspend('', undefined)));
}

function* relay(request: Detach): Task<[answer: unknown, failed: boolean]> {
  try {
    return [yield request, false];
  } catch (error) {
    return [error, true];
  }
}

export function illegalYield(name: string): Completion {
  return tclError(`${name} can only be called in a coroutine`, 'TCL', 'COROUTINE', 'ILLEGAL_YIELD');
}
