// Stops an interpreter that has passed a limit, or was cancelled or deleted. It checks before and after every
// command, so the error comes again as soon as a `catch` has taken it.

import type { Command } from '../core/command.js';
import type { Interp } from '../core/interp.js';
import { PerInterp } from '../core/per-interp.js';
import { proceed, setStepper } from '../core/stepper.js';
import { type Task, toTask } from '../core/task.js';
import { runInBackground } from '../io/events/background.js';
import { refuseIfDeleted, waitChecks } from '../io/events/waiting.js';
import { type Cancel, eventLoop } from '../io/loop/loop.js';
import { tclError } from '../values/completion.js';
import type { Value } from '../values/value.js';

export class Limit {
  /** A number of commands, or a time in milliseconds since 1970. */
  value: number | undefined = undefined;
  /** Each ancestor has a script of its own. */
  readonly callbacks = new Map<Interp, Value>();
  private callingBack = false;

  constructor(
    /** How rarely it may be checked. Checking is cheap here, so it is checked every time anyway. */
    public granularity: number,
    private readonly measure: () => number,
  ) {}

  /** The callbacks get their chance to raise the limit. */
  isExceeded(): boolean {
    if (!this.isPassed()) return false;
    if (!this.callingBack) this.callBack();
    return this.isPassed();
  }

  private callBack(): void {
    this.callingBack = true;
    try {
      for (const [owner, script] of [...this.callbacks]) whileRunning(owner, () => runInBackground(owner, script));
    } finally {
      this.callingBack = false;
    }
  }

  private isPassed(): boolean {
    return this.value !== undefined && this.measure() > this.value;
  }
}

export class Supervisor {
  readonly commands = new Limit(1, () => this.interp.commandCount);
  readonly time = new Limit(10, () => this.interp.host.now() / 1000);
  cancellation: { message: Value; unwinds: boolean } | undefined = undefined;
  private cancelAlarm: Cancel | undefined = undefined;

  constructor(readonly interp: Interp) {
    waitChecks.of(interp).add(() => this.check());
  }

  /** Call after changing a limit or the cancellation, or deleting the interpreter. */
  update(): void {
    const isLimited = this.commands.value !== undefined || this.time.value !== undefined;
    const isNeeded = isLimited || this.cancellation !== undefined || this.interp.deleted;
    setStepper(this.interp, 'limits', isNeeded ? (_, command, args) => this.run(command, args) : undefined);
    this.setAlarm();
  }

  /** Wakes a `vwait` when time is up. */
  private setAlarm(): void {
    const { interp, time } = this;
    this.cancelAlarm?.();
    this.cancelAlarm = undefined;
    if (time.value === undefined || interp.deleted) return;
    this.cancelAlarm = eventLoop.of(interp).after(Math.max(0, time.value + 1 - interp.host.now() / 1000), () => {});
  }

  /** A loop without commands still takes steps of the budget. */
  readonly checkTime = (): void => {
    if (this.time.isExceeded()) throw tclError('time limit exceeded', 'TCL', 'LIMIT', 'TIME');
  };

  check(): void {
    const { cancellation } = this;
    if (cancellation !== undefined) {
      const { message, unwinds } = cancellation;
      if (!unwinds || this.interp.activation?.outer === undefined) this.endCancellation();
      throw tclError(message, 'TCL', 'CANCEL', unwinds ? 'IUNWIND' : 'ICANCEL', message);
    }
    if (this.commands.isExceeded()) throw tclError('command count limit exceeded', 'TCL', 'LIMIT', 'COMMANDS');
    this.checkTime();
  }

  endCancellation(): void {
    this.cancellation = undefined;
    this.update();
  }

  private *run(command: Command, args: readonly Value[]): Task {
    const { interp } = this;
    refuseIfDeleted(interp);
    const outer = setRunning(this);
    try {
      this.check();
      const result = yield* toTask(proceed(interp, command, args));
      this.check();
      return result;
    } finally {
      setRunning(outer);
    }
  }
}

export const supervisors = new PerInterp((interp) => new Supervisor(interp));

/** Interpreters share a budget, so only the one that is running may watch it. */
let running: Supervisor | undefined;

function setRunning(supervisor: Supervisor | undefined): Supervisor | undefined {
  const outer = running;
  running = supervisor;
  outer?.interp.budget.watch(undefined);
  if (supervisor?.time.value !== undefined) supervisor.interp.budget.watch(supervisor.checkTime);
  return outer;
}

export function whileRunning<Result>(interp: Interp, action: () => Result): Result {
  const outer = setRunning(supervisors.of(interp));
  try {
    return action();
  } finally {
    setRunning(outer);
  }
}
