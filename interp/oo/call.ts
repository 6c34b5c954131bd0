// Calling methods.

import { wrongArgs } from '../core/definition.js';
import type { Frame } from '../core/frame.js';
import type { Interp } from '../core/interp.js';
import type { Namespace } from '../core/namespace.js';
import type { CallStyle } from '../core/procedure.js';
import { isTask, type Outcome, type Task } from '../core/task.js';
import type { Variable } from '../core/variable.js';
import { tclError } from '../values/completion.js';
import { ellipsis, str, type Value } from '../values/value.js';
import { type Chain, chainsOf, methodChain } from './chain.js';
import type { Implementation, Method, OoObject } from './model.js';
import { privateMethod } from './privacy.js';
import { type DeclaredSlots, declare, declaredSlots, linkDeclared } from './variables.js';

const NAME_LIMIT = 60;

/** One step of a chain, under way. It is the `style` of the method's frame. */
export class MethodCall implements CallStyle {
  readonly namespace: Namespace;
  readonly method: Method;
  /** The links that `enter` last made, and the object's variables that they led to. */
  private links: DeclaredSlots['links'] | undefined = undefined;
  private targets: (Variable | undefined)[] | undefined = undefined;

  constructor(
    readonly object: OoObject,
    readonly chain: Chain,
    readonly index: number,
    readonly skip: number,
  ) {
    this.namespace = object.namespace;
    this.method = chain.methods[index];
  }

  get isFilter(): boolean {
    return this.index < this.chain.filters.length;
  }

  /** The variables that the method sees without asking. */
  get declared(): readonly string[] {
    return this.method.declarer.variables;
  }

  get noun(): string {
    return this.chain.kind === 'unknown' ? 'method' : this.chain.kind;
  }

  nextIndex(): number {
    if (this.index + 1 < this.chain.methods.length) return this.index + 1;
    throw tclError(`no next ${this.noun} implementation`, 'TCL', 'OO', 'NOTHING_NEXT');
  }

  describe(): string {
    const { name, declarer } = this.method;
    const what = this.noun === 'method' ? `method "${ellipsis(name, NAME_LIMIT)}"` : this.noun;
    return `${declarer.kind} "${ellipsis(declarer.owner.name, NAME_LIMIT)}" ${what}`;
  }

  origin(): Value[] {
    const { name, declarer } = this.method;
    return ['method', name, declarer.kind, declarer.owner.name];
  }

  enter(_interp: Interp, { layout, slots }: Frame): void {
    const { method, declared } = this;
    if (declared.length === 0 || layout === undefined) return;
    if (method.slots?.layout !== layout || method.slots.count !== slots.length || method.slots.declared !== declared) {
      method.slots = declaredSlots(layout, method.declarer);
    }
    const { links } = method.slots;
    // Only a call that is made again gains by remembering.
    if (this.links !== links) this.targets = undefined;
    else this.targets ??= new Array(links.length);
    this.links = links;
    const { targets } = this;
    for (let i = 0; i < links.length; i++) {
      const local = slots[links[i].slot];
      // A parameter hides the variable.
      if (local.value !== undefined) continue;
      const known = targets?.[i];
      const variable = known?.entry?.declared ? known : declare(this.namespace, links[i].name);
      if (targets !== undefined && variable !== known) targets[i] = variable;
      linkDeclared(local, variable);
    }
  }

  bindLocal(frame: Frame, name: string): Variable | undefined {
    if (!this.declared.includes(name)) return undefined;
    const local = frame.addLocal(name);
    linkDeclared(local, declare(this.namespace, this.method.declarer.storedName(name)));
    return local;
  }
}

/** Runs the method at `index` of a chain. */
export function invoke(
  interp: Interp,
  object: OoObject,
  chain: Chain,
  index: number,
  args: readonly Value[],
  skip: number,
): Outcome {
  const call = new MethodCall(object, chain, index, skip);
  const filtering = index < chain.filters.length || chain.bypassesFilters;
  if (filtering !== object.filtering) return runFiltering(interp, call, args, filtering);
  return (call.method.implementation as Implementation).run(interp, call, args);
}

function runFiltering(interp: Interp, call: MethodCall, args: readonly Value[], filtering: boolean): Outcome {
  call.object.filtering = filtering;
  try {
    const outcome = (call.method.implementation as Implementation).run(interp, call, args);
    return isTask(outcome) ? keepFiltering(call.object, filtering, outcome) : outcome;
  } finally {
    call.object.filtering = !filtering;
  }
}

function* keepFiltering(object: OoObject, filtering: boolean, task: Task): Task {
  object.filtering = filtering;
  try {
    return yield* task;
  } finally {
    object.filtering = !filtering;
  }
}

/** Leaves the call, as it is, to the next method of the chain. */
export function decline(interp: Interp, call: MethodCall, args: readonly Value[]): Outcome {
  return invoke(interp, call.object, call.chain, call.nextIndex(), args, call.skip);
}

/** An object's command, or with `fromOutside` false, its `my`. */
export function callMethod(interp: Interp, object: OoObject, args: readonly Value[], fromOutside: boolean): Outcome {
  const own = object.system.hasPrivateMethods && args.length > 1 ? privateMethod(interp, str(args[1])) : undefined;
  const chain =
    args.length > 1
      ? chainsOf(object).find(str(args[1]), fromOutside, object.filtering, own)
      : methodChain(object, undefined, fromOutside, object.filtering);
  // `unknown` gets the method's name as an argument.
  if (chain !== undefined) return invoke(interp, object, chain, 0, args, chain.kind === 'unknown' ? 1 : 2);
  if (args.length === 1) throw wrongArgs(args, 'method ?arg ...?');
  const message = `impossible to invoke method "${args[1]}": no defined method or unknown method`;
  throw tclError(message, 'TCL', 'LOOKUP', 'METHOD', args[1]);
}
