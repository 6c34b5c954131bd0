// Creating and deleting interpreters.
import { createCommand, deleteCommand, placeFor } from '../core/command-table.js';
import { type Definition, define, defineGroup, wrongArgs } from '../core/definition.js';
import { shareEnvironment } from '../core/environment.js';
import { Interp } from '../core/interp.js';
import { closeInterpIo, withoutStandardChannels } from '../io/index.js';
import { tclError } from '../values/completion.js';
import { str } from '../values/value.js';
import { createAlias, deleteAlias, describeAlias, dropAliases } from './aliases.js';
import { hideUnsafeCommands } from './hidden.js';
import { inheritLimits } from './limits.js';
import { boundTo, operations } from './operations.js';
import { supervisors } from './supervisor.js';
import { childrenOf, debugging } from './tree.js';

const BYTES_PER_INTERP = 128 << 10;
const ALIAS_USAGE = 'aliasName ?targetName? ?arg ...?';

function commandFor(child: Interp): Definition {
  const alias = define(ALIAS_USAGE, (parent, args) => {
    const name = str(args[1]);
    if (args.length === 2) return describeAlias(child, name);
    if (str(args[2]) !== '') return createAlias(child, name, parent, args.slice(2));
    if (args.length > 3) throw wrongArgs(args, ALIAS_USAGE);
    return deleteAlias(child, name);
  });
  const others = Object.entries(operations).map(([name, operation]) => [name, boundTo(child, operation)]);
  return defineGroup('cmd ?arg ...?', { alias, ...Object.fromEntries(others) });
}

/** The child has its parent's host and budget, and so can do nothing that the parent could not. */
export function createChild(parent: Interp, name: string, safe: boolean): void {
  const siblings = childrenOf.of(parent);
  if (siblings.has(name)) throw tclError(`interpreter named "${name}" already exists, cannot create`);
  parent.budget.allocate((siblings.size + 1) * BYTES_PER_INTERP, 0);
  const child = new Interp(parent.host, parent.builtins, parent, safe);
  child.recursionLimit = parent.recursionLimit;
  debugging.of(child).frames = debugging.of(parent).frames;
  inheritLimits(parent, child);
  if (safe) {
    hideUnsafeCommands(child);
    withoutStandardChannels(child);
  }
  const command = createCommand(parent, ...placeFor(parent, name), commandFor(child));
  siblings.set(name, { interp: child, command });
  const endSharing = shareEnvironment(parent, child);
  command.onDelete = () => {
    endSharing?.();
    siblings.delete(name);
    destroyInterp(child);
  };
}

/** Its namespaces are left to the garbage collector: no trace or destructor may run any more. */
export function destroyInterp(interp: Interp): void {
  interp.deleted = true;
  supervisors.of(interp).update();
  for (const { command } of [...childrenOf.of(interp).values()]) deleteCommand(interp, command);
  dropAliases(interp);
  closeInterpIo(interp);
}
