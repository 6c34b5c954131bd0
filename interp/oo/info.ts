// `info object` and `info class`.
import { Choices, type Definition, type Definitions, define, defineEnsemble, wrongArgs } from '../core/definition.js';
import type { Interp } from '../core/interp.js';
import { globMatch } from '../values/glob.js';
import { TclList } from '../values/list.js';
import { bool, str, type Value } from '../values/value.js';
import { classSubject, commonQuestions, definitionOf, objectSubject, scriptOf } from './info-methods.js';
import { CONSTRUCTOR, DESTRUCTOR, namesOf, type OoClass, type OoObject } from './model.js';
import { findObject, requireClass, requireObject } from './system.js';

function matching(names: string[], pattern: Value | undefined): TclList {
  return new TclList(pattern === undefined ? names : names.filter((name) => globMatch(str(pattern), name)));
}

function mixesIn({ own }: OoObject, other: OoClass): boolean {
  return own?.mixins.some((mixin) => mixin.reaches(other)) === true;
}

const categories = new Choices('category', ['class', 'metaclass', 'mixin', 'object', 'typeof']);

/** What is no object, or no class, is not an error here. */
function isA(interp: Interp, args: readonly Value[]): boolean {
  const category = categories.match(args[1]);
  const compares = category === 'mixin' || category === 'typeof';
  if (args.length !== (compares ? 4 : 3)) {
    throw wrongArgs([args[0], category], compares ? 'objName className' : 'objName', 2);
  }
  const object = findObject(interp, args[2]);
  if (object === undefined || category === 'object') return object !== undefined;
  if (category === 'class') return object.asClass !== undefined;
  if (category === 'metaclass') return object.asClass?.reaches(object.system.metaclass) === true;
  const other = findObject(interp, args[3])?.asClass;
  return other !== undefined && (category === 'mixin' ? mixesIn(object, other) : object.class.reaches(other));
}

function ensemble(namespace: string, subcommands: Definitions): Definition {
  const sorted = Object.entries(subcommands).sort(([a], [b]) => (a < b ? -1 : 1));
  return defineEnsemble(namespace, Object.fromEntries(sorted));
}

export const infoObject = ensemble('oo::InfoObject', {
  ...commonQuestions('objName', objectSubject),
  class: define('objName ?className?', (interp, args) => {
    const object = requireObject(interp, args[1]);
    if (args.length === 2) return object.class.owner.name;
    const other = requireClass(interp, args[2]);
    return bool(mixesIn(object, other) || object.class.reaches(other));
  }),
  isa: define('category objName ?arg ...?', (interp, args) => bool(isA(interp, args)), { options: categories }),
  namespace: define('objName', (interp, args) => requireObject(interp, args[1]).namespace.fullName),
  vars: define('objName ?pattern?', (interp, args) => {
    const { variables } = requireObject(interp, args[1]).namespace;
    const names = variables.names().filter((name) => variables.get(name)?.exists || variables.get(name)?.link);
    return matching(names, args[2]);
  }),
});

function askClass(usage: string, answer: (ofClass: OoClass, pattern: Value | undefined) => Value): Definition {
  return define(usage, (interp, args) => answer(requireClass(interp, args[1]), args[2]));
}

export const infoClass = ensemble('oo::InfoClass', {
  ...commonQuestions('className', classSubject),
  constructor: askClass('className', ({ special }) => {
    const method = special.get(CONSTRUCTOR);
    return method === undefined ? '' : definitionOf(scriptOf(method.implementation, 'TCL', 'OO', 'METHOD_TYPE'));
  }),
  destructor: askClass('className', ({ special }) => {
    const method = special.get(DESTRUCTOR);
    return method === undefined ? '' : scriptOf(method.implementation, 'TCL', 'OO', 'METHOD_TYPE').body;
  }),
  instances: askClass('className ?pattern?', ({ instances }, pattern) =>
    matching(
      Array.from(instances, ({ name }) => name),
      pattern,
    ),
  ),
  subclasses: askClass('className ?pattern?', ({ subclasses, mixers }, pattern) =>
    matching(namesOf([...subclasses, ...mixers]), pattern),
  ),
  superclasses: askClass('className', ({ superclasses }) => new TclList(namesOf(superclasses))),
});
