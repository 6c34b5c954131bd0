// Slots: the defining commands that edit a list. Each is an object of the class `oo::Slot`, with a `Get` and a `Set`.
import type { Interp } from '../core/interp.js';
import { type Outcome, type Task, toTask } from '../core/task.js';
import { elements } from '../values/collections.js';
import { tclError } from '../values/completion.js';
import { TclList } from '../values/list.js';
import { str, type Value } from '../values/value.js';
import { callMethod, decline, type MethodCall } from './call.js';
import { classBeingDefined, misuse, namedClass } from './define.js';
import { ownDeclarations, type Target } from './definitions.js';
import { coreMethod, ForwardMethod } from './implementations.js';
import { type Declarations, namesOf, OoClass } from './model.js';
import { entry, type MethodTable } from './root-methods.js';
import { checkDeclarable } from './variables.js';

const DEFAULT_OPERATION = '--default-operation';

/** The slot's own methods have no frame, so `Get` and `Set` are called from that of the definition. */
export function my(interp: Interp, { object }: MethodCall, name: string, words: readonly Value[]): Outcome {
  return callMethod(interp, object, ['my', name, ...words], false);
}

function* append(interp: Interp, call: MethodCall, args: readonly Value[]): Task {
  const current = elements(yield* toTask(my(interp, call, 'Get', [])));
  return yield* toTask(my(interp, call, 'Set', [new TclList(current.concat(args.slice(call.skip)))]));
}

function unimplemented(): never {
  throw tclError('unimplemented');
}

function defaultOperation(name: string): MethodTable[0] {
  return [DEFAULT_OPERATION, 'unexported', new ForwardMethod(['my', name])];
}

export const slotMethods: MethodTable = [
  entry('Get', 'unexported', '', unimplemented),
  entry('Set', 'unexported', 'list', unimplemented),
  entry('-set', 'exported', '?arg ...?', (interp, call, args) =>
    my(interp, call, 'Set', [new TclList(args.slice(call.skip))]),
  ),
  entry('-append', 'exported', '?arg ...?', append),
  entry('-clear', 'exported', '', (interp, call) => my(interp, call, 'Set', [''])),
  defaultOperation('-append'),
  entry('unknown', 'unexported', '?arg ...?', (interp, call, args) =>
    str(args[call.skip] ?? '').startsWith('-')
      ? decline(interp, call, args)
      : my(interp, call, DEFAULT_OPERATION, args.slice(call.skip)),
  ),
];

export interface Slot<Kind extends Declarations = Declarations> {
  /** Plain arguments replace the list, rather than add to it. */
  replaces?: true;
  get(declarations: Kind): readonly Value[];
  set(declarations: Kind, items: readonly Value[], interp: Interp): void;
}

const filter: Slot = {
  get: ({ filters }) => filters,
  set(declarations, items) {
    declarations.filters = items.map(str);
    declarations.changed();
  },
};

const mixin: Slot = {
  replaces: true,
  get: ({ mixins }) => namesOf(mixins),
  set(declarations, items, interp) {
    const mixins = items.map((name) => namedClass(interp, name, 'may only mix in classes'));
    if (declarations instanceof OoClass && mixins.some((other) => other.reaches(declarations))) {
      throw tclError('may not mix a class into itself', 'TCL', 'OO', 'SELF_MIXIN');
    }
    declarations.setMixins(mixins);
  },
};

const superclass: Slot<OoClass> = {
  replaces: true,
  get: ({ superclasses }) => namesOf(superclasses),
  set(ofClass, items, interp) {
    const { root, metaclass } = ofClass.owner.system;
    if (ofClass === root) throw misuse('may not modify the superclass of the root object');
    const superclasses = new Set<OoClass>();
    for (const name of items) {
      const next = namedClass(interp, name, 'only a class can be a superclass');
      if (superclasses.has(next))
        throw tclError('class should only be a direct superclass once', 'TCL', 'OO', 'REPETITIOUS');
      if (next.reaches(ofClass))
        throw tclError('attempt to form circular dependency graph', 'TCL', 'OO', 'CIRCULARITY');
      superclasses.add(next);
    }
    if (items.length === 0) superclasses.add(ofClass !== metaclass && ofClass.reaches(metaclass) ? metaclass : root);
    ofClass.setSuperclasses([...superclasses]);
  },
};

export function variableNames(items: readonly Value[]): string[] {
  const names = items.map(str);
  names.forEach(checkDeclarable);
  return [...new Set(names)];
}

const variable: Slot = {
  get: ({ variables }) => variables,
  set: (declarations, items) => declarations.setVariables('publicVariables', variableNames(items)),
};

export function slotObject<Kind extends Declarations>(
  name: string,
  target: Target<Kind>,
  slot: Slot<Kind>,
): [string, MethodTable] {
  const getter = coreMethod(`${name} Getter`, '', (interp) => new TclList(slot.get(target(interp))));
  const setter = coreMethod(`${name} Setter`, 'list', (interp, { skip }, args) => {
    slot.set(target(interp), elements(args[skip]), interp);
    return '';
  });
  const accessors: MethodTable = [
    ['Get', 'unexported', getter],
    ['Set', 'unexported', setter],
  ];
  return [`::oo::${name}`, slot.replaces ? [...accessors, defaultOperation('-set')] : accessors];
}

/** Each slot's name and own methods. */
export const slotObjects = [
  slotObject('define::filter', classBeingDefined, filter),
  slotObject('define::mixin', classBeingDefined, mixin),
  slotObject('define::superclass', classBeingDefined, superclass),
  slotObject('define::variable', classBeingDefined, variable),
  slotObject('objdefine::filter', ownDeclarations, filter),
  slotObject('objdefine::mixin', ownDeclarations, mixin),
  slotObject('objdefine::variable', ownDeclarations, variable),
];
