import { PROCEDURE_BODY } from '../core/error-info.js';
import type { Frame, Layout } from '../core/frame.js';
import { caught, tooDeep } from '../core/halts.js';
import type { Unit } from '../core/heat.js';
import type { Interp } from '../core/interp.js';
import type { Namespace } from '../core/namespace.js';
import { deleteNamespace } from '../core/namespace-tree.js';
import type { Parameters } from '../core/parameters.js';
import { type CallStyle, frameOfCall, leaveProcedure } from '../core/procedure.js';
import { runTailcall } from '../core/tailcall.js';
import { finish, type Outcome, type Task } from '../core/task.js';
import { destroyLocals } from '../core/variable-lifetime.js';
import { Completion, type Role } from '../values/completion.js';
import type { Value } from '../values/value.js';
import { type CommandSite, CompiledActivation, NO_SITE } from './activation.js';
import type { Assumptions } from './builtins.js';
import { FAIL, WAIT, YIELD } from './output.js';
import type { Translator } from './translator.js';

type Plain = (
  interp: Interp,
  frame: Frame,
  activation: CompiledActivation,
  inputs?: readonly Value[],
) => Value | Completion;
type Start = Unit['start'];

/** One translation in two forms: a plain function, and a generator for where it may be suspended or lies deep. */
export class CompiledUnit implements Unit {
  private readonly source: string;
  private readonly constants: unknown[];
  private readonly sites: readonly CommandSite[];
  private readonly assumptions: Assumptions;
  private readonly isLeaf: boolean;
  private readonly plain: Plain;
  private generator: Start | undefined = undefined;

  constructor(
    { out, places, sites, assumptions, calls }: Translator,
    body: string,
    readonly layout: Layout | undefined,
  ) {
    this.source = `var result, epoch = interp.inlineEpoch, budget = interp.budget;\n${out.declareTemps()}\n${places.declareAll()}\n${body}\nreturn result;`;
    this.constants = out.constants;
    this.sites = sites;
    this.assumptions = assumptions;
    this.isLeaf = calls === 0;
    this.plain = this.link((code) => `function tcl(interp, frame, activation, inputs) {\n${code}\n}`, {
      [WAIT]: 'finish',
      [YIELD]: '',
      [FAIL]: 'return',
    });
  }

  fits(interp: Interp, namespace: Namespace): boolean {
    return this.assumptions.hold(interp, namespace);
  }

  canRun(interp: Interp): boolean {
    return this.isLeaf || interp.needsNoTasks;
  }

  run(interp: Interp, role: Role, inputs?: readonly Value[]): Value {
    const activation = this.activate(interp, role);
    let result: Value | Completion;
    try {
      result = this.plain(interp, interp.frame, activation, inputs);
    } catch (thrown) {
      result = caught(thrown);
    } finally {
      interp.activation = activation.caller;
      interp.nesting--;
    }
    if (typeof result === 'object' && result instanceof Completion) throw activation.unwind(result, NO_SITE);
    return result;
  }

  /** It has `pushFrame` and `popFrame` written out. V8 would inline only some of them, and calls take a third longer. */
  call(interp: Interp, parameters: Parameters, args: readonly Value[], style: CallStyle): Outcome {
    const frame = frameOfCall(interp, this.layout as Layout, parameters, args, style);
    const { caller, namespace, slots } = frame;
    if (--interp.budget.fuel < 0) interp.budget.check();
    if (interp.levels >= interp.recursionLimit) throw tooDeep();
    const activation = new CompiledActivation(interp.activation, frame, PROCEDURE_BODY, this.sites);
    interp.frame = frame;
    interp.activation = activation;
    interp.levels++;
    interp.nesting++;
    namespace.activeFrames++;
    let result: Value | Completion;
    try {
      style.enter?.(interp, frame);
      result = this.plain(interp, frame, activation);
      if (typeof result === 'object' && result instanceof Completion) activation.unwind(result, NO_SITE);
    } catch (thrown) {
      result = activation.unwind(thrown, NO_SITE);
    } finally {
      interp.frame = caller as Frame;
      interp.activation = activation.caller;
      interp.levels--;
      interp.nesting--;
      let arePlain = frame.locals === undefined;
      for (let i = 0; arePlain && i < slots.length; i++) arePlain = slots[i].value !== undefined;
      if (!arePlain) destroyLocals(frame);
      if (--namespace.activeFrames === 0 && namespace.state === 'dying') deleteNamespace(interp, namespace);
    }
    if (typeof result === 'object' && result instanceof Completion) result = leaveProcedure(interp, result, frame);
    return frame.tailcall === undefined ? result : runTailcall(interp, frame.tailcall, frame.chain);
  }

  start(interp: Interp, role: Role, inputs?: readonly Value[]): Task {
    this.generator ??= this.link<Start>(
      // It does what `run` does itself, since each generator between it and its driver slows every `yield`.
      (body) => `function* tcl(interp, role, inputs) {
        var frame = interp.frame, activation = unit.activate(interp, role);
        try {\n${body}\n} catch (thrown) { throw activation.unwind(thrown, ${NO_SITE}); }
        finally { interp.activation = activation.caller; interp.nesting--; }
      }`,
      { [WAIT]: 'yield*', [YIELD]: 'yield', [FAIL]: 'throw' },
    );
    return this.generator(interp, role, inputs);
  }

  /** Not private, since the code that `start` generates calls it too. */
  activate(interp: Interp, role: Role): CompiledActivation {
    const activation = new CompiledActivation(interp.activation, interp.frame, role, this.sites);
    interp.activation = activation;
    interp.nesting++;
    return activation;
  }

  private link<Code>(wrap: (body: string) => string, keywords: Record<string, string>): Code {
    const names = this.constants.map((_, index) => `k${index}`);
    const code = wrap(this.source.replace(/@\w+/g, (placeholder) => keywords[placeholder]));
    return new Function('finish', 'unit', ...names, `'use strict'; return (${code});`)(finish, this, ...this.constants);
  }
}
