// Taking names apart, and what they resolve to.
import { findCommand } from '../../../core/command-table.js';
import { Choices, define, wrongArgs } from '../../../core/definition.js';
import { invalidCommand } from '../../../core/dispatch.js';
import type { Interp } from '../../../core/interp.js';
import { findNamespace, splitName } from '../../../core/namespace.js';
import { requireNamespace } from '../../../core/namespace-tree.js';
import { elements, toList } from '../../../values/collections.js';
import { TclList } from '../../../values/list.js';
import { str } from '../../../values/value.js';

export const qualifiers = define(
  'string',
  (_, args) => {
    const name = str(args[1]);
    let end = name.lastIndexOf('::');
    while (end > 0 && name[end - 1] === ':') end--;
    return name.slice(0, Math.max(end, 0));
  },
  { effect: 'pure' },
);

export const tail = define(
  'string',
  (_, args) => {
    const name = str(args[1]);
    const separator = name.lastIndexOf('::');
    return separator < 0 ? name : name.slice(separator + 2);
  },
  { effect: 'pure' },
);

export const origin = define('name', (interp, [, name]) => {
  const command = findCommand(interp, str(name));
  if (command === undefined) throw invalidCommand(name);
  return command.origin.fullName;
});

function fullVariableName(interp: Interp, name: string): string {
  const { absolute, qualifiers, tail } = splitName(name);
  const fallback = interp.settings.dialect.fallsBackToGlobals ? [interp.global] : [];
  for (const base of absolute ? [interp.global] : [interp.frame.namespace, ...fallback]) {
    const namespace = findNamespace(base, qualifiers);
    if (namespace?.variables.get(tail) !== undefined) return namespace.qualify(tail);
  }
  return '';
}

const WHICH_USAGE = '?-command? ?-variable? name';
const WHICH_OPTIONS = new Choices('option', ['-command', '-variable']);

export const which = define(
  WHICH_USAGE,
  (interp, args) => {
    const kind = args.length === 2 ? '-command' : WHICH_OPTIONS.find(args[1]);
    if (kind === undefined) throw wrongArgs(args, WHICH_USAGE);
    const name = str(args[args.length - 1]);
    return kind === '-command' ? (findCommand(interp, name)?.fullName ?? '') : fullVariableName(interp, name);
  },
  { max: 2, options: WHICH_OPTIONS, syntax: 'OPTION? name:commandName' },
);

export const path = define(
  '?pathList?',
  (interp, args) => {
    const { namespace } = interp.frame;
    if (args.length === 1) {
      return new TclList(namespace.path.filter(({ state }) => state !== 'dead').map(({ fullName }) => fullName));
    }
    const namespaces = elements(args[1]).map((name) => requireNamespace(interp, str(name)));
    interp.setPath(namespace, namespaces);
    return '';
  },
  { effect: 'commands' },
);

export const unknown = define(
  '?script?',
  (interp, args) => {
    const { namespace } = interp.frame;
    if (args.length === 1) return namespace.unknownHandler ?? (namespace === interp.global ? '::unknown' : '');
    namespace.unknownHandler = toList(args[1]).length === 0 ? undefined : args[1];
    return args[1];
  },
  { effect: 'commands' },
);
