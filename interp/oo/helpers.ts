// `self`, `next` and `nextto`, which a method finds on its namespace's path.
import { Choices, type Definitions, define, wrongArgs } from '../core/definition.js';
import type { Frame } from '../core/frame.js';
import type { Interp } from '../core/interp.js';
import { isTask, type Outcome, type Task } from '../core/task.js';
import { type Completion, tclError } from '../values/completion.js';
import { TclList } from '../values/list.js';
import type { Value } from '../values/value.js';
import { invoke, MethodCall } from './call.js';
import { describeChain } from './chain.js';
import type { Method } from './model.js';
import { requireObject } from './system.js';

export function currentCall({ frame: { style } }: Interp, args: readonly Value[]): MethodCall {
  if (style instanceof MethodCall) return style;
  throw tclError(`${args[0]} may only be called from inside a method`, 'TCL', 'OO', 'CONTEXT_REQUIRED');
}

function unmatched(message: string): Completion {
  return tclError(message, 'TCL', 'OO', 'UNMATCHED_CONTEXT');
}

function requireFilter(call: MethodCall): void {
  if (!call.isFilter) throw unmatched('not inside a filtering context');
}

function declarerAndName(method: Method | undefined): Value {
  return method === undefined ? '' : new TclList([method.declarer.owner.name, method.name]);
}

const QUESTIONS = {
  call: ({ chain, index }) => new TclList([describeChain(chain), index]),
  caller: (_, { caller }) => {
    const call = caller?.style;
    if (!(call instanceof MethodCall)) throw tclError('caller is not an object', 'TCL', 'OO', 'CONTEXT_REQUIRED');
    return new TclList([call.method.declarer.owner.name, call.object.name, call.method.name]);
  },
  class: ({ method: { declarer } }) => {
    if (declarer.kind !== 'class') throw unmatched('method not defined by a class');
    return declarer.owner.name;
  },
  filter: (call) => {
    requireFilter(call);
    const { owner, kind } = call.chain.filters[call.index];
    return new TclList([owner.name, kind, call.method.name]);
  },
  method: ({ method }) => method.name,
  namespace: ({ namespace }) => namespace.fullName,
  next: ({ chain, index }) => declarerAndName(chain.methods[index + 1]),
  object: ({ object }) => object.handle,
  target: (call) => {
    requireFilter(call);
    return declarerAndName(call.chain.methods[call.chain.filters.length]);
  },
} satisfies Record<string, (call: MethodCall, frame: Frame) => Value>;

const questions = new Choices('subcommand', Object.keys(QUESTIONS) as (keyof typeof QUESTIONS)[]);

function self(interp: Interp, args: readonly Value[]): Value {
  const call = currentCall(interp, args);
  if (args.length === 1) return call.object.handle;
  if (args.length > 2) throw wrongArgs(args, 'subcommand');
  return QUESTIONS[questions.match(args[1])](call, interp.frame);
}

/** The next method is called as from where this one was, so that its `upvar` reaches the same frame. */
function passTo(interp: Interp, call: MethodCall, index: number, args: readonly Value[], skip: number): Outcome {
  const { frame } = interp;
  interp.frame = frame.caller as Frame;
  try {
    const outcome = invoke(interp, call.object, call.chain, index, args, skip);
    return isTask(outcome) ? inCaller(interp, frame, outcome) : outcome;
  } finally {
    interp.frame = frame;
  }
}

function* inCaller(interp: Interp, frame: Frame, task: Task): Task {
  interp.frame = frame.caller as Frame;
  try {
    return yield* task;
  } finally {
    interp.frame = frame;
  }
}

function next(interp: Interp, args: readonly Value[]): Outcome {
  const call = currentCall(interp, args);
  return passTo(interp, call, call.nextIndex(), args, 1);
}

function nextto(interp: Interp, args: readonly Value[]): Outcome {
  const call = currentCall(interp, args);
  if (args.length < 2) throw wrongArgs(args, 'class ?arg...?');
  const { asClass } = requireObject(interp, args[1]);
  if (asClass === undefined) throw tclError(`"${args[1]}" is not a class`, 'TCL', 'OO', 'CLASS_REQUIRED');
  const { methods, filters } = call.chain;
  const index = methods.findLastIndex(({ declarer }, at) => declarer === asClass && at >= filters.length);
  if (index > call.index) return passTo(interp, call, index, args, 2);
  const what = call.noun;
  if (index < 0)
    throw tclError(`${what} has no non-filter implementation by "${args[1]}"`, 'TCL', 'OO', 'CLASS_NOT_THERE');
  throw tclError(`${what} implementation by "${args[1]}" not reachable from here`, 'TCL', 'OO', 'CLASS_NOT_REACHABLE');
}

// Each complains of a missing method before it does of its arguments.
export const helpers: Definitions = {
  next: define('?arg ...?', next, { effect: 'variables' }),
  nextto: define('class ?arg...?', nextto, { min: 0, effect: 'variables' }),
  self: define('?subcommand?', self, { max: Infinity, options: questions }),
};
