// The commands that a method finds in its object's namespace, or on that namespace's path.
import { createCommand, deleteCommand, unchecked } from '../../core/command-table.js';
import { type Definitions, define, forward, type Run } from '../../core/definition.js';
import type { Interp } from '../../core/interp.js';
import { ensureNamespace, splitName } from '../../core/namespace.js';
import { link } from '../../core/variable-lifetime.js';
import { callMethod } from '../../oo/call.js';
import { currentCall } from '../../oo/helpers.js';
import type { OoObject } from '../../oo/model.js';
import { objectSystemOf } from '../../oo/system.js';
import { elements } from '../../values/collections.js';
import { tclError } from '../../values/completion.js';
import { TclList } from '../../values/list.js';
import { str, type Value } from '../../values/value.js';

export function addMyclass(object: OoObject): void {
  const { interp } = object.system;
  const definition = unchecked((_, args) => callMethod(interp, object.class.owner, args, false));
  object.myclass = createCommand(interp, object.namespace, 'myclass', definition);
}

const callback: Run = (interp, args) => new TclList([interp.frame.namespace.qualify('my'), ...args.slice(1)]);

const classvariable: Run = (interp, args) => {
  const { variables } = currentCall(interp, args).method.declarer.owner.namespace;
  for (const name of args.slice(1).map(str)) {
    if (name.includes('::')) {
      const message = `bad variable name "${name}": can't create a local variable with a namespace separator in it`;
      throw tclError(message, 'TCL', 'UPVAR', 'INVERTED');
    }
    link(interp, name, variables.ensure(name).target);
  }
  return '';
};

/** `my eval` has no method's frame, but runs in the object's namespace. */
function currentObject(interp: Interp, args: readonly Value[]): OoObject {
  const { style, namespace } = interp.frame;
  const objects = style === undefined ? [...objectSystemOf(interp).objects.values()] : [];
  return objects.find((object) => object.namespace === namespace) ?? currentCall(interp, args).object;
}

const linkMethods: Run = (interp, args) => {
  const object = currentObject(interp, args);
  for (const description of args.slice(1)) {
    const names = elements(description);
    if (names.length !== 1 && names.length !== 2) {
      throw tclError('bad link description; must only have one or two elements', 'TCL', 'OO', 'CMDLINK', 'FORMAT');
    }
    const prefix = ['my', names[names.length - 1]];
    const { absolute, qualifiers, tail } = splitName(str(names[0]));
    const home = ensureNamespace(absolute ? interp.global : object.namespace, qualifiers);
    const run: Run = (_, words) =>
      callMethod(interp, object, forward(words.slice(0, 1), prefix, words.slice(1)), false);
    const command = createCommand(interp, home, tail, unchecked(run));
    if (home === object.namespace) continue;
    object.my.watchers = [
      ...(object.my.watchers ?? []),
      (_, newName) => newName === '' && deleteCommand(interp, command),
    ];
  }
  return '';
};

export function helperCommands(): Definitions {
  return {
    'oo::Helpers::callback': define('method ?arg ...?', callback),
    'oo::Helpers::classvariable': define('name ?name ...?', classvariable, { syntax: 'name:linkedVariable+' }),
    'oo::Helpers::link': define('?methodName ...?', linkMethods, { effect: 'commands' }),
    'oo::Helpers::mymethod': define('method ?arg ...?', callback),
  };
}
