// Hiding, exposing and calling hidden commands.

import type { Command } from '../core/command.js';
import { createCommand, findCommand, place, requireCommand, unchecked, unplace } from '../core/command-table.js';
import { Choices, wrongArgs } from '../core/definition.js';
import { callCommand } from '../core/dispatch.js';
import { quoteCall } from '../core/error-info.js';
import { Frame } from '../core/frame.js';
import { caught } from '../core/halts.js';
import { hashOrder } from '../core/hash-order.js';
import { findHidden, hiddenIn } from '../core/hidden-commands.js';
import type { Interp } from '../core/interp.js';
import { openNamespace } from '../core/namespace-tree.js';
import { type Outcome, type Task, toTask } from '../core/task.js';
import { tclError } from '../values/completion.js';
import { TclList } from '../values/list.js';
import { str, type Value } from '../values/value.js';
import { runIn } from './crossing.js';
import { refuseIfSafe } from './tree.js';

export function listHidden(interp: Interp): Value {
  return new TclList(hashOrder(hiddenIn.of(interp).keys()).filter((token) => findHidden(interp, token)));
}

function conceal(interp: Interp, command: Command, token: string): void {
  unplace(interp, command, command.namespace, command.name);
  command.namespace = interp.global;
  command.name = token;
  hiddenIn.of(interp).set(token, command);
}

export function hide(interp: Interp, name: string, token: string): void {
  if (token.includes('::')) {
    throw tclError('cannot use namespace qualifiers in hidden command token (rename)', 'TCL', 'VALUE', 'HIDDENTOKEN');
  }
  const command = requireCommand(interp, name, interp.global);
  if (command.namespace !== interp.global) {
    throw tclError('can only hide global namespace commands (use rename then hide)', 'TCL', 'HIDE', 'NON_GLOBAL');
  }
  if (findHidden(interp, token) !== undefined) {
    throw tclError(`hidden command named "${token}" already exists`, 'TCL', 'HIDE', 'ALREADY_HIDDEN');
  }
  conceal(interp, command, token);
}

export function expose(interp: Interp, token: string, name: string): void {
  if (name.includes('::')) {
    throw tclError('cannot expose to a namespace (use expose to toplevel, then rename)', 'TCL', 'EXPOSE', 'NON_GLOBAL');
  }
  const command = findHidden(interp, token);
  if (command === undefined) throw tclError(`unknown hidden command "${token}"`, 'TCL', 'LOOKUP', 'HIDDENTOKEN', token);
  if (interp.global.commands.has(name)) {
    throw tclError(`exposed command "${name}" already exists`, 'TCL', 'EXPOSE', 'COMMAND_EXISTS');
  }
  hiddenIn.of(interp).delete(token);
  command.name = name;
  place(interp, command);
}

/** An unsafe subcommand such as `::tcl::file::size` is hidden as `tcl:file:size`, and leaves a refusal in its place. */
export function hideUnsafeCommands(interp: Interp): void {
  for (const [fullName, { unsafe }] of interp.builtins.definitions) {
    const command = unsafe ? findCommand(interp, fullName, interp.global) : undefined;
    if (command === undefined) continue;
    const { namespace, name } = command;
    conceal(interp, command, fullName.replaceAll('::', ':'));
    if (namespace === interp.global) continue;
    const refusal = unchecked(() => {
      throw tclError(`not allowed to invoke subcommand ${name} of ${namespace.name}`, 'TCL', 'SAFE', 'SUBCOMMAND');
    });
    createCommand(interp, namespace, name, refusal);
  }
}

export const INVOKE_USAGE = '?-namespace ns? ?-global? ?--? cmd ?arg ..?';
export const INVOKE_OPTIONS = new Choices('option', ['-global', '-namespace', '--']);

export function invokeHidden(caller: Interp, target: Interp, args: readonly Value[]): Outcome {
  let namespaceName: string | undefined;
  let first = 1;
  while (first < args.length && str(args[first]).startsWith('-')) {
    const option = INVOKE_OPTIONS.match(args[first++]);
    if (option === '--') break;
    namespaceName = option === '-global' ? '::' : str(args[first++] ?? '');
  }
  if (first >= args.length) throw wrongArgs(args, INVOKE_USAGE);
  refuseIfSafe(caller, 'not allowed to invoke hidden commands from safe interpreter');
  const words = args.slice(first);
  const command = findHidden(target, str(words[0]));
  if (command === undefined) {
    throw tclError(`invalid hidden command name "${words[0]}"`, 'TCL', 'LOOKUP', 'HIDDENTOKEN', words[0]);
  }
  const start = (): Outcome =>
    namespaceName === undefined ? call(target, command, words) : callIn(target, namespaceName, command, words);
  return target === caller ? start() : runIn(caller, target, start);
}

function* call(interp: Interp, command: Command, words: readonly Value[]): Task {
  try {
    return yield* toTask(callCommand(interp, command, words));
  } catch (thrown) {
    throw quoteCall(caught(thrown), words);
  }
}

function* callIn(interp: Interp, namespaceName: string, command: Command, words: readonly Value[]): Task {
  const frame = new Frame(interp.frame, openNamespace(interp, namespaceName, interp.global), words);
  interp.pushFrame(frame);
  try {
    return yield* call(interp, command, words);
  } finally {
    interp.popFrame(frame);
  }
}
