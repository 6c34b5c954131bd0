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

export interface Chain {
  next: Tailcall | undefined;
}

/** The call being dispatched, known by its array of words, if its result will be the result of a chain. */
const inTailPosition: { args?: readonly Value[]; chain?: Chain } = { args: undefined, chain: undefined };

/** For a command that only passes its call on, like an alias: the new call is in tail position if the old one was. */
export function passOn(args: readonly Value[], newArgs: readonly Value[]): readonly Value[] {
  if (inTailPosition.args === args) inTailPosition.args = newArgs;
  return newArgs;
}

/** To be asked as a procedure starts. */
export function chainOf(args: readonly Value[]): Chain | undefined {
  return inTailPosition.args === args ? inTailPosition.chain : undefined;
}

/** Makes the tail call of a procedure whose frame is gone, or leaves that to the chain that called it. */
export function runTailcall(interp: Interp, call: Tailcall, caller: Chain | undefined): Outcome {
  if (caller !== undefined) {
    caller.next = call;
    return '';
  }
  const chain: Chain = { next: call };
  for (;;) {
    const outcome = callNext(interp, chain);
    if (isTask(outcome)) return finishChain(interp, chain, outcome);
    if (chain.next === undefined) return outcome;
  }
}

function* finishChain(interp: Interp, chain: Chain, started: Task): Task {
  let result = yield* started;
  while (chain.next !== undefined) {
    const outcome = callNext(interp, chain);
    result = isTask(outcome) ? yield* outcome : outcome;
  }
  return result;
}

function callNext(interp: Interp, chain: Chain): Outcome {
  const { namespace, args } = chain.next as Tailcall;
  chain.next = undefined;
  inTailPosition.args = args;
  inTailPosition.chain = chain;
  return dispatch(interp, args, namespace.state === 'alive' ? namespace : requireNamespace(interp, namespace.fullName));
}
