import { PROCEDURE_BODY } from '../core/error-info.js';
import { Frame, type Layout } from '../core/frame.js';
import { caught, tooDeep } from '../core/halts.js';
import type { Unit } from '../core/heat.js';
import type { Interp } from '../core/interp.js';
import type { Namespace } from '../core/namespace.js';
import { deleteNamespace } from '../core/namespace-tree.js';
import type { Parameters } from '../core/parameters.js';
import { type CallStyle, leaveProcedure } from '../core/procedure.js';
import { chainOf, runTailcall } from '../core/tailcall.js';
import type { Outcome, Task } from '../core/task.js';
import { Variable } from '../core/variable.js';
import { emptyLocals } from '../core/variable-lifetime.js';
import { type Ending, isCompletion, type Role } from '../values/completion.js';
import type { Value } from '../values/value.js';
import { type CommandSite, CompiledActivation, NO_SITE } from './activation.js';
import type { Assumptions } from './builtins.js';
import type { Plain, Start, Translation } from './translation.js';

const NO_ARGS: readonly Value[] = [];

/** A translation, with what it remembers of one interpreter. */
export class CompiledUnit implements Unit {
  readonly sites: readonly CommandSite[];
  private readonly isLeaf: boolean;
  private readonly plain: Plain;
  /** The frames of calls that have ended, chained by `caller`. Making a frame and its variables takes longer than most calls. */
  private spare: CompiledActivation | undefined = undefined;
  private generator: Start | undefined = undefined;

  constructor(
    private readonly translation: Translation,
    private readonly constants: readonly unknown[],
    private readonly assumptions: Assumptions,
    readonly layout: Layout | undefined,
  ) {
    this.sites = translation.sites;
    this.isLeaf = translation.isLeaf;
    this.plain = translation.plain(this, constants);
  }

  fits(interp: Interp, namespace: Namespace): boolean {
    return this.assumptions.hold(interp, namespace);
  }

  canRun(interp: Interp): boolean {
    return this.isLeaf || interp.needsNoTasks;
  }

  run(interp: Interp, role: Role, inputs?: readonly Value[]): Ending {
    const activation = this.activate(interp, role);
    let result: Ending;
    try {
      result = this.plain(interp, interp.frame, activation, inputs);
    } catch (thrown) {
      result = caught(thrown);
    } finally {
      interp.activation = activation.caller;
      interp.nesting--;
    }
    return isCompletion(result) ? activation.unwind(result, NO_SITE) : result;
  }

  /** It has `pushFrame` and `popFrame` written out. V8 would inline only some of them, and calls take a third longer. */
  call(interp: Interp, parameters: Parameters, args: readonly Value[], style: CallStyle): Outcome {
    if (--interp.budget.fuel < 0) interp.budget.check();
    if (interp.levels >= interp.recursionLimit) throw tooDeep();
    const caller = interp.frame;
    let activation = this.spare;
    this.spare = activation?.caller as CompiledActivation | undefined;
    if (activation?.frame.slots.length !== (this.layout as Layout).names.length) activation = this.newCall(interp);
    const { frame } = activation;
    const { namespace } = style;
    frame.caller = caller;
    frame.level = caller.level + 1;
    frame.args = args;
    if (frame.style !== style) frame.style = style;
    if (frame.namespace !== namespace) frame.namespace = namespace;
    frame.chain = chainOf(args);
    parameters.bind(frame.slots, args, style.skip);
    activation.caller = interp.activation;
    activation.at = NO_SITE;
    interp.frame = frame;
    interp.activation = activation;
    interp.levels++;
    interp.nesting++;
    namespace.activeFrames++;
    let result: Ending;
    let isReusable: boolean;
    try {
      style.enter?.(interp, frame);
      result = this.plain(interp, frame, activation);
      if (isCompletion(result)) activation.unwind(result, NO_SITE);
    } catch (thrown) {
      result = activation.unwind(thrown, NO_SITE);
    } finally {
      interp.frame = caller;
      interp.activation = activation.caller;
      interp.levels--;
      interp.nesting--;
      isReusable = emptyLocals(frame);
      if (--namespace.activeFrames === 0 && namespace.state === 'dying') deleteNamespace(interp, namespace);
    }
    const { tailcall, chain } = frame;
    if (isReusable) {
      frame.caller = frame.tailcall = undefined;
      frame.args = NO_ARGS;
      activation.caller = this.spare;
      this.spare = activation;
    }
    if (isCompletion(result)) result = leaveProcedure(interp, result, style, args);
    return tailcall === undefined ? result : runTailcall(interp, tailcall, chain);
  }

  private newCall(interp: Interp): CompiledActivation {
    const layout = this.layout as Layout;
    const slots = layout.names.map(() => new Variable());
    const frame = new Frame(undefined, interp.global, NO_ARGS, undefined, layout, slots);
    return new CompiledActivation(undefined, frame, PROCEDURE_BODY, this.sites);
  }

  start(interp: Interp, role: Role, inputs?: readonly Value[]): Task {
    this.generator ??= this.translation.generator(this, this.constants);
    return this.generator(interp, role, inputs);
  }

  /** Not private, since the code that `start` generates calls it too. */
  activate(interp: Interp, role: Role): CompiledActivation {
    const activation = new CompiledActivation(interp.activation, interp.frame, role, this.sites);
    interp.activation = activation;
    interp.nesting++;
    return activation;
  }
}
