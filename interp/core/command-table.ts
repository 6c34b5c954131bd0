// Creating, finding, renaming and deleting commands.
import { tclError } from '../values/completion.js';
import { Command } from './command.js';
import type { Definition, Run } from './definition.js';
import type { Interp } from './interp.js';
import { ensureNamespace, findNamespace, type Namespace, type QualifiedName, splitName } from './namespace.js';

export function findCommand(
  interp: Interp,
  name: string,
  from: Namespace = interp.frame.namespace,
): Command | undefined {
  // No table holds a qualified name, and looking is quicker than searching the name for colons.
  let simple = from.commands.get(name);
  for (let i = 0; simple === undefined && i < from.path.length; i++) {
    if (from.path[i].state === 'alive') simple = from.path[i].commands.get(name);
  }
  if (from !== interp.global) simple ??= interp.global.commands.get(name);
  if (simple !== undefined || !name.includes('::')) return simple;
  const parts = splitName(name);
  if (parts.absolute) return commandBelow(interp.global, parts);
  let found = commandBelow(from, parts);
  for (const namespace of from.path) if (namespace.state === 'alive') found ??= commandBelow(namespace, parts);
  return found ?? commandBelow(interp.global, parts);
}

function commandBelow(base: Namespace, { qualifiers, tail }: QualifiedName): Command | undefined {
  return findNamespace(base, qualifiers)?.commands.get(tail);
}

export function requireCommand(interp: Interp, name: string, from?: Namespace): Command {
  const command = findCommand(interp, name, from);
  if (command === undefined) throw tclError(`unknown command "${name}"`, 'TCL', 'LOOKUP', 'COMMAND', name);
  return command;
}

/** Where a command that is no proc goes: a plain name is global, and missing namespaces are made. */
export function placeFor(interp: Interp, name: string): [Namespace, string] {
  const { absolute, qualifiers, tail } = splitName(name);
  return [ensureNamespace(absolute || tail === name ? interp.global : interp.frame.namespace, qualifiers), tail];
}

/** A definition that checks its own arguments. */
export function unchecked(run: Run, direct?: Definition['direct']): Definition {
  return { usage: '', min: 0, max: Infinity, run, direct };
}

/**
 * Replaces any command of that name, whose importers then call the new one. Pass `onDelete` rather than assign it:
 * V8 takes a function that is assigned to a property to be long-lived, and keeps all it refers to until a full collection.
 */
export function createCommand(
  interp: Interp,
  namespace: Namespace,
  name: string,
  definition: Definition,
  onDelete?: () => void,
): Command {
  const command = new Command(namespace, name, definition);
  command.onDelete = onDelete;
  const old = namespace.commands.get(name);
  if (old !== undefined) {
    command.importers = old.importers;
    old.importers = undefined;
    for (const importer of command.importers ?? []) importer.imported = command;
    deleteCommand(interp, old);
    // A delete trace may have made the command again.
    const revived = namespace.commands.get(name);
    if (revived !== undefined) {
      revived.watchers = undefined;
      deleteCommand(interp, revived);
    }
  }
  place(interp, command);
  return command;
}

export function place(interp: Interp, command: Command): void {
  command.namespace.commands.set(command.name, command);
  interp.commandChanged(command.namespace, command.name, command);
}

export function unplace(interp: Interp, command: Command, namespace: Namespace, name: string): void {
  if (namespace.commands.get(name) !== command) return;
  namespace.commands.delete(name);
  command.displacements++;
  interp.commandChanged(namespace, name, command);
}

export function deleteCommand(interp: Interp, command: Command): void {
  if (!command.deleted) {
    command.deleted = true;
    if (command.watchers !== undefined) {
      const name = command.fullName;
      for (const watcher of command.watchers.toReversed()) watcher(name, '');
      command.watchers = undefined;
    }
    command.onDelete?.();
    for (const importer of command.importers ?? []) deleteCommand(interp, importer);
    command.imported?.importers?.delete(command);
  }
  unplace(interp, command, command.namespace, command.name);
}

const beingRenamed = new Set<Command>();

export function renameCommand(interp: Interp, command: Command, newName: string): void {
  const { absolute, qualifiers, tail } = splitName(newName);
  const target = ensureNamespace(absolute ? interp.global : interp.frame.namespace, qualifiers);
  if (target.commands.has(tail)) {
    throw tclError(
      `can't rename to "${newName}": command already exists`,
      'TCL',
      'OPERATION',
      'RENAME',
      'TARGET_EXISTS',
    );
  }
  const { namespace, name, fullName } = command;
  command.namespace = target;
  command.name = tail;
  place(interp, command);
  try {
    command.vetName?.();
  } catch (refusal) {
    unplace(interp, command, target, tail);
    [command.namespace, command.name] = [namespace, name];
    throw refusal;
  }
  // A watcher that renames the command again is not told of that.
  const watchers = beingRenamed.has(command) ? [] : (command.watchers?.toReversed() ?? []);
  if (watchers.length > 0) beingRenamed.add(command);
  try {
    for (const watcher of watchers) watcher(fullName, target.qualify(tail));
  } finally {
    if (watchers.length > 0) beingRenamed.delete(command);
    unplace(interp, command, namespace, name);
  }
}
