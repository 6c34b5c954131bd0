// A chain of tail calls runs in one loop, whatever kinds of command it passes through.
import type { Value } from '../values/value.js';
import { dispatch } from './dispatch.js';
import type { Interp } from './interp.js';
import type { Namespace } from './namespace.js';
import { requireNamespace } from './namespace-tree.js';
import { isTask, type Outcome, type Task } from './task.js';

export interface Tailcall {
  namespace: Namespace;
  args: readonly Value[];
}

interface Chain {
  next: Tailcall | undefined;
}

/** The words of each call whose result is the result of a chain. */
const chains = new WeakMap<readonly Value[], Chain>();

/** For a command that only passes its call on, like an alias: the new call is in tail position if the old one was. */
export function passOn(args: readonly Value[], newArgs: readonly Value[]): readonly Value[] {
  const chain = chains.get(args);
  if (chain !== undefined) chains.set(newArgs, chain);
  return newArgs;
}

/** Makes the tail call of a procedure that was called with `args` and whose frame is gone. */
export function runTailcall(interp: Interp, call: Tailcall, args: readonly Value[]): Outcome {
  const chain = chains.get(args);
  if (chain === undefined) return runChain(interp, { next: call });
  chain.next = call;
  return '';
}

function* runChain(interp: Interp, chain: Chain): Task {
  let result: Value = '';
  for (let call = chain.next; call !== undefined; call = chain.next) {
    chain.next = undefined;
    chains.set(call.args, chain);
    const { namespace } = call;
    const outcome = dispatch(
      interp,
      call.args,
      namespace.state === 'alive' ? namespace : requireNamespace(interp, namespace.fullName),
    );
    result = isTask(outcome) ? yield* outcome : outcome;
  }
  return result;
}
