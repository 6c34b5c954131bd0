// `oo::configurable`: properties, and the `configure` method.
import { Choices, type Definition, type Definitions, define, wrongArgs } from '../../core/definition.js';
import { caught } from '../../core/halts.js';
import type { Interp } from '../../core/interp.js';
import { ensureNamespace } from '../../core/namespace.js';
import { type Task, toTask } from '../../core/task.js';
import { callMethod, decline, type MethodCall } from '../../oo/call.js';
import { classBeingDefined } from '../../oo/define.js';
import { ownDeclarations, type Target } from '../../oo/definitions.js';
import { addMethods } from '../../oo/foundation.js';
import { allocateObject } from '../../oo/lifecycle.js';
import { CONSTRUCTOR, type Declarations, type Implementation, Method, type OoObject } from '../../oo/model.js';
import { precedence, type Receiver } from '../../oo/precedence.js';
import { slotObject } from '../../oo/slots.js';
import { type ObjectSystem, requireClass } from '../../oo/system.js';
import { BREAK, CONTINUE, tclError } from '../../values/completion.js';
import { TclList } from '../../values/list.js';
import { quoteElement } from '../../values/list-quoting.js';
import { str, type Value } from '../../values/value.js';
import { scriptMethod } from './definitions.js';
import { builtInClass } from './metaclasses.js';

export type Access = 'readable' | 'writable';

const SUPPORT = 'oo::configuresupport';
const ACCESSES = {
  readable: { method: 'ReadProp', role: 'getter', option: '-get', parameters: '', only: 'read only' },
  writable: { method: 'WriteProp', role: 'setter', option: '-set', parameters: 'value', only: 'write only' },
} as const;
const options = new Choices('option', ['-get', '-kind', '-set']);
const kinds = new Choices('kind', ['readable', 'readwrite', 'writable']);
const NAME_FAULTS: [(name: string) => boolean, string][] = [
  [(name) => name.startsWith('-'), 'not begin with -'],
  [(name) => quoteElement(name, true) !== name, 'be a simple word'],
  [(name) => name.includes('::'), 'not contain namespace separators'],
  [(name) => /[()]/.test(name), 'not contain parentheses'],
];

/** Sorted, each with its hyphen. */
export function propertiesIn(sources: readonly (Declarations | undefined)[], access: Access): string[] {
  return [...new Set(sources.flatMap((declarations) => declarations?.properties?.[access] ?? []))].sort();
}

export function allProperties(receiver: Receiver, access: Access): string[] {
  return propertiesIn(precedence(receiver), access);
}

function setProperties(declarations: Declarations, access: Access, names: readonly string[]): void {
  declarations.properties = { ...declarations.properties, [access]: [...new Set(names)] };
}

function matchProperty(object: OoObject, access: Access, word: Value): string {
  const choices = new Choices('property', allProperties(object, access));
  const other = access === 'readable' ? 'writable' : 'readable';
  const misused = choices.find(word) === undefined && new Choices('', allProperties(object, other)).find(word);
  if (misused)
    throw tclError(`property "${misused}" is ${ACCESSES[other].only}`, 'TCL', 'LOOKUP', 'INDEX', 'property', word);
  return choices.match(word);
}

function* callAccessor(interp: Interp, object: OoObject, access: Access, name: string, ...values: Value[]): Task {
  const { method, role } = ACCESSES[access];
  try {
    return yield* toTask(callMethod(interp, object, ['my', `<${method}${name}>`, ...values], false));
  } catch (thrown) {
    const completion = caught(thrown);
    if (completion.code !== BREAK && completion.code !== CONTINUE) throw completion;
    throw tclError(`property ${role} for ${name} did a ${completion.code === BREAK ? 'break' : 'continue'}`);
  }
}

function* configure(interp: Interp, { object, skip }: MethodCall, args: readonly Value[]): Task {
  const words = args.slice(skip);
  if (words.length === 1)
    return yield* callAccessor(interp, object, 'readable', matchProperty(object, 'readable', words[0]));
  if (words.length % 2 === 1) throw wrongArgs(args, '?-option value ...?', skip);
  for (let i = 0; i < words.length; i += 2) {
    yield* callAccessor(interp, object, 'writable', matchProperty(object, 'writable', words[i]), words[i + 1]);
  }
  const pairs: Value[] = [];
  for (const name of words.length === 0 ? allProperties(object, 'readable') : []) {
    pairs.push(name, yield* callAccessor(interp, object, 'readable', name));
  }
  return new TclList(pairs);
}

