// Finding, creating and deleting namespaces by name.
import { tclError } from '../values/completion.js';
import { deleteCommand } from './command-table.js';
import type { Interp } from './interp.js';
import { ensureNamespace, findNamespace, type Namespace, splitName } from './namespace.js';
import { destroyVariables } from './variable-lifetime.js';

/** Unlike commands and variables, a namespace's relative name has no second try from the global namespace. */
export function lookUpNamespace(interp: Interp, name: string, from = interp.frame.namespace): Namespace | undefined {
  if (name === '' && from !== interp.global) return undefined;
  const { absolute, qualifiers, tail } = splitName(name);
  const parent = findNamespace(absolute ? interp.global : from, qualifiers);
  return tail === '' ? parent : parent?.children.get(tail);
}

export function requireNamespace(interp: Interp, name: string): Namespace {
  const namespace = lookUpNamespace(interp, name);
  if (namespace !== undefined) return namespace;
  const place = name.startsWith('::') ? '' : ` in "${interp.frame.namespace.fullName}"`;
  throw tclError(`namespace "${name}" not found${place}`, 'TCL', 'LOOKUP', 'NAMESPACE', name);
}

/** Finds or creates. */
export function openNamespace(interp: Interp, name: string, from = interp.frame.namespace): Namespace {
  const existing = lookUpNamespace(interp, name, from);
  if (existing !== undefined) return existing;
  if (name === '') {
    const message = 'can\'t create namespace "": only global namespace can have empty name';
    throw tclError(message, 'TCL', 'OPERATION', 'NAMESPACE', 'CREATEGLOBAL');
  }
  const { absolute, qualifiers, tail } = splitName(name);
  return ensureNamespace(absolute ? interp.global : from, tail === '' ? qualifiers : [...qualifiers, tail]);
}

export function deleteNamespace(interp: Interp, namespace: Namespace): void {
  for (let hook = namespace.onDelete?.shift(); hook !== undefined; hook = namespace.onDelete?.shift()) hook();
  if (namespace.state === 'dead') return;
  if (namespace.activeFrames === 0) tearDown(interp, namespace);
  else {
    namespace.state = 'dying';
    orphan(interp, namespace);
  }
}

function orphan(interp: Interp, namespace: Namespace): void {
  const siblings = namespace.parent?.children;
  if (siblings?.get(namespace.name) === namespace) siblings.delete(namespace.name);
  interp.commandEpoch++;
  if (namespace.shadows) interp.inlineEpoch++;
}

function tearDown(interp: Interp, namespace: Namespace): void {
  namespace.state = 'dead';
  destroyVariables(namespace);
  for (const command of namespace.commands.values()) deleteCommand(interp, command);
  orphan(interp, namespace);
  for (const child of [...namespace.children.values()]) deleteNamespace(interp, child);
  // Traces that fired above may have set variables again.
  destroyVariables(namespace);
  if (namespace === interp.global) namespace.state = 'alive';
}
