// From the words of a command to its outcome.
import { elements } from '../values/collections.js';
import { type Completion, tclError } from '../values/completion.js';
import { str, type Value } from '../values/value.js';
import type { Command } from './command.js';
import { findCommand } from './command-table.js';
import { runDefinition } from './definition.js';
import type { Interp } from './interp.js';
import type { Namespace } from './namespace.js';
import { commandNamed } from './resolved-name.js';
import type { Outcome } from './task.js';

export function callCommand(interp: Interp, command: Command, args: readonly Value[]): Outcome {
  const interceptor = interp.stepper ?? command.interceptor;
  return interceptor === undefined ? runDefinition(interp, command, args) : interceptor(interp, command, args);
}

/** Calls the command that `args[0]` names in `from`. It runs in the current frame either way. */
export function dispatch(interp: Interp, args: readonly Value[], from: Namespace = interp.frame.namespace): Outcome {
  if (args.length === 0) return '';
  const command = commandNamed(interp, args[0], from);
  return command === undefined ? callUnknown(interp, args, from) : callCommand(interp, command, args);
}

export function invalidCommand(name: Value): Completion {
  return tclError(`invalid command name "${name}"`, 'TCL', 'LOOKUP', 'COMMAND', name);
}

function callUnknown(interp: Interp, args: readonly Value[], from: Namespace): Outcome {
  const handler = elements(from.unknownHandler ?? interp.global.unknownHandler ?? '::unknown');
  const command = findCommand(interp, str(handler[0]), from);
  if (command === undefined) throw invalidCommand(args[0]);
  return callCommand(interp, command, [...handler, ...args]);
}
