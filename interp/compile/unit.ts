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
import { finish, type Outcome, type Task } from '../core/task.js';
import { Variable } from '../core/variable.js';
import { emptyLocals } from '../core/variable-lifetime.js';
import { type Ending, isCompletion, type Role } from '../values/completion.js';
import type { Value } from '../values/value.js';
import { type CommandSite, CompiledActivation, NO_SITE } from './activation.js';
import type { Assumptions } from './builtins.js';
import { CALL, FAIL, IN_GENERATOR, WAIT, YIELD } from './output.js';
import type { Translator } from './translator.js';

type Plain = (interp: Interp, frame: Frame, activation: CompiledActivation, inputs?: readonly Value[]) => Ending;
type Start = Unit['start'];

const NO_ARGS: readonly Value[] = [];

/** One translation in two forms: a plain function, and a generator for where it may be suspended or lies deep. */
export class CompiledUnit implements Unit {
  private readonly source: string;
  private readonly constants: unknown[];
  private readonly sites: readonly CommandSite[];
  private readonly assumptions: Assumptions;
  private readonly isLeaf: boolean;
  private readonly plain: Plain;
  /** The frames of calls that have ended, chained by `caller`. Making a frame and its variables takes longer than most calls. */
  private spare: CompiledActivation | undefined = undefined;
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
      [CALL]: 'callNow',
      [IN_GENERATOR]: '//',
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
    this.generator ??= this.link<Start>(
      // It does what `run` does itself, since each generator between it and its driver slows every `yield`.
      (body) => `function* tcl(interp, role, inputs) {
        var frame = interp.frame, activation = unit.activate(interp, role);
        try {\n${body}\n} catch (thrown) { throw activation.unwind(thrown, ${NO_SITE}); }
        finally { interp.activation = activation.caller; interp.nesting--; }
      }`,
      { [WAIT]: 'yield*', [CALL]: 'call', [IN_GENERATOR]: '', [YIELD]: 'yield', [FAIL]: 'throw' },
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
