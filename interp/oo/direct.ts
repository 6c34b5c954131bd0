// Calls of a method that compiled code makes again and again.
import type { DirectCall } from '../core/command.js';
import type { Procedure } from '../core/procedure.js';
import type { Value } from '../values/value.js';
import { MethodCall } from './call.js';
import { type Chains, chainsOf } from './chain.js';
import { ScriptMethod } from './implementations.js';
import type { OoObject } from './model.js';

class DirectMethod implements DirectCall {
  constructor(
    readonly procedure: Procedure,
    readonly style: MethodCall,
    private readonly name: string,
    private readonly chains: Chains,
  ) {}

  holds(args: readonly Value[]): boolean {
    const { object } = this.style;
    return (
      args[1] === this.name &&
      object.chains === this.chains &&
      this.chains.epoch === object.system.epoch &&
      isPlain(object)
    );
  }
}

function isPlain(object: OoObject): boolean {
  return !object.filtering && object.state === 'alive' && !object.system.hasPrivateMethods;
}

/** What `callMethod` would do, if that is just to run a script. */
export function directMethod(object: OoObject, args: readonly Value[], fromOutside: boolean): DirectCall | undefined {
  const name = args[1];
  if (typeof name !== 'string' || !isPlain(object)) return undefined;
  const chains = chainsOf(object);
  const chain = chains.find(name, fromOutside, false);
  const implementation = chain?.methods[0].implementation;
  if (chain?.kind !== 'method' || chain.filters.length > 0 || !(implementation instanceof ScriptMethod))
    return undefined;
  return new DirectMethod(implementation.procedure, new MethodCall(object, chain, 0, 2), name, chains);
}
