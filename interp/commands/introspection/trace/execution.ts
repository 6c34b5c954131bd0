// Traces on running a command, and on each step inside it.

import type { Command } from '../../../core/command.js';
import { requireCommand } from '../../../core/command-table.js';
import { Choices, runDefinition } from '../../../core/definition.js';
import { dispatch } from '../../../core/dispatch.js';
import { caught } from '../../../core/halts.js';
import type { Interp } from '../../../core/interp.js';
import { PerInterp } from '../../../core/per-interp.js';
import { setStepper } from '../../../core/stepper.js';
import { type Outcome, type Task, toTask } from '../../../core/task.js';
import { Completion, ERROR, OK } from '../../../values/completion.js';
import { TclList } from '../../../values/list.js';
import { ellipsis, str, type Value } from '../../../values/value.js';
import { runCallback } from './callback.js';
import type { ScriptTrace, TraceKind } from './kind.js';

const OPERATIONS = ['enter', 'leave', 'enterstep', 'leavestep'] as const;
type Operation = (typeof OPERATIONS)[number];

interface Trace extends ScriptTrace<Operation> {
  readonly command: Command;
  /** Its script is running, or it was removed: either way it does not fire. */
  state: 'ready' | 'firing' | 'removed';
}

function tracesOf({ executionTraces }: Command): readonly Trace[] {
  return (executionTraces ?? []) as readonly Trace[];
}

class Tracer {
  /** The step traces of the commands under way, outermost first. */
  private stepping: readonly Trace[] = [];
  /** The commands of a trace's own script are no steps. */
  private inCallback = false;

  constructor(private readonly interp: Interp) {}

  readonly intercept = (interp: Interp, command: Command, args: readonly Value[]): Outcome => {
    const isSeen = command.interceptor !== undefined || !this.inCallback;
    return isSeen ? this.run(command, args) : runDefinition(interp, command, args);
  };

  private *run(command: Command, args: readonly Value[]): Task {
    const call = new TclList(args);
    const started: Trace[] = [];
    let completion: Completion;
    try {
      const { namespace, name } = command;
      const placed = namespace.commands.get(name);
      this.enter(command, call, started);
      // An enter trace may have deleted, renamed or replaced the command.
      const current = namespace.commands.get(name);
      completion = yield* this.complete(current === placed ? command : current, args);
    } finally {
      if (started.length > 0) this.setStepping(this.stepping.filter((trace) => !started.includes(trace)));
    }
    if (!command.deleted) this.leave(command, call, completion);
    if (completion.code !== OK) throw completion;
    return completion.value;
  }

  private *complete(command: Command | undefined, args: readonly Value[]): Task<Completion> {
    try {
      const outcome = command === undefined ? dispatch(this.interp, args) : runDefinition(this.interp, command, args);
      return new Completion(OK, yield* toTask(outcome));
    } catch (thrown) {
      return caught(thrown);
    }
  }

  private enter(command: Command, call: TclList, started: Trace[]): void {
    for (const trace of this.steps()) this.fire(trace, 'enterstep', [call]);
    for (const trace of tracesOf(command)) {
      this.fire(trace, 'enter', [call]);
      const steps = trace.operations.some((operation) => operation.endsWith('step'));
      if (!steps || trace.state !== 'ready' || this.stepping.includes(trace)) continue;
      started.push(trace);
      this.setStepping([...this.stepping, trace]);
    }
  }

  private leave(command: Command, call: TclList, { code, value }: Completion): void {
    for (const trace of tracesOf(command).toReversed()) this.fire(trace, 'leave', [call, code, value]);
    for (const trace of this.steps().toReversed()) this.fire(trace, 'leavestep', [call, code, value]);
  }

  private steps(): readonly Trace[] {
    return this.inCallback ? [] : this.stepping;
  }

  private setStepping(traces: readonly Trace[]): void {
    this.stepping = traces;
    setStepper(this.interp, 'traces', traces.length > 0 ? this.intercept : undefined);
  }

  private fire(trace: Trace, operation: Operation, details: readonly Value[]): void {
    if (trace.state !== 'ready' || trace.command.deleted || !trace.operations.includes(operation)) return;
    const { inCallback } = this;
    this.inCallback = true;
    trace.state = 'firing';
    try {
      runCallback(this.interp, trace.script, [...details, operation]);
    } catch (thrown) {
      const completion = caught(thrown);
      completion.logged = completion.code === ERROR;
      throw completion.addContext(`${operation.slice(0, 5)} trace on "${ellipsis(str(details[0]), 55)}"`);
    } finally {
      this.inCallback = inCallback;
      if (trace.state === 'firing') trace.state = 'ready';
    }
  }
}

const tracers = new PerInterp((interp) => new Tracer(interp));

function setTraces(interp: Interp, command: Command, traces: readonly Trace[]): void {
  interp.budget.charge(traces.length);
  command.executionTraces = traces;
  interp.intercept(command, traces.length > 0 ? tracers.of(interp).intercept : undefined);
}

export const executionTraces: TraceKind<Operation, Trace> = {
  operations: new Choices('operation', OPERATIONS, true),
  listingOrder: OPERATIONS,

  list: (interp, name) => tracesOf(requireCommand(interp, name)),

  add(interp, name, trace) {
    const command = requireCommand(interp, name);
    setTraces(interp, command, [{ ...trace, command, state: 'ready' }, ...tracesOf(command)]);
  },

  remove(interp, _, trace) {
    trace.state = 'removed';
    setTraces(
      interp,
      trace.command,
      tracesOf(trace.command).filter((other) => other !== trace),
    );
  },
};
