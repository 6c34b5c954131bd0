// The three kinds of method: a script, a forward, and one built in.
import { define, forward, wrongArgs } from '../core/definition.js';
import { dispatch } from '../core/dispatch.js';
import type { Interp } from '../core/interp.js';
import { Parameters } from '../core/parameters.js';
import { callProcedure, Procedure } from '../core/procedure.js';
import type { Site } from '../core/site.js';
import { passOn } from '../core/tailcall.js';
import type { Outcome } from '../core/task.js';
import type { Value } from '../values/value.js';
import { decline, type MethodCall } from './call.js';
import type { Implementation } from './model.js';

export class ScriptMethod implements Implementation {
  readonly type = 'method';
  readonly procedure: Procedure;

  constructor(parameters: Value, body: Value, site: Site | undefined) {
    this.procedure = new Procedure(new Parameters(parameters), body, site);
  }

  run(interp: Interp, call: MethodCall, args: readonly Value[]): Outcome {
    // An object that is gone has no namespace left to run a body in.
    if (call.object.state === 'dead') return decline(interp, call, args);
    return callProcedure(interp, this.procedure, args, call);
  }
}

export class ForwardMethod implements Implementation {
  readonly type = 'forward';

  constructor(readonly prefix: readonly Value[]) {}

  run(interp: Interp, { skip, namespace }: MethodCall, args: readonly Value[]): Outcome {
    const words = forward(args.slice(0, skip), this.prefix, args.slice(skip));
    return dispatch(interp, passOn(args, words), namespace);
  }
}

/** A built-in method, whose number of arguments is checked against `usage` as a command's is. */
export function coreMethod(title: string, usage: string, run: Implementation['run']): Implementation {
  const { min, max } = define(usage, () => '');
  return {
    type: `core method: ${title}`,
    run(interp, call, args) {
      const given = args.length - call.skip;
      if (given < min || given > max) throw wrongArgs(args, usage, call.skip);
      return run(interp, call, args);
    },
  };
}
