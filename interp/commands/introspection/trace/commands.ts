// Traces on renaming and deleting a command.
import type { CommandWatcher } from '../../../core/command.js';
import { requireCommand } from '../../../core/command-table.js';
import { Choices } from '../../../core/definition.js';
import { unlessFailed } from '../../../core/halts.js';
import { runCallback } from './callback.js';
import type { ScriptTrace, TraceKind } from './kind.js';

type Operation = 'rename' | 'delete';
type Trace = CommandWatcher & ScriptTrace<Operation>;

export const commandTraces: TraceKind<Operation, Trace> = {
  operations: new Choices('operation', ['delete', 'rename'], true),
  listingOrder: ['rename', 'delete'],

  list(interp, name) {
    const watchers = requireCommand(interp, name).watchers ?? [];
    return watchers.filter((watcher): watcher is Trace => 'script' in watcher).reverse();
  },

  add(interp, name, trace) {
    const watcher: CommandWatcher = (oldName, newName) => {
      const operation = newName === '' ? 'delete' : 'rename';
      // Nothing can stop a rename, so an error goes nowhere.
      unlessFailed(() => {
        if (trace.operations.includes(operation)) runCallback(interp, trace.script, [oldName, newName, operation]);
      });
    };
    const command = requireCommand(interp, name);
    command.watchers ??= [];
    interp.budget.charge(command.watchers.length);
    command.watchers.push(Object.assign(watcher, trace));
  },

  remove(interp, name, trace) {
    const command = requireCommand(interp, name);
    command.watchers = command.watchers?.filter((watcher) => watcher !== trace);
  },
};
