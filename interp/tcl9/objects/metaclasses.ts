// `oo::abstract` and `oo::singleton`.
import type { Interp } from '../../core/interp.js';
import { PerInterp } from '../../core/per-interp.js';
import { type Task, toTask } from '../../core/task.js';
import { decline, type MethodCall } from '../../oo/call.js';
import { coreMethod } from '../../oo/implementations.js';
import { allocateObject, makeClass } from '../../oo/lifecycle.js';
import type { Implementation, OoClass, OoObject } from '../../oo/model.js';
import { type ObjectSystem, requireObject } from '../../oo/system.js';
import { tclError } from '../../values/completion.js';
import type { Value } from '../../values/value.js';

export function builtInClass(system: ObjectSystem, command: string, superclass: OoClass): OoClass {
  const object = allocateObject(system, { command });
  object.setClass(system.metaclass);
  return makeClass(object, [superclass]);
}

/** The one instance of each singleton class. */
const instances = new PerInterp(() => new Map<OoObject, OoObject>());

function refusing(verb: string): Implementation {
  return coreMethod(`singleton ${verb}`, '?arg ...?', () => {
    throw tclError(`may not ${verb} a singleton object`, 'TCL', 'OO', 'SINGLETON');
  });
}

function* onlyInstance(interp: Interp, call: MethodCall, args: readonly Value[]): Task {
  let instance = instances.of(interp).get(call.object);
  if (instance?.state !== 'alive') {
    instance = requireObject(interp, yield* toTask(decline(interp, call, args)));
    instances.of(interp).set(call.object, instance);
    instance.ensureOwn().addMethod('destroy', refusing('destroy'));
    instance.ensureOwn().addMethod('<cloned>', refusing('clone'));
  }
  return instance.handle;
}

export function setUpMetaclasses(system: ObjectSystem): void {
  const singleton = builtInClass(system, '::oo::singleton', system.metaclass);
  singleton.addMethod('new', { type: 'method', run: onlyInstance });
  for (const name of ['create', 'createWithNamespace']) singleton.setVisibility(name, 'unexported');
  const abstract = builtInClass(system, '::oo::abstract', system.metaclass);
  for (const name of ['create', 'createWithNamespace', 'new']) abstract.setVisibility(name, 'unexported');
}
