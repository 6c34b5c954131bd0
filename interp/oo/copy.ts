// `oo::copy`.
import { define } from '../core/definition.js';
import { caught } from '../core/halts.js';
import type { Interp } from '../core/interp.js';
import type { Namespace } from '../core/namespace.js';
import { lookUpNamespace } from '../core/namespace-tree.js';
import { finish, type Outcome } from '../core/task.js';
import { ensureArray, read, write } from '../core/variable-access.js';
import { tclError } from '../values/completion.js';
import { str, type Value } from '../values/value.js';
import { callMethod } from './call.js';
import { formals } from './info-methods.js';
import { initialize, instantiate, makeClass } from './lifecycle.js';
import { type Declarations, Method, OoClass, type OoObject } from './model.js';
import { requireObject } from './system.js';

function copyMethods<Name extends string>(
  from: Map<Name, Method>,
  to: Map<Name, Method>,
  declarer: Declarations,
): void {
  for (const [name, { implementation, visibility }] of from) {
    to.set(name, new Method(name, declarer, implementation, visibility));
  }
}

function copyDeclarations(from: Declarations, to: Declarations): void {
  copyMethods(from.methods, to.methods, to);
  to.filters = from.filters;
  to.properties = from.properties;
  to.setVariables('publicVariables', from.publicVariables);
  to.setVariables('privateVariables', from.privateVariables);
  to.setMixins(from.mixins);
}

function copyClass(from: OoClass, to: OoClass): void {
  copyMethods(from.special, to.special, to);
  to.setSuperclasses(from.superclasses);
  to.definitionNamespaces = from.definitionNamespaces;
  copyDeclarations(from, to);
  if (from.classSide === undefined) return;
  to.classSide = new OoClass(to.owner);
  copyDeclarations(from.classSide, to.classSide);
}

/** The procedures and variables of an object's namespace: what the `<cloned>` method copies. */
export function copyContents(interp: Interp, from: Namespace, to: Namespace): Value {
  for (const [name, command] of [...from.commands]) {
    const { procedure } = command.origin;
    if (procedure !== undefined)
      finish(interp.invoke(['::proc', to.qualify(name), formals(procedure), procedure.body]));
  }
  for (const name of from.variables.names()) {
    const source = from.variables.get(name)?.target;
    if (!source?.exists) continue;
    const copy = to.variables.ensure(name);
    if (source.array === undefined) write(copy, name, undefined, read(source, name));
    else {
      ensureArray(copy.target, name, undefined, 'set');
      for (const index of source.array.names()) {
        if (source.array?.get(index)?.exists) write(copy, name, index, read(source, name, index));
      }
    }
  }
  return '';
}

function announce(interp: Interp, copy: OoObject, original: OoObject): Value {
  try {
    return finish(callMethod(interp, copy, [copy.name, '<cloned>', original.name], false));
  } catch (thrown) {
    throw caught(thrown).addContext('while performing post-copy callback');
  }
}

function copyObject(interp: Interp, args: readonly Value[]): Outcome {
  const original = requireObject(interp, args[1]);
  const [command, namespace] = [args[2], args[3]].map((name) => str(name ?? '') || undefined);
  if (namespace !== undefined && lookUpNamespace(interp, namespace) !== undefined) {
    throw tclError(`${namespace} refers to an existing namespace`);
  }
  if (original.asClass === original.system.metaclass) {
    throw tclError('may not clone the class of classes', 'TCL', 'OO', 'CLONING_CLASS');
  }
  const copy = instantiate(original.class, { command, namespace });
  if (original.own !== undefined) copyDeclarations(original.own, copy.ensureOwn());
  if (original.asClass !== undefined) copyClass(original.asClass, copy.asClass ?? makeClass(copy));
  return initialize(interp, copy, () => announce(interp, copy, original));
}

export const copy = define('sourceName ?targetName? ?targetNamespace?', copyObject, {
  syntax: 'sourceName (targetName:newCommand targetNamespace?)?',
});
