// One interpreter's objects, and finding them by name.

import type { Command } from '../core/command.js';
import type { Interp } from '../core/interp.js';
import { ensureNamespace, type Namespace } from '../core/namespace.js';
import { PerInterp } from '../core/per-interp.js';
import { commandNamed } from '../core/resolved-name.js';
import { tclError } from '../values/completion.js';
import type { Value } from '../values/value.js';
import type { OoClass, OoObject } from './model.js';

export class ObjectSystem {
  readonly objects = new Map<Command, OoObject>();
  /** Changes whenever a class does, which makes every remembered call chain stale. */
  epoch = 0;
  /** The last number used for a name such as `::oo::Obj12`. */
  serial = 0;
  created = 0;
  /** Until there are any, a call need not look at who makes it. */
  hasPrivateMethods = false;
  // Tcl 9 sets these.
  onCreate: ((object: OoObject) => void) | undefined = undefined;
  definitionNamespaceOf: ((object: OoObject, asClass: boolean) => Namespace | undefined) | undefined = undefined;
  /** The namespace paths of an object and of a class. */
  readonly objectPath: readonly Namespace[];
  readonly classPath: readonly Namespace[];
  /** `oo::object` and `oo::class`, set as the interpreter is set up. */
  root!: OoClass;
  metaclass!: OoClass;

  constructor(readonly interp: Interp) {
    this.objectPath = [ensureNamespace(interp.global, ['oo', 'Helpers'])];
    this.classPath = [...this.objectPath, ensureNamespace(interp.global, ['oo'])];
  }
}

const systems = new PerInterp((interp) => new ObjectSystem(interp));

export function objectSystemOf(interp: Interp): ObjectSystem {
  // The first objects are made when `::oo` is first looked into.
  void interp.global.children.get('oo')?.commands;
  return systems.of(interp);
}

export function findObject(interp: Interp, name: Value, from?: Namespace): OoObject | undefined {
  const command = commandNamed(interp, name, from);
  return command && objectSystemOf(interp).objects.get(command.origin);
}

export function requireObject(interp: Interp, name: Value, from?: Namespace): OoObject {
  const object = findObject(interp, name, from);
  if (object === undefined) throw tclError(`${name} does not refer to an object`, 'TCL', 'LOOKUP', 'OBJECT', name);
  return object;
}

export function requireClass(
  interp: Interp,
  name: Value,
  complaint = `"${name}" is not a class`,
  from?: Namespace,
): OoClass {
  const { asClass } = requireObject(interp, name, from);
  if (asClass === undefined) throw tclError(complaint, 'TCL', 'LOOKUP', 'CLASS', name);
  return asClass;
}
