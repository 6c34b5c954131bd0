import type { Frame, Layout } from '../core/frame.js';
import type { Unit } from '../core/heat.js';
import type { Interp } from '../core/interp.js';
import type { Namespace } from '../core/namespace.js';
import { finish, type Task } from '../core/task.js';
import { Completion, type Role } from '../values/completion.js';
import type { Value } from '../values/value.js';
import { type CommandSite, CompiledActivation, NO_SITE } from './activation.js';
import type { Assumptions } from './builtins.js';
import { WAIT, YIELD } from './output.js';
import type { Translator } from './translator.js';

type Code<Result> = (interp: Interp, frame: Frame, activation: CompiledActivation, inputs?: readonly Value[]) => Result;

function orThrow(result: Value | Completion): Value {
  if (result instanceof Completion) throw result;
  return result;
}

/** One translation in two forms: a plain function, and a generator for where it may be suspended or lies deep. */
export class CompiledUnit implements Unit {
  private readonly source: string;
  private readonly constants: unknown[];
  private readonly sites: readonly CommandSite[];
  private readonly assumptions: Assumptions;
  private readonly isLeaf: boolean;
  private readonly plain: Code<Value | Completion>;
  private generator: Code<Task<Value | Completion>> | undefined = undefined;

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
    this.plain = this.link('function', 'finish', '');
  }

  fits(interp: Interp, namespace: Namespace): boolean {
    return this.assumptions.hold(interp, namespace);
  }

  canRun(interp: Interp): boolean {
    return this.isLeaf || interp.needsNoTasks;
  }

  run(interp: Interp, role: Role, inputs?: readonly Value[]): Value {
    return orThrow(this.attempt(interp, role, inputs));
  }

  attempt(interp: Interp, role: Role, inputs?: readonly Value[]): Value | Completion {
    const activation = this.activate(interp, role);
    try {
      const result = this.plain(interp, interp.frame, activation, inputs);
      interp.activation = activation.caller;
      return result instanceof Completion ? activation.unwind(result, NO_SITE) : result;
    } catch (thrown) {
      interp.activation = activation.caller;
      return activation.unwind(thrown, NO_SITE);
    }
  }

  *start(interp: Interp, role: Role, inputs?: readonly Value[]): Task {
    if (this.canRun(interp)) return this.run(interp, role, inputs);
    this.generator ??= this.link<Task<Value | Completion>>('function*', 'yield*', 'yield');
    const activation = this.activate(interp, role);
    try {
      return orThrow(yield* this.generator(interp, interp.frame, activation, inputs));
    } catch (thrown) {
      throw activation.unwind(thrown, NO_SITE);
    } finally {
      interp.activation = activation.caller;
    }
  }

  private activate(interp: Interp, role: Role): CompiledActivation {
    const activation = new CompiledActivation(interp.activation, interp.frame, role, this.sites);
    interp.activation = activation;
    return activation;
  }

  private link<Result>(keyword: string, wait: string, suspend: string): Code<Result> {
    const names = this.constants.map((_, index) => `k${index}`);
    const code = `${keyword} tcl(interp, frame, activation, inputs) {\n${this.source.replaceAll(WAIT, wait).replaceAll(YIELD, suspend)}\n}`;
    return new Function('finish', ...names, `'use strict'; return (${code});`)(finish, ...this.constants);
  }
}
