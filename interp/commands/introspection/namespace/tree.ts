// The tree of namespaces.
import { define } from '../../../core/definition.js';
import { hashOrder } from '../../../core/hash-order.js';
import type { Interp } from '../../../core/interp.js';
import type { Namespace } from '../../../core/namespace.js';
import { deleteNamespace, lookUpNamespace, requireNamespace } from '../../../core/namespace-tree.js';
import { tclError } from '../../../values/completion.js';
import { TclList } from '../../../values/list.js';
import { bool, str, type Value } from '../../../values/value.js';
import { matching } from '../patterns.js';

function namedOrCurrent(interp: Interp, name: Value | undefined): Namespace {
  return name === undefined ? interp.frame.namespace : requireNamespace(interp, str(name));
}

export const children = define('?name? ?pattern?', (interp, args) => {
  const namespace = namedOrCurrent(interp, args[1]);
  const pattern = str(args[2] ?? '*');
  const names = hashOrder(namespace.children.keys()).map((name) => namespace.qualify(name));
  return new TclList(matching(names, pattern.startsWith('::') ? pattern : namespace.qualify(pattern)));
});

export const current = define('', (interp) => interp.frame.namespace.fullName);

export const exists = define('name', (interp, args) => bool(lookUpNamespace(interp, str(args[1])) !== undefined));

export const parent = define('?name?', (interp, args) => {
  const namespace = namedOrCurrent(interp, args[1]);
  return namespace.state === 'dying' ? '' : (namespace.parent?.fullName ?? '');
});

export const remove = define('?name name...?', (interp, args) => {
  const names = args.slice(1).map(str);
  for (const name of names) {
    const namespace = lookUpNamespace(interp, name);
    if (namespace !== undefined && namespace.state !== 'dead') continue;
    throw tclError(`unknown namespace "${name}" in namespace delete command`, 'TCL', 'LOOKUP', 'NAMESPACE', name);
  }
  for (const name of names) {
    // It may have gone with an earlier one.
    const namespace = lookUpNamespace(interp, name);
    if (namespace !== undefined) deleteNamespace(interp, namespace);
  }
  return '';
});
