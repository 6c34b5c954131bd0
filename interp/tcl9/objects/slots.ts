import type { Interp } from '../../core/interp.js';
import { type Task, toTask } from '../../core/task.js';
import { lazy } from '../../lazy.js';
import type { MethodCall } from '../../oo/call.js';
import { callerOfDefinition, classBeingDefined, currentDefinition } from '../../oo/define.js';
import { ownDeclarations, type Target } from '../../oo/definitions.js';
import { addMethods } from '../../oo/foundation.js';
import { entry, type MethodTable } from '../../oo/root-methods.js';
import { my, type Slot, slotObject, variableNames } from '../../oo/slots.js';
import { findObject, type ObjectSystem, requireClass, requireObject } from '../../oo/system.js';
import { elements } from '../../values/collections.js';
import { TclList } from '../../values/list.js';
import { str, type Value } from '../../values/value.js';

/** What an operation makes of the slot's members and of its own arguments. */
type Combine = (members: string[], given: string[]) => string[];

function operation(name: string, combine: Combine, readsMembers = true): MethodTable[0] {
  return entry(
    name,
    'exported',
    '?arg ...?',
    function* (interp: Interp, call: MethodCall, args: readonly Value[]): Task {
      const given: string[] = [];
      for (const word of args.slice(call.skip)) given.push(str(yield* toTask(my(interp, call, 'Resolve', [word]))));
      const members = readsMembers ? elements(yield* toTask(my(interp, call, 'Get', []))).map(str) : [];
      return yield* toTask(my(interp, call, 'Set', [new TclList(combine(members, given))]));
    },
  );
}

function variableSlot(name: string, target: Target): MethodTable {
  const listHere = (interp: Interp) => (currentDefinition(interp).isPrivate ? 'privateVariables' : 'publicVariables');
  const slot: Slot = {
    get: (declarations) => declarations[listHere(declarations.owner.system.interp)],
    set: (declarations, items, interp) => declarations.setVariables(listHere(interp), variableNames(items)),
  };
  return slotObject(name, target, slot)[1];
}

/** The methods that each slot object gains, and under `Slot` those of their class. */
function additions(): Record<string, MethodTable> {
  const resolveClass = entry('Resolve', 'unexported', 'name', (interp, { skip }, args) => {
    return findObject(interp, args[skip], callerOfDefinition(interp).namespace)?.name ?? args[skip];
  });
  return {
    Slot: [
      entry('Resolve', 'unexported', 'member', (_, { skip }, args) => args[skip]),
      operation('-set', (_, given) => given, false),
      operation('-append', (members, given) => members.concat(given)),
      operation('-appendifnew', (members, given) => members.concat(given.filter((item) => !members.includes(item)))),
      operation('-prepend', (members, given) => given.concat(members)),
      operation('-remove', (members, given) => members.filter((item) => !given.includes(item))),
    ],
    'define::mixin': [resolveClass],
    'define::superclass': [resolveClass],
    'define::variable': variableSlot('define::variable', classBeingDefined),
    'objdefine::mixin': [resolveClass],
    'objdefine::variable': variableSlot('objdefine::variable', ownDeclarations),
  };
}

const tables = lazy(additions);

export function setUpSlots({ interp }: ObjectSystem): void {
  const { Slot: shared, ...own } = tables();
  addMethods(requireClass(interp, '::oo::Slot'), shared);
  for (const [name, methods] of Object.entries(own))
    addMethods(requireObject(interp, `::oo::${name}`).ensureOwn(), methods);
}
