// `oo::define` and `oo::objdefine`: running a definition script or one definition.
import type { Command } from '../core/command.js';
import { define, forward } from '../core/definition.js';
import { callCommand, dispatch, invalidCommand } from '../core/dispatch.js';
import { PLAIN, quoteCall } from '../core/error-info.js';
import { Frame } from '../core/frame.js';
import { caught } from '../core/halts.js';
import type { Interp } from '../core/interp.js';
import { findNamespace, type Namespace } from '../core/namespace.js';
import type { CallStyle } from '../core/procedure.js';
import { type Task, toTask } from '../core/task.js';
import { type Completion, tclError } from '../values/completion.js';
import { ellipsis, str, type Value } from '../values/value.js';
import type { OoClass, OoObject } from './model.js';
import { requireClass, requireObject } from './system.js';

type Subject = 'class' | 'object' | 'class object';

const NAME_LIMIT = 30;

/** The `style` of a definition's frame, which tells the defining commands what they work on. */
class Defining implements CallStyle {
  readonly skip = 0;
  /** Within Tcl 9's `private`. */
  isPrivate = false;

  constructor(
    readonly namespace: Namespace,
    readonly object: OoObject,
    private readonly subject: Subject,
  ) {}

  describe(): string {
    return `in definition script for ${this.subject} "${ellipsis(this.object.name, NAME_LIMIT)}"`;
  }
}

export function misuse(message: string): Completion {
  return tclError(message, 'TCL', 'OO', 'MONKEY_BUSINESS');
}

export function currentDefinition({ frame: { style } }: Interp): Defining {
  if (!(style instanceof Defining)) {
    throw misuse(
      'this command may only be called from within the context of an ::oo::define or ::oo::objdefine command',
    );
  }
  if (style.object.state !== 'alive') throw misuse('this command cannot be called when the object has been deleted');
  return style;
}

export function objectBeingDefined(interp: Interp): OoObject {
  return currentDefinition(interp).object;
}

export function classBeingDefined(interp: Interp): OoClass {
  const { asClass } = objectBeingDefined(interp);
  if (asClass === undefined) throw misuse('attempt to misuse API');
  return asClass;
}

/** Names in a definition are looked up from where `oo::define` was called. */
export function callerOfDefinition({ frame }: Interp): Frame {
  while (frame.style instanceof Defining) frame = frame.caller as Frame;
  return frame;
}

export function namedClass(interp: Interp, name: Value, complaint: string): OoClass {
  return requireClass(interp, name, complaint, callerOfDefinition(interp).namespace);
}

/** The command of `namespace` that has this name, or is the only one to start with it. */
function abbreviated({ commands }: Namespace, name: string): Command | undefined {
  if (name === '' || commands.has(name)) return commands.get(name);
  const matches = [...commands.keys()].filter((other) => other.startsWith(name));
  return matches.length === 1 ? commands.get(matches[0]) : undefined;
}

/** The words of `args` from `start` on are a script, if there is one only, or else one command. */
export function* runDefinitions(
  interp: Interp,
  object: OoObject,
  subject: Subject,
  args: readonly Value[],
  start: number,
): Task {
  const namespace =
    object.system.definitionNamespaceOf?.(object, subject === 'class') ??
    findNamespace(interp.global, ['oo', subject === 'class' ? 'define' : 'objdefine']);
  if (namespace === undefined) throw misuse('cannot process definitions; support namespace deleted');
  const style = new Defining(namespace, object, subject);
  if (subject === 'class object') style.isPrivate = currentDefinition(interp).isPrivate;
  const frame = new Frame(interp.frame, namespace, args, style);
  if (args.length === start + 1) {
    try {
      return yield* interp.evalIn(frame, args[start], PLAIN);
    } catch (thrown) {
      const completion = caught(thrown);
      throw completion.addContext(`${style.describe()} line ${completion.line}`);
    }
  }
  const name = abbreviated(namespace, str(args[start]))?.fullName ?? args[start];
  interp.pushFrame(frame);
  try {
    return yield* toTask(dispatch(interp, forward(args.slice(0, start + 1), [name], args.slice(start + 1))));
  } finally {
    interp.popFrame(frame);
  }
}

export const defineClass = define(
  'className arg ?arg ...?',
  (interp, args) => {
    const { owner } = requireClass(interp, args[1], `${args[1]} does not refer to a class`);
    return runDefinitions(interp, owner, 'class', args, 2);
  },
  { syntax: 'className:changedCommand (script:classBody | word:definitionCall arg+)' },
);

export const defineObject = define(
  'objectName arg ?arg ...?',
  (interp, args) => runDefinitions(interp, requireObject(interp, args[1]), 'object', args, 2),
  { syntax: 'objectName:changedCommand (script:classBody | word:definitionCall arg+)' },
);

function* expandAbbreviation(interp: Interp, args: readonly Value[]): Task {
  if (args.length < 2) throw tclError('bad call of unknown handler', 'TCL', 'OO', 'BAD_UNKNOWN');
  // Fails outside a definition.
  objectBeingDefined(interp);
  const command = abbreviated(interp.frame.namespace, str(args[1]));
  if (command === undefined) throw invalidCommand(args[1]);
  const words = [command.name, ...args.slice(2)];
  try {
    return yield* toTask(callCommand(interp, command, words));
  } catch (thrown) {
    throw quoteCall(caught(thrown), words);
  }
}

/** The unknown handler of the two namespaces of defining commands. */
export const unknownDefinition = define('?name? ?arg ...?', expandAbbreviation);
