// The objects that every interpreter starts with.
import type { Interp } from '../core/interp.js';
import { ensureNamespace } from '../core/namespace.js';
import { allocateObject, makeClass } from './lifecycle.js';
import { CONSTRUCTOR, type Declarations, Method } from './model.js';
import { classConstructor, classMethods, type MethodTable, objectMethods } from './root-methods.js';
import { slotMethods, slotObjects } from './slots.js';
import { objectSystemOf } from './system.js';

export function addMethods(declarations: Declarations, table: MethodTable): void {
  for (const [name, visibility, implementation] of table) declarations.addMethod(name, implementation, visibility);
}

/** In tclsh's order, so that a script's first object is `::oo::Obj11` here too. */
export function setUpObjects(interp: Interp): void {
  const system = objectSystemOf(interp);
  system.root = makeClass(allocateObject(system, { command: '::oo::object' }), []);
  system.metaclass = makeClass(allocateObject(system, { command: '::oo::class' }));
  const slotClass = makeClass(allocateObject(system, { command: '::oo::Slot' }));
  const { root, metaclass } = system;
  for (const { owner } of [root, metaclass, slotClass]) owner.setClass(metaclass);

  addMethods(root, objectMethods);
  addMethods(metaclass, classMethods);
  metaclass.special.set(CONSTRUCTOR, new Method(CONSTRUCTOR, metaclass, classConstructor, 'exported'));
  metaclass.owner.ensureOwn().setVisibility('new', 'unexported');
  addMethods(slotClass, slotMethods);
  slotClass.setVisibility('destroy', 'unexported');
  for (const [command, methods] of slotObjects) {
    const slot = allocateObject(system, { command });
    slot.setClass(slotClass);
    addMethods(slot.ensureOwn(), methods);
  }
  for (const name of ['define', 'objdefine'])
    ensureNamespace(interp.global, ['oo', name]).unknownHandler = '::oo::UnknownDefinition';
}

export function setUpHome(interp: Interp): void {
  const home = ensureNamespace(interp.global, ['oo']);
  home.exports = ['[a-z]*'];
  for (const name of ['version', 'patchlevel'])
    home.variables.ensure(name).value = interp.settings.dialect.packages.TclOO;
}
