import type { Command, DirectCall } from '../core/command.js';
import type { Run } from '../core/definition.js';
import { dispatch } from '../core/dispatch.js';
import type { Unit } from '../core/heat.js';
import type { Interp } from '../core/interp.js';
import type { Namespace } from '../core/namespace.js';
import { commandNamed } from '../core/resolved-name.js';
import { finish, type Outcome } from '../core/task.js';
import type { Value } from '../values/value.js';
import type { CompiledActivation } from './activation.js';

/** A place is asked to remember a procedure after so many calls of one command in a row. */
const CALLS_BEFORE_DIRECT = 8;

/**
 * Makes one call of compiled code, and remembers what it last led to. The work is done here and not in the generated
 * code, since the engine optimises this once, and each generated function only after thousands of runs.
 */
export class CallSite {
  private name: Value = '';
  private count = -1;
  private namespace: Namespace | undefined = undefined;
  private epoch = -1;
  private command: Command | undefined = undefined;
  private run: Run = dispatch;
  private calls = 0;
  /** The procedure that the command comes down to, its compiled body, and when that was last known to fit. */
  private direct: DirectCall | undefined = undefined;
  private unit: Unit | undefined = undefined;
  private inlineEpoch = -1;

  /** `site` is the index of its command in the unit. */
  constructor(private readonly site: number) {}

  blank(): CallSite {
    return new CallSite(this.site);
  }

  /** For the plain form of a unit. */
  callNow(interp: Interp, activation: CompiledActivation, args: readonly Value[]): Value {
    return finish(this.call(interp, activation, args));
  }

  call(interp: Interp, activation: CompiledActivation, args: readonly Value[]): Outcome {
    activation.at = this.site;
    interp.commandCount++;
    if (
      this.epoch !== interp.commandEpoch ||
      this.namespace !== interp.frame.namespace ||
      this.name !== args[0] ||
      this.count !== args.length
    ) {
      this.lookUp(interp, args);
    }
    const { direct, unit } = this;
    if (direct !== undefined && unit !== undefined && this.inlineEpoch === interp.inlineEpoch) {
      if (direct.holds(args) && unit.canRun(interp))
        return unit.call(interp, direct.procedure.parameters, args, direct.style);
    }
    if (++this.calls % CALLS_BEFORE_DIRECT === 0) this.goDirect(interp, args);
    return this.run(interp, args);
  }

  private lookUp(interp: Interp, args: readonly Value[]): void {
    const found = args.length === 0 ? undefined : commandNamed(interp, args[0]);
    const fits = found !== undefined && args.length > found.min && args.length - 1 <= found.max;
    const command = fits && found.interceptor === undefined ? found : undefined;
    if (command !== this.command) {
      this.command = command;
      this.run = command?.run ?? dispatch;
      this.calls = 0;
    }
    // The command may have moved to another namespace.
    this.direct = undefined;
    this.name = args[0];
    this.count = args.length;
    this.namespace = interp.frame.namespace;
    this.epoch = interp.commandEpoch;
  }

  private goDirect(interp: Interp, args: readonly Value[]): void {
    const direct = this.command?.direct?.(args);
    const fits = direct?.procedure.parameters.accepts(args.length - direct.style.skip);
    this.direct = direct;
    this.unit = fits ? direct?.procedure.heat.current(interp, direct.style.namespace) : undefined;
    this.inlineEpoch = interp.inlineEpoch;
  }
}
