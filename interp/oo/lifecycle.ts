// Creating and deleting objects.
import { createCommand, deleteCommand, unchecked } from '../core/command-table.js';
import { caught } from '../core/halts.js';
import type { Interp } from '../core/interp.js';
import { ensureNamespace, Namespace, splitName } from '../core/namespace.js';
import { deleteNamespace, lookUpNamespace, openNamespace } from '../core/namespace-tree.js';
import { finish, isTask, type Outcome, type Task } from '../core/task.js';
import { reportBackgroundError } from '../io/index.js';
import { ERROR, tclError } from '../values/completion.js';
import type { Value } from '../values/value.js';
import { callMethod, invoke } from './call.js';
import { chainsOfClass } from './chain.js';
import { directMethod } from './direct.js';
import { OoClass, OoObject } from './model.js';
import type { ObjectSystem } from './system.js';

/** Roughly what an object weighs, with its namespace and its two commands. */
const BYTES_PER_OBJECT = 1024;

/** The names asked for. The object takes its namespace's name by default, and that is `::oo::ObjN` by default. */
export interface Names {
  command?: string;
  namespace?: string;
}

function newNamespace(system: ObjectSystem, name: string | undefined): Namespace {
  const { interp } = system;
  if (name !== undefined && lookUpNamespace(interp, name) === undefined) return openNamespace(interp, name);
  const parent = ensureNamespace(interp.global, ['oo']);
  for (;;) {
    const tail = `Obj${++system.serial}`;
    if (!parent.children.has(tail)) return new Namespace(parent, tail);
  }
}

function vacantPlace(interp: Interp, name: string): [home: Namespace, tail: string] {
  const { absolute, qualifiers, tail } = splitName(name);
  const home = ensureNamespace(absolute ? interp.global : interp.frame.namespace, qualifiers);
  if (!home.commands.has(tail)) return [home, tail];
  const message = `can't create object "${name}": command already exists with that name`;
  throw tclError(message, 'TCL', 'OO', 'OVERWRITE_OBJECT');
}

/** An object with its namespace and commands, but no class yet. */
export function allocateObject(system: ObjectSystem, names: Names): OoObject {
  const { interp } = system;
  interp.budget.allocate(system.objects.size * BYTES_PER_OBJECT, BYTES_PER_OBJECT);
  const place = names.command === undefined ? undefined : vacantPlace(interp, names.command);
  const namespace = newNamespace(system, names.namespace);
  const object = new OoObject(system, namespace);
  const fromOutside = unchecked(
    (_, args) => callMethod(interp, object, args, true),
    (args) => directMethod(object, args, true),
  );
  const fromInside = unchecked(
    (_, args) => callMethod(interp, object, args, false),
    (args) => directMethod(object, args, false),
  );
  const dispose = (): void => deleteObject(interp, object);
  interp.setPath(namespace, system.objectPath);
  namespace.onDelete = [dispose];
  object.my = createCommand(interp, namespace, 'my', fromInside);
  object.command = createCommand(
    interp,
    place?.[0] ?? (namespace.parent as Namespace),
    place?.[1] ?? namespace.name,
    fromOutside,
    dispose,
  );
  system.objects.set(object.command, object);
  system.onCreate?.(object);
  return object;
}

export function makeClass(object: OoObject, superclasses: readonly OoClass[] = [object.system.root]): OoClass {
  const { interp, classPath } = object.system;
  interp.setPath(object.namespace, classPath);
  object.asClass = new OoClass(object);
  object.asClass.setSuperclasses(superclasses);
  return object.asClass;
}

/** An instance on which no constructor has run. */
export function instantiate(ofClass: OoClass, names: Names): OoObject {
  const object = allocateObject(ofClass.owner.system, names);
  object.setClass(ofClass);
  if (chainsOfClass(ofClass).makesClasses) makeClass(object);
  return object;
}

/** Makes an instance, and gives its name. The constructor's arguments follow the first `skip` words. */
export function construct(
  interp: Interp,
  ofClass: OoClass,
  names: Names,
  args: readonly Value[],
  skip: number,
): Outcome {
  const object = instantiate(ofClass, names);
  const { construction } = chainsOfClass(ofClass);
  if (construction.methods.length === 0) return object.handle;
  // The words are copied so that a `tailcall` in the constructor does not take itself for the end of this command.
  return initialize(interp, object, () => invoke(interp, object, construction, 0, args.slice(), skip));
}

/** Runs what readies a new object, and gives the object's name. If that fails, the object is deleted. */
export function* initialize(interp: Interp, object: OoObject, start: () => Outcome): Task {
  try {
    const outcome = start();
    if (isTask(outcome)) yield* outcome;
  } catch (thrown) {
    const completion = caught(thrown);
    deleteCommand(interp, object.command);
    throw completion.code === ERROR ? completion : tclError(completion.value);
  }
  if (object.state !== 'alive') throw tclError('object deleted in constructor', 'TCL', 'OO', 'STILLBORN');
  return object.handle;
}

function callDestructor(interp: Interp, object: OoObject): Outcome {
  if (object.destructorCalled) return '';
  object.destructorCalled = true;
  const { destruction } = chainsOfClass(object.class);
  return destruction.methods.length === 0 ? '' : invoke(interp, object, destruction, 0, [], 0);
}

/** The `destroy` method. Unlike the other ways to delete an object, it ends as the destructor does, and may yield. */
export function* destroy(interp: Interp, object: OoObject): Task {
  let result: Value;
  try {
    const outcome = callDestructor(interp, object);
    result = isTask(outcome) ? yield* outcome : outcome;
  } catch (thrown) {
    const completion = caught(thrown);
    deleteCommand(interp, object.command);
    throw completion;
  }
  deleteCommand(interp, object.command);
  return result;
}

/** Follows the deletion of the object's command or of its namespace, and deletes the other. */
function deleteObject(interp: Interp, object: OoObject): void {
  if (object.state !== 'alive') return;
  object.state = 'dying';
  const { asClass, system } = object;
  if (asClass !== undefined) deleteDependents(interp, asClass);
  try {
    finish(callDestructor(interp, object));
  } catch (thrown) {
    reportBackgroundError(interp, caught(thrown));
  }
  deleteCommand(interp, object.command);
  deleteCommand(interp, object.my);
  if (object.myclass !== undefined) deleteCommand(interp, object.myclass);
  system.objects.delete(object.command);
  object.own?.setMixins([]);
  object.class.instances.delete(object);
  if (asClass !== undefined) dissolveClass(asClass);
  object.state = 'dead';
  deleteNamespace(interp, object.namespace);
}

/** A class takes with it the classes that mix it in, its subclasses and its instances, each newest first. */
export function deleteDependents(interp: Interp, { mixers, subclasses, instances }: OoClass): void {
  const remove = (object: OoObject): void => {
    if (object.state === 'alive') deleteCommand(interp, object.command);
  };
  for (const { owner } of [...mixers].reverse()) remove(owner);
  for (const { owner } of [...subclasses].reverse()) remove(owner);
  for (const instance of [...instances].reverse()) remove(instance);
}

/** Takes a class out of the hierarchy. */
export function dissolveClass(ofClass: OoClass): void {
  ofClass.setMixins([]);
  ofClass.setSuperclasses([]);
}