/** Reads or writes the variable that has the property's name. */
function plainAccessor(interp: Interp, name: string, access: Access): Implementation {
  const body = `::set [my varname ${name}]${access === 'writable' ? ' $value' : ''}`;
  return scriptMethod(interp, ACCESSES[access].parameters, body);
}

function addProperty(interp: Interp, declarations: Declarations, name: string, given: Map<string, Value>): void {
  const fault = NAME_FAULTS.find(([test]) => test(name))?.[1];
  if (fault !== undefined) throw tclError(`bad property name "${name}": must ${fault}`, 'TCL', 'OO', 'PROPERTY_FORMAT');
  const kind = kinds.match(given.get('-kind') ?? 'readwrite');
  for (const access of ['readable', 'writable'] as const) {
    const others = propertiesIn([declarations], access).filter((other) => other !== `-${name}`);
    const isAllowed = kind === 'readwrite' || kind === access;
    setProperties(declarations, access, isAllowed ? [...others, `-${name}`] : others);
    if (!isAllowed) continue;
    const { method, option, parameters } = ACCESSES[access];
    const body = given.get(option);
    const accessor = body === undefined ? plainAccessor(interp, name, access) : scriptMethod(interp, parameters, body);
    declarations.addMethod(`<${method}-${name}>`, accessor);
  }
}

function defineProperty(target: Target): Definition {
  return define(
    '?name? ?-option value ...?',
    (interp, args) => {
      const declarations = target(interp);
      for (let next = 1; next < args.length; ) {
        const name = str(args[next++]);
        const given = new Map<string, Value>();
        while (next < args.length && str(args[next]).startsWith('-')) {
          const option = options.match(args[next++]);
          const what = option === '-kind' ? 'kind value' : 'body';
          if (next === args.length) throw tclError(`missing ${what} to go with ${option} option`, 'TCL', 'WRONGARGS');
          given.set(option, args[next++]);
        }
        addProperty(interp, declarations, name, given);
      }
      return '';
    },
    { options },
  );
}

/** For classes and for objects: where `property` is, what that adds to, and how their slots are named. */
const SIDES = [
  { home: 'configurableclass', base: 'define', prefix: '', target: classBeingDefined },
  { home: 'configurableobject', base: 'objdefine', prefix: 'obj', target: ownDeclarations },
];

export function configurableCommands(): Definitions {
  return Object.fromEntries(
    SIDES.flatMap(({ home, target }) =>
      ['property', 'properties'].map((name) => [`${SUPPORT}::${home}::${name}`, defineProperty(target)]),
    ),
  );
}

function addSlot(system: ObjectSystem, prefix: string, target: Target, access: Access): void {
  const [command, methods] = slotObject(`configuresupport::${prefix}${access}properties`, target, {
    get: (declarations) => propertiesIn([declarations], access),
    set: (declarations, items) => setProperties(declarations, access, items.map(str)),
  });
  const slot = allocateObject(system, { command });
  slot.setClass(requireClass(system.interp, '::oo::Slot'));
  addMethods(slot.ensureOwn(), methods);
}

export function setUpConfigurable(system: ObjectSystem): void {
  const { interp } = system;
  for (const { home, base, prefix, target } of SIDES) {
    const namespace = ensureNamespace(interp.global, [...SUPPORT.split('::'), home]);
    namespace.exports = ['property'];
    interp.setPath(namespace, [ensureNamespace(interp.global, ['oo', base])]);
    for (const access of ['readable', 'writable'] as const) addSlot(system, prefix, target, access);
  }
  const support = builtInClass(system, `::${SUPPORT}::configurable`, system.root);
  support.addMethod('configure', { type: 'core method: "configure"', run: configure });
  support.definitionNamespaces = {
    '-instance': `::${SUPPORT}::configurableobject`,
    '-class': `::${SUPPORT}::configurableclass`,
  };

  const metaclass = builtInClass(system, '::oo::configurable', system.metaclass);
  metaclass.definitionNamespaces = { '-class': `::${SUPPORT}::configurableclass` };
  const mixIn: Implementation['run'] = (_, call, args) => {
    call.object.asClass?.setMixins([support]);
    return decline(interp, call, args);
  };
  metaclass.special.set(CONSTRUCTOR, new Method(CONSTRUCTOR, metaclass, { type: 'method', run: mixIn }, 'exported'));
}
