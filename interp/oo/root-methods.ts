// The methods of `oo::object` and `oo::class`.

import { wrongArgs } from '../core/definition.js';
import { dispatch } from '../core/dispatch.js';
import { Frame } from '../core/frame.js';
import type { Interp } from '../core/interp.js';
import type { Outcome } from '../core/task.js';
import { concat } from '../values/collections.js';
import { tclError } from '../values/completion.js';
import { str, type Value } from '../values/value.js';
import type { MethodCall } from './call.js';
import { copyContents } from './copy.js';
import { coreMethod } from './implementations.js';
import { construct, destroy } from './lifecycle.js';
import type { Implementation, OoClass, Visibility } from './model.js';
import { methodNames } from './precedence.js';
import { callingDeclarer, privateMethodNames } from './privacy.js';
import { requireObject } from './system.js';
import { importVariable, qualifiedVariable } from './variables.js';

export type MethodTable = readonly (readonly [name: string, visibility: Visibility, Implementation])[];

export function entry(name: string, visibility: Visibility, usage: string, run: Implementation['run']): MethodTable[0] {
  return [name, visibility, coreMethod(`"${name}"`, usage, run)];
}

function evaluate(interp: Interp, call: MethodCall, args: readonly Value[]): Outcome {
  const script = args.length === call.skip + 1 ? args[call.skip] : concat(args.slice(call.skip));
  const label = `in "${call.chain.fromOutside ? call.object.name : 'my'} eval" script`;
  return interp.evalIn(new Frame(interp.frame, call.namespace, args), script, { label });
}

function unknown(interp: Interp, { object, chain, skip }: MethodCall, args: readonly Value[]): never {
  if (args.length === skip) throw wrongArgs(args, 'method ?arg ...?', skip);
  const names = [...new Set([...methodNames(object, chain.fromOutside), ...privateMethodNames(interp, object)])].sort();
  const last = names.pop();
  const message =
    last === undefined
      ? `object "${object.name}" has no ${chain.fromOutside ? 'visible ' : ''}methods`
      : `unknown method "${args[skip]}": must be ${names.length > 0 ? `${names.join(', ')} or ` : ''}${last}`;
  throw tclError(message, 'TCL', 'LOOKUP', 'METHOD', args[skip]);
}

export const objectMethods: MethodTable = [
  entry('destroy', 'exported', '', (interp, { object }) => destroy(interp, object)),
  entry('eval', 'unexported', 'arg ?arg ...?', evaluate),
  entry('unknown', 'unexported', '?arg ...?', unknown),
  entry('variable', 'unexported', '?varName ...?', (interp, { namespace, skip }, args) => {
    for (let i = skip; i < args.length; i++) importVariable(interp, namespace, str(args[i]), callingDeclarer(interp));
    return '';
  }),
  entry('varname', 'unexported', 'varName', (interp, { namespace, skip }, args) =>
    qualifiedVariable(interp, namespace, str(args[skip]), callingDeclarer(interp)),
  ),
  entry('<cloned>', 'unexported', 'originObject', (interp, { namespace, skip }, args) =>
    copyContents(interp, requireObject(interp, args[skip], namespace).namespace, namespace),
  ),
];

function classOf({ object }: MethodCall): OoClass {
  if (object.asClass !== undefined) return object.asClass;
  throw tclError(`object "${object.name}" is not a class`, 'TCL', 'OO', 'INSTANTIATE_NONCLASS');
}

function nonEmpty(name: Value, what: string): string {
  if (str(name) === '') throw tclError(`${what} name must not be empty`, 'TCL', 'OO', 'EMPTY_NAME');
  return str(name);
}

export const classMethods: MethodTable = [
  entry('create', 'exported', 'objectName ?arg ...?', (interp, call, args) =>
    construct(interp, classOf(call), { command: nonEmpty(args[call.skip], 'object') }, args, call.skip + 1),
  ),
  entry('new', 'exported', '?arg ...?', (interp, call, args) => construct(interp, classOf(call), {}, args, call.skip)),
  entry('createWithNamespace', 'unexported', 'objectName namespaceName ?arg ...?', (interp, call, args) => {
    const names = {
      command: nonEmpty(args[call.skip], 'object'),
      namespace: nonEmpty(args[call.skip + 1], 'namespace'),
    };
    return construct(interp, classOf(call), names, args, call.skip + 2);
  }),
];

export const classConstructor = coreMethod('oo::class constructor', '?definitionScript?', (interp, call, args) =>
  args.length > call.skip ? dispatch(interp, ['::oo::define', call.object.name, args[call.skip]]) : '',
);
