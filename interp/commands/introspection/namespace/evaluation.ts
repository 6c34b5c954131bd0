// Running code in another namespace, and reaching its variables.

import { define, Forwarded, wrongArgs } from '../../../core/definition.js';
import { Frame } from '../../../core/frame.js';
import type { Interp } from '../../../core/interp.js';
import type { Namespace } from '../../../core/namespace.js';
import { openNamespace, requireNamespace } from '../../../core/namespace-tree.js';
import type { Task } from '../../../core/task.js';
import { ensureCell } from '../../../core/variable-access.js';
import { link } from '../../../core/variable-lifetime.js';
import { ensureInNamespace, splitElement } from '../../../core/variable-lookup.js';
import { concat, isPureList } from '../../../values/collections.js';
import { TclList } from '../../../values/list.js';
import { ellipsis, str, type Value } from '../../../values/value.js';
import { withArguments } from '../callbacks.js';

/** `info level` shows `namespace eval`, not the command that the ensemble chose. */
function asWritten(args: readonly Value[]): readonly Value[] {
  const name = args[0];
  return name instanceof Forwarded ? name.written.concat(args.slice(name.replaced)) : args;
}

function evalInNamespace(
  interp: Interp,
  namespace: Namespace,
  verb: string,
  args: readonly Value[],
  script: Value,
): Task {
  const label = `in namespace ${verb} "${ellipsis(namespace.fullName, 200)}" script`;
  return interp.evalIn(new Frame(interp.frame, namespace, asWritten(args)), script, { label });
}

export const evaluate = define(
  'name arg ?arg...?',
  (interp, args) => {
    const namespace = openNamespace(interp, str(args[1]));
    return evalInNamespace(interp, namespace, 'eval', args, args.length === 3 ? args[2] : concat(args.slice(2)));
  },
  { syntax: 'name:namespaceName (script:namespaceBody | arg arg+)' },
);

export const inscope = define('name arg ?arg...?', (interp, args) => {
  const namespace = requireNamespace(interp, str(args[1]));
  const script = args.length === 3 ? args[2] : withArguments(concat([args[2]]), args.slice(3));
  return evalInNamespace(interp, namespace, 'inscope', args, script);
});

function isScoped(script: Value): boolean {
  // A list keeps its speed only as long as nobody asks for its string.
  if (isPureList(script) && script.length > 0 && str(script.at(0)) !== '::namespace') return false;
  return /^::namespace inscope ./s.test(str(script));
}

export const code = define(
  'arg',
  (interp, [, script]) => {
    if (isScoped(script)) return script;
    return new TclList(['::namespace', 'inscope', interp.frame.namespace.fullName, script]);
  },
  { syntax: 'script:commandPrefix' },
);

const UPVAR_USAGE = 'ns ?otherVar myVar ...?';

export const upvar = define(
  UPVAR_USAGE,
  (interp, args) => {
    if (args.length % 2 === 1) throw wrongArgs(args, UPVAR_USAGE);
    const namespace = requireNamespace(interp, str(args[1]));
    for (let i = 2; i < args.length; i += 2) {
      const { name, index } = splitElement(str(args[i]));
      link(interp, str(args[i + 1]), ensureCell(ensureInNamespace(interp, name, namespace), name, index, 'access'));
    }
    return '';
  },
  { syntax: 'ns (otherVar myVar:linkedVariable)*' },
);
