// The commands of a definition script, but for the slots.
import { type Definition, type Definitions, define } from '../core/definition.js';
import type { Interp } from '../core/interp.js';
import { siteOf } from '../core/site.js';
import { tclError } from '../values/completion.js';
import { str, type Value } from '../values/value.js';
import { classBeingDefined, misuse, namedClass, objectBeingDefined, runDefinitions } from './define.js';
import { ForwardMethod, ScriptMethod } from './implementations.js';
import { deleteDependents, dissolveClass, makeClass } from './lifecycle.js';
import { CONSTRUCTOR, DESTRUCTOR, type Declarations, Method, type Visibility } from './model.js';

/** Finds what a defining command changes. */
export type Target<Kind extends Declarations = Declarations> = (interp: Interp) => Kind;

export const ownDeclarations: Target = (interp) => objectBeingDefined(interp).ensureOwn();

function defining<Kind extends Declarations>(
  target: Target<Kind>,
  usage: string,
  change: (declarations: Kind, words: readonly Value[], interp: Interp) => void,
  syntax?: string,
): Definition {
  return define(
    usage,
    (interp, args) => {
      const declarations = target(interp);
      change(declarations, args.slice(1), interp);
      return '';
    },
    { syntax },
  );
}

function requireMethod({ methods }: Declarations, name: Value): Method {
  const method = methods.get(str(name));
  if (method === undefined) throw tclError(`method ${name} does not exist`, 'TCL', 'LOOKUP', 'METHOD', name);
  return method;
}

function deleteMethods(declarations: Declarations, names: readonly Value[]): void {
  for (const name of names) {
    declarations.methods.delete(requireMethod(declarations, name).name);
    declarations.changed();
  }
}

function renameMethod(declarations: Declarations, [oldName, newName]: readonly Value[]): void {
  const { methods } = declarations;
  const method = requireMethod(declarations, oldName);
  if (method.name === str(newName)) throw tclError('cannot rename method to itself', 'TCL', 'OO', 'RENAME_TO_SELF');
  if (methods.has(str(newName))) throw tclError(`method called ${newName} already exists`, 'TCL', 'OO', 'RENAME_OVER');
  methods.delete(method.name);
  method.name = str(newName);
  methods.set(method.name, method);
  declarations.changed();
}

function settingVisibility(target: Target, visibility: Visibility): Definition {
  return defining(target, 'name ?name ...?', (declarations, names) => {
    for (const name of names) declarations.setVisibility(str(name), visibility);
  });
}

function methodDefinitions(target: Target): Definitions {
  return {
    deletemethod: defining(target, 'name ?name ...?', deleteMethods),
    export: settingVisibility(target, 'exported'),
    forward: defining(
      target,
      'name cmdName ?arg ...?',
      (declarations, words) => declarations.addMethod(str(words[0]), new ForwardMethod(words.slice(1))),
      'name:methodName cmdName arg*',
    ),
    method: defining(
      target,
      'name args body',
      (declarations, [name, parameters, body], interp) =>
        declarations.addMethod(str(name), new ScriptMethod(parameters, body, siteOf(interp.activation))),
      'name:methodName args:parameters body:methodBody',
    ),
    renamemethod: defining(target, 'oldName newName', renameMethod),
    unexport: settingVisibility(target, 'unexported'),
  };
}

/** An empty body removes it. */
function settingSpecial(name: typeof CONSTRUCTOR | typeof DESTRUCTOR, usage: string, syntax: string): Definition {
  return defining(
    classBeingDefined,
    usage,
    (ofClass, words, interp) => {
      const [parameters, body] = words.length === 2 ? words : ['', words[0]];
      if (str(body) === '') ofClass.special.delete(name);
      else
        ofClass.special.set(
          name,
          new Method(name, ofClass, new ScriptMethod(parameters, body, siteOf(interp.activation)), 'exported'),
        );
      ofClass.changed();
    },
    syntax,
  );
}

function changeClass(interp: Interp, args: readonly Value[]): Value {
  const object = objectBeingDefined(interp);
  const { asClass, system } = object;
  if (asClass === system.root) throw misuse('may not modify the class of the root object class');
  if (asClass === system.metaclass) throw misuse('may not modify the class of the class of classes');
  const newClass = namedClass(interp, args[1], 'the class of an object must be a class');
  if (newClass === asClass) throw misuse('may not change classes into an instance of themselves');
  if (newClass === object.class) return '';
  object.setClass(newClass);
  const willBeClass = newClass.reaches(system.metaclass);
  if (willBeClass && asClass === undefined) makeClass(object);
  if (!willBeClass && asClass !== undefined) {
    // It outlives its time as a class, though it may mix itself in.
    object.own?.setMixins(object.own.mixins.filter((mixin) => !mixin.reaches(asClass)));
    deleteDependents(interp, asClass);
    dissolveClass(asClass);
    object.asClass = undefined;
  }
  return '';
}

export const classDefinitions: Definitions = {
  ...methodDefinitions(classBeingDefined),
  constructor: settingSpecial(CONSTRUCTOR, 'arguments body', 'arguments:parameters body:methodBody'),
  destructor: settingSpecial(DESTRUCTOR, 'body', 'body:methodBody'),
  self: define(
    'arg ?arg ...?',
    (interp, args) => runDefinitions(interp, objectBeingDefined(interp), 'class object', args, 1),
    { syntax: 'script:classBody | word:definitionCall arg+' },
  ),
};

export const objectDefinitions: Definitions = {
  ...methodDefinitions(ownDeclarations),
  class: define('className', changeClass),
};
