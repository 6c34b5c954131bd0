// The commands of a definition script.

import { Choices, type Definition, type Definitions, define, type Run, wrongArgs } from '../../core/definition.js';
import { PLAIN } from '../../core/error-info.js';
import { caught } from '../../core/halts.js';
import type { Interp } from '../../core/interp.js';
import type { Namespace } from '../../core/namespace.js';
import { lookUpNamespace } from '../../core/namespace-tree.js';
import { siteOf } from '../../core/site.js';
import type { Task } from '../../core/task.js';
import {
  callerOfDefinition,
  classBeingDefined,
  currentDefinition,
  misuse,
  objectBeingDefined,
} from '../../oo/define.js';
import { ownDeclarations, type Target } from '../../oo/definitions.js';
import { ForwardMethod, ScriptMethod } from '../../oo/implementations.js';
import { OoClass, type OoObject, type Visibility } from '../../oo/model.js';
import { precedence } from '../../oo/precedence.js';
import type { ObjectSystem } from '../../oo/system.js';
import { tclError } from '../../values/completion.js';
import { TclList } from '../../values/list.js';
import { bool, str, type Value } from '../../values/value.js';
import { original } from '../overlay.js';

const VISIBILITIES = { '-export': 'exported', '-private': 'private', '-unexport': 'unexported' } as const;
const exportFlags = new Choices('export flag', ['-export', '-private', '-unexport']);
export const namespaceKinds = new Choices('kind', ['-class', '-instance']);
const CLASSMETHOD_USAGE = 'name ?args body?';

/** Undefined leaves it to the method's name. */
function visibilityHere(interp: Interp): Visibility | undefined {
  return currentDefinition(interp).isPrivate ? 'private' : undefined;
}

export function scriptMethod(interp: Interp, parameters: Value, body: Value): ScriptMethod {
  return new ScriptMethod(parameters, body, siteOf(interp.activation));
}

function* definePrivately(interp: Interp, args: readonly Value[]): Task {
  const definition = currentDefinition(interp);
  const { isPrivate } = definition;
  if (args.length === 1) return bool(isPrivate);
  definition.isPrivate = true;
  try {
    return yield* args.length === 2 ? interp.eval(args[1], PLAIN) : interp.invoke(args.slice(1));
  } catch (thrown) {
    const completion = caught(thrown);
    throw args.length === 2 ? completion.addContext(`${definition.describe()} line ${completion.line}`) : completion;
  } finally {
    definition.isPrivate = isPrivate;
  }
}

function methodDefinitions(target: Target): Definitions {
  const method: Run = (interp, args) => {
    const declarations = target(interp);
    const visibility = args.length === 5 ? VISIBILITIES[exportFlags.match(args[2])] : visibilityHere(interp);
    declarations.addMethod(
      str(args[1]),
      scriptMethod(interp, args[args.length - 2], args[args.length - 1]),
      visibility,
    );
    return '';
  };
  return {
    forward: define(
      'name cmdName ?arg ...?',
      (interp, args) => {
        target(interp).addMethod(str(args[1]), new ForwardMethod(args.slice(2)), visibilityHere(interp));
        return '';
      },
      { syntax: 'name:methodName cmdName arg*' },
    ),
    method: define('name ?option? args body', method, {
      options: exportFlags,
      syntax: 'name:methodName option? args:parameters body:methodBody',
    }),
    private: define('?arg ...?', definePrivately, { syntax: '(script:classBody | word:definitionCall arg+)?' }),
  };
}

/** A method of the class itself and of its subclasses, which their instances pass on. */
const classmethod: Run = (interp, args) => {
  if (args.length === 3) throw wrongArgs(args, CLASSMETHOD_USAGE);
  const ofClass = classBeingDefined(interp);
  const name = str(args[1]);
  if (args.length === 4) {
    ofClass.classSide ??= new OoClass(ofClass.owner);
    ofClass.classSide.addMethod(name, scriptMethod(interp, args[2], args[3]));
    ofClass.owner.system.epoch++;
  }
  ofClass.addMethod(name, new ForwardMethod(['myclass', name]), visibilityHere(interp));
  return '';
};

const initialise: Run = (interp, [, body]) => {
  const { namespace } = classBeingDefined(interp).owner;
  return interp.invoke(['::apply', new TclList(['', body, namespace.fullName])]);
};

const setDefinitionNamespace: Run = (interp, args) => {
  const ofClass = classBeingDefined(interp);
  const { root, metaclass } = ofClass.owner.system;
  if (ofClass === root || ofClass === metaclass)
    throw misuse('may not modify the definition namespace of the root classes');
  const kind = args.length === 3 ? namespaceKinds.match(args[1]) : '-class';
  const name = str(args[args.length - 1]);
  const from = callerOfDefinition(interp).namespace;
  const found = name === '' ? undefined : lookUpNamespace(interp, name, from);
  if (name !== '' && found === undefined) {
    throw tclError(`namespace "${name}" not found in "${from.fullName}"`, 'TCL', 'LOOKUP', 'NAMESPACE', name);
  }
  ofClass.definitionNamespaces = { ...ofClass.definitionNamespaces, [kind]: found?.fullName };
  return '';
};

/** The most specific of the object's classes to name one that still exists decides. */
export function definitionNamespaceOf(object: OoObject, asClass: boolean): Namespace | undefined {
  for (const declarations of precedence(object)) {
    const name =
      declarations instanceof OoClass && declarations.definitionNamespaces?.[asClass ? '-class' : '-instance'];
    const namespace = name && lookUpNamespace(object.system.interp, name);
    if (namespace) return namespace;
  }
  return undefined;
}

export function setUpDefinitionNamespaces({ root, metaclass }: ObjectSystem): void {
  root.definitionNamespaces = { '-instance': '::oo::objdefine' };
  metaclass.definitionNamespaces = { '-class': '::oo::define' };
}

function prefixed(namespace: string, definitions: Definitions): [string, Definition][] {
  return Object.entries(definitions).map(([name, definition]) => [`${namespace}::${name}`, definition]);
}

export function definingCommands(): Definitions {
  const ownName: Run = (interp) => objectBeingDefined(interp).name;
  return Object.fromEntries([
    ...prefixed('oo::define', {
      ...methodDefinitions(classBeingDefined),
      classmethod: define(CLASSMETHOD_USAGE, classmethod, {
        syntax: 'name:methodName (args:parameters body:methodBody)?',
      }),
      definitionnamespace: define('?kind? namespace', setDefinitionNamespace, { options: namespaceKinds }),
      initialise: define('body', initialise, { syntax: 'body:foreignScript' }),
      initialize: define('body', initialise, { syntax: 'body:foreignScript' }),
      self: define(
        '?arg ...?',
        (interp, args) => (args.length === 1 ? ownName : original('oo::define::self').run)(interp, args),
        { syntax: '(script:classBody | word:definitionCall arg+)?' },
      ),
    }),
    ...prefixed('oo::objdefine', { ...methodDefinitions(ownDeclarations), self: define('', ownName) }),
  ]);
}
